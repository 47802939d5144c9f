"""Directives: what a document says about its own checking. docs/checking.md lists them."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from wordmend.text._patterns import matches
from wordmend.text._regex import FRONT_MATTER, lazy_pattern

_DIRECTIVE = lazy_pattern(
    r"""
    \b (?: (?:wordmend|cspell|spell-?checker|spell) ::? [ \t]*+ (?P<verb>[a-z_-]++) (?!\w):?
         | (?P<local>LocalWords): )
    """,
    re.VERBOSE | re.IGNORECASE,
)
_CODESPELL = lazy_pattern(
    r"[^\w\s][ \t]*codespell:ignore(?P<next>-next-line)?(?![\w-])(?:[ \t]+(?P<words>[\w,]+))?"
)
_HINTS = ("wordmend:", "spell:", "checker:", "localwords:")
# The settings that Emacs and Vim read from a file.
_FOR_AN_EDITOR = lazy_pattern(
    r"""
      Local[ ]Variables: [^\r\n]*+
        (?: [\r\n]++ [^\w\r\n]*+ (?!End:) [\w-]++: [^\r\n]*+ ){1,50}+ [\r\n]++ [^\w\r\n]*+ End:
    | -\*- [^\r\n]{1,300}? -\*-
    | (?<!\S) vim?: [ ]*+ (?: set?[ ][^\r\n:]{1,300}+: | [a-z]++[:=][^\r\n]*+ )
    """,
    re.VERBOSE | re.IGNORECASE,
)
_EDITORS_HINTS = ("local variables:", "-*-", "vim:", " vi:")
_LINE_REST = lazy_pattern(r"[^\r\n]*")
# As in cspell, one empty line may come between.
_NEXT_LINE = lazy_pattern(r"[^\r\n]*(?:\r\n?|\n){0,2}[^\r\n]*")
_ONE_MORE_LINE = lazy_pattern(r"(?:\r\n?|\n)[^\r\n]*")
_LETTERS = lazy_pattern(r"[^\W_]+(?:['’][^\W_]+)?")
_CLOSER = lazy_pattern(
    r"\s(?:-->|\*/\}?|-?\#\}|\"\"\"|-*+~?\}\}|-?%[>}]|\{%|\*@|\?>)"
    r"|(?:-->|\*/\}?)\s*$"
)
_WORD = lazy_pattern(r"""[^\s,;"]+""")
_PATTERN = lazy_pattern(r"/.+/[a-z]*(?!\S)|\S+")

_LONGEST_FRONT_MATTER = 10_000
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
    "includeregexp": "only_patterns",
    **dict.fromkeys(("dictionary", "dictionaries"), "dictionaries"),
}
_LENIENCY = {
    **dict.fromkeys(("enablecompoundwords", "enableallowcompoundwords"), ("compounds", True)),
    **dict.fromkeys(("disablecompoundwords", "disableallowcompoundwords"), ("compounds", False)),
    "enablecasesensitive": ("any_case", False),
    "disablecasesensitive": ("any_case", True),
}


@dataclass
class Directives:
    """What the directives of a section or a document ask for, with offsets in that text."""

    skipped: list[tuple[int, int]] = field(default_factory=list)
    switches: list[tuple[int, bool]] = field(default_factory=list)  # From where checking is off.
    before_skipped_line: list[tuple[int, int]] = field(default_factory=list)
    has_codespell_comment: bool = False
    words: list[str] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)
    forbidden: list[str] = field(default_factory=list)
    languages: list[str] = field(default_factory=list)
    patterns: list[str] = field(default_factory=list)
    only_patterns: list[str] = field(default_factory=list)
    dictionaries: list[str] = field(default_factory=list)
    leniency: dict[str, bool] = field(default_factory=dict)


def read_directives(text: str) -> Directives | None:
    lower = text.lower()
    found = Directives()
    if any(hint in lower for hint in _EDITORS_HINTS):
        found.skipped += (settings.span() for settings in _FOR_AN_EDITOR.finditer(text))
    if not any(hint in lower for hint in _HINTS):
        return found if found.skipped else None
    found.has_codespell_comment = "codespell:ignore" in text
    at = line_end = 0
    while match := _DIRECTIVE.search(text, at):
        verb = (match["verb"] or "words").lower().replace("-", "").replace("_", "")
        start, at = match.span()
        if verb in _LISTS:
            rest = _rest(_LINE_REST, text, at)
            at += len(rest)
            _take_arguments(found, _LISTS[verb], _CLOSER.split(rest)[0])
        elif verb in _LENIENCY:
            found.leniency.update([_LENIENCY[verb]])
        elif verb == "disableline":
            start = max(text.rfind(mark, line_end, start) for mark in "\r\n") + 1
            at = line_end = at + len(_rest(_LINE_REST, text, at))
        elif verb in ("disablenext", "disablenextline"):
            found.before_skipped_line.append((start, at))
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
        whole.before_skipped_line += [(offset + a, offset + b) for a, b in part.before_skipped_line]
        whole.leniency |= part.leniency
        whole.has_codespell_comment |= part.has_codespell_comment
        for name in set(_LISTS.values()):
            getattr(whole, name).extend(getattr(part, name))
    for (start, is_off), (end, _) in pairwise([*whole.switches, (size, False)]):
        if is_off:
            whole.skipped.append((start, end))
    return whole


def skipped_spans(
    text: str,
    directives: Directives,
    ignored: Sequence[str],
    only: Sequence[str],
    named: Mapping[str, Sequence[str]],
    warn: Callable[[str], None],
) -> list[tuple[int, int]]:
    """All that is not checked in a whole text, by its directives and the settings' patterns."""

    def resolved(written: list[str]) -> Iterator[str]:
        for pattern in written:
            # cspell reads a bare pattern without regard to case.
            yield from named.get(
                pattern.lower(), [pattern if pattern.startswith("/") else f"/{pattern}/im"]
            )

    spans = [*directives.skipped, *matches([*ignored, *resolved(directives.patterns)], text, warn)]
    # The line may lie in the next section, so it is found only here.
    for start, end in directives.before_skipped_line:
        spans.append((start, end + len(_rest(_NEXT_LINE, text, end))))
    if directives.has_codespell_comment:
        spans += _skipped_for_codespell(text)
    if wanted := list(resolved(directives.only_patterns)) or only:
        reached = 0
        for start, end in [*sorted(matches(wanted, text, warn)), (len(text), len(text))]:
            if reached < start:
                spans.append((reached, start))
            reached = max(reached, end)
    return spans


def _skipped_for_codespell(text: str) -> Iterator[tuple[int, int]]:
    """Its comment is for its own line or the next: for the words that it names, or else for all."""
    end = 0
    while comment := _CODESPELL.search(text, end):
        start = max(text.rfind(mark, end, comment.start()) for mark in "\r\n") + 1
        end = comment.end() + len(_rest(_LINE_REST, text, comment.end()))
        reach = end + len(_rest(_ONE_MORE_LINE, text, end)) if comment["next"] else end
        yield comment.span()
        if words := set(filter(None, (comment["words"] or "").lower().split(","))):
            found = _LETTERS.finditer(text, start, reach)
            yield from (word.span() for word in found if word[0].lower() in words)
        else:
            yield end if comment["next"] else start, reach


def declared_languages(text: str) -> list[str]:
    """What `lang:` or `language:` says in front matter, unless it names a programming language."""
    front = FRONT_MATTER.match(text, 0, _LONGEST_FRONT_MATTER)
    declared = front and _LANGUAGE_FIELD.search(front[0])
    if not declared:
        return []
    from locale import locale_alias

    tags = re.findall(r"[\w-]+", declared[1])
    are_human = all(re.split("[-_]", tag.lower())[0] in locale_alias for tag in tags)
    return tags if are_human and all(map(_TAG.fullmatch, tags)) else []


def _rest(pattern: re.Pattern[str], text: str, at: int) -> str:
    match = pattern.match(text, at)
    return match[0] if match else ""


def _take_arguments(found: Directives, name: str, arguments: str) -> None:
    if not name.endswith("patterns"):
        getattr(found, name).extend(_WORD.findall(arguments))
    elif pattern := _PATTERN.search(arguments):
        getattr(found, name).append(pattern[0])
