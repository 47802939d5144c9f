"""Standard input and output."""

import os
import subprocess

import pytest

TYPO = b"We recieve mail.\r\n"
SMALL_LIMIT = "limits.document-megabytes = 1"


def filtered(project, data, *flags):
    command = ["wordmend", "check", "--fix", "-", *flags]
    done = subprocess.run(command, input=data, cwd=project, capture_output=True)
    assert b"Traceback" not in done.stderr
    return done.returncode, done.stdout


def test_the_filter_prints_the_fixed_text_once(project):
    assert filtered(project, TYPO) == (0, b"We receive mail.\r\n")


@pytest.mark.parametrize(
    ("settings", "flags", "tail"),
    [
        ("colours = 1", [], b""),
        ("[", [], b""),
        ('languages = ["tlh"]', [], b""),
        ('word-lists = ["."]', [], b""),
        ("", ["--language", "tlh"], b""),
        ("", ["--colours"], b""),
        ("", ["--format", "json"], b""),
        ("", ["a.md"], b""),
        ("", [], b"caf\xc3\xa9 caf\xe9"),
        ("", [], b"\0"),
        pytest.param(SMALL_LIMIT, [], TYPO * 200_000, id="large"),
    ],
)
def test_after_an_error_the_filter_prints_its_input(project, settings, flags, tail):
    (project / "wordmend.toml").write_text(settings)
    assert filtered(project, TYPO + tail, *flags) == (2, TYPO + tail)


def test_after_a_fault_of_ours_the_filter_prints_its_input(project, patch_programs):
    patch_programs("wordmend_server.cli._checking", "FileChecker.__call__ = lambda *_: 1 / 0")
    assert filtered(project, TYPO) == (2, TYPO)


def test_a_fault_of_ours_is_not_taken_for_findings(project, patch_programs):
    patch_programs("wordmend_server.cli._checking", "FileChecker.__call__ = lambda *_: 1 / 0")
    done = subprocess.run(["wordmend", "check", "-"], input=TYPO, cwd=project, capture_output=True)
    assert (done.returncode, b"ZeroDivisionError" in done.stderr) == (2, True)


def test_input_past_the_limit_is_left_unread(project, tmp_path):
    (project / "wordmend.toml").write_text(SMALL_LIMIT)
    (tmp_path / "large").write_bytes(TYPO * 500_000)
    with (tmp_path / "large").open("rb", buffering=0) as source:
        command = ["wordmend", "check", "-"]
        done = subprocess.run(command, stdin=source, cwd=project, capture_output=True)
        assert source.tell() < 2 << 20
    assert done.returncode == 2
    assert b"document-megabytes is 1" in done.stderr


@pytest.mark.parametrize("arguments", ["check -q -", "check --fix -", "suggest a", "--version"])
def test_a_closed_output_ends_quietly(project, arguments):
    reader, writer = os.pipe()
    os.close(reader)
    for ending, statuses in (("", (0, 141)), (">&-", (0, 1)), (">&- 2>&- <&-", (0,))):
        done = subprocess.run(
            ["sh", "-c", f"wordmend {arguments} {ending}"],
            input=b"zxqvw",
            stdout=writer,
            stderr=subprocess.PIPE,
            cwd=project,
        )
        assert (done.stderr, done.returncode in statuses) == (b"", True)
    os.close(writer)
