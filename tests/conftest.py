import os
import subprocess
import sysconfig
from pathlib import Path

import pytest

from hunspell_files import write_dictionary
from lsp_client import Client
from wordmend_server.workspace._places import personal_words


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


@pytest.fixture
def spanish(tmp_path, monkeypatch) -> Path:
    """A small dictionary for es-ES, which is found before any that is installed."""
    monkeypatch.setenv("DICPATH", str(tmp_path / "hunspell"))
    return write_dictionary(tmp_path / "hunspell", "es_ES")
