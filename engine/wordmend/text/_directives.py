"""Directives: what a document says about its own checking. docs/checking.md lists them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise

from wordmend.text._regex import lazy_pattern

_DIRECTIVE = lazy_pattern(
    r"""
    \b (?: (?:wordmend|cspell|spell-?checker|spell) ::? [ \t]*+ (?P<verb>[a-z-]++) (?!\w):?
         | (?P<local>LocalWords): )
    """,
    re.VERBOSE | re.IGNORECASE,
)
_HINTS = ("wordmend:", "spell:", "checker:", "localwords:")
_LINE_REST = lazy_pattern(r"[^\r\n]*")
_NEXT_LINE = lazy_pattern(r"[^\r\n]*(?:\r\n?|\n)?[^\r\n]*")
_CLOSER = lazy_pattern(r"\s(?:-->|\*/\}?|-?\#\}|\"\"\")|(?:-->|\*/\}?)\s*$")
_WORD = lazy_pattern(r"""[^\s,;"]+""")
_PATTERN = lazy_pattern(r"/.+/[a-z]*(?!\S)|\S+")

_LONGEST_FRONT_MATTER = 10_000
_FRONT_MATTER = lazy_pattern(r"\ufeff?(---|\+\+\+)[ \t]*[\r\n].*?[\r\n](?:\1|\.\.\.)", re.DOTALL)
_LANGUAGE_FIELD = lazy_pattern(r"[\r\n]lang(?:uage)?[ \t]*[:=]([^\r\n#]*)")
_TAG = lazy_pattern(r"(?!sh\Z|ts\Z)[A-Za-z]{2,3}(?:[-_][A-Za-z0-9]{2,8}){0,3}")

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
    """What the directives of a section or a document ask for, with offsets in that text."""

    skipped: list[tuple[int, int]] = field(default_factory=list)
    switches: list[tuple[int, bool]] = field(default_factory=list)  # From where checking is off.
    words: list[str] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)
    forbidden: list[str] = field(default_factory=list)
    languages: list[str] = field(default_factory=list)
    patterns: list[str] = field(default_factory=list)


def read_directives(text: str) -> Directives | None:
    lower = text.lower()
    if not any(hint in lower for hint in _HINTS):
        return None
    found = Directives()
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
        elif verb in ("disable", "enable"):
            found.switches.append((start, verb == "disable"))
        else:
            continue
        found.skipped.append((start, at))
    return found


def joined(sections: Iterable[tuple[int, Directives]], size: int) -> Directives:
    """Merge the directives of a text's sections. What is switched off goes into `skipped`."""
    whole = Directives()
    for offset, part in sections:
        whole.skipped += [(offset + start, offset + end) for start, end in part.skipped]
        whole.switches += [(offset + at, is_off) for at, is_off in part.switches]
        for name in set(_LISTS.values()):
            getattr(whole, name).extend(getattr(part, name))
    for (start, is_off), (end, _) in pairwise([*whole.switches, (size, False)]):
        if is_off:
            whole.skipped.append((start, end))
    return whole


def declared_languages(text: str) -> list[str]:
    """What `lang:` or `language:` says in front matter, unless it names a programming language."""
    front = _FRONT_MATTER.match(text, 0, _LONGEST_FRONT_MATTER)
    declared = front and _LANGUAGE_FIELD.search(front[0])
    if not declared:
        return []
    from locale import locale_alias

    tags = re.findall(r"[\w-]+", declared[1])
    are_human = all(re.split("[-_]", it.lower())[0] in locale_alias for it in tags)
    return tags if are_human and all(map(_TAG.fullmatch, tags)) else []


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
