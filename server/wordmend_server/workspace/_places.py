"""Where the user's and the project's files are."""

import os
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

import platformdirs

WORKSPACE_WORDS = ".wordmend-words.txt"
SETTINGS = "wordmend.toml"

_ROOT_MARKS = (WORKSPACE_WORDS, SETTINGS, ".git", ".hg", ".jj")


def user_folder() -> Path:
    return Path(platformdirs.user_config_dir("wordmend"))


def cache_folder() -> Path:
    return Path(platformdirs.user_cache_dir("wordmend"))


def dictionary_folder() -> Path:
    return cache_folder() / "dictionaries"


def language_folder() -> Path:
    return Path(platformdirs.user_data_dir("wordmend"), "languages").absolute()


def model_folder() -> Path:
    return Path(platformdirs.user_data_dir("wordmend"), "model").absolute()


def personal_words() -> Path:
    return user_folder() / "words.txt"


def personal_choices() -> Path:
    return user_folder() / "choices.txt"


@lru_cache(maxsize=1000)
def upwards(folder: Path) -> tuple[Path, ...]:
    """Folders share the objects above them, which a dictionary then need not compare."""
    parent = folder.parent
    return (folder,) if parent == folder else (folder, *upwards(parent))


def is_marked(folder: Path) -> bool:
    """As the top of a project."""
    return any(os.path.lexists(os.path.join(folder, mark)) for mark in _ROOT_MARKS)


def project_root(folder: Path, is_top: Callable[[Path], bool] = is_marked) -> Path | None:
    """The nearest marked folder, from this one upwards. `is_top` may be a cached `is_marked`."""
    return next(filter(is_top, upwards(folder)), None)


@lru_cache(maxsize=64)
def holds_everything(folder: Path) -> bool:
    """The home folder, those above it, and the one for temporary files are no projects."""
    real, home = (Path(os.path.realpath(path)) for path in (folder, os.path.expanduser("~")))
    with suppress(OSError):  # There is none on a disk that is full or read-only.
        if str(real) == os.path.realpath(tempfile.gettempdir()):
            return True
    return home.is_relative_to(real)


def guessed_root(folder: Path) -> Path | None:
    """For a file in no marked or opened folder: the current one if it holds it, else its own.

    Nobody asked to have that folder read, so it is never a hidden one such as ~/.ssh, nor one of
    the system's.
    """
    candidates = [folder]
    with suppress(OSError):  # The current folder may have been deleted.
        if folder.is_relative_to(here := Path.cwd()):
            candidates.insert(0, here)
    for candidate in candidates:
        is_hidden = any(part.startswith(".") for part in candidate.parts)
        if not (is_hidden or holds_everything(candidate)) and os.access(candidate, os.W_OK):
            return candidate
    return None
