"""Other Pythons, other ways to start a worker, and other programs at work on the cache."""

import sqlite3
from contextlib import closing

import pytest

from wordmend_server.workspace import _places

SLIP = "We recieve the post.\n"
NOTE_WAITS = """
import sqlite3
def connect(path, timeout, real=sqlite3.connect, **options):
    print("wait", timeout, file=sys.stderr)
    return real(path, timeout=timeout, **options)
sqlite3.connect = connect
"""


@pytest.fixture
def notes(project):
    for number in range(20):
        (project / f"{number}.md").write_text(SLIP + "Ask Zorvik. " * (number % 3))


def test_workers_report_and_fix_as_one_process_does(cli, project, notes, start_method):
    alone = "".join(cli("check", "--no-cache", f"1{last}.md").stdout for last in "01")
    together = cli("check")
    assert together.stdout.count("recieve ->") == 20
    assert together.stderr.startswith("wordmend: 20 findings fail")
    assert alone in together.stdout
    assert cli("check", "--fix").returncode == 0
    assert all(path.read_text().startswith("We receive") for path in project.glob("*.md"))


def test_workers_suggest_in_order(cli, start_method):
    done = cli("suggest", "-", stdin=b"wnidow\nkeybiard\n" * 300)
    firsts = [line.split()[2].strip(",") for line in done.stdout.splitlines()]
    assert (firsts, done.stderr) == (["window", "keyboard"] * 300, "")


@pytest.mark.parametrize(
    "module", ["_sqlite3", "_lzma", "_bz2", "_ctypes", "_ssl", "_multiprocessing"]
)
def test_a_python_may_lack_an_optional_module(cli, start, project, notes, patch_programs, module):
    # An editable install finds the top packages by itself, so those cannot be patched.
    patch_programs("wordmend_server._isolation", f"sys.modules[{module!r}] = None")
    patch_programs("wordmend_server._children", f"sys.modules[{module!r}] = None")
    patch_programs("wordmend_server._cores", "cores = lambda: 2")
    done = cli("check")
    assert (done.returncode, done.stdout.count("recieve ->")) == (1, 20)
    assert done.stderr.count("has no sqlite3") == (module == "_sqlite3")
    client, uri = start(roots=[project]), (project / "new.md").as_uri()
    client.open(uri, "Ask Zorvik for the wnidow.")
    client.expect(uri, ["wnidow"])


@pytest.mark.parametrize("lock", ["BEGIN IMMEDIATE", "BEGIN EXCLUSIVE", "BEGIN"])
def test_a_locked_cache_costs_one_wait_and_a_note(
    cli, project, notes, patch_programs, time_limits, lock
):
    cli("check")
    (project / "new.md").write_text("The wnidow is open.\n")
    (path,) = _places.cache_folder().glob("*.project")
    time_limits(cache=0.125)
    patch_programs("wordmend_server.workspace.index._database", NOTE_WAITS)
    with closing(sqlite3.connect(path, isolation_level=None)) as suspended:
        suspended.execute(lock)
        suspended.execute("SELECT count(*) FROM files").fetchall()
        done = cli("check")
    assert done.stdout == cli("check", "--no-cache").stdout
    assert (done.stderr.count("wait 0.125"), done.stderr.count("keeps the cache locked")) == (1, 1)
    assert "locked" not in cli("check").stderr


@pytest.mark.parametrize("stem", ["語" * 84, "a" * 252, "a" + "😀" * 62])
def test_a_file_with_the_longest_name_is_fixed(cli, project, stem):
    (path := project / f"{stem}.md").write_text(SLIP)
    assert (cli("check", "--fix").returncode, path.read_text()) == (0, "We receive the post.\n")
