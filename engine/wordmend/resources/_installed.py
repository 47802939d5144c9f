"""Finds an installed dictionary where Hunspell and its users keep them."""

import os
import re
import sys
from collections.abc import Callable, Iterator
from glob import glob
from pathlib import Path

from wordmend.resources._catalogue import Installable, command_to_add, installable
from wordmend.resources._shipped import DATA_FOLDER
from wordmend.resources._tags import nearest_tag

FREQUENCY_ENDING = ".wordfreq"

_PLACES = {
    "linux": """
        $XDG_DATA_HOME/hunspell ~/.local/share/hunspell /usr/local/share/hunspell
        /usr/share/hunspell /usr/share/myspell /usr/share/myspell/dicts
        ~/.nix-profile/share/hunspell /run/current-system/sw/share/hunspell
        /opt/libreoffice*/share/extensions/dict-*
    """,
    "darwin": """
        ~/Library/Spelling /Library/Spelling /opt/homebrew/share/hunspell /usr/local/share/hunspell
        /opt/local/share/hunspell /Applications/LibreOffice.app/Contents/Resources/extensions/dict-*
    """,
    "win32": """
        $APPDATA/hunspell $LOCALAPPDATA/hunspell C:/Hunspell
        $PROGRAMFILES/LibreOffice/share/extensions/dict-*
    """,
}
# Debian's packages are named for the language alone, but for these.
_PACKAGES = {"de": "de-de", "pt": "pt-pt", "en": "en-us"}
_REGIONAL_PACKAGES = ("de-at", "de-ch", "pt-br", "en-za")

_added_folder: Callable[[], Path] | None = None


def find_added_languages_in(folder: Callable[[], Path]) -> None:
    """A front end says where it adds languages, each in a folder of its own, for this process."""
    global _added_folder
    _added_folder = folder


def find_dictionary(tag: str) -> Path | None:
    """The .dic file for a tag. `es` takes es_ES if there is one, and `nl-BE` will take nl."""
    wanted = tag.lower().replace("-", "_")
    language = wanted.partition("_")[0]
    installed: dict[str, Path] = {}
    for path in installed_dictionaries():
        installed.setdefault(path.stem.lower().replace("-", "_"), path)
    variants = [name for name in sorted(installed) if name.startswith(f"{wanted}_")]
    names = (wanted, f"{wanted}_{wanted}", *variants, language)
    return next((installed[name] for name in names if name in installed), None)


def installed_tags() -> list[str]:
    names = {path.stem.replace("_", "-") for path in installed_dictionaries()}
    return sorted(name for name in names if re.fullmatch("[a-z]{2,3}(-[A-Za-z]{2,4})?", name))


def find_frequencies(dic: Path) -> Path | None:
    """The file beside a dictionary; else an added one's, so es_MX gains by es-ES; else ours."""
    language = re.split("[-_]", dic.stem.lower())[0]
    added = (it for it in _added() if it.name.partition("-")[0] == language)
    others = (path for folder in added for path in folder.glob(f"*{FREQUENCY_ENDING}"))
    shipped = DATA_FOLDER / f"{language}{FREQUENCY_ENDING}"
    return next(filter(os.path.isfile, (dic.with_suffix(FREQUENCY_ENDING), *others, shipped)), None)


def addable(tag: str) -> Installable | None:
    """What to add for a tag that has no dictionary; nothing where it would then not be found."""
    language = installable(tag) if _added_folder else None
    return language if language and not find_dictionary(tag) else None


def what_to_install(tag: str, platform: str = sys.platform) -> str:
    if to_add := addable(tag):
        return f"run {command_to_add(to_add)}"
    nearest, own = nearest_tag(tag), _how_to_install(tag, platform)
    return f"use {nearest}, which is the nearest; or {own}" if nearest not in (None, tag) else own


def _how_to_install(tag: str, platform: str) -> str:
    files = f"{tag.replace('-', '_')}.aff and .dic"
    if platform == "darwin":
        return f"put Hunspell's {files} in ~/Library/Spelling"
    if platform == "win32":
        return rf"put Hunspell's {files} in %APPDATA%\hunspell"
    language = tag.lower().partition("-")[0]
    package = (
        tag.lower() if tag.lower() in _REGIONAL_PACKAGES else _PACKAGES.get(language, language)
    )
    return f"install the package hunspell-{package}, or put {files} in a folder on DICPATH"


def _added() -> list[Path]:
    """A hidden folder is one that is still being filled."""
    try:
        folders = sorted(_added_folder().iterdir()) if _added_folder else []
    except OSError:
        return []
    return [it for it in folders if not it.name.startswith(".")]


def installed_dictionaries() -> Iterator[Path]:
    places = _PLACES.get(sys.platform, _PLACES["linux"]).split()
    usual = (it for place in places for it in glob(os.path.expanduser(os.path.expandvars(place))))
    chosen = filter(None, os.environ.get("DICPATH", "").split(os.pathsep))
    for folder in (*chosen, *map(str, _added()), *usual):
        try:
            names = set(os.listdir(folder))
        except OSError:
            continue
        for name in sorted(names):
            if name.endswith(".dic") and f"{name[:-4]}.aff" in names:
                yield Path(folder, name).absolute()
