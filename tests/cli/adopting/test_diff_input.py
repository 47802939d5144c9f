"""Findings in a diff point at the changed file, and follow its settings."""

import pytest

BASE = "".join(f"Line number {number} is plain.\n\n" for number in range(20)) + "We recieve it.\n"


@pytest.fixture
def change(commit, write, git):
    """Commits a base for each file, then adds the text at its end, and gives the diff."""

    def diff_of(files, *flags):
        commit(dict.fromkeys(files, BASE))
        write({name: BASE + text for name, text in files.items()})
        return git("diff", *flags)

    return diff_of


@pytest.mark.parametrize("is_applied", [True, False])
@pytest.mark.parametrize("flags", [[], ["-U0"], ["--no-prefix"], ["--stat", "-p"]])
def test_standard_input(change, git, rows, flags, is_applied):
    diff = change({"docs/café a.md": "Open the wnidow now, not `zxqvw`.\n"}, *flags)
    if not is_applied:
        git("checkout", ".")
    (row,) = rows("-", stdin=diff)
    assert [row[key] for key in ("path", "line", "column")] == ["docs/café a.md", 42, 10]


@pytest.mark.parametrize("is_applied", [True, False])
def test_each_file_has_its_own_settings(change, write, git, failing, is_applied):
    text = "The colour of the wnidow.\n"
    diff = change(dict.fromkeys(["uk/a.md", "us/a.md", "vendor/a.md", "a.lock"], text))
    if not is_applied:
        git("checkout", ".")
    write({"wordmend.toml": 'exclude = ["vendor/"]\nlanguages = ["en-US"]'})
    write({"uk/wordmend.toml": "", "uk/.wordmend-words.txt": "wnidow"})
    assert failing("-", stdin=diff) == ["us/a.md:42 colour", "us/a.md:42 wnidow"]


def test_an_applied_change_is_read_within_its_whole_file(commit, write, git, failing):
    code = "```\n" + "x\n" * 9
    commit({"a.md": f"<!-- wordmend:ignore keybiard -->\n\n{code}```\n"})
    write({"a.md": f"<!-- wordmend:ignore keybiard -->\n\n{code}wnidow\n```\nA keybiard, agian.\n"})
    assert failing("-", stdin=git("diff")) == ["a.md:15 agian"]


def test_a_stored_patch_names_both_places_and_is_never_changed(commit, git, project, cli, rows):
    commit({"a.md": BASE})
    commit({"a.md": f"{BASE}Open the wnidow.\n"}, "Mend the keybiard")
    (project / "x.patch").write_bytes(patch := git("format-patch", "-1", "--stdout"))
    lines = patch.decode().splitlines()
    message, added = rows("x.patch", "--fix")
    assert (message["path"], "keybiard" in lines[message["line"] - 1]) == ("x.patch", True)
    assert (added["path"], added["line"], added["column"]) == ("a.md", 42, 10)
    assert added["diff"] == {
        "path": "x.patch",
        "line": lines.index("+Open the wnidow.") + 1,
        "column": 11,
    }
    assert "  | Open the wnidow." in cli("check", "x.patch").stdout
    assert (project / "x.patch").read_bytes() == patch
    assert "wnidow" in (project / "a.md").read_text()


@pytest.mark.parametrize(
    "diff",
    [
        "--- a.md\n+++ a.md\n@@ -7,2 +7,2 @@\n Fine.\n-Old.\n+A wnidow.\n",
        "*** a.md\n--- a.md\n***************\n*** 7,8 ****\n  Fine.\n! Old.\n"
        "--- 7,8 ----\n  Fine.\n! A wnidow.\n",
        "diff -r old/a.md a.md\n8c8\n< Old.\n---\n> A wnidow.\n",
    ],
    ids=["unified", "context", "normal"],
)
def test_other_tools_diffs(rows, diff):
    (row,) = rows("-", stdin=diff.encode())
    assert [row[key] for key in ("path", "line", "column")] == ["a.md", 8, 3]


def test_a_page_that_quotes_a_diff_is_no_diff(failing):
    text = "See the wnidow:\n\n--- a/a.md\n+++ b/a.md\n@@ -1 +1 @@\n-Old.\n+New.\n"
    assert failing("-", stdin=text.encode()) == ["-:1 wnidow"]


def test_fix_passes_a_diff_through(change, cli, project):
    diff = change({"a.md": "Open the wnidow now.\n"})
    assert cli("check", "--fix", "-", stdin=diff).stdout == diff.decode()
    assert "wnidow" in (project / "a.md").read_text()
