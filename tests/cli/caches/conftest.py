import pytest

from wordmend_server.cli import _checking, _main
from wordmend_server.workspace import _disk


@pytest.fixture
def check(project, monkeypatch, capsys):
    """In this process, since a property takes many runs. Files count as old at once."""
    monkeypatch.chdir(project)
    monkeypatch.setattr(_disk, "TIME_GRAIN_NS", 0)
    (project / "inner").mkdir()

    def run(*flags):
        status = _main.main(["check", "--format", "json", *flags])
        printed = capsys.readouterr()
        return status, printed.out, sorted(printed.err.splitlines())

    return run


@pytest.fixture
def checked(monkeypatch):
    """The names of the files that were really checked."""
    names, real = [], _checking.FileChecker._check
    monkeypatch.setattr(
        _checking.FileChecker, "_check", lambda it, job: names.append(job.name) or real(it, job)
    )
    return names
