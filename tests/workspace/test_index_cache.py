"""An index that was cut short is never taken for the whole."""

import errno
import time
from types import SimpleNamespace

import pytest

from wordmend_server.workspace import _disk, index_project
from wordmend_server.workspace.index import _index


@pytest.fixture(autouse=True)
def _files(project, monkeypatch):
    monkeypatch.setattr(_disk, "TIME_GRAIN_NS", 0)
    for name in "abc":
        (project / f"{name}.md").write_text(f"zorv{name} " * 5)


def counted_again(project):
    steps = []
    index = index_project(project, lambda done, _total: steps.append(done))
    assert not index.warning
    assert all(f"zorv{name}".encode() in index.data for name in "abc")
    return bool(steps)


def test_one_that_ran_out_of_time_is_counted_again(project, monkeypatch):
    now = [0.0]
    monkeypatch.setattr(
        _index, "time", SimpleNamespace(monotonic=lambda: now[-1], time_ns=time.time_ns)
    )
    assert "seconds" in index_project(project, lambda *_: now.append(1e9)).warning
    assert counted_again(project)
    assert not counted_again(project)


def test_one_that_missed_a_file_is_counted_again(project, monkeypatch):
    read = _disk.read_bytes

    def failing(path):
        if path.name == "b.md":
            raise OSError(errno.EIO, "Input/output error")
        return read(path)

    with monkeypatch.context() as patch:
        patch.setattr(_disk, "read_bytes", failing)
        assert "b.md: its words are not learned" in index_project(project, lambda *_: None).warning
    assert counted_again(project)


def test_a_limit_on_size_is_named_every_time(project, monkeypatch):
    monkeypatch.setattr(_index, "MOST_FILES", 2)
    for _ in range(2):
        assert "2 files" in index_project(project, lambda *_: None).warning
