"""`wordmend model install`, against a hub of our own. `make test-model` uses the real one."""

import hashlib
import os
import signal
import subprocess
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

from lsp_client import PATIENCE
from wordmend.models.neural import PUBLISHED
from wordmend_server.workspace import _disk
from wordmend_server.workspace.installing import _model_install

pytestmark = pytest.mark.model

# In place of the conversion, which would need all 500 MB.
COPYING = """
def write_converted(source, head):
    for name in "head.safetensors model.bin config.json vocabulary.json".split():
        head.with_name(name).write_bytes((source / "model.safetensors").read_bytes())
"""


class Hub(BaseHTTPRequestHandler):
    def do_HEAD(self):
        self.server.asked.append(self.path)
        self.body = self.server.files.get(self.path.rpartition("/")[2])
        self.send_response(200 if self.body else 404)
        self.send_header("X-Repo-Commit", PUBLISHED.revision)
        self.send_header("ETag", hashlib.sha256(self.body or b"").hexdigest())
        self.send_header("Content-Length", str(len(self.body or b"")))
        self.end_headers()

    def do_GET(self):
        self.do_HEAD()
        if self.path.endswith(".safetensors"):
            self.server.is_reached.set()
            self.server.may_finish.wait(PATIENCE)
        self.wfile.write(self.body or b"")

    def log_message(self, *_):
        pass


@pytest.fixture
def hub(monkeypatch, patch_programs):
    with ThreadingHTTPServer(("127.0.0.1", 0), Hub) as server:
        server.files, server.asked = {it: f"the {it}".encode() for it in PUBLISHED.files}, []
        server.is_reached, server.may_finish = threading.Event(), threading.Event()
        server.may_finish.set()
        server.handle_error = lambda *_: None  # Some tests kill the client.
        digests = {name: hashlib.sha256(it).hexdigest() for name, it in server.files.items()}
        patch_programs("wordmend.models.neural._folder", f"PUBLISHED.files.update({digests})")
        patch_programs("wordmend.models.neural._converting", COPYING)
        monkeypatch.setenv("HF_ENDPOINT", f"http://127.0.0.1:{server.server_port}")
        for wait in ("HF_HUB_ETAG_TIMEOUT", "HF_HUB_DOWNLOAD_TIMEOUT"):
            monkeypatch.setenv(wait, str(PATIENCE))
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.may_finish.set()
        server.shutdown()


@pytest.fixture
def target(tmp_path):
    (tmp_path / "models").mkdir()
    return tmp_path / "models/mine"


def started(hub, target):
    """An installation that is in the middle of its download."""
    hub.may_finish.clear()
    command = ["wordmend", "model", "install", "-o", target]
    process = subprocess.Popen(command, stderr=subprocess.DEVNULL)
    assert hub.is_reached.wait(PATIENCE)
    return process


def test_it_asks_for_three_pinned_files_and_says_size_and_licence(cli, hub, home):
    done = cli("model", "install")
    assert done.returncode == 0
    assert f"{PUBLISHED.name} (0 MB; its licence is MIT)" in done.stdout
    assert f"Downloading {PUBLISHED.name} (500 MB)" in done.stderr
    prefix = f"/{PUBLISHED.name}/resolve/{PUBLISHED.revision}/"
    wanted = {prefix + it for it in ("config.json", "model.safetensors", "tokenizer.json")}
    assert {it for it in hub.asked if "/resolve/" in it} == wanted
    assert os.listdir(home / ".local/share/wordmend") == ["model"]


def test_a_whole_model_is_kept_and_a_damaged_one_replaced(cli, hub, target):
    assert f'model = "{target}"' in cli("model", "install", "-o", target).stdout
    hub.asked.clear()
    assert "Already installed" in cli("model", "install", "-o", target).stdout
    assert not hub.asked
    whole = (target / "model.bin").read_bytes()
    (target / "model.bin").write_bytes(whole.upper())
    assert cli("model", "install", "-o", target).returncode == 0
    assert (target / "model.bin").read_bytes() == whole


@pytest.mark.parametrize(
    ("served", "complaint"), [(b"other bytes", "wrong checksum"), (None, "cannot be downloaded")]
)
def test_a_bad_download_leaves_nothing(cli, hub, target, served, complaint):
    hub.files["model.safetensors"] = served
    done = cli("model", "install", "-o", target)
    assert (done.returncode, os.listdir(target.parent)) == (2, [])
    assert complaint in done.stderr.splitlines()[-1]


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interruption_leaves_nothing(hub, target, patch_programs, stop):
    # A job in the background inherits an ignored SIGINT.
    as_in_a_terminal = "signal.signal(signal.SIGINT, signal.default_int_handler)"
    patch_programs("wordmend_server.cli._model", as_in_a_terminal)
    with started(hub, target) as process:
        process.send_signal(stop)
    assert (process.returncode, os.listdir(target.parent)) == (130, [])


def test_a_second_one_is_refused_and_what_a_kill_left_is_cleared(cli, hub, target):
    with started(hub, target) as process:
        second = cli("model", "install", "-o", target)
        process.kill()
    assert "another program is installing" in second.stderr
    assert not target.exists()
    hub.may_finish.set()
    assert cli("model", "install", "-o", target).returncode == 0
    assert os.listdir(target.parent) == [target.name]


def test_one_that_ends_leaves_the_work_of_the_next(target, monkeypatch):
    locked = _disk.locked

    @contextmanager
    def taken_over(path, patience):
        with locked(path, patience):
            yield
        work.mkdir(exist_ok=True)

    monkeypatch.setattr(_disk, "locked", taken_over)
    with _model_install._work_folder(target) as work:
        pass
    assert work.is_dir()


@pytest.mark.parametrize("name", ["thesis.txt", "config.json"])
def test_a_folder_of_the_users_is_never_replaced(cli, hub, target, name):
    target.mkdir()
    (target / name).write_text("mine")
    done = cli("model", "install", "-o", target)
    assert (done.returncode, hub.asked) == (2, [])
    assert f"holds {name}" in done.stderr
    assert [it.read_text() for it in target.iterdir()] == ["mine"]


def test_what_a_file_manager_left_does_not_stop_a_repair(cli, hub, target):
    assert cli("model", "install", "-o", target).returncode == 0
    (target / ".DS_Store").touch()
    (target / "config.json").write_text("")
    assert cli("model", "install", "-o", target).returncode == 0
    assert (target / "config.json").read_text()


def test_a_folder_that_exists_stays_and_one_without_its_manifest_is_mended(cli, hub, target):
    target.mkdir()
    before = target.stat().st_ino
    assert cli("model", "install", "-o", ".", cwd=target).returncode == 0
    (target / "wordmend-model.json").unlink()
    assert cli("model", "install", "-o", target).returncode == 0
    assert (target.stat().st_ino, len(os.listdir(target))) == (before, 6)


def test_a_loop_of_links_is_refused_at_once(cli, hub, target):
    target.symlink_to(target)
    assert (cli("model", "install", "-o", target).returncode, hub.asked) == (2, [])


def test_the_server_installs_it_too(start, hub, home):
    client = start()
    assert client.command("wordmend.describe", {})["model"]["state"] == "none"
    folder = Path(home, ".local/share/wordmend/model")
    assert str(folder) in client.command("wordmend.installModel", {})
    assert client.command("wordmend.describe", {})["model"]["state"] == "on"
