"""`check --since`, in real repositories."""

import os

import pytest

OLD = "We recieve mail.\n\nThe first line is plain.\n\nSo is the last line.\n"
NEW = "Open the wnidow now.\n"


@pytest.fixture
def branch(commit, git):
    commit({"a.md": OLD, "b.md": "It is definately so.\n"})
    git("checkout", "-q", "-b", "topic")


def test_committed_staged_unstaged_and_untracked_lines_are_new(branch, commit, git, write, failing):
    commit({"a.md": OLD + NEW})
    write({"staged.md": NEW})
    git("add", "staged.md")
    write({"b.md": f"{NEW}It is definately so.\n", "untracked.md": NEW})
    assert failing("--since", "main") == [
        "a.md:6 wnidow", "b.md:1 wnidow", "staged.md:1 wnidow", "untracked.md:1 wnidow",
    ]  # fmt: skip


def test_it_compares_with_the_merge_base(branch, commit, git, failing, cli):
    git("checkout", "-q", "main")
    commit({"a.md": "All is mended.\n"})
    git("checkout", "-q", "topic")
    done = cli("check", "--since", "main")
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")


def test_a_new_use_of_an_old_typo_is_new(branch, write, failing):
    write({"a.md": f"{OLD}\nThey recieve it too.\n"})
    assert failing("--since", "main") == ["a.md:7 recieve"]


def test_a_moved_file_is_new_only_where_it_changed(branch, git, write, project, failing):
    (project / "docs").mkdir()
    git("mv", "b.md", "docs/c.md")
    (project / "a.md").unlink()
    write({"docs/d.txt": OLD + NEW})
    assert failing("--since", "main") == ["docs/d.txt:6 wnidow"]


def test_a_copy_is_new_and_other_line_ends_are_not(branch, write, failing):
    write({"copy.md": OLD, "a.md": OLD.replace("\n", "\r\n")})
    assert failing("--since", "main") == ["copy.md:1 recieve"]


def test_only_a_new_name_is_reported(commit, write, git, failing):
    commit({"maintainance/enviroment.md": "Fine.\n", "paralell.md": "Good.\n"})
    git("mv", "paralell.md", "maintainance/")
    write({"maintainance/enviroment.md": "Fine now.\n", "maintainance/dependancies.md": ""})
    assert failing("--since", "HEAD") == ["maintainance/dependancies.md:0 dependancies"]


def test_it_works_from_any_folder(commit, write, project, failing):
    commit({"docs/a.md": OLD})
    write({"docs/a.md": OLD + NEW, "b.md": NEW})
    assert failing("--since", "HEAD", cwd=project / "docs") == ["a.md:6 wnidow"]


def test_fix_changes_only_what_is_new(branch, write, project, cli):
    write({"a.md": OLD + NEW})
    assert cli("check", "--since", "main", "--fix").returncode == 0
    assert (project / "a.md").read_text() == f"{OLD}Open the window now.\n"


def test_nothing_that_the_repository_names_is_run(
    branch, git, write, project, failing, monkeypatch
):
    marker = project.parent / "ran"
    write({"git": f"#!/bin/sh\ntouch '{marker}'\n", ".gitattributes": "* filter=a diff=a\n"})
    (project / "git").chmod(0o755)
    keys = "core.fsmonitor core.pager diff.external diff.a.textconv filter.a.clean filter.a.process"
    for key in keys.split():
        git("config", key, "./git")
    write({"a.md": OLD + NEW})
    monkeypatch.setenv("PATH", os.pathsep.join([".", str(project), os.environ["PATH"]]))
    assert "a.md:6 wnidow" in failing("--since", "main")
    assert not marker.exists()


def test_a_partial_clone_fetches_nothing(branch, commit, git, project, cli):
    commit({"a.md": OLD + NEW})
    git("config", "uploadpack.allowFilter", "true")
    clone, marker = project.parent / "clone", project.parent / "ran"
    git("clone", "-q", "--filter=blob:none", project.as_uri(), clone)
    git("config", "remote.origin.uploadpack", f"touch '{marker}'; git-upload-pack", cwd=clone)
    git("config", "protocol.file.allow", "always", cwd=clone)
    done = cli("check", "--since", "origin/main", cwd=clone)
    assert (done.returncode, "--refetch" in done.stderr, marker.exists()) == (2, True, False)


def test_a_shallow_clone_is_told_a_command_that_works(branch, commit, git, project, cli, failing):
    commit({"a.md": OLD + NEW})
    clone = project.parent / "clone"
    git("clone", "-q", "--depth=1", project.as_uri(), clone)
    done = cli("check", "--since", "origin/main", cwd=clone)
    assert (done.returncode, "fetch-depth: 0" in done.stderr) == (2, True)
    git(*done.stderr.split("`")[1].split()[1:], cwd=clone)
    assert failing("--since", "origin/main", cwd=clone) == ["a.md:6 wnidow"]


@pytest.mark.parametrize("ref", ["nowhere", "--output=a", ""])
def test_an_unknown_ref_is_named(branch, cli, ref):
    done = cli("check", f"--since={ref}")
    assert (done.returncode, f"no commit {ref!r}" in done.stderr) == (2, True)


def test_outside_a_repository_it_says_so(cli, home):
    done = cli("check", "--since", "main", cwd=home)
    assert (done.returncode, "needs a git repository" in done.stderr) == (2, True)


def test_a_new_line_gets_the_findings_of_a_whole_check(commit, write, rows):
    old = "Zorvathen rode in.\n\nWe met Zorvathen there.\n\nThey liked Zorvathen well.\n\n"
    commit({"a.md": f"{old}We recieve mail.\n", "b.py": "def recieve_all(): pass\n"})
    write({"a.md": f"{old}We recieve mail.\n\nThen Zorvathen and Zorvahten left the the town.\n"})
    write({"b.py": "def recieve_all(): pass\n\n\ndef open_wnidow(): pass\n"})
    new = [row for row in rows() if (row["path"], row["line"]) in (("a.md", 9), ("b.py", 4))]
    assert [row["word"] for row in new] == ["Zorvahten", "the the", "wnidow"]
    assert rows("--since", "HEAD") == new
    assert len(rows()) == 5  # The result of the shorter check does not stand in for the whole.
