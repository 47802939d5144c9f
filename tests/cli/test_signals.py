"""A signal that asks us to stop leaves no process and no file behind."""

import os
import signal
import subprocess
import sys
from contextlib import contextmanager

import pytest

from wordmend_server.workspace import language_folder

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="it has no such signals")
STOPS = [signal.SIGTERM, getattr(signal, "SIGHUP", None)]
STALL = """
import os, time
def stall(*_):
    try:
        os.write(1, b"working\\n")
        time.sleep(3600)
    finally:
        os.write(1, b"tidied\\n")
"""
SEMAPHORES = """
import os
def note(lock, *arguments, make=SemLock.__init__, **options):
    make(lock, *arguments, **options)
    with open(os.environ["SEMAPHORES"], "a") as names:
        print(lock._semlock.name or "", file=names)
SemLock.__init__ = note
"""


@contextmanager
def stalled(project, *arguments, workers=1):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "bufsize": 0}
    with subprocess.Popen(arguments, cwd=project, process_group=0, **pipes) as process:
        assert [process.stdout.readline() for _ in range(workers)] == [b"working\n"] * workers
        yield process


def write_notes(project, count):
    for number in range(count):
        (project / f"{number}.md").write_text("We recieve the post.\n")
    return sorted(os.listdir(project))


@pytest.mark.parametrize("send", [os.kill, getattr(os, "killpg", None)])
@pytest.mark.parametrize("number", STOPS)
def test_workers_remove_their_drafts_and_semaphores(
    project, patch_programs, start_method, tmp_path, monkeypatch, number, send
):
    names, scratch = write_notes(project, 32), tmp_path.parent / f"t{os.urandom(3).hex()}"
    scratch.mkdir()  # Its path is short, since it is to hold a socket.
    monkeypatch.setenv("TMPDIR", str(scratch))
    monkeypatch.setenv("SEMAPHORES", str(tmp_path / "semaphores"))
    patch_programs("wordmend.automata._atomic", STALL + "_take_over = stall")
    patch_programs("multiprocessing.synchronize", SEMAPHORES)
    with stalled(project, "wordmend", "check", "--fix", workers=2) as process:
        assert len(list(project.glob("*.part"))) == 2
        send(process.pid, number)
        # The pipes end only when no process holds them.
        assert process.communicate() == (b"tidied\n" * 2, b"")
    assert (process.returncode, sorted(os.listdir(project))) == (-number, names)
    semaphores = (tmp_path / "semaphores").read_text().split()
    assert semaphores or start_method == "fork"
    assert not any(os.path.exists(f"/dev/shm/sem.{name[1:]}") for name in semaphores)
    assert os.listdir(scratch) == []


@pytest.mark.parametrize("number", STOPS)
def test_a_single_process_removes_its_draft(project, patch_programs, number):
    names = write_notes(project, 1)
    patch_programs("wordmend.automata._atomic", STALL + "_take_over = stall")
    with stalled(project, "wordmend", "check", "--fix") as process:
        process.send_signal(number)
        assert process.communicate() == (b"tidied\n", b"")
    assert (process.returncode, sorted(os.listdir(project))) == (-number, names)


@pytest.mark.parametrize("number", STOPS)
@pytest.mark.parametrize(
    "command", [("wordmend", "languages"), (sys.executable, "-m", "wordmend_server._helper")]
)
def test_a_download_is_removed(project, patch_programs, package_index, number, command):
    patch_programs("wordmend_server.workspace.installing._languages", STALL + "_fetch = stall")
    with stalled(project, *command, "add", "sv") as process:
        process.send_signal(number)
        assert process.communicate() == (b"tidied\n", b"")
    assert os.listdir(language_folder()) == [".lock"]


def test_under_nohup_a_hangup_is_still_ignored(project, patch_programs):
    write_notes(project, 1)
    patch_programs("wordmend.automata._atomic", STALL + "_take_over = stall")
    with stalled(project, "sh", "-c", "trap '' HUP; exec wordmend check --fix") as process:
        process.send_signal(signal.SIGHUP)
        process.terminate()
    assert process.returncode == -signal.SIGTERM


def test_cleaning_that_hangs_is_cut_short(project, patch_programs, time_limits):
    time_limits(cleaning=1)
    write_notes(project, 1)
    hang = STALL.replace('os.write(1, b"tidied\\n")', "time.sleep(3600)")
    patch_programs("wordmend.automata._atomic", hang + "_take_over = stall")
    with stalled(project, "wordmend", "check", "--fix") as process:
        process.terminate()
    assert process.returncode == -signal.SIGALRM


def test_workers_end_when_the_main_process_is_killed(project, patch_programs, start_method):
    write_notes(project, 32)
    patch_programs("wordmend_server.cli._checking", STALL + "FileChecker.__call__ = stall")
    with stalled(project, "wordmend", "check", workers=2) as process:
        process.kill()
        assert process.communicate()[0] == b"tidied\n" * 2


def test_the_servers_helper_ends_with_the_process_that_started_it(project, patch_programs):
    patch_programs("wordmend_server.workspace", STALL + "index_project = stall")
    script = '"$0" -m wordmend_server._helper index . "[]" & wait'
    with stalled(project, "sh", "-c", script, sys.executable) as server:
        server.terminate()
        assert server.stdout.read() == b"tidied\n"


@pytest.mark.parametrize("number", STOPS)
def test_the_server_lets_its_helper_clean_up(start, patch_programs, package_index, number):
    stall = "import time\ndef _fetch(*steps):\n steps[-1]('', 1)\n time.sleep(3600)"
    patch_programs("wordmend_server.workspace.installing._languages", stall)
    client = start(capabilities={"window": {"workDoneProgress": True}})
    command = {"command": "wordmend.addLanguage", "arguments": [{"tag": "sv"}]}
    client.begin("workspace/executeCommand", command)
    client.wait(lambda: client.sent("$/progress"))
    client.process.send_signal(number)
    assert (client.process.wait(), os.listdir(language_folder())) == (-number, [".lock"])
