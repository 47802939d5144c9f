"""`check --thorough`, and the code `grammar` on the command line."""

import json
import os
import pty
import subprocess

import pytest

MISSING = "You will need extract the files from the archive.\n"
BROKEN = "TAGGER_FILE = TAGGER_FILE.with_name('gone.npz')"
COUNTING = """
def edits(self, sentences, real=Encoder.edits):
    print("tagged", len(sentences), file=__import__("sys").stderr)
    return real(self, sentences)
Encoder.edits = edits
"""


def words(done):
    return [json.loads(line)["word"] for line in done.stdout.splitlines()]


@pytest.fixture
def check(cli, project):
    (project / "a.md").write_text(MISSING)
    return lambda *flags: cli("check", "--format", "json", "a.md", *flags)


def test_only_the_flag_or_the_setting_has_sentences_read(check, project):
    assert (words(check()), words(check("--thorough")), words(check())) == ([], ["extract"], [])
    (project / "wordmend.toml").write_text("thorough = true")
    assert words(check()) == ["extract"]
    (project / "wordmend.toml").write_text("thorough = false")
    assert (words(check()), words(check("--thorough"))) == ([], ["extract"])


def test_grammar_fails_no_check_and_is_never_fixed(cli, project):
    (project / "a.md").write_text(text := f"It was a apple. {MISSING}")
    done = cli("check", "--thorough", "--strict", "--fix")
    assert (done.returncode, done.stdout.count(": grammar: ")) == (0, 2)
    assert "extract -> to extract" in done.stdout
    assert (project / "a.md").read_text() == text


@pytest.mark.parametrize(
    "setting",
    [
        "severities = {grammar = 'off'}",
        "severities = {missing-word = 'off'}",
        "ignore-words = ['extract']",
    ],
)
def test_settings_silence_it(check, project, setting):
    (project / "wordmend.toml").write_text(setting)
    assert words(check("--thorough")) == []


def test_a_cached_result_needs_no_tagger(check, patch_programs):
    patch_programs("wordmend.models.tagger._encoder", COUNTING)
    first, second = check("--thorough"), check("--thorough")
    assert (first.stderr, second.stderr) == ("tagged 1\n", "")
    assert words(first) == words(second) == ["extract"]


def test_a_plain_check_tags_only_the_sentences_with_a_confusion(check, project, patch_programs):
    patch_programs("wordmend.models.tagger._encoder", COUNTING)
    assert check().stderr == ""
    (project / "a.md").write_text(f"The nodes form the base of a tree. {MISSING}")
    done = check()
    assert (done.returncode, words(done), done.stderr) == (0, [], "tagged 1\n")


def test_without_the_tagger_there_is_one_warning_and_the_rest_works(cli, project, patch_programs):
    patch_programs("wordmend.checking._reviewer", BROKEN)
    for name in "ab":
        (project / f"{name}.md").write_text(f"It is much bigger then yours. {MISSING}")
    for _ in range(2):
        done = cli("check", "--thorough", "--format", "json")
        assert words(done) == ["then", "then"]
        assert ["sentence model cannot be loaded" in line for line in done.stderr.splitlines()] == [
            True
        ]


def test_workers_print_what_one_process_does(cli, project, start_method):
    for number in range(18):
        (project / f"{number}.txt").write_text(MISSING)
    (project / "wordmend.toml").write_text("learn = false")
    flags = ("check", "--thorough", "--no-cache", "--format", "json")
    together = cli(*flags).stdout.splitlines()
    assert len(together) == 18
    assert set(cli(*flags, "0.txt").stdout.splitlines()) < set(together)


def test_a_terminal_shows_how_far_it_has_read(project):
    (project / "a.md").write_text(f"{MISSING}\nThis is the second sentence of the file.\n")
    screen, terminal = pty.openpty()
    subprocess.run(
        ["wordmend", "check", "--thorough"], cwd=project, stdout=subprocess.PIPE, stderr=terminal
    )
    os.close(terminal)
    with open(screen, "rb", buffering=0) as shown:
        assert b"Reading sentences 1/2" in shown.read(1000)
