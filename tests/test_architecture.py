"""The rules of docs/architecture.md that import-linter cannot state."""

import ast
import re
import subprocess
import sys
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

from wordmend import _policy
from wordmend.service import CODES, RULES

CHECKOUT = Path(__file__).parents[1]
PACKAGES = {
    ".".join(path.relative_to(CHECKOUT / top).with_suffix("").parts).removesuffix(".__init__"): path
    for top in ("engine", "server")
    for path in (CHECKOUT / top).rglob("*.py")
}
SCRIPTS = {
    str(path.relative_to(CHECKOUT)): path
    for pattern in (
        "setup.py",
        "benchmarks/*.py",
        "dictionaries/**/*.py",
        "rules/*.py",
        "training/*.py",
    )
    for path in CHECKOUT.glob(pattern)
}


def imports(path):
    """Each as its module and the name taken from it, also inside a function or for typing."""
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from ((it.name, "") for it in node.names if it.name in PACKAGES)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            for it in node.names if node.module in PACKAGES else ():
                inner = f"{node.module}.{it.name}"
                yield (inner, "") if inner in PACKAGES else (node.module, it.name)


def folder_of(module):
    """That to which its private names belong. A private package is itself one of its parent's."""
    parent, _, name = module.rpartition(".")
    is_face = PACKAGES[module].name == "__init__.py" and not name.startswith("_")
    return module if is_face else parent


def exports(module):
    for node in ast.parse(PACKAGES[module].read_text("utf-8")).body:
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
            return ast.literal_eval(node.value)
    return []


def is_called_in_c(module, importer):
    """Cython takes a compiled class only from the module that defines it."""
    types = importer.with_suffix(".pxd")
    return types.exists() and f"from {module} cimport" in types.read_text("utf-8")


def test_an_underscore_is_private_to_its_folder():
    trespasses = []
    for importer, path in (PACKAGES | SCRIPTS).items():
        for module, name in imports(path):
            is_inside = f"{importer}.".startswith(f"{folder_of(module)}.")
            is_private = "._" in module or name.startswith("_")
            if not (is_inside or is_called_in_c(module, path)) and (
                is_private or (name and name not in exports(module))
            ):
                trespasses.append(f"{importer} imports {name or 'all'} from {module}")
    assert trespasses == []


def test_no_modules_import_each_other_in_a_circle():
    graph = {name: {module for module, _ in imports(path)} for name, path in PACKAGES.items()}
    assert len(list(TopologicalSorter(graph).static_order())) == len(PACKAGES)


def test_the_front_ends_have_one_door_beside_the_public_api():
    used = {
        module
        for importer, path in PACKAGES.items()
        for module, _ in imports(path)
        if importer.startswith("wordmend_server") and not module.startswith("wordmend_server")
    }
    assert {".".join(module.split(".")[:2]) for module in used} == {"wordmend", "wordmend.service"}


def source_of(*packages):
    return {
        module: path.read_text("utf-8")
        for module, path in PACKAGES.items()
        if f"{module}.".startswith(tuple(f"{package}." for package in packages))
    }


def identifiers_in(source):
    fields = ("id", "attr", "name", "arg")
    nodes = list(ast.walk(ast.parse(source)))
    return {str(getattr(node, field, "")).lower() for node in nodes for field in fields}


def test_no_front_end_names_a_code_or_a_rule():
    names = {*CODES, *RULES} - {"forbidden", "typo"}  # These are plain words too.
    named = {
        (module, node.value)
        for module, source in source_of("wordmend_server").items()
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Constant) and node.value in names
    }
    assert named == set()
    assert not [
        name for name in exports("wordmend.service") if name.lower().replace("_", "-") in names
    ]


def test_only_languages_know_of_english():
    asking = {
        module
        for module, source in source_of("wordmend", "wordmend_server").items()
        if any("english" in name or "british" in name for name in identifiers_in(source))
    }
    # `resources` compiles the shipped files, and knows the tags that people write for them.
    assert asking <= source_of("wordmend.languages", "wordmend.resources").keys()


def test_no_detector_or_menu_knows_that_results_are_cached():
    for module, source in source_of("wordmend.detectors", "wordmend.suggesting").items():
        assert not {"trail", "sharing", "board"} & identifiers_in(source), module


def test_no_probability_is_compared_with_a_number_from_outside_the_policy():
    policy = {name for name in vars(_policy) if name.isupper()}
    compared = [
        (module, ast.unparse(side).rpartition(".")[2])
        for module, source in source_of("wordmend", "wordmend_server").items()
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Compare) and re.search("probability|chance", ast.unparse(node.left))
        for side in node.comparators
    ]
    cut_offs = [(module, side) for module, side in compared if re.fullmatch("[A-Z_.0-9]+", side)]
    assert len(cut_offs) > 10
    assert [(module, name) for module, name in cut_offs if name not in policy] == []


def test_checking_has_at_most_10_modules():
    assert len(source_of("wordmend.checking")) <= 10


def test_no_loose_modules_gather_at_the_top_of_the_engine():
    assert len(list(CHECKOUT.glob("engine/wordmend/*.py"))) <= 5


def test_no_folder_has_more_than_30_modules():
    sizes = Counter(path.parent.relative_to(CHECKOUT).as_posix() for path in PACKAGES.values())
    assert {folder: size for folder, size in sizes.items() if size > 30} == {}


def test_every_class_states_its_contract():
    bare = [
        f"{module}.{node.name}"
        for module, path in PACKAGES.items()
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.ClassDef) and not ast.get_docstring(node)
    ]
    assert bare == []


@pytest.mark.parametrize(
    ("file_name", "needed"),
    [("a.txt", set()), ("a.md", {"pyromark"}), ("a.py", {"tree_sitter"}), ("a.pas", {"pygments"})],
)
def test_a_check_imports_only_the_libraries_that_it_needs(tmp_path, file_name, needed):
    heavy = "numpy pyromark tree_sitter pygments pygls wcwidth bracex wordmend.lexicon.hunspell"
    (tmp_path / file_name).write_text("# A wrod.\n")
    program = (
        "import sys; from wordmend_server.cli._main import main;"
        f"main(['check', {file_name!r}]); print('loaded', *{{*{heavy.split()}}} & {{*sys.modules}})"
    )
    output = subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path, text=True)
    assert set(output.rpartition("loaded")[2].split()) == needed


def test_the_server_loads_neither_openssl_nor_sqlite():
    program = (
        "import sys, wordmend_server.cli._main, wordmend_server.lsp;"
        "from wordmend.text.formats import choose_format; choose_format('markdown', 'a.md');"
        "print(*sys.modules); import ssl"
    )
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert {"_ssl", "_hashlib", "_sqlite3", "wordmend.text.formats.code.zig"}.isdisjoint(loaded)
