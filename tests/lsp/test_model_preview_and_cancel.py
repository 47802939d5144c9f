import os
import shlex
import time

import pytest

from lsp_client import PATIENCE, RequestError
from wordmend.service.model import model_in
from wordmend_server.workspace import model_folder
from wordmend_server.workspace.installing._model_install import _progress_bar

PREVIEW = "wordmend.previewModel"
ENDLESS_DOWNLOAD = """
def need_runtime(*_): pass
def _download(folder, report):
    import time
    folder.mkdir()
    (folder / "part").write_text("half")
    report("Downloading", 1)
    while True: time.sleep(0.1)
"""
METADATA = """Metadata-Version: 2.4
Name: wordmend
Version: 0.1
Requires-Dist: pygls==3.0.0
Requires-Dist: ctranslate2<5,>=4.9; extra == "neural"
Requires-Dist: numpy; os_name == "posix" and extra == "neural"
Requires-Dist: pytest; extra == "test"
"""


def begin_install(start, patch_programs):
    patch_programs("wordmend_server.workspace.installing._model_install", ENDLESS_DOWNLOAD)
    for module in ("wordmend_server.lsp._background", "wordmend_server._helper"):
        patch_programs(module, "_CLEARING_PATIENCE = 3600")
    client = start(capabilities={"window": {"workDoneProgress": True}})
    params = {"command": "wordmend.installModel", "arguments": [{}]}
    number = client.begin("workspace/executeCommand", params)
    begun = client.wait(lambda: client.sent("$/progress"))[0]["params"]
    assert begun["value"]["cancellable"]
    assert list(model_folder().parent.rglob("part"))
    return client, number, begun["token"]


@pytest.mark.parametrize("by_progress", [False, True])
def test_a_cancelled_install_leaves_nothing(start, patch_programs, by_progress):
    client, number, token = begin_install(start, patch_programs)
    if by_progress:
        client.notify("window/workDoneProgress/cancel", {"token": token})
    else:
        client.notify("$/cancelRequest", {"id": number})
    with pytest.raises(RequestError) as raised:
        client.answer(number)
    assert raised.value.code == -32800
    assert os.listdir(model_folder().parent) == []
    assert client.command("wordmend.describe", {})["model"] == {"state": "none"}
    assert client.shown() == []


def test_nor_does_one_whose_server_is_killed(start, patch_programs):
    client, *_ = begin_install(start, patch_programs)
    client.kill()
    deadline = time.monotonic() + PATIENCE
    while os.listdir(model_folder().parent):
        assert time.monotonic() < deadline
        time.sleep(0.05)


@pytest.mark.parametrize("has_pip", [True, False])
def test_the_preview_says_how_to_get_the_extra(
    start, patch_programs, tmp_path, monkeypatch, has_pip
):
    (folder := tmp_path / "site/wordmend-0.1.dist-info").mkdir(parents=True)
    (folder / "METADATA").write_text(METADATA)
    monkeypatch.setenv("PYTHONPATH", str(folder.parent), prepend=os.pathsep)
    missing = f"sys.modules['ctranslate2'] = None\nfind_spec = lambda _: {has_pip}"
    patch_programs("wordmend_server.lsp._model_commands", missing)
    *installer, first, second = shlex.split(start().command(PREVIEW, {})["extraCommand"])
    assert [first, second] == ["ctranslate2<5,>=4.9", 'numpy; os_name == "posix"']
    python = installer.pop(0 if has_pip else -1)
    assert os.path.isfile(python)
    assert " ".join(installer) == ("-P -m pip install" if has_pip else "uv pip install -p")


@pytest.mark.model
def test_the_preview_is_true_of_the_model(start, model):
    real = model_in(model)
    assert start().command(PREVIEW, {}) == {
        "name": real.name,
        "licence": real.licence,
        "downloadMegabytes": 500,
        "keptMegabytes": real.megabytes,
        "extraCommand": None,
    }


@pytest.mark.model
def test_progress_never_goes_back_when_two_bars_count_one_file():
    shown = []
    bar = _progress_bar(shown.append)
    downloading, assembling = bar(total=100), bar(total=100)
    for _ in range(3):
        downloading.update(30)
        assembling.update(10)
    assert shown == [30, 30, 60, 60, 90, 90]
