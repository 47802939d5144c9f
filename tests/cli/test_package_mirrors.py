"""`languages add` with real pip, against a mirror that wants a login or that fails."""

import base64
import shutil
import ssl
import subprocess
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from wordmend_server.workspace.installing._download import _cause_in

LOGIN = "Basic " + base64.b64encode(b"ada:sesame").decode()


@pytest.fixture
def mirror(package_index, monkeypatch):
    """Gives a function that starts one. It answers with `status`, unless the login is right."""
    servers = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            wheels = {f"/{path.name}": path for path in package_index.folder.glob("*.whl")}
            links = "".join(f'<a href="{name}">{name[1:]}</a>' for name in wheels)
            body = wheels[self.path].read_bytes() if self.path in wheels else links.encode()
            is_known = self.headers["Authorization"] == LOGIN
            self.send_response(200 if is_known else self.server.status)
            self.send_header("Content-Type", "text/html")
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            with suppress(OSError):
                self.wfile.write(body)

        def log_message(self, *_):
            pass

    def serve(status, user="", certificate=None):
        servers.append(server := ThreadingHTTPServer(("127.0.0.1", 0), Handler))
        server.status = status
        if certificate:
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            context.load_cert_chain(certificate)
            server.socket = context.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        scheme = "https" if certificate else "http"
        monkeypatch.setenv("PIP_INDEX_URL", f"{scheme}://{user}127.0.0.1:{server.server_port}/")

    monkeypatch.delenv("PIP_NO_INDEX")
    monkeypatch.delenv("PIP_FIND_LINKS")
    monkeypatch.setenv("PIP_RETRIES", "1")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    yield serve
    for server in servers:
        server.shutdown()
        server.server_close()


def test_the_login_may_come_from_keyring(cli, mirror, tmp_path, monkeypatch):
    (program := tmp_path / "programs/keyring").parent.mkdir()
    answer = '{"username": "ada", "password": "sesame"}'  # A newer pip asks for JSON.
    program.write_text(f"#!/bin/sh\ncase $* in *json*) echo '{answer}';; *) echo sesame;; esac\n")
    program.chmod(0o755)
    monkeypatch.setenv("PATH", str(program.parent), prepend=":")
    mirror(401, user="ada@")
    done = cli("languages", "add", "sv")
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize(
    ("status", "user", "reason"),
    [
        (401, "", "wants a login (HTTP 401)"),
        (401, "ada:mistaken@", "wants a login (HTTP 401)"),
        (403, "", "refuses it (HTTP 403)"),
        (502, "", "has failed (HTTP 502)"),
        (503, "", "has failed (HTTP 503)"),
    ],
)
def test_a_refusal_is_named(cli, mirror, status, user, reason):
    mirror(status, user)
    done = cli("languages", "add", "sv")
    assert (done.returncode, reason in done.stderr) == (2, True), done.stderr
    assert "mistaken" not in done.stderr


def test_the_time_in_the_log_is_no_status():
    assert _cause_in("2026-01-02T03:04:05,401 ERROR: No matching distribution found") is None


@pytest.mark.skipif(not shutil.which("openssl"), reason="openssl makes the certificate")
def test_a_certificate_that_is_not_trusted_is_named(cli, mirror, tmp_path):
    key, certificate = tmp_path / "key.pem", tmp_path / "certificate.pem"
    request = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1".split()
    subprocess.run([*request, "-keyout", key, "-out", certificate], check=True, capture_output=True)
    certificate.write_text(key.read_text() + certificate.read_text())
    mirror(200, certificate=certificate)
    assert "certificate is not trusted" in cli("languages", "add", "sv").stderr
