"""`check --write-baseline`, and the runs after it."""

from pathlib import Path

import pytest

LINE = "Each morning we recieve mail from the town.\n"
TEXT = f"# Post\n\n{LINE}\nIt is definately so, says Zxqvw.\n"


@pytest.fixture
def baseline(write, cli, project):
    write({"a.md": TEXT})
    assert cli("check", "--write-baseline").returncode == 0
    return project / ".wordmend-baseline"


def test_it_leaves_out_every_finding_and_says_so(baseline, cli, rows):
    done = cli("check", "--strict")
    assert (done.returncode, done.stdout) == (0, "")
    assert ".wordmend-baseline excuses 3 findings" in done.stderr
    assert len(rows("--no-baseline")) == 3


def test_format_1_is_written_and_read(write, cli, project, failing):
    stored = (Path(__file__).parent / "format-1.baseline").read_bytes()
    write({"a.md": TEXT, "#a\tb%.txt": "Open the the door.\n", "enviroment/b.md": ""})
    cli("check", "--write-baseline")
    assert (project / ".wordmend-baseline").read_bytes() == stored
    (project / ".wordmend-baseline").write_bytes(b"\xef\xbb\xbf" + stored.replace(b"\n", b"\r\n"))
    assert failing() == []


@pytest.mark.parametrize(
    "edited",
    [
        f"A new start.\n{LINE}And a new end.\n",
        "Each morning we\nrecieve mail from\nthe town.\n",
        "Each morning we recieve parcels.\n",
        f"  - {LINE}",
    ],
    ids=["around", "wrapped", "beside", "indented"],
)
def test_an_entry_survives_edits(baseline, write, failing, edited):
    write({"a.md": edited})
    assert failing() == []


@pytest.mark.parametrize(
    ("files", "new"),
    [
        ({"a.md": f"They recieve it.\n\n{TEXT}"}, "a.md:1"),
        ({"a.md": TEXT + LINE}, "a.md:6"),
        ({"a.md": "So we recieve parcels.\n"}, "a.md:1"),
        ({"b.md": LINE}, "b.md:1"),
    ],
    ids=["one more", "copied", "in its stead", "other file"],
)
def test_it_excuses_no_new_use(baseline, write, failing, files, new):
    write(files)
    assert failing() == [f"{new} recieve"]


def test_a_moved_file_keeps_its_entries(baseline, project, failing, cli):
    (project / "a.md").rename(project / "b.md")
    assert failing() == []
    cli("check", "--prune-baseline")
    assert (baseline.read_text().count("b.md"), "a.md" in baseline.read_text()) == (3, False)


def test_stale_entries_are_counted_and_dropped_and_none_is_added(baseline, write, cli):
    write({"a.md": f"{LINE}\nOpen the wnidow.\n"})
    assert "2 entries are stale" in cli("check").stderr
    assert cli("check", "--prune-baseline").returncode == 1
    assert [line.split("\t")[1] for line in baseline.read_text().splitlines()[1:]] == ["recieve"]
    assert "stale" not in cli("check").stderr


def test_a_run_on_some_files_keeps_the_others_entries(baseline, write, cli, project, failing):
    write({"docs/b.md": "Open the wnidow.\n", "c.md": "A keybiard is here.\n"})
    assert "stale" not in cli("check", "docs").stderr
    cli("check", "--write-baseline", cwd=project / "docs")
    cli("check", "--prune-baseline", "--exclude", "a.md")
    assert failing() == ["c.md:1 keybiard"]


def test_one_file_serves_the_projects_within(write, cli, project, failing):
    write({"inner/wordmend.toml": "", "inner/a.md": TEXT})
    cli("check", "--write-baseline")
    assert list(project.rglob(".wordmend-baseline")) == [project / ".wordmend-baseline"]
    assert failing(cwd=project / "inner") == []


def test_fix_leaves_what_is_recorded(baseline, write, cli, project):
    write({"a.md": f"{TEXT}\nOpen the wnidow.\n"})
    assert cli("check", "--fix").returncode == 0
    assert (project / "a.md").read_text() == f"{TEXT}\nOpen the window.\n"


def test_two_branches_merge(baseline, commit, git, write, cli, failing):
    commit({"m.md": "Fine.\n"})
    for name in ("0.md", "z.md"):
        git("checkout", "-q", "-b", name, "main")
        write({name: "Open the wnidow.\n"})
        cli("check", "--write-baseline")
        commit()
    git("merge", "-q", "0.md", "-m", "Merge")
    assert failing() == []


@pytest.mark.parametrize(
    ("text", "cause"),
    [("<<<<<<< HEAD\n", "1: a merge conflict"), ("# wordmend baseline, format 2\n", "newer")],
)
def test_one_that_cannot_be_read_is_an_error(baseline, cli, text, cause):
    baseline.write_text(text)
    for flags in ([], ["--prune-baseline"], ["--write-baseline"] * (cause == "newer")):
        done = cli("check", *flags)
        assert (done.returncode, cause in done.stderr, baseline.read_text()) == (2, True, text)


def test_it_is_not_written_after_an_error_or_through_a_link(baseline, write, cli, home):
    before = baseline.read_text()
    write({"b.md": "Open the wnidow.\n"})
    assert cli("check", "--write-baseline", ".", "missing.md").returncode == 2
    baseline.rename(home / "other")
    baseline.symlink_to(home / "other")
    assert cli("check", "--write-baseline").returncode == 2
    assert (home / "other").read_text() == before
