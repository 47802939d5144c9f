"""The caches survive damage, kills, other runs and a full disk, and stay within their bounds."""

import errno
import sqlite3
import subprocess
import sys
from contextlib import closing
from itertools import product

import pytest

from cached_project import LINES, SYLLABLES, write
from wordmend_server.cli import _parallel
from wordmend_server.workspace import _places, index_project
from wordmend_server.workspace.index import _database


@pytest.mark.parametrize("damage", ["all", "entries", "records", "results"])
def test_a_damaged_cache_changes_nothing(check, project, damage):
    write(project / "a.md", "\n".join(LINES))
    write(project / "b.py", "\n".join(LINES))
    check()
    (path,) = _places.cache_folder().glob("*.project")
    if damage == "all":
        path.write_bytes(b"no database" * 1000)
    else:
        column = {"entries": "entry", "records": "record", "results": "result"}[damage]
        with closing(sqlite3.connect(path)) as database, database:
            database.execute(f"UPDATE {damage} SET {column} = '[1'")
    write(project / "a.md", "\n".join(LINES[1:]) if damage != "results" else "\n".join(LINES))
    assert check() == check() == check("--no-cache")


@pytest.mark.parametrize(
    ("table", "column", "old", "new", "added"),
    [
        ("entries", "rows", "\t", "\b", ""),
        ("entries", "rows", "\t4 ", "\t5 ", ""),
        ("entries", "entry", "[4, ", "[5, ", "zorvath"),
        ("facts", "value", "0", "x", ""),
        ("results", "result", "wnidow", "wnidoW", ""),
        ("trails", "facts", "zorvath", "plonkit", "def zorvath(): return zorvath"),
    ],
)
def test_damage_that_sqlite_cannot_see_changes_nothing(
    check, project, table, column, old, new, added
):
    write(project / "large.txt", "x " * 39_992)
    write(project / "a.md", "Open the wnidow, zorvath, zorvath, zorvath and zorvath.")
    check("--strict")
    (path,) = _places.cache_folder().glob("*.project")
    with closing(sqlite3.connect(path)) as database, database:
        for row, value in database.execute(f"SELECT rowid, {column} FROM {table}").fetchall():
            is_blob = isinstance(value, bytes)
            bad = (
                value.replace(old.encode(), new.encode())
                if is_blob
                else str(value).replace(old, new)
            )
            database.execute(f"UPDATE {table} SET {column} = ? WHERE rowid = ?", (bad, row))
    if added:
        write(project / "b.py", added)
    assert check("--strict") == check("--strict", "--no-cache")
    cold = index_project(project, lambda *_: None, is_cached=False)
    assert index_project(project, lambda *_: None) == cold


def test_a_kill_within_a_change_leaves_the_index_usable(check, project):
    write(project / "a.md", LINES[1])
    check()
    write(project / "a.md", LINES[2] * 3)
    script = """if True:
        import os, pathlib
        from wordmend_server.workspace.index import _index_store
        from wordmend_server.workspace import index_project
        _index_store._words_in = lambda _: os._exit(9)  # The entries have been written.
        index_project(pathlib.Path.cwd(), lambda *_: None)
    """
    assert subprocess.run([sys.executable, "-c", script]).returncode == 9
    cold = index_project(project, lambda *_: None, is_cached=False)
    assert index_project(project, lambda *_: None) == cold


def test_runs_at_once_count_each_file_once(check, project):
    for number in range(40):
        write(project / f"{number}.md", "\n".join(LINES))
    script = """if True:
        import pathlib
        from wordmend_server.workspace.index import _index
        from wordmend_server.workspace import index_project
        _index._BATCH_BYTES = 1
        index_project(pathlib.Path.cwd(), lambda *_: None)
    """
    runs = [subprocess.Popen([sys.executable, "-c", script]) for _ in range(3)]
    assert [it.wait() for it in runs] == [0] * 3
    cold = index_project(project, lambda *_: None, is_cached=False)
    assert index_project(project, lambda *_: None) == cold


@pytest.mark.parametrize(("limit", "value"), [("MOST_CACHES", 2), ("MOST_CACHE_BYTES", 1)])
def test_the_caches_that_were_used_longest_ago_make_room(tmp_path, monkeypatch, limit, value):
    monkeypatch.setattr(_database, limit, value)
    for name in "abcd":
        (tmp_path / name).mkdir()
        index_project(tmp_path / name, lambda *_: None)
    assert len(list(_places.cache_folder().glob("*.project"))) == value


@pytest.mark.parametrize("settings", ["", "learn = false"])
def test_the_result_of_a_file_that_is_gone_is_dropped(check, project, settings):
    write(project / "wordmend.toml", settings)
    for name in (".kept.md", ".a.md"):  # No index has a hidden file.
        write(project / name, LINES[0])
        check(name)
    (project / ".a.md").rename(project / ".b.md")
    check(".b.md")
    (path,) = _places.cache_folder().glob("*.project")
    with closing(sqlite3.connect(path)) as database:
        for table in ("results", "trails"):
            names = {it for (it,) in database.execute(f"SELECT path FROM {table}")}
            assert names == {b".kept.md", b".b.md"}


def test_a_cache_that_grows_makes_room_too(tmp_path, monkeypatch):
    for name in "abc":
        (tmp_path / name).mkdir()
        index_project(tmp_path / name, lambda *_: None)
    empty = max(it.stat().st_size for it in _places.cache_folder().glob("*.project"))
    monkeypatch.setattr(_database, "MOST_CACHE_BYTES", 3 * empty)
    for name in "ab":
        (tmp_path / name / "a.txt").write_text(" ".join(map("".join, product(SYLLABLES, repeat=4))))
        index_project(tmp_path / name, lambda *_: None)
    assert sum(it.stat().st_size > 3 * empty for it in _places.cache_folder().iterdir()) == 1


@pytest.mark.parametrize(
    "lacking",
    [
        "wordmend_server.cli._board.RawArray",
        "concurrent.futures.process.ProcessPoolExecutor",
        "tempfile.gettempdir",
    ],
)
def test_a_check_needs_no_room_on_any_disk(check, project, monkeypatch, lacking):
    def fail(*_arguments, **_options):
        raise OSError(errno.ENOSPC, "No space left on device")

    for number in range(16):
        write(project / f"{number}.md", LINES[0])
    monkeypatch.setattr(_parallel, "cores", lambda: 1)
    alone = check("--no-cache")
    monkeypatch.setattr(_parallel, "cores", lambda: 2)
    monkeypatch.setattr("concurrent.futures.process.ProcessPoolExecutor", fail)
    monkeypatch.setattr(lacking, fail)
    assert check() == alone
