"""Standard input and output, and signals."""

import os
import signal
import subprocess
import sys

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


def test_input_past_the_limit_is_left_unread(project, tmp_path):
    (project / "wordmend.toml").write_text(SMALL_LIMIT)
    (tmp_path / "large").write_bytes(TYPO * 500_000)
    with (tmp_path / "large").open("rb", buffering=0) as source:
        command = ["wordmend", "check", "-"]
        done = subprocess.run(command, stdin=source, cwd=project, capture_output=True)
        assert source.tell() < 2 << 20
    assert done.returncode == 2
    assert b"document-megabytes is 1" in done.stderr


@pytest.mark.parametrize("arguments", ["check -", "check --fix -", "suggest a", "--version"])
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


STALLING = """
import time
def stall(self, job):
    try:
        os.write(1, b"working\\n")
        time.sleep(3600)
    finally:
        os.write(1, b"tidied\\n")
FileChecker.__call__ = stall
"""


@pytest.mark.skipif(sys.platform != "linux", reason="it sets the number of cores")
@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGKILL])
def test_a_signal_leaves_no_worker_behind(project, patch_programs, number):
    patch_programs("wordmend_server.cli._checking", "import os" + STALLING)
    cores = "os.sched_getaffinity = lambda _: (0, 1)\n_GRACE = 3600"
    patch_programs("wordmend_server.cli._parallel", cores)
    for name in range(32):
        (project / f"{name}.md").write_text("fine")
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "bufsize": 0}
    with subprocess.Popen(["wordmend", "check"], cwd=project, process_group=0, **pipes) as process:
        assert process.stdout.readline() + process.stdout.readline() == b"working\n" * 2
        process.send_signal(number)
        assert process.wait() == -number
        if number == signal.SIGTERM:
            with pytest.raises(ProcessLookupError):
                os.killpg(process.pid, 0)
        # The pipes end only when no process holds them.
        assert process.communicate() == (b"tidied\n" * 2, b"")


@pytest.mark.skipif(sys.platform == "win32", reason="there, a parent's id outlives it")
def test_the_servers_helper_ends_with_the_process_that_started_it(project, patch_programs):
    stall = "import time\ndef index_project(*_):\n print(flush=True)\n time.sleep(3600)"
    patch_programs("wordmend_server.workspace", stall)
    command = ["sh", "-c", '"$0" -m wordmend_server._helper index . "[]" & wait', sys.executable]
    with subprocess.Popen(command, cwd=project, stdout=subprocess.PIPE) as server:
        assert server.stdout.readline() == b"\n"
        server.terminate()
        assert server.stdout.read() == b""
