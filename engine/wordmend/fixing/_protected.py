"""The words in prose and comments that someone or something depends on, misspelled as they are."""

import re
from collections.abc import Callable, Container
from functools import cached_property
from itertools import pairwise

from wordmend.checking import Finding, is_in_single_quotes, origin_of
from wordmend.fixing._tool_comments import is_read_by_a_tool
from wordmend.text import FRONT_MATTER, LINE_BREAK, Kind, Spans, lazy_pattern
from wordmend.text.formats import Format

_REACH = 300
_BEYOND_DOUBT = 0.95
_LETTERS = lazy_pattern(r"[A-Z]?[^\W\dA-Z_]+|[A-Z]+(?![a-z])")
_LINE_START = lazy_pattern(r"[^\r\n]*\Z")
_LINE_REST = lazy_pattern(r"([^\r\n]*)(?:\r\n?|\n)?([^\r\n]*)")

# A whole word has only punctuation between it and the white space on each side.
_OPENS = lazy_pattern(r"(?:\A|[\s>{—–]|\w\*\*|\"\"\"|\'\'\')[(\[*_“‘]*\Z")
_CLOSES = lazy_pattern(r"[)*_.,;:!?”’]*(?:\s|\Z|[<}—–\]]|\"\"\"|''')")
_JOINED_BEFORE, _JOINED_AFTER = lazy_pattern(r"[A-Za-z][a-z]+-\Z"), lazy_pattern(r"\A-[a-z]+")
_BROKEN_AT_LINE_END = lazy_pattern(r"[^\W\d_]-[ \t]*[\r\n][\W_]*\Z")
_BRACKETED_PIECE = lazy_pattern(r"\][^\W\d_]")

_SIC = lazy_pattern(r"(?i)[\[(][*_]?sic\b")
_ABOUT_SPELLING = lazy_pattern(r"(?i)\b(?:typos?|misspel\w*|spell(?:ing|ed|t)|renam\w*)\b")
_COMPARING = "(?:to|with|by|for|as|is now|not|instead of|should be)"
_ARROW = r"\W{0,4}(?:-+>|=+>|→|⇒|<-|←)\W{0,4}"
_ARROW_BEFORE, _ARROW_AFTER = lazy_pattern(rf"{_ARROW}\Z"), lazy_pattern(_ARROW)
_QUOTATION = lazy_pattern(r"""\"[^"]*"|“[^”]*”|«[^»]*»|(?<!\w)['‘](?=\w)[^'’\n]*['’](?!\w)""")
_CREDIT = lazy_pattern(r"(?i)\b(?:thank|contribut|author|credit|copyright|courtesy|by\b|from\b)")
_CAPITAL_BEFORE = lazy_pattern(r"\b([A-Z][a-z]*)[.,]? \Z")
_CAPITAL_AFTER = lazy_pattern(r"\A\s+([A-Z][a-z]*)")

_HEADING = lazy_pattern(r"[ \t>]*(?:#{1,6}|=+)[ \t]")
_UNDERLINE = lazy_pattern(r"[ \t]*([^\w\s]|_)\1+[ \t]*")
_IN_BRACKETS = lazy_pattern(r"[^\[\]]*\](?!\()")
_ROLE_OPENS, _ROLE_TARGET = lazy_pattern(r":`[^`<]*\Z"), lazy_pattern(r"[^`<]*<[^`]*>`(?!_)")
_BLANK_LINE = lazy_pattern(r"\n[ \t\r]*\n")
_LATEX_ARGUMENT = lazy_pattern(r"(?:\\([A-Za-z@]+)\*?(?:\[[^\]]*\])?|\})[{\[][^{}\[\]]*\Z")
_LATEX_TEXT = lazy_pattern(
    r"emph|text(?:bf|it|sc|sl)|(?:sub)*(?:section|paragraph)|chapter|caption|title|footnote"
)
_RAW_TEX = lazy_pattern(r"\\[A-Za-z]+[{\[][^{}\n]*\Z")
_TAB = lazy_pattern(r'===[!+]* "|\{(?:tab|tab-item|group-tab)\}|/// tab\b')
# In another font, or the tag of a paragraph: most likely something to type.
_ROFF_LITERAL = lazy_pattern(r"\\f(?![RP1]|\[[RP]?\])(?:(?!\\f)[^\n])*\Z|\.T[PQ]\b.*\n.*\Z")
_HTML_VALUE = lazy_pattern(r"""(?i)<(?:option|textarea)\b[^<]*\Z|value\s*=\s*["'][^"']*\Z""")
_TRANSLATED = lazy_pattern(r"\{%[-+~]?\s*+(end)?(?:block)?trans(?:late)?\b(?!\s*+[\"'])")
# In plain text, the marks of data or of code.
_NOT_A_SENTENCE = lazy_pattern(r"\S\t|[=|{}<>\\$]|\S[,;]\S|;\s*\Z|\w\(\)|^(?: {4}|\t)")
_LOOKS_LIKE_CODE = lazy_pattern(r"\s[-+:]?=\s|[;{]\s*\Z")

IsWord = Callable[[str], bool]


class Protection:
    """For one version of one document.

    `uses_in_project` counts a lower-case word in all files; None if there is no index to ask.
    `is_ordinary` says whether a lower-case word is right as it stands, and so need be no name.
    """

    def __init__(
        self,
        text: str,
        form: Format,
        reported: Container[str],
        readable: Spans,
        uses_in_project: Callable[[str], int] | None,
        is_ordinary: IsWord,
    ) -> None:
        self._text = text
        self._form = form
        self._readable = readable  # Its prose, comments and strings.
        self._uses_in_project = uses_in_project
        self._is_ordinary = is_ordinary
        self._reported = reported  # The words of its findings, in lower case.

    def reason(self, finding: Finding, fix: str) -> str | None:
        """Why the word has to stay, if it does."""
        text, start, end = self._text, finding.start, finding.end
        before, after = text[max(start - _REACH, 0) : start], text[end : end + _REACH]
        head = _LINE_START.findall(before)[0]
        tail, next_line = _LINE_REST.findall(after)[0]
        # A hyphenated word is one more word of prose, if the slip is beyond doubt.
        is_plain = (finding.probability or 0) >= _BEYOND_DOUBT
        left, right = (
            (_JOINED_BEFORE.sub("", head), _JOINED_AFTER.sub("", tail))
            if is_plain
            else (head, tail)
        )
        if not (_OPENS.search(left) and _CLOSES.match(right)) or _BROKEN_AT_LINE_END.search(before):
            return "a piece of something larger"
        _, passage, fault = origin_of(finding)
        if LINE_BREAK in passage.text[fault.start : fault.end] or _BRACKETED_PIECE.match(tail):
            return "a piece of something larger"
        if _SIC.search(passage.text, fault.end, fault.end + _REACH) or _SIC.search(tail):
            return "a quotation"
        if any(it.start() < fault.start < it.end() for it in _QUOTATION.finditer(passage.text)):
            return "a quotation"
        if _is_mentioned(head, tail, fix, passage.text[: fault.start]):
            return "the subject of its sentence"
        if not is_plain and f"`{finding.word}`" in text:
            return "a name in a code span"
        if "'" in fix and is_in_single_quotes(text, start):
            return "in an attribute that the fix would end"
        if finding.word[0].isupper() and _may_be_a_name(
            finding, fix, head, tail, self._is_ordinary
        ):
            return "a name"
        if (passage.guest or self._form).is_code:
            return self._in_comment(finding, head, tail)
        return self._in_prose(finding, before, after, head + finding.word + tail, next_line)

    def _in_comment(self, finding: Finding, head: str, tail: str) -> str | None:
        _, passage, fault = origin_of(finding)
        assert passage.kind is Kind.COMMENT
        if finding.word.lower() in self._words_of_code:
            return "a name in the code"
        if finding.word.isupper():
            return "a constant"
        own_line = _LINE_START.findall(passage.text[: fault.start])[0]
        if _LOOKS_LIKE_CODE.search(own_line + tail):
            return "code in a comment"
        is_read = is_read_by_a_tool(
            self._text, finding.start, own_line, (passage.guest or self._form).name
        )
        return "read by a tool" if is_read or head.startswith("#!") else None

    def _in_prose(
        self, finding: Finding, before: str, after: str, line: str, next_line: str
    ) -> str | None:
        _, passage, fault = origin_of(finding)
        name = (passage.guest or self._form).name
        front = FRONT_MATTER.match(self._text)
        if front and finding.start < front.end():
            return "front matter"
        if self._translated.overlaps(finding.start, finding.end):
            return "the key of a translation"
        if name == "plain":
            is_sentence = len(line.split()) > 1 and not _NOT_A_SENTENCE.search(line)
            return None if is_sentence else "data"
        if name == "roff":
            return (
                "a literal" if line.startswith((".", "'")) or _ROFF_LITERAL.search(before) else None
            )
        if name == "markdown" and self._is_a_tab(line):
            return "a tab's title"
        is_raw_tex = name == "markdown" and _RAW_TEX.search(before)
        if name in ("latex", "sweave") or is_raw_tex:
            argument = _LATEX_ARGUMENT.search(before)
            return "a key" if argument and not _LATEX_TEXT.fullmatch(argument[1] or "") else None
        is_whole_cell = before.rstrip(" ").endswith("|") and after.lstrip(" ").startswith("|")
        if is_whole_cell or _HTML_VALUE.search(before):
            return "data"
        if name == "rst":
            paragraph = _BLANK_LINE.split(self._text[max(finding.start - 5000, 0) : finding.start])[
                -1
            ]
            # A role's own title, as in :ref:`title <label>`, is no label.
            has_title = _ROLE_OPENS.search(paragraph) and _ROLE_TARGET.match(after)
            if after.startswith("_") or (paragraph.count("`") % 2 and not has_title):
                return "a label"
        elif name != "html" and before.rfind("[") > before.rfind("]") and _IN_BRACKETS.match(after):
            return "a label"
        is_term = (
            name == "rst"
            and passage.text[fault.end :].partition("\n")[2].startswith(" ")
            and "glossary::" in self._text
        )
        is_term |= name == "markdown" and "{glossary}" in self._text and next_line[:1] in ": "
        is_term |= name == "org" and line.startswith("*")
        is_fence = name == "markdown" and next_line.lstrip().startswith(("```", "~~~", ":::"))
        is_underlined = _UNDERLINE.fullmatch(next_line) and not is_fence
        is_heading = is_term or _HEADING.match(line) or is_underlined
        return (
            "a link's target" if is_heading and self._may_be_linked(finding.word.lower()) else None
        )

    def _is_a_tab(self, line: str) -> bool:
        """Tabs with the same title switch together, on every page. In Quarto they are headings."""
        return bool(_TAB.search(line) or (_HEADING.match(line) and "tabset" in self._text))

    def _may_be_linked(self, key: str) -> bool:
        """A link to a heading repeats its words, in this file or in another."""
        here = sum(it.lower() == key for it in _LETTERS.findall(self._text))
        if self._uses_in_project is None:
            return True
        return here > 1 or self._uses_in_project(key) > here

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
    if _HEADING.match(head) or finding.word.isupper() or (opens and not is_before_capital):
        return is_credited
    # If it is an ordinary word beside ordinary words, it is in a title: `Proxy Authentication`.
    beside = _CAPITAL_BEFORE.findall(head) + _CAPITAL_AFTER.findall(tail)
    is_in_name = beside and not all(
        len(it) > 1 and is_ordinary(it.lower()) for it in (fix, *beside)
    )
    is_cut_short = beside and tail.startswith(".")  # As in a journal's name.
    return (
        bool(is_credited or is_in_name or is_cut_short)
        or (finding.probability or 0) < _BEYOND_DOUBT
    )
