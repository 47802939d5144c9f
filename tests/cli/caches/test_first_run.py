"""A first run counts in several processes, and writes its cache once the report is out."""

import os
import sqlite3
from contextlib import closing

import pytest

from cached_project import LINES, write
from wordmend_server.workspace import _places, index_project
from wordmend_server.workspace.index import _first_count, _index

FIRST_COUNT = "wordmend_server.workspace.index._first_count"


@pytest.fixture(autouse=True)
def files(project):
    for number in range(6):
        write(project / f"{number}.md", "\n".join(LINES[number:]) + "\nOpen the wnidow.")


def indexed(project, **options):
    return index_project(project, lambda *_: None, **options)


def stored_tables():
    (path,) = _places.cache_folder().glob("*.project")
    with closing(sqlite3.connect(path)) as database:
        queries = ("entries", "records", "facts", "(SELECT path, digest FROM files)")
        return [sorted(database.execute(f"SELECT * FROM {table}")) for table in queries]


def test_several_processes_count_what_one_does(cli, patch_programs, start_method, tmp_path):
    alone = cli("check", "--strict", "--no-cache").stdout
    (counters := tmp_path / "counters").mkdir()
    note = f"Path({str(counters)!r}, str(share.files[0][0].name)).write_text(str(os.getpid()))"
    patch_programs(
        FIRST_COUNT,
        f"import os\n_FEWEST_BYTES_A_SHARE, _real = 10, _count\n"
        f"def _count(share):\n    {note}\n    return _real(share)",
    )
    assert cli("check", "--strict").stdout == alone != ""
    assert len(list(counters.iterdir())) == 2
    assert cli("check", "--strict").stdout == alone


def test_the_postponed_cache_is_the_one_that_updates_would_make(project, monkeypatch):
    monkeypatch.setattr(_first_count, "_FEWEST_BYTES_A_SHARE", 10)
    monkeypatch.setattr(_first_count, "cores", lambda: 3)
    writes = []
    first = indexed(project, postpone=writes.append)
    assert not any(stored_tables())
    (save,) = writes
    save()
    filled = stored_tables()
    os.remove(*_places.cache_folder().glob("*.project"))
    assert indexed(project) == first
    assert [sorted(row[:2] for row in table) for table in stored_tables()] == [
        sorted(row[:2] for row in table) for table in filled
    ]


def test_the_postponed_cache_can_be_updated(project):
    writes = []
    indexed(project, postpone=writes.append)
    writes.pop()()
    write(project / "1.md", "zorvath zorvath zorvath")
    (project / "2.md").unlink()
    assert indexed(project, postpone=writes.append) == indexed(project, is_cached=False)
    assert not writes


def test_a_cache_that_another_program_filled_meanwhile_is_left_alone(project):
    writes = []
    indexed(project, postpone=writes.append)
    write(project / "1.md", "zorvath zorvath zorvath")
    newer = indexed(project)
    writes.pop()()
    assert indexed(project) == newer


def test_the_report_is_out_before_the_cache_is_written(cli, patch_programs):
    whole = cli("check", "--no-cache", "--format", "sarif").stdout
    patch_programs(
        "wordmend_server.workspace.index._index_store", "IndexStore.fill = lambda *_: os._exit(9)"
    )
    done = cli("check", "--format", "sarif")
    assert (done.returncode, done.stdout) == (9, whole)


def test_what_was_read_before_the_deadline_is_kept_for_the_next_run(project, monkeypatch):
    now, writes = [0.0], []
    monkeypatch.setattr(_index.time, "monotonic", lambda: now[0])

    def run_out_of_time(done, _total):
        now[0] = 1e9 if done == 2 else 0

    assert "seconds" in index_project(project, run_out_of_time, postpone=writes.append).warning
    writes.pop()()
    assert len(stored_tables()[-1]) == 2
