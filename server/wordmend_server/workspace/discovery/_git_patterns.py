"""Git's patterns, as gitignore(5) defines them. Like git, it matches bytes and folds only ASCII.

A pattern becomes a regular expression in which each star but the last takes the first place that
fits and never gives it up, so no pattern can take exponential time.
"""

import codecs
import re
import string
from typing import NamedTuple

_TOKEN = re.compile(
    rb"\*+ | \\. | \[ [!^]?+ \]?+ (?: \\. | \[:[^\]]*:\] | [^\]\\] )*+ \] | .",
    re.VERBOSE | re.DOTALL,
)
_MEMBER = re.compile(rb"\[:([^\]]*):\] | (\\.|.) (?:-(\\.|.))?", re.VERBOSE | re.DOTALL)
_TRIMMED = re.compile(rb"(?: *+(?:\\.|[^ ]))*+", re.DOTALL)
_GRAPHIC = string.ascii_letters + string.digits + string.punctuation
_CLASSES = {
    b"alnum": string.ascii_letters + string.digits,
    b"alpha": string.ascii_letters,
    b"blank": " \t",
    b"cntrl": "".join(map(chr, (*range(32), 127))),
    b"digit": string.digits,
    b"graph": _GRAPHIC,
    b"lower": string.ascii_lowercase,
    b"print": _GRAPHIC + " ",
    b"punct": string.punctuation,
    b"space": " \t\n\r",
    b"upper": string.ascii_uppercase,
    b"xdigit": string.hexdigits,
}
_NOTHING = b"(?!)"
_ANY_FOLDERS = b"(?:[^/]*+/)*"


class _Rule(NamedTuple):
    """One line of an ignore file."""

    pattern: re.Pattern[bytes]
    ignores: bool
    is_for_folders: bool
    is_anchored: bool  # It is matched against the whole path, and not the last name alone.


class IgnoreFile:
    """The lines of one file, for the paths that start with `base`. The last that matches decides.

    A line speaks only of the path itself; what is below an ignored folder is the caller's matter.
    With `any_case`, paths must be given in lower case.
    """

    def __init__(self, data: bytes, base: bytes, *, any_case: bool) -> None:
        self._base = base
        self._rules: list[_Rule] = []
        for written in reversed(data.removeprefix(codecs.BOM_UTF8).split(b"\n")):
            trimmed = _TRIMMED.match(written.removesuffix(b"\r").partition(b"\0")[0])
            if trimmed and (line := trimmed[0]) and not line.startswith(b"#"):
                glob = line.removeprefix(b"!").removesuffix(b"/")
                pattern = compile_glob(glob.removeprefix(b"/"), any_case=any_case)
                self._rules.append(
                    _Rule(pattern, not line.startswith(b"!"), line.endswith(b"/"), b"/" in glob)
                )

    def verdict(self, path: bytes, is_folder: bool) -> bool | None:
        """Whether it is ignored; None if no line matches."""
        below, name = path[len(self._base) :], path.rpartition(b"/")[2]
        for pattern, ignores, is_for_folders, is_anchored in self._rules:
            if (is_folder or not is_for_folders) and pattern.match(below if is_anchored else name):
                return ignores
        return None


def compile_glob(glob: bytes, *, any_case: bool) -> re.Pattern[bytes]:
    """It matches a whole path, which with `any_case` must be in lower case."""
    runs = [b""]  # What stands between one `**` and the next.
    name: list[bytes] = []
    for token in (*_TOKEN.findall(glob), b""):
        if token not in (b"/", b"\\/", b""):
            name.append(token)
            continue
        end = b"/" if token else rb"\Z"
        if len(name) == 1 and name[0].startswith(b"**"):
            # Only before a plain slash can it stand for no name at all.
            runs.append(b"" if token == b"/" else b"[^/]*+" + end)
        else:
            runs[-1] += _name_source(name, any_case) + end
        name = []
    return re.compile(_joined(runs, _ANY_FOLDERS))


def _name_source(tokens: list[bytes], any_case: bool) -> bytes:
    runs = [b""]
    for token in tokens:
        if token.startswith(b"*"):
            runs.append(b"")
        else:
            runs[-1] += _byte_source(token, any_case)
    return _joined(runs, b"[^/]*")


def _joined(runs: list[bytes], gap: bytes) -> bytes:
    middle = b"".join(b"(?>%b?%b)" % (gap, run) for run in runs[1:-1])
    return runs[0] + middle + (gap + runs[-1] if len(runs) > 1 else b"")


def _byte_source(token: bytes, any_case: bool) -> bytes:
    if token in (b"[", b"\\"):  # It was left open.
        return _NOTHING
    if token == b"?":
        return b"[^/]"
    if token.startswith(b"["):
        members = _members(token[1:-1], any_case) - {ord("/")}
        return b"[%b]" % re.escape(bytes(sorted(members))) if members else _NOTHING
    return re.escape(token[1:] or (token.lower() if any_case else token))


def _members(written: bytes, any_case: bool) -> set[int]:
    is_negated = written.startswith((b"!", b"^"))
    members: set[int] = set()
    for match in _MEMBER.finditer(written, is_negated):
        name, first, last = match.groups()
        if name is None:
            members.add(first[-1])  # Git folds the case of a range, but not of a single letter.
            span = bytes(range(first[-1], last[-1] + 1)) if last else b""
        elif name in _CLASSES:
            span = _CLASSES[name].encode()
        else:
            return set()
        members.update(span, span.lower() if any_case else b"")
    return set(range(256)) - members if is_negated else members
