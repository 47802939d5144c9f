"""Reads git's settings, as git-config(1) defines them. Nothing in them is ever run."""

import os
import re
import shlex
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from wordmend_server.workspace import _disk
from wordmend_server.workspace.discovery._git_patterns import compile_glob

_MOST_FILES = 100  # Files may include each other in a circle.
_ITEM = re.compile(
    r"""
    \s*+ (?: [#;].*
    | \[ (?P<section>[\w.-]+) (?:[ \t]+ "(?P<subsection>(?:\\.|[^"\\\n])*+)")? \]
    | (?P<key>[A-Za-z][\w-]*) [ \t]*
      (?: = (?P<value> (?: \\[\s\S] | "(?:\\[\s\S]|[^"\\\n])*+" | [^"\\\n#;] )*+ ) )? )
    """,
    re.VERBOSE,
)
_PIECE = re.compile(r"\\[\s\S]|[ \t\r]+|[^\\]")
_ESCAPES = {"\\n": "\n", "\\t": "\t", "\\b": "\b"}


def read_or_nothing(path: Path) -> bytes:
    """Git takes most of its files for empty if it cannot read them."""
    try:
        return _disk.read_bytes(path)
    except (OSError, ValueError):  # The second is for a NUL in a path that a file gave.
        return b""


def user_git_folder() -> Path:
    return Path(os.environ.get("XDG_CONFIG_HOME") or os.path.expanduser("~/.config"), "git")


class GitConfig:
    """The last value of each key, over the system's, the user's and one repository's settings.

    Keys are in lower case, such as `core.excludesfile`. A file counts up to its first error.
    """

    def __init__(self, git_folder: Path, common_folder: Path) -> None:
        self.values: dict[str, str] = {}
        self._git_folder = git_folder
        self._files_left = _MOST_FILES
        files = [*_shared_files(), common_folder / "config"]
        self._urls = [
            value
            for path in files
            for key, value in _entries(path)
            if key.startswith("remote.") and key.endswith(".url")
        ]
        for path in files:
            self._read(path)
        if self.is_on("extensions.worktreeconfig"):
            self._read(git_folder / "config.worktree")
        self.values.update((key.lower(), value) for key, value in _from_environment())

    def is_on(self, key: str) -> bool:
        return _is_true(self.values.get(key, ""))

    def _read(self, path: Path) -> None:
        self._files_left -= 1
        for key, value in _entries(path):
            condition = re.fullmatch(r"includeif\.(.*)\.path", key)
            if key != "include.path" and not (condition and self._holds(condition[1], path)):
                self.values[key] = value
            elif self._files_left > 0:
                self._read(path.parent / expand_home(value))

    def _holds(self, condition: str, source: Path) -> bool:
        kind, _, glob = condition.partition(":")
        below = "**" * glob.endswith("/")
        if kind in ("gitdir", "gitdir/i"):
            glob = expand_home(glob).replace(os.sep, "/")
            if glob.startswith("./"):
                glob = _disk.real_path(source).parent.as_posix() + glob[1:]
            elif not os.path.isabs(glob):
                glob = "**/" + glob
            return _matches(glob + below, self._git_folder.as_posix(), any_case=kind != "gitdir")
        if kind == "onbranch":
            head = os.fsdecode(read_or_nothing(self._git_folder / "HEAD")).strip()
            branch = head.partition("ref: refs/heads/")[2]
            return bool(branch) and _matches(glob + below, branch)
        key, _, glob = glob.partition(":")
        is_of_remote = (kind, key) == ("hasconfig", "remote.*.url")
        return is_of_remote and any(_matches(glob, url) for url in self._urls)


def expand_home(path: str) -> str:
    return os.path.expanduser(path.partition("\0")[0])


def _matches(glob: str, text: str, *, any_case: bool = False) -> bool:
    data = os.fsencode(text)
    pattern = compile_glob(os.fsencode(glob), any_case=any_case)
    return bool(pattern.match(data.lower() if any_case else data))


def _is_true(value: str) -> bool:
    return value.lower() not in ("", "0", "false", "no", "off")


def _shared_files() -> Iterator[Path]:
    if not _is_true(os.environ.get("GIT_CONFIG_NOSYSTEM", "")):
        usual = "/etc/gitconfig"
        if sys.platform == "win32":
            usual = os.path.expandvars("%ProgramFiles%/Git/etc/gitconfig")
        yield Path(os.environ.get("GIT_CONFIG_SYSTEM", usual))
    if (chosen := os.environ.get("GIT_CONFIG_GLOBAL")) is not None:
        yield Path(chosen)
    else:
        yield from (user_git_folder() / "config", Path(expand_home("~/.gitconfig")))


def _from_environment() -> Iterator[tuple[str, str]]:
    """The second kind is how `git -c` reaches a hook."""
    with suppress(KeyError, ValueError):
        for number in range(int(os.environ["GIT_CONFIG_COUNT"])):
            yield os.environ[f"GIT_CONFIG_KEY_{number}"], os.environ[f"GIT_CONFIG_VALUE_{number}"]
    with suppress(KeyError, ValueError):
        for setting in shlex.split(os.environ["GIT_CONFIG_PARAMETERS"]):
            key, has_value, value = setting.partition("=")
            yield key, value if has_value else "true"


def _entries(path: Path) -> Iterator[tuple[str, str]]:
    text = read_or_nothing(path).decode("utf-8-sig", "surrogateescape").replace("\r\n", "\n")
    section, done = "", 0
    while item := _ITEM.match(text, done):
        done = item.end()
        if item["section"]:
            section = item["section"].lower()
            if item["subsection"] is not None:
                section += "." + re.sub(r"\\(.)", r"\1", item["subsection"])
        elif item["key"]:
            value = "true" if item["value"] is None else _unquoted(item["value"])
            yield f"{section}.{item['key'].lower()}", value


def _unquoted(written: str) -> str:
    pieces: list[str] = []
    space, is_quoted = "", False
    for piece in _PIECE.findall(written):
        if piece.isspace() and not is_quoted:
            space += piece if pieces else ""
        elif piece == '"':
            is_quoted = not is_quoted
        elif piece != "\\\n":
            pieces += [space, _ESCAPES.get(piece, piece.removeprefix("\\"))]
            space = ""
    return "".join(pieces)
