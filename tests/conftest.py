import json
import multiprocessing
import os
import re
import shutil
import subprocess
import sysconfig
from pathlib import Path

import pytest

from hunspell_files import write_dictionary, write_german
from lsp_client import Client
from package_index import PackageIndex
from wordmend_server.workspace._places import personal_words

NEVER = 3600  # Seconds; longer than any test waits.
# The product's time limits that could change an outcome on a slow machine.
TIME_LIMITS = {
    "pattern": "wordmend.text._patterns._SECONDS",
    "parser": "wordmend.text.formats._syntax._HEAD_START",
    "lexer": "wordmend.text.formats.code.lexers._HEAD_START",
    "prose": "wordmend.text.formats._cuts._SECONDS",
    "rename": "wordmend.text.bindings._tree._SECONDS",
    "glob": "wordmend_server.workspace.settings._globs._SECONDS",
    "index": "wordmend_server.workspace.index._index.MOST_SECONDS",
    "cache": "wordmend_server.workspace.index._database._PATIENCE",
    "cleaning": "wordmend_server._signals._CLEANING_SECONDS",
    "worker": "wordmend_server.cli._parallel._GRACE",
    "links": "wordmend_server.workspace.discovery._repository._SECONDS",
    "lock": "wordmend_server.workspace._disk._LOCK_PATIENCE",
    "settings": "wordmend_server.lsp._session._SETTINGS_PATIENCE",
    "menu": "wordmend_server.lsp._reviewing._MENU_PATIENCE",
    "progress": "wordmend_server.lsp._background._TOKEN_PATIENCE",
}


@pytest.fixture(scope="session")
def patching_folder(tmp_path_factory):
    """A copy, since wordmend drops what lies in the current folder from PYTHONPATH."""
    folder = tmp_path_factory.getbasetemp() / "patching"
    return shutil.copytree(Path(__file__).parent / "patching", folder)


@pytest.fixture
def patch_programs(monkeypatch, patching_folder):
    """Run some code inside a module, in each Python process that the test starts from now on."""
    patches = {}
    monkeypatch.setenv("PYTHONPATH", str(patching_folder), prepend=os.pathsep)

    def patch(module, code):
        patches[module] = f"{patches.get(module, '')}\n{code}"
        monkeypatch.setenv("WORDMEND_TEST_PATCHES", json.dumps(patches))

    return patch


@pytest.fixture(autouse=True)
def time_limits(monkeypatch, patch_programs):
    """Lifts every time limit, here and in the programs started. Call it to set some, in seconds."""

    def set_limits(**limits):
        for limit, seconds in limits.items():
            monkeypatch.setattr(TIME_LIMITS[limit], seconds)
            module, _, name = TIME_LIMITS[limit].rpartition(".")
            patch_programs(module, f"{name} = {seconds}")

    set_limits(**dict.fromkeys(TIME_LIMITS, NEVER))
    return set_limits


@pytest.fixture(params=multiprocessing.get_all_start_methods())
def start_method(request, patch_programs):
    """Commands spread their work over two workers, which start in each way that Python has."""
    patch_programs("wordmend_server._cores", "cores = lambda: 2")
    choice = f"__import__('multiprocessing').set_start_method({request.param!r}, force=True)"
    patch_programs("wordmend_server.cli._parallel", choice)
    return request.param


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Every test, and every process that it starts, gets an empty home folder."""
    folder = tmp_path / "home"
    folder.mkdir()
    for name in [name for name in os.environ if name.startswith("XDG_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("HOME", str(folder))
    monkeypatch.setenv("PATH", sysconfig.get_path("scripts"), prepend=os.pathsep)
    return folder


@pytest.fixture(autouse=True)
def no_system_dictionaries(monkeypatch, patch_programs):
    """Text is checked in any language that has a dictionary, and machines differ in those."""
    monkeypatch.delenv("DICPATH", raising=False)
    monkeypatch.setattr("wordmend.resources._installed._PLACES", {"linux": ""})
    patch_programs("wordmend.resources._installed", "_PLACES = {'linux': ''}")


@pytest.fixture
def personal(home) -> Path:
    """The personal dictionary, which does not exist yet."""
    path = personal_words()
    assert path.is_relative_to(home)
    path.parent.mkdir(parents=True)
    return path


@pytest.fixture
def project(tmp_path) -> Path:
    folder = tmp_path / "my projéct"
    (folder / ".git").mkdir(parents=True)
    return folder


@pytest.fixture
def cli(project):
    """Run the real command in the project folder."""

    def run(*arguments, stdin=b"", cwd=project):
        done = subprocess.run(["wordmend", *arguments], input=stdin, cwd=cwd, capture_output=True)
        assert b"Traceback" not in done.stderr
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        return done

    return run


@pytest.fixture
def start(tmp_path):
    """Start a real server. With `initialize=False`, the test does the handshake."""
    clients = []

    def start_server(*, initialize=True, **options):
        client = Client(tmp_path / f"server-{len(clients)}.log")
        clients.append(client)
        if initialize:
            client.initialize(**options)
        return client

    yield start_server
    for client in clients:
        client.kill()
    # Python only prints a warning that comes from a finalizer, even where warnings are errors.
    for log in tmp_path.glob("server-*.log"):
        assert not re.search(r"\w+Warning: ", log.read_text(errors="replace"))


@pytest.fixture
def spanish(tmp_path, monkeypatch) -> Path:
    """A small dictionary for es-ES, which is found before any that is installed."""
    monkeypatch.setenv("DICPATH", str(tmp_path / "hunspell"))
    return write_dictionary(tmp_path / "hunspell", "es_ES")


@pytest.fixture
def german(tmp_path, monkeypatch) -> Path:
    """The same for de-DE."""
    monkeypatch.setenv("DICPATH", str(tmp_path / "hunspell"))
    return write_german(tmp_path / "hunspell")


@pytest.fixture
def package_index(tmp_path, monkeypatch, patch_programs) -> PackageIndex:
    """A tiny Swedish can be added, and the machine's own dictionaries are not found."""
    patch_programs("wordmend.resources._installed", "sys.modules['wordfreq'] = None")
    return PackageIndex(tmp_path / "index", monkeypatch, patch_programs)


@pytest.fixture
def model(personal) -> Path:
    """The real language model, which the user's settings name. Tests must not change it."""
    folder = Path(os.environ["WORDMEND_TEST_MODEL"])
    (personal.parent / "wordmend.toml").write_text(f"model = {json.dumps(str(folder))}\n")
    return folder
