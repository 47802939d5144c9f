"""Directives: what a document says about its own checking. docs/checking.md lists them."""

import re
from dataclasses import dataclass, field

_DIRECTIVE = re.compile(
    r"""
    \b (?: (?:wordmend|cspell|spell-?checker|spell) ::? [ \t]*+ (?P<verb>[a-z-]++) (?!\w):?
         | (?P<local>LocalWords): )
    """,
    re.VERBOSE | re.IGNORECASE,
)
_HINT = re.compile("wordmend:|spell:|checker:|localwords:")
_LINE_REST = re.compile(r"[^\r\n]*")
_NEXT_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)?[^\r\n]*")
_CLOSER = re.compile(r"\s(?:-->|\*/\}?|-?\#\}|\"\"\")|(?:-->|\*/\}?)\s*$")
_WORD = re.compile(r"""[^\s,;"]+""")
_PATTERN = re.compile(r"/.+/[a-z]*(?!\S)|\S+")

_LISTS = {
    **dict.fromkeys(("word", "words"), "words"),
    **dict.fromkeys(("ignore", "ignoreword", "ignorewords"), "ignored"),
    **dict.fromkeys(
        ("forbid", "forbidword", "forbidwords", "flag", "flagword", "flagwords"), "forbidden"
    ),
    **dict.fromkeys(("locale", "local", "language"), "languages"),
    **dict.fromkeys(("ignoreregexp", "excluderegexp"), "patterns"),
}
# cspell's other verbs have no effect, but their arguments are not prose.
_OTHERS = ("dictionaries", "dictionary", "includeregexp", "enablecompoundwords")


@dataclass
class Directives:
    skipped: list[tuple[int, int]] = field(default_factory=list)
    words: list[str] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)
    forbidden: list[str] = field(default_factory=list)
    languages: list[str] = field(default_factory=list)
    patterns: list[str] = field(default_factory=list)


def read_directives(text: str) -> Directives:
    found = Directives()
    if not _HINT.search(text.lower()):
        return found
    disabled_at = None
    at = 0
    while match := _DIRECTIVE.search(text, at):
        verb = (match["verb"] or "words").lower().replace("-", "")
        start, at = match.span()
        if verb in _LISTS or verb in _OTHERS:
            rest = _rest(_LINE_REST, text, at)
            at += len(rest)
            if verb in _LISTS:
                _take_arguments(found, _LISTS[verb], _CLOSER.split(rest)[0])
        elif verb == "disableline":
            start = max(text.rfind("\n", 0, start), text.rfind("\r", 0, start)) + 1
            at += len(_rest(_LINE_REST, text, at))
        elif verb in ("disablenext", "disablenextline"):
            found.skipped.append((start, at + len(_rest(_NEXT_LINE, text, at))))
        elif verb == "disable":
            disabled_at = start if disabled_at is None else disabled_at
        elif verb == "enable":
            start, disabled_at = start if disabled_at is None else disabled_at, None
        else:
            continue
        found.skipped.append((start, at))
    if disabled_at is not None:
        found.skipped.append((disabled_at, len(text)))
    return found


def _rest(pattern: re.Pattern[str], text: str, at: int) -> str:
    match = pattern.match(text, at)
    return match[0] if match else ""


def _take_arguments(found: Directives, name: str, arguments: str) -> None:
    if name == "patterns":
        # cspell reads a bare pattern without regard to case.
        for pattern in _PATTERN.findall(arguments)[:1]:
            found.patterns.append(pattern if pattern.startswith("/") else f"/{pattern}/im")
    else:
        getattr(found, name).extend(_WORD.findall(arguments))
