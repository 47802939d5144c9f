"""Keeps compiled Hunspell dictionaries in a folder, so that each is compiled once."""

import os
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TypeVar

from wordmend._errors import DataFileError, WordmendError
from wordmend.resources._installed import find_frequencies
from wordmend.resources._version import VERSION

_Opened = TypeVar("_Opened")
_COMPILED = ".hunspell"
_FILES_KEPT = 40
_REVISION = 3  # Raise it when more of a dictionary is compiled.

Compile = Callable[[Path, Path], None]  # From a .dic file, to a compiled one.


def compile_dictionary(
    dic: Path, output: Path, progress: Callable[[int, int], None] = lambda *_: None
) -> None:
    """Into the cache, from which the oldest files then go."""
    from wordmend.lexicon.hunspell import build_from_dictionary

    try:
        build_from_dictionary(dic, output, progress, find_frequencies(dic))
    except OSError as cause:
        raise WordmendError(f"{output}: cannot be written: {cause.strerror}") from None
    with suppress(OSError):
        kept = [path for path in output.parent.iterdir() if path.suffix == _COMPILED]
        for stale in sorted(kept, key=os.path.getmtime)[:-_FILES_KEPT]:
            stale.unlink()


class DictionaryCache:
    """Opens Hunspell dictionaries in compiled form, and compiles those that are missing or damaged.

    Without a folder that can be written, what is compiled lasts as long as the process.
    """

    def __init__(
        self,
        folder: Path | None,
        compile_one: Compile = compile_dictionary,
        warn: Callable[[str], None] = lambda _message: None,
    ) -> None:
        self._folder = folder
        self._compile = compile_one
        self._warn = warn

    def open(self, dic: Path, opener: Callable[[Path], _Opened]) -> _Opened:
        name = _name_for(dic)
        if self._folder and os.path.exists(self._folder / name):
            try:
                return opener(self._folder / name)
            except DataFileError:
                self._warn(f"{self._folder / name}: this cache is damaged, and is built again")
                with suppress(OSError):
                    (self._folder / name).unlink()
        path = self._writable_folder() / name
        if not path.exists():
            self._compile(dic, path)
        return opener(path)

    def _writable_folder(self) -> Path:
        if self._folder:
            with suppress(OSError):
                self._folder.mkdir(parents=True, exist_ok=True)
                if os.access(self._folder, os.W_OK):
                    return self._folder
            self._warn(f"{self._folder}: cannot be written, so dictionaries are compiled each time")
        return _scratch_folder()


def _name_for(dic: Path) -> str:
    """The name in the cache. It changes with all that the compiled file depends on."""
    from importlib.util import find_spec

    sources = filter(None, (dic, dic.with_suffix(".aff"), find_frequencies(dic)))
    stamps = [(it.st_size, it.st_mtime_ns) for it in map(os.stat, sources)]
    facts = ascii((dic, stamps, VERSION, _REVISION, find_spec("wordfreq") is not None))
    return f"{dic.stem[:40]}-{zlib.crc32(facts.encode()):08x}{_COMPILED}"


@cache
def _scratch_folder() -> Path:
    import atexit
    import shutil
    import tempfile

    folder = tempfile.mkdtemp(prefix="wordmend-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)
