"""Installs the language model from Hugging Face.

It is downloaded, checked and converted in a hidden folder on the same disk, and then renamed, so
nobody uses a part of it. The next installation clears away what a kill has left.
"""

import errno
import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from wordmend import WordmendError
from wordmend.service.files import sync_folder
from wordmend.service.model import (
    MODEL_FILES,
    PUBLISHED,
    Model,
    ModelError,
    convert,
    holds_model,
    model_in,
    need_runtime,
    verify,
)
from wordmend_server.workspace import _disk, _places
from wordmend_server.workspace.installing._languages import Steps

_DOWNLOADED, _CHECKED = 85, 90  # Per cent of the whole.
_LOCK_PATIENCE = 1.0


def install_model(folder: Path, report: Steps) -> tuple[Model, bool]:
    """The model, and whether it is new. One that is damaged or outdated is replaced."""
    need_runtime("huggingface_hub")
    folder = _disk.real_path(folder)
    with suppress(ModelError):
        if (model := model_in(folder)).revision == PUBLISHED.revision:
            verify(model)
            return model, False
    try:
        _refuse_other_files(folder)
        with _work_folder(folder) as work:
            downloaded, new = work / "downloaded", work / "new"
            _download(downloaded, report)
            report("Checking", _DOWNLOADED)
            _check(downloaded)
            report("Converting", _CHECKED)
            new.mkdir()
            convert(downloaded, new)
            _refuse_other_files(folder)  # It has been minutes.
            _put_in_place(new, folder)
    except OSError as cause:
        reason = cause.strerror or cause
        raise WordmendError(f"{folder}: the model cannot be installed here: {reason}") from None
    return model_in(folder), True


def _refuse_other_files(folder: Path) -> None:
    """No file of the user's may be replaced, or be taken for a part of the model."""
    names = []
    with suppress(FileNotFoundError):
        names = sorted(set(os.listdir(folder)) - {_hidden_name(folder)})
    is_ours = holds_model(folder) or folder == _disk.real_path(_places.model_folder())
    others = [name for name in names if not (is_ours and (name in MODEL_FILES or _is_litter(name)))]
    if others:
        raise WordmendError(
            f"{folder} holds {others[0]}; move that away, for the model needs a folder of its own"
        )


def _is_litter(name: str) -> bool:
    """What a file manager leaves in any folder that it has shown."""
    return name.lower() in (".ds_store", ".directory", "desktop.ini", "thumbs.db")


def _put_in_place(new: Path, folder: Path) -> None:
    """A folder that exists stays, since a shell may be in it. The manifest comes last."""
    if folder.exists():
        for name in MODEL_FILES:
            (new / name).replace(folder / name)
        sync_folder(folder)
    else:
        new.rename(folder)
        sync_folder(folder.parent)


def _hidden_name(folder: Path) -> str:
    return f".{folder.name}.unfinished"


@contextmanager
def _work_folder(folder: Path) -> Iterator[Path]:
    is_apart = os.path.ismount(folder) or not os.access(folder.parent, os.W_OK)
    hidden = (folder if is_apart and folder.exists() else folder.parent) / _hidden_name(folder)
    hidden.mkdir(parents=True, exist_ok=True)
    is_mine, work = False, hidden / "work"
    try:
        with _disk.locked(hidden / "lock", _LOCK_PATIENCE):
            is_mine = True
            shutil.rmtree(work, ignore_errors=True)
            work.mkdir()
            try:
                yield work
            finally:
                shutil.rmtree(work, ignore_errors=True)
    except OSError as cause:
        if is_mine or cause.errno not in (errno.EBUSY, errno.ENOENT, None):
            raise
        raise WordmendError(f"{folder}: another program is installing the model here") from None
    finally:
        if is_mine and not work.exists():  # Else the next program has begun.
            shutil.rmtree(hidden, ignore_errors=True)


def _download(folder: Path, report: Steps) -> None:
    """With the hub's own client, so that the user's mirror and proxy apply."""
    import logging

    from huggingface_hub import hf_hub_download

    # Its retries and advice would bury our one message.
    logging.getLogger("huggingface_hub").setLevel(logging.CRITICAL)
    step = f"Downloading {PUBLISHED.name} ({PUBLISHED.megabytes} MB)"
    report(step, 0)
    bar = _progress_bar(lambda done: report(step, _percentage(done)))
    try:
        for name in PUBLISHED.files:
            revision = PUBLISHED.revision
            hf_hub_download(
                PUBLISHED.name, name, revision=revision, local_dir=folder, tqdm_class=bar
            )
    except Exception as cause:  # Its transports each have errors of their own.
        if isinstance(cause, OSError) and cause.errno in (errno.ENOSPC, errno.EACCES):
            raise
        reason = str(cause.__cause__ or cause).strip().partition("\n")[0] or type(cause).__name__
        advice = "check the network, the proxy and HF_ENDPOINT"
        raise WordmendError(f"{PUBLISHED.name} cannot be downloaded ({reason}); {advice}") from None


def _percentage(done: int) -> int:
    return min(_DOWNLOADED * done // (PUBLISHED.megabytes * 10**6), _DOWNLOADED)


def _progress_bar(show: Callable[[int], None]) -> Any:
    """A class for the client to count a file's bytes with. It draws nothing itself."""
    from huggingface_hub.utils.tqdm import tqdm

    most = 0  # A file may have one bar for its download and one for its assembly.

    class Bar(tqdm):
        """Passes its count on."""

        def __init__(self, **options: Any) -> None:
            super().__init__(total=options.get("total"), disable=True)  # type: ignore[no-untyped-call]

        def update(self, n: float | None = 1) -> None:
            nonlocal most
            self.n += n or 0
            show(most := max(most, int(self.n)))

    return Bar


def _check(folder: Path) -> None:
    import hashlib  # It loads OpenSSL, which the language server can do without.

    for name, expected in PUBLISHED.files.items():
        with (folder / name).open("rb") as file:
            if hashlib.file_digest(file, "sha256").hexdigest() != expected:
                raise WordmendError(
                    f"the download of {name} has the wrong checksum, so it is not used;"
                    " the mirror's copy is damaged or was changed"
                )
