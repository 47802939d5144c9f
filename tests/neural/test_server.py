"""The real model, through the language server."""

import os
import shutil
import signal
import time

import pytest

from lsp_client import PATIENCE, flagged

pytestmark = pytest.mark.model

SHEEP = "The farmer sheared the shep for their wool."
CROWN = "The king wore a golden crow on his head at the coronation."
URI = "untitled:one"

# Logs each question's process and text. One after `Slowly` is not answered until the gate exists.
LOGGING = """
import os, time
def answer(self, question, real=Reader.answer):
    with open({log!r}, "a") as file:
        print(os.getpid(), question.before + "_" + question.after, file=file)
    while "Slowly" in question.before and not os.path.exists({gate!r}):
        time.sleep(0.01)
        yield None
    return (yield from real(self, question))
Reader.answer = answer
"""
FILES_AFTER_SHUTDOWN = """
async def _files(self, root, real=Survey._files):
    while not self._host.connection.shut_down:
        await asyncio.sleep(0.01)
    return await real(self, root)
Survey._files = _files
"""
CHECK_WORKSPACE = {"command": "wordmend.checkWorkspace", "arguments": [{}]}


@pytest.fixture
def asked(model, patch_programs, tmp_path):
    """Waits until the model has been asked about a text, and gives all that it has been asked."""
    log, gate = tmp_path / "questions", tmp_path / "gate"
    log.touch()
    patch_programs("wordmend.models.neural._reader", LOGGING.format(log=str(log), gate=str(gate)))

    def wait(fragment=""):
        deadline = time.monotonic() + PATIENCE
        while fragment not in log.read_text():
            assert time.monotonic() < deadline
            time.sleep(0.02)
        return log.read_text().splitlines()

    wait.release = gate.touch
    return wait


def first_fix(client, word):
    return client.actions(URI, client.texts[URI].index(word) + 1)[0]["title"].split('"')[3]


def test_squiggles_come_first_and_its_verdicts_follow(start, model):
    client = start()
    client.open(URI, f"{SHEEP}\n\n{CROWN}")
    *_, crow = client.expect(URI, ["shep", "crow"])
    assert flagged(client.publications(URI)[0]) == ["shep"]
    assert crow["code"] == "wrong-word"
    client.wait(lambda: client.diagnostics(URI)[1]["message"] == "crow: did you mean crown?")
    assert (first_fix(client, "shep"), first_fix(client, "crow")) == ("sheep", "crown")
    assert "roberta-base" in client.command("wordmend.describe", {})["model"]["text"]


def test_a_client_that_pulls_is_asked_to_again(start, model):
    able = {"diagnostics": {"refreshSupport": True}}
    client = start(capabilities={"textDocument": {"diagnostic": {}}, "workspace": able})
    client.open(URI, CROWN)
    client.wait(lambda: client.sent("workspace/diagnostic/refresh"))
    assert flagged(client.pull(URI)) == ["crow"]


@pytest.mark.parametrize("typed", ["A", " ", "A pasted sentence. "])
def test_its_findings_do_not_blink_at_an_edit(start, model, typed):
    client = start()
    client.open(URI, f"{CROWN}\n\nIt was")
    client.expect(URI, ["crow"])
    client.edit(URI, len(CROWN) + 2, len(CROWN) + 2, typed)
    client.diagnostics(URI)
    assert "crow" in flagged(client.publications(URI)[0])


def test_a_menu_does_not_wait_long_and_no_check_waits_at_all(start, asked, time_limits):
    time_limits(menu=0.3)
    client = start()
    client.open(URI, f"Slowly {SHEEP}")
    asked("Slowly")
    assert first_fix(client, "shep") == "shop"
    client.edit(URI, 0, 0, "Wnidow. ")
    client.expect(URI, ["Wnidow", "shep"])


def test_an_edit_cancels_its_work(start, asked):
    client = start()
    client.open(URI, f"Slowly {SHEEP}")
    asked("Slowly")
    client.edit(URI, 0, len(client.texts[URI]), CROWN)
    client.expect(URI, ["crow"])


def test_a_menu_goes_before_other_work(start, asked):
    client = start()
    client.open(URI, f"Slowly {CROWN}\n\n{SHEEP}")
    asked("Slowly")
    assert first_fix(client, "shep") == "sheep"


def test_it_loads_on_first_use_and_prepares_the_menus_in_sight(start, asked):
    client = start()
    lines = [SHEEP, *["All is well here."] * 1000, "The hen sat until the egs hatched."]
    client.open(URI, "\n\n".join(lines))
    assert not any("until the _ hatched" in it for it in asked("farmer"))
    client.command("wordmend.noteVisible", {"uri": URI, "line": 2000})
    asked("until the _ hatched")


def test_a_message_names_the_fix_that_it_puts_first(start, model):
    client = start()
    client.open(URI, "The cowboy rode his hourse across the prairie.")
    client.wait(lambda: "mean horse?" in client.diagnostics(URI)[0]["message"])
    assert first_fix(client, "hourse") == "horse"


def test_if_it_dies_that_is_said_once_and_checking_goes_on(start, asked):
    client = start()
    client.open(URI, f"Slowly {SHEEP}")
    os.kill(int(asked("Slowly")[0].split()[0]), signal.SIGKILL)
    client.expect_message("Checking goes on without it")
    client.edit(URI, 0, len("Slowly "), "")
    assert first_fix(client, "shep") == "shop"
    assert len(client.shown()) == 1
    assert client.command("wordmend.describe", {})["model"]["state"] == "failed"


def test_a_check_of_the_workspace_uses_it(start, model, project):
    (project / "a.md").write_text(CROWN)
    client = start(roots=[project])
    assert client.command("wordmend.checkWorkspace", {}) == {"files": 1, "findings": 1}


def test_shutdown_ends_its_part_in_a_check_of_the_workspace(start, asked, project):
    (project / "wordmend.toml").write_text("learn = false\nexclude = ['*.toml']")
    for name in "ab":
        (project / f"{name}.md").write_text(f"Slowly {CROWN}\n\n{CROWN}")
    client = start(roots=[project])
    check = client.begin("workspace/executeCommand", CHECK_WORKSPACE)
    asked("Slowly")
    client.request("shutdown")
    asked.release()
    assert client.answer(check) == {"files": 2, "findings": 0}
    assert (len(asked()), client.shown()) == (1, [])


def test_nor_does_that_check_start_it_after_shutdown(start, asked, project, patch_programs):
    patch_programs("wordmend_server.lsp._survey", FILES_AFTER_SHUTDOWN)
    (project / "a.md").write_text(CROWN)
    client = start(roots=[project])
    check = client.begin("workspace/executeCommand", CHECK_WORKSPACE)
    client.request("shutdown")
    assert client.answer(check) == {"files": 1, "findings": 0}
    assert asked() == []


def test_a_model_that_changes_replaces_its_process(start, asked, model, personal):
    copy = shutil.copytree(model, personal.parent / "copy")
    (personal.parent / "wordmend.toml").write_text('model = "copy"')
    client = start()
    client.open(URI, SHEEP)
    old = int(asked("farmer")[0].split()[0])
    (copy / "config.json").touch()
    client.open("untitled:two", CROWN)
    client.expect("untitled:two", ["crow"])
    deadline = time.monotonic() + PATIENCE
    while os.path.exists(f"/proc/{old}"):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    assert not client.shown()
