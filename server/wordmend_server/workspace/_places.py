"""Where the user's and the project's files are."""

import os
from collections.abc import Callable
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
