"""Where the user's and the project's files are."""

import os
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


def personal_words() -> Path:
    return user_folder() / "words.txt"


def upwards(folder: Path) -> tuple[Path, ...]:
    return (folder, *folder.parents)


def project_root(folder: Path) -> Path | None:
    """The nearest folder, from this one upwards, that is marked as the top of a project."""
    for above in upwards(folder):
        if any(os.path.lexists(above / mark) for mark in _ROOT_MARKS):
            return above
    return None
