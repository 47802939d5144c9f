"""Windows, through its types for paths and streams, and stand-ins for its system calls."""

import io
import json
import ntpath
import sys
from pathlib import PureWindowsPath

import pytest
from pygls import uris

from lsp_client import PATIENCE
from wordmend_server.cli._jobs import Found, Row
from wordmend_server.cli.reports import _choosing, _ci
from wordmend_server.lsp import _document
from wordmend_server.workspace import _places
from wordmend_server.workspace.index import _index
from wordmend_server.workspace.settings import _globs

ROW = Row(1, 1, 1, 5, "wrod", "misspelling", "typo", "", [], "", "", "Typo", 1, (), "", True, "")
WINAPI = """
import pathlib, types
def wait(handle, _milliseconds):
    return 0 if pathlib.Path({ended!r}).exists() else 258
sys.modules["_winapi"] = types.SimpleNamespace(
    SYNCHRONIZE=0x100000, WAIT_TIMEOUT=258, OpenProcess=lambda *_: 1, CloseHandle=id,
    WaitForSingleObject=wait,
)
sys, os = types.SimpleNamespace(platform="win32"), None
"""


def reported(monkeypatch, form, name):
    monkeypatch.setattr(_ci, "PurePath", PureWindowsPath)
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), "cp1252", newline="\r\n"))
    report = _choosing._REPORTS[form]()
    report.add(Found(name, None, ROW))
    report.finish()
    sys.stdout.flush()
    return sys.stdout.buffer.getvalue().decode()


def test_an_annotation_has_slashes_and_is_utf_8(monkeypatch):
    assert " file=docs/é世.md," in reported(monkeypatch, "github", "docs\\é世.md")


@pytest.mark.parametrize(
    ("name", "uri"),
    [
        ("docs\\é a.md", "docs/%C3%A9%20a.md"),
        ("D:\\docs\\a.md", "file:///D:/docs/a.md"),
        ("\\\\host\\share\\a.md", "file://host/share/a.md"),
    ],
)
def test_sarif_has_uris(monkeypatch, name, uri):
    (result,) = json.loads(reported(monkeypatch, "sarif", name))["runs"][0]["results"]
    assert result["locations"][0]["physicalLocation"]["artifactLocation"] == {"uri": uri}


def test_uris_that_differ_in_case_name_one_path(monkeypatch):
    monkeypatch.setattr(uris, "IS_WIN", True)
    monkeypatch.setattr(_document, "Path", PureWindowsPath)
    spellings = ("file:///c%3A/Work/a.md", "file:///C:/work/A.md", "file://LOCALHOST/C:/work/a.md")
    assert set(map(_document.path_of, spellings)) == {PureWindowsPath("C:/work/a.md")}


def test_a_glob_holds_below_its_folder_in_any_case():
    globs = _globs.Globs(PureWindowsPath("c:/work"), ["build/"])
    assert globs.verdict(PureWindowsPath("C:/Work/build/a.md"))


def test_roots_that_differ_in_case_share_an_index(monkeypatch, tmp_path):
    monkeypatch.setattr(_index.os.path, "normcase", ntpath.normcase)
    for name in ("work", "WORK"):
        (tmp_path / name).mkdir(exist_ok=True)
        _index.index_project(tmp_path / name, lambda _done, _total: None)
    assert len(list(_places.cache_folder().glob("*.project"))) == 1


def test_no_lexicon_is_mapped(start, patch_programs):
    patch_programs("wordmend.automata._file", "mmap = None")
    patch_programs("wordmend.automata._file", "sys = type('', (), {'platform': 'win32'})")
    client = start()
    client.open("untitled:one", "A wnidow.")
    client.expect("untitled:one", ["wnidow"])


def test_the_server_ends_with_the_editor(start, patch_programs, tmp_path):
    ended = tmp_path / "ended"
    patch_programs("wordmend_server.lsp._processes", WINAPI.format(ended=str(ended)))
    client = start()
    client.open("untitled:one", "A wnidow.")
    client.expect("untitled:one", ["wnidow"])
    ended.touch()
    assert client.process.wait(PATIENCE) == 1
