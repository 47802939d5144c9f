"""The words in prose and comments that someone or something depends on, misspelled as they are."""

import re
from collections.abc import Callable, Container
from functools import cached_property
from itertools import pairwise

from wordmend._policy import FIXED_IN_RISKY_PLACE
from wordmend.checking import Finding, origin_of
from wordmend.fixing._alignment import aligned
from wordmend.fixing._edits import Change
from wordmend.fixing._headings import heading_of, is_linked_within
from wordmend.fixing._layout import Layout
from wordmend.fixing._links import Heading
from wordmend.fixing._quotations import quotations
from wordmend.fixing._surroundings import surroundings
from wordmend.fixing._tool_comments import is_read_by_a_tool
from wordmend.suggesting import is_in_single_quotes
from wordmend.text import FRONT_MATTER, LINE_BREAK, Guest, Kind, Spans, lazy_pattern
from wordmend.text.formats import LAST_LINE, MARKED_HEADING, REACH, Format

# Each reason completes "left alone, ...".
LINKED = "in a heading that something may link to"
NO_ROOM = "in a table that the fix would put out of line"
_PIECE = "in a hyphenated name, a path or another larger token"
_QUOTED = "in speech or a quotation"
_FOR_A_TOOL = "in a comment that a tool reads"

_LETTERS = lazy_pattern(r"[A-Z]?[^\W\dA-Z_]+|[A-Z]+(?![a-z])")

# A whole word has only punctuation between it and the white space on each side.
_OPENS = lazy_pattern(r"(?:\A|[\s>{—–]|\w\*\*|\"\"\"|\'\'\')[(\[*_“‘]*\Z")
_CLOSES = lazy_pattern(r"(?:'(?= ))?[)*_.,;:!?”’]*(?:\s|\Z|[<}—–\]]|\"\"\"|''')")
_JOINED_BEFORE, _JOINED_AFTER = lazy_pattern(r"(?:[A-Za-z]+-)+\Z"), lazy_pattern(r"\A(?:-[a-z]+)+")
_PREFIXES = ("non-", "sub-", "co-", "un-", "re-", "semi-", "anti-", "well-", "self-", "ill-")
_KINDS_OF_NAME = "(?:branch|package|crate|module|command|flag|option|hook|file|folder|tag|label)"
_NAMING_BEFORE = lazy_pattern(rf"(?i)\b(?:{_KINDS_OF_NAME}|named|called|run|install)\W+\Z")
_NAMING_AFTER = lazy_pattern(rf"(?i)\W+{_KINDS_OF_NAME}\b")
_AFTER_COMMAND = lazy_pattern(r"\b(?:pip[x3]?|npm|apt|brew|gem|cargo|conda) (?:install|add) \Z")
_APOSTROPHE_AFTER = lazy_pattern(r"(?:\\?['’]|&(?:rsquo|apos|#39|#8217);)(?!\w)")
_BROKEN_AT_LINE_END = lazy_pattern(r"[^\W\d_]-[ \t]*[\r\n][\W_]*\Z")
_BRACKETED_PIECE = lazy_pattern(r"\][^\W\d_]")

_SIC = lazy_pattern(r"(?i)[\[(][*_]?sic\b")
_ABOUT_SPELLING = lazy_pattern(r"(?i)\b(?:typos?|misspel\w*|spell(?:ing|ed|t)|renam\w*)\b")
_COMPARING = "(?:to|with|by|for|as|is now|not|instead of|should be)"
_ARROW = r"\W{0,4}(?:-+>|=+>|→|⇒|<-|←)\W{0,4}"
_ARROW_BEFORE, _ARROW_AFTER = lazy_pattern(rf"{_ARROW}\Z"), lazy_pattern(_ARROW)
_CREDIT = lazy_pattern(r"(?i)\b(?:thank|contribut|author|credit|copyright|courtesy|by\b|from\b)")
_CAPITAL_BEFORE = lazy_pattern(r"\b([A-Z][a-z]*)[.,]? \Z")
_CAPITAL_AFTER = lazy_pattern(r"\A\s+([A-Z][a-z]*)")

_TRANSLATED = lazy_pattern(r"\{%[-+~]?\s*+(end)?(?:block)?trans(?:late)?\b(?!\s*+[\"'])")
_LOOKS_LIKE_CODE = lazy_pattern(r"\s[-+:]?=\s|[;{]\s*\Z")

IsWord = Callable[[str], bool]


class Protection:
    """For one version of one document.

    `is_ordinary` says whether a lower-case word is right as it stands, and so need be no name.
    """

    def __init__(
        self,
        text: str,
        form: Format,
        reported: Container[str],
        readable: Spans,
        is_ordinary: IsWord,
    ) -> None:
        self._text = text
        self._form = form
        self._readable = readable  # Its prose, comments and strings.
        self._is_ordinary = is_ordinary
        self._reported = reported  # The words of its findings, in lower case.

    def reason(self, finding: Finding, fix: str) -> str | None:
        """Why the word has to stay, if it does."""
        text, start, end = self._text, finding.start, finding.end
        before, _, head, tail, _ = surroundings(text, finding)
        passage, fault = origin_of(finding)
        if self._quotations.overlaps(start, end):
            return _QUOTED
        if _SIC.search(passage.text, fault.end, fault.end + REACH) or _SIC.search(tail):
            return _QUOTED
        is_possessive = finding.word.endswith("s") and fix.endswith("s")
        if (_APOSTROPHE_AFTER.match(tail) and not is_possessive) or head.endswith(tuple("'‘’")):
            return "beside an apostrophe, which may stand for a letter"
        if passage.kind is Kind.PROSE and fix.endswith("ing") and fix[:-1] == finding.word:
            return "as its g may be dropped on purpose"
        if _AFTER_COMMAND.search(head):
            return "as it may be the name of a package"
        left, right = self._around_compound(finding, fix, head, tail)
        if not (_OPENS.search(left) and _CLOSES.match(right)) or _BROKEN_AT_LINE_END.search(before):
            return _PIECE
        if LINE_BREAK in passage.text[fault.start : fault.end] or _BRACKETED_PIECE.match(tail):
            return _PIECE
        if fix.isascii() and not finding.word.replace("’", "").isascii():
            return "as its accent may be meant"
        if _is_mentioned(head, tail, fix, passage.text[: fault.start]):
            return "on a line about typos or renaming, which may quote it"
        if (finding.probability or 0) < FIXED_IN_RISKY_PLACE and f"`{finding.word}`" in text:
            return "as a code span names it"
        if "'" in fix and is_in_single_quotes(text, start):
            return "in an attribute that the fix would end"
        if finding.word[0].isupper() and _may_be_a_name(
            finding, fix, head, tail, self._is_ordinary
        ):
            return "as it may be a name"
        form = passage.guest or self._form
        own_line = LAST_LINE.findall(passage.text[: fault.start])[0]
        is_read = passage.kind is Kind.COMMENT or "<!--" in head
        if is_read and is_read_by_a_tool(text, start, own_line, form.name):
            return _FOR_A_TOOL
        reason = (
            self._in_comment(finding, own_line + tail)
            if form.is_code
            else self._in_prose(finding, form)
        )
        heading = None if reason else self.heading(finding)
        return LINKED if heading and is_linked_within(text, finding, heading, fix) else reason

    def heading(self, finding: Finding) -> Heading | None:
        return heading_of(finding, self._text, self._form)

    def needs_padding(self, finding: Finding, fix: str) -> bool:
        """Whether the fix alone would put a table out of line."""
        fitting, fillers = aligned(self._layout, [Change(finding.start, finding.end, fix)])
        return bool(fillers) or not fitting

    def _around_compound(self, finding: Finding, fix: str, head: str, tail: str) -> tuple[str, str]:
        """The line on each side of a hyphenated word, if that is plain English; else of the word.

        It is if it has a prefix such as `non-`, or if the document also spells it as the fix does.
        """
        left, right = _JOINED_BEFORE.sub("", head), _JOINED_AFTER.sub("", tail)
        first, last = head[len(left) :], tail[: len(tail) - len(right)]
        is_named = _NAMING_BEFORE.search(left) or _NAMING_AFTER.match(right)
        if not (first or last) or is_named or (finding.probability or 0) < FIXED_IN_RISKY_PLACE:
            return head, tail
        has_prefix = first.lower() in _PREFIXES and not last and finding.word.islower()
        is_attested = re.search(rf"(?i)(?<![\w-]){re.escape(first + fix + last)}\b", self._text)
        return (left, right) if has_prefix or is_attested else (head, tail)

    def _in_comment(self, finding: Finding, rest_of_line: str) -> str | None:
        if finding.word.lower() in self._words_of_code:
            return "as the file's code uses it too"
        if finding.word.isupper():
            return "as it may be a constant"
        if _LOOKS_LIKE_CODE.search(rest_of_line):
            return "in a comment that looks like code"
        return _FOR_A_TOOL if self._is_in_shebang(finding.start) else None

    def _is_in_shebang(self, offset: int) -> bool:
        return self._text.startswith("#!", self._text.rfind("\n", 0, offset) + 1)

    def _in_prose(self, finding: Finding, form: Format | Guest) -> str | None:
        front = FRONT_MATTER.match(self._text)
        if front and finding.start < front.end():
            return "in front matter"
        if self._translated.overlaps(finding.start, finding.end):
            return "in the key of a translation"
        return form.protects(self._text, finding.start, finding.end)

    @cached_property
    def _quotations(self) -> Spans:
        return quotations(self._text, self._readable, self._form)

    @cached_property
    def _layout(self) -> Layout:
        return Layout(self._text, self._form.name)

    @cached_property
    def _translated(self) -> Spans:
        """A template's `{% trans %}` blocks, whose text is looked up in a catalogue."""
        tags = pairwise(_TRANSLATED.finditer(self._text))
        return Spans((one.end(), two.start()) for one, two in tags if two[1] and not one[1])

    @cached_property
    def _words_of_code(self) -> set[str]:
        return {
            word[0].lower()
            for word in _LETTERS.finditer(self._text)
            if word[0].lower() in self._reported and not self._readable.overlaps(*word.span())
        }


def _is_mentioned(head: str, tail: str, fix: str, earlier: str) -> bool:
    """As in a change log: `Fix the typo teh`, `teh -> the`, `teh to the`."""
    if _ARROW_BEFORE.search(head) or _ARROW_AFTER.match(tail):
        return True
    word = rf"\W{{0,2}}\b{re.escape(fix)}\b\W{{0,2}}"
    is_compared = re.search(rf"(?i){word} {_COMPARING}\W*\Z", head) or re.match(
        rf"(?i)\W* {_COMPARING} {word}", tail
    )
    return bool(is_compared or _ABOUT_SPELLING.search(f"{earlier[-80:]} {head} {tail}"))


def _may_be_a_name(finding: Finding, fix: str, head: str, tail: str, is_ordinary: IsWord) -> bool:
    """Only a sentence's first word, or a title's, needs no more than the usual certainty."""
    is_credited = bool(_CREDIT.search(head))
    opens = not re.search(r"[^\W_][^.!?:]*\Z", head)
    is_before_capital = tail[:1].isspace() and tail.lstrip()[:2].istitle()
    if MARKED_HEADING.match(head) or finding.word.isupper() or (opens and not is_before_capital):
        return is_credited
    # If it is an ordinary word beside ordinary words, it is in a title: `Proxy Authentication`.
    beside = _CAPITAL_BEFORE.findall(head) + _CAPITAL_AFTER.findall(tail)
    is_in_name = beside and not all(
        len(word) > 1 and is_ordinary(word.lower()) for word in (fix, *beside)
    )
    is_cut_short = beside and tail.startswith(".")  # As in a journal's name.
    return (
        bool(is_credited or is_in_name or is_cut_short)
        or (finding.probability or 0) < FIXED_IN_RISKY_PLACE
    )
