"""A converted model is a folder, with a manifest that lists its files. docs/model.md has more."""

import json
import os
import zlib
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from wordmend._errors import WordmendError

MANIFEST, HEAD, TOKENIZER = "wordmend-model.json", "head.safetensors", "tokenizer.json"
_FILES = (HEAD, TOKENIZER, "model.bin", "config.json", "vocabulary.json")
MODEL_FILES = (*_FILES, MANIFEST)  # In the order in which to put them in place.
_FORMAT = 1
_RUNTIME = ("ctranslate2", "numpy", "safetensors", "tokenizers")
_BLOCK = 1 << 20
_REMEDY = "`wordmend model install` installs it, with `-o` for a folder of your choice"


class ModelError(WordmendError):
    """The language model is missing or damaged, or there is nothing to run it with."""

    def as_warning(self) -> str:
        return f"{self}. Checking goes on without it"


class Published(NamedTuple):
    """A model on Hugging Face. `files` has the SHA-256 of each that is needed."""

    name: str
    revision: str
    licence: str
    megabytes: int
    files: dict[str, str]


PUBLISHED = Published(
    "FacebookAI/roberta-base",
    "e2da8e2f811d1448a5b465c236feacd80ffbac7b",
    "MIT",
    500,
    {
        "config.json": "ef0185e2aae6e06c5f105a285006952c340e20c7dbf43c86ec82601b13fc45e9",
        TOKENIZER: "847bbeab6174d66a88898f729d52fa8d355fafe1bea101cf960dd404581df70e",
        "model.safetensors": "5bde1d28afb363d0103324efeb5afc8b2b397fe5e04beabb9b1ef355255ade81",
    },
)


class Model(NamedTuple):
    """A converted model as it was found. It is unequal to one found after any change to it."""

    folder: Path
    name: str
    revision: str
    licence: str
    megabytes: int
    checksums: tuple[int, ...]
    stamps: tuple[tuple[int, int], ...]


def holds_model(folder: Path) -> bool:
    """Whole or not."""
    return any(os.path.lexists(folder / name) for name in (MANIFEST, HEAD))


def need_runtime(*more: str) -> None:
    if missing := [package for package in (*_RUNTIME, *more) if not find_spec(package)]:
        raise ModelError(
            f"the language model needs {missing[0]}; install wordmend again with its extra"
            " `neural`, as in `pipx install --force '.[neural]'`"
        )


def model_in(folder: Path) -> Model:
    """It reads only the manifest. `verify` reads the rest."""
    try:
        if not (folder / MANIFEST).is_file():
            raise ModelError(f"{folder}: no language model is here; {_REMEDY}")
        manifest = json.loads((folder / MANIFEST).read_bytes())
        if manifest["format"] > _FORMAT:
            raise ModelError(f"{folder}: this language model has a newer format; upgrade wordmend")
        listed = [manifest["files"][name] for name in _FILES]
        statuses = [(folder / name).stat() for name in _FILES]
        for name, entry, status in zip(_FILES, listed, statuses, strict=True):
            if status.st_size != entry["size"]:
                raise _damaged(folder, f"{name} has the wrong size")
        return Model(
            folder,
            str(manifest["name"]),
            str(manifest["revision"]),
            str(manifest["licence"]),
            round(sum(status.st_size for status in statuses) / 1e6),
            tuple(int(entry["crc32"]) for entry in listed),
            tuple((status.st_mtime_ns, status.st_ctime_ns) for status in statuses),
        )
    except OSError as cause:
        raise _unreadable(folder, cause) from None
    except (ValueError, LookupError, TypeError, RecursionError, OverflowError):
        raise _damaged(folder, f"{MANIFEST} is not as it was written") from None


def verify(model: Model) -> None:
    """The runtime trusts its files, and would crash or answer wrongly."""
    try:
        for name, checksum in zip(_FILES, model.checksums, strict=True):
            if _crc32(model.folder / name) != checksum:
                raise _damaged(model.folder, f"{name} has the wrong checksum")
    except OSError as cause:
        raise _unreadable(model.folder, cause) from None


def convert(source: Path, target: Path) -> None:
    """From a folder with the files of `PUBLISHED`, into an empty one. All is on disk on return."""
    from wordmend.models.neural._converting import write_converted

    write_converted(source, target / HEAD)
    (target / TOKENIZER).write_bytes((source / TOKENIZER).read_bytes())
    files = {
        name: {"size": (target / name).stat().st_size, "crc32": _crc32(target / name)}
        for name in _FILES
    }
    name, revision, licence, *_ = PUBLISHED
    about = {"format": _FORMAT, "name": name, "revision": revision, "licence": licence}
    (target / MANIFEST).write_text(json.dumps(about | {"files": files}, indent=2) + "\n")
    for name in MODEL_FILES:
        with (target / name).open("ab") as file:
            os.fsync(file.fileno())


def _damaged(folder: Path, reason: str) -> ModelError:
    return ModelError(f"{folder}: the language model is damaged ({reason}); {_REMEDY}")


def _unreadable(folder: Path, cause: OSError) -> ModelError:
    name = os.path.basename(cause.filename or "")
    if isinstance(cause, FileNotFoundError):
        return _damaged(folder, f"{name} is missing")
    return ModelError(f"{folder}: the language model cannot be read ({name}: {cause.strerror})")


def _crc32(path: Path) -> int:
    checksum = 0
    with path.open("rb") as file:
        while block := file.read(_BLOCK):
            checksum = zlib.crc32(block, checksum)
    return checksum
