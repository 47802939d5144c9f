"""The sentence model, through the language server."""

import json
import os
import signal
import time

import pytest

from lsp_client import PATIENCE

MISSING = "You will need extract the files from the archive."
URI = "untitled:one"

# Logs each sentence with its process. One with `Slowly` is not answered until the gate exists.
LOGGING = """
import os, time
def edits(self, sentences, real=Encoder.edits):
    with open({log!r}, "a") as file:
        file.writelines(f"{{os.getpid()}} {{' '.join(words)}}\\n" for words in sentences)
    while any("Slowly" in words for words in sentences) and not os.path.exists({gate!r}):
        time.sleep(0.01)
    return real(self, sentences)
Encoder.edits = edits
"""


@pytest.fixture
def read(patch_programs, tmp_path):
    """Waits until the tagger has been given a text, and returns all that it has been given."""
    log, gate = tmp_path / "sentences", tmp_path / "gate"
    log.touch()
    patch_programs("wordmend.models.tagger._encoder", LOGGING.format(log=str(log), gate=str(gate)))

    def wait(fragment=""):
        deadline = time.monotonic() + PATIENCE
        while fragment not in log.read_text():
            assert time.monotonic() < deadline
            time.sleep(0.02)
        return log.read_text().splitlines()

    yield wait
    gate.touch()


def codes(diagnostics):
    return [item["code"] for item in diagnostics]


def expect(client, *wanted):
    client.wait(lambda: codes(client.diagnostics(URI)) == list(wanted))
    return client.diagnostics(URI)


def test_squiggles_come_first_and_its_findings_follow_with_their_fixes(start):
    client = start()
    client.open(URI, f"{MISSING}\n\nShut the wnidow.")
    found, _ = expect(client, "grammar", "misspelling")
    assert codes(client.publications(URI)[0]) == ["misspelling"]
    assert (found["message"], found["severity"]) == ('missing "to"?', 3)
    titles = [action["title"] for action in client.actions(URI, MISSING.index("extract") + 1)]
    assert not [title for title in titles if title.startswith("Add")]
    client.choose(URI, MISSING.index("extract") + 1, 'Replace "extract" with "to extract"')
    assert codes(client.diagnostics(URI)) == ["misspelling"]


def test_a_client_that_pulls_is_asked_to_again(start):
    able = {"diagnostics": {"refreshSupport": True}}
    client = start(capabilities={"textDocument": {"diagnostic": {}}, "workspace": able})
    client.open(URI, MISSING)
    client.wait(lambda: client.sent("workspace/diagnostic/refresh"))
    assert codes(client.pull(URI)) == ["grammar"]


def test_turned_off_it_still_has_its_say_on_a_wrong_word(start, read, personal):
    (personal.parent / "wordmend.toml").write_text("thorough = false")
    client = start()
    client.open(URI, f"{MISSING} The nodes form the base of a tree.")
    expect(client)
    assert codes(client.publications(URI)[0]) == ["wrong-word"]
    assert ["tree" in line for line in read()] == [True]


@pytest.mark.parametrize("at", [0, len(MISSING) - 1, len(MISSING), len(MISSING) + 2])
def test_its_findings_do_not_blink_at_an_edit(start, read, at):
    client = start()
    client.open(URI, f"{MISSING}\n\nIt was")
    expect(client, "grammar")
    for typed in ("Slowly ", " "):
        client.edit(URI, at, at, typed if at != len(MISSING) - 1 else " too")
        client.diagnostics(URI)
        assert "grammar" in codes(client.publications(URI)[0])


def test_only_changed_sentences_are_read_again_and_never_the_one_being_typed(start, read):
    client = start()
    client.open(URI, text := f"{MISSING}\n\n")
    expect(client, "grammar")
    far = "\n\nAll is well.\n" * 400 + "\nThis is the far end of the text."
    client.edit(URI, len(text), len(text), far)
    read("far end")
    typed = "When all the files are there and you are ready we can"
    client.edit(
        URI, len(client.texts[URI]), len(client.texts[URI]), " It is read after the other one."
    )
    client.edit(URI, len(text), len(text), typed)
    assert not [line for line in read("after the other") if "ready" in line]
    client.edit(URI, len(text + typed), len(text + typed), " start.")
    assert len(read("we can start")) == 4


def test_what_is_in_sight_comes_first(start, read):
    client = start()
    lines = [f"This is line {number} of the text, and it is right." for number in range(3000)]
    client.open(URI, "\n\n".join(lines))
    read("line 0 ")
    client.command("wordmend.noteVisible", {"uri": URI, "line": 5998})
    assert not [line for line in read("line 2999 ") if "line 2500 " in line]


def test_no_squiggle_and_no_menu_waits_for_it(start, read):
    client = start()
    client.open(URI, f"Slowly we read it all. {MISSING}")
    read("Slowly")
    client.edit(URI, 0, 0, "Wnidow. ")
    expect(client, "misspelling")
    assert client.actions(URI, 1)[0]["title"] == 'Replace "Wnidow" with "Window"'


def test_if_it_dies_that_is_said_once_and_checking_goes_on(start, read):
    client = start()
    client.open(URI, "Slowly we read it all.")
    os.kill(int(read("Slowly")[0].split()[0]), signal.SIGKILL)
    client.expect_message("the sentence model ended")
    client.edit(URI, 0, 0, f"It was a apple. {MISSING} ")
    expect(client, "grammar")
    assert len(client.shown()) == 1


def test_if_it_cannot_load_that_is_said(start, patch_programs):
    patch_programs("wordmend.checking._reviewer", "TAGGER_FILE = TAGGER_FILE.with_name('gone.npz')")
    client = start()
    client.open(URI, f"It is much bigger then yours. {MISSING}")
    assert "gone.npz" in client.expect_message("Checking goes on without it")
    assert codes(client.diagnostics(URI)) == ["wrong-word"]


@pytest.mark.parametrize(("settings", "count"), [({}, 0), ({"thorough": True}, 1)])
def test_a_check_of_the_workspace_reads_sentences_only_if_asked(start, project, settings, count):
    (project / "a.md").write_text(MISSING)
    (project / "wordmend.toml").write_text(
        "".join(f"{key} = {json.dumps(value)}" for key, value in settings.items())
    )
    client = start(roots=[project])
    assert client.command("wordmend.checkWorkspace", {})["findings"] == count
