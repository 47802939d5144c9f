import importlib
import shutil
import sys
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

import pytest

import wordmend

_MODULES = """
    automata._automaton automata._builder automata._dynamic correction._kernel correction._moves
    correction._notation correction._rule_table correction._layer correction._repair lexicon._priors
    lexicon._lexicon text._scans text._token_table project._counting resources._shipped checker
""".split()


def _names():
    modules = [importlib.import_module(f"wordmend.{name}") for name in _MODULES]
    return SimpleNamespace(**{k: v for module in modules for k, v in vars(module).items()})


@pytest.fixture(scope="session")
def interpreted(tmp_path_factory):
    """The engine's names, from a copy that has no compiled modules."""
    folder = tmp_path_factory.mktemp("interpreted")
    binaries = shutil.ignore_patterns("*.so", "*.pyd")
    shutil.copytree(Path(wordmend.__file__).parent, folder / "wordmend", ignore=binaries)
    with mock.patch.dict(sys.modules), mock.patch.object(sys, "path", [str(folder), *sys.path]):
        for name in [name for name in sys.modules if name.partition(".")[0] == "wordmend"]:
            del sys.modules[name]
        names = _names()
    assert not names.COMPILED
    return names


@pytest.fixture(scope="session")
def compiled():
    names = _names()
    if not names.COMPILED:
        pytest.skip("built without a C compiler")
    return names


@pytest.fixture(params=["compiled", "interpreted"])
def engine(request):
    return request.getfixturevalue(request.param)


@pytest.fixture(scope="session")
def checker():
    return wordmend.Checker()
