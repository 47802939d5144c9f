"""Each limit is named once, with its remedy, and the rest is checked."""

import json
import resource
import subprocess

import pytest

GIGABYTE = 1 << 30


@pytest.fixture
def check(project):
    """Check one file under a cap on memory and time. Give the words found, and the messages."""

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (GIGABYTE, GIGABYTE))
        resource.setrlimit(resource.RLIMIT_CPU, (3600, 3600))  # It only ends a hang.

    def run(name, text, limits=""):
        (project / "wordmend.toml").write_text(f"learn = false\n[limits]\n{limits}")
        (project / name).write_text(text, "utf-8")
        command = ["wordmend", "check", "--format", "json", name]
        done = subprocess.run(command, cwd=project, capture_output=True, text=True, preexec_fn=cap)
        assert done.returncode in (0, 1, 2), done.stderr
        words = [json.loads(line)["word"] for line in done.stdout.splitlines()]
        return words, done.stderr.splitlines()

    return run


def only(messages, *fragments):
    (message,) = (it for it in messages if "because" in it)
    assert all(fragment in message for fragment in fragments), message


def test_size(check):
    text = "A fine line of prose.\n\n" * 50_000 + "One wnidow."
    words, messages = check("big.txt", text, "document-megabytes = 1")
    assert words == []
    only(messages, "big.txt", "limits.document-megabytes is 1", "raise it")
    assert check("big.txt", text)[0] == ["wnidow"]


def test_findings(check):
    words, messages = check("a.txt", "One wnidow.\n" * 9, "findings = 4")
    assert words == ["wnidow"] * 4
    only(messages, "a.txt", "limits.findings is 4", "raise it")


def test_word_length(check):
    long = ["qzx" * 30, "zqv" * 30]
    words, messages = check("a.txt", f"A {long[0]}, a {long[1]} and a wnidow.")
    assert words == [*long, "wnidow"]
    only(messages, "limits.word-length is 64", "raise it")


def test_a_limit_past_its_highest_is_refused(check):
    _, messages = check("a.txt", "A wnidow.", "nesting = 99999")
    assert "nesting" in messages[0]
    assert "20000" in messages[0].replace(",", "")


def test_one_long_line_of_prose_is_checked(check):
    words, messages = check("a.md", "The cat sat on the mat, and " * 40_000 + "one wnidow.")
    assert words == ["wnidow"]
    assert not [it for it in messages if "because" in it]


@pytest.mark.parametrize(
    ("name", "tangle"),
    [
        ("a.md", "> " * 60_000),
        ("a.md", "- " * 60_000),
        ("a.py", "(" * 100_000),
        ("a.js", "x = " + "a + " * 20_000 + "1;"),
        ("a.rs", "[" * 30_000 + "]" * 30_000),
        ("a.java", "a<" * 50_000),
        ("a.c", "x=>" * 30_000),
    ],
    ids=lambda value: value[:6],
)
def test_nesting(check, name, tangle):
    leader = "#" if name == "a.py" else "//"
    words, messages = check(name, f"{leader} One wnidow\n{tangle}\n{leader} One keybiard\n")
    assert words == ["wnidow", "keybiard"]
    only(messages, name, "limits.nesting is 1000", "raise it")


def test_with_more_nesting_allowed_names_are_checked_too(check):
    text = "wnidow = " + "[" * 1200 + "]" * 1200
    assert check("a.py", text)[0] == []
    assert check("a.py", text, "nesting = 2000")[0] == ["wnidow"]


@pytest.mark.parametrize(
    ("name", "tangle", "reason"),
    [
        ("a.yaml", "- " * 5000, "levels of indentation"),
        ("a.yaml", "".join(" " * depth + "a:\n" for depth in range(300)), "levels of indentation"),
        ("a.py", "* " * 50_000, "too far from its language"),
    ],
    ids=["markers", "indents", "operators"],
)
def test_what_would_crash_or_stall_a_parser(check, time_limits, name, tangle, reason):
    if reason == "too far from its language":
        time_limits(parser=0.1)  # A slower machine only gives up sooner.
    words, messages = check(name, f"# One wnidow\n{tangle}\n# One keybiard\n")
    assert words == ["wnidow", "keybiard"]
    only(messages, name, reason)
