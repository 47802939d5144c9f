"""`check --diff`, as `patch` and `git apply` read it."""

import os
import shutil
import subprocess

import pytest

from wordmend_server.cli._diff import unified_diff
from wordmend_server.workspace import decode

SLIP = b"Open the wnidow now."
NAMES = [
    "a b.txt",
    "a b/c d .txt",
    "é 語.txt",
    'a"b\\c.txt',
    "a\tb\nc.txt",
    "##[a].txt",
    "a\x1b.txt",
]
TEXTS = [
    b"%s\n",
    b"Fine.\r\n%s\r\nFine.",
    b"\xef\xbb\xbf%s",
    b"Caf\xe9.\n\x0c\n%s\n",
    b"%s\n\n::\n\n    code\n",
    b"%s\n:: A note.\n",
    b"\x1b[1m\n\nFine.\n%s\nFine.\n",
    b"%s\n" + b"Fine.\n" * 6 + SLIP + b"\n" + b"Fine.\n" * 7 + SLIP + b"\n",
]
TOOLS = [
    pytest.param(tool, marks=pytest.mark.skipif(not shutil.which(tool[0]), reason="not installed"))
    for tool in (["patch", "-p1", "--fuzz=0"], ["git", "apply"])
]


def applied(tool, diff, project, files):
    (project / ".git").rmdir()
    done = subprocess.run(tool, input=diff, cwd=project, capture_output=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return {name: (project / name).read_bytes() for name in files}


@pytest.mark.parametrize("tool", TOOLS)
def test_it_applies_whatever_the_names_and_the_bytes(project, tool):
    files = dict.fromkeys([*NAMES, os.fsdecode(b"caf\xe9.txt")], SLIP)
    files |= {f"{number}.txt": text % SLIP for number, text in enumerate(TEXTS)}
    for name, data in files.items():
        (project / name).parent.mkdir(exist_ok=True)
        (project / name).write_bytes(data)
    done = subprocess.run(["wordmend", "check", "--diff"], cwd=project, capture_output=True)
    assert (done.returncode, done.stderr) == (1, b"")
    assert not any(command in done.stdout for command in (b"\x1b", b"\n ::", b"##["))
    mended = {name: data.replace(b"wnidow", b"window") for name, data in files.items()}
    assert applied(tool, done.stdout, project, files) == mended


@pytest.mark.parametrize("tool", TOOLS)
def test_control_characters_are_exact_only_in_a_file(cli, project, tmp_path, tool):
    (project / "a.txt").write_bytes(b"\x1b[1m Look.\r" + SLIP + b"\n")
    done = cli("check", "--diff")
    assert "\x1b" not in done.stdout
    assert "a.txt: its diff has escapes, and will not apply" in done.stderr
    with (tmp_path / "diff").open("wb") as output:
        subprocess.run(["wordmend", "check", "--diff"], cwd=project, stdout=output)
    mended = applied(tool, (tmp_path / "diff").read_bytes(), project, ["a.txt"])
    assert mended == {"a.txt": b"\x1b[1m Look.\rOpen the window now.\n"}


@pytest.mark.parametrize("tool", TOOLS)
def test_one_for_utf_16_is_only_a_comment(cli, project, tool):
    (project / "a.txt").write_text(SLIP.decode(), "utf-16")
    (project / "b.txt").write_bytes(SLIP)
    done = cli("check", "--diff")
    assert "# +Open the window now." in done.stdout
    assert "a.txt: its diff is only a comment" in done.stderr
    mended = applied(tool, done.stdout.encode(), project, ["b.txt"])
    assert mended == {"b.txt": b"Open the window now."}


def test_it_names_the_file_that_a_link_leads_to(cli, project):
    (project / "real.txt").write_bytes(SLIP)
    (project / "link.txt").symlink_to("real.txt")
    assert cli("check", "--diff", "link.txt").stdout.startswith("--- a/real.txt\n")


def test_it_writes_nothing(cli, project):
    (project / "a.txt").write_bytes(b"fine\r\na keybiard")
    done = cli("check", "--diff")
    assert done.returncode == 1
    assert done.stdout == (
        "--- a/a.txt\n+++ b/a.txt\n@@ -1,2 +1,2 @@\n fine\r\n"
        "-a keybiard\n\\ No newline at end of file\n+a keyboard\n\\ No newline at end of file\n"
    )
    assert (project / "a.txt").read_bytes() == b"fine\r\na keybiard"


def test_it_has_slashes_and_the_bytes_of_its_file():
    stored = decode("“Café” wnidow\r\n".encode("cp1252"), "a")
    diff = unified_diff("docs\\a.txt", stored, stored.text.replace("wnidow", "window"), "\\")
    assert diff.data == (
        b"--- a/docs/a.txt\n+++ b/docs/a.txt\n@@ -1 +1 @@\n"
        b"-\x93Caf\xe9\x94 wnidow\r\n+\x93Caf\xe9\x94 window\r\n"
    )
