"""Finds speech and quotations, in the marks of any language and of any markup."""

import html
from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from wordmend.text import Spans, lazy_pattern
from wordmend.text.formats import Format

_LONGEST = 5000  # Of a quotation of several paragraphs.
_EDGE = 4  # A passage may leave out the punctuation at its ends.
_LONG_PASSAGE = 1000  # The next passage may be the rest of its paragraph.

_SINGLE = "'‘’‚‛"
_FAMILIES = ('"＂', "“”„‟", "«»", "‹›", "「」", "『』", "〝〞", "❝❞", "❛❜", _SINGLE)
_ALWAYS_OPENS, _ALWAYS_CLOSES = "„‚「『〝❝❛", "」』〞❞❜"
_USUALLY_CLOSES = "”»›’"

_ENTITY = r"&(?:[lrsb][sd]quo|sbquo|[lr]s?aquo|quot|apos|\#[0-9]{2,5}|\#[xX][0-9a-fA-F]{2,4});"
_ANY_MARK = rf"{_ENTITY}|</?q\b[^<>]*+>|\\\*?[(\[][lroc]q\]?|[{''.join(_FAMILIES)}]"
_MARKS = lazy_pattern(rf"(?P<no_mark>`++[^`\r\n]++`++|''(?!'))|{_ANY_MARK}")
_TEX_MARKS = lazy_pattern(rf"""\\["'`]|"[`'<>]|``?|''|\\(?:[gf][lr]qq?|og|fg)\b|{_ANY_MARK}""")
_WRITTEN_AS = {
    **dict.fromkeys(("``", '"`', r"\glqq", r"\glq", "lq", "<q"), "„"),
    **dict.fromkeys(("''", "\"'", r"\grqq", r"\grq", "rq", "</"), "”"),
    **dict.fromkeys(('"<', r"\flqq", r"\flq", r"\og"), "「"),
    **dict.fromkeys(('">', r"\frqq", r"\frq", r"\fg"), "」"),
    "`": "‘",
    "oq": "‘",
    "cq": "’",
}
_WHOLE = lazy_pattern(
    r"(?<![`'\w])(?:``|'')(?=\w)[^`]{1,2000}?''|"  # As TeX has it, in any format.
    r"\\(?:enquote|say|(?:text|block|foreign)c?quote)\*?(?:\[[^\]]*+\])*+"
    r"\{(?:[^{}]++|\{[^{}]*+\})*+|#quote(?:\([^()]*+\))?\[(?:[^\[\]]++|\[[^\[\]]*+\])*+"
)
_BLOCK = lazy_pattern(
    r"""(?imsx) (?: <blockquote\b | \\begin\{(?:quote|quotation|displayquote|verse)\}
        | \#\+begin_(?:quote|verse) | \{\{[<%][ ]*+(?:block)?quote\b )
      .*? (?: </blockquote | \\end\{(?:quot|displayquote|verse) | \#\+end_ | \{\{[<%][ ]*+/ | \Z )
    | ^[ ]*+ (?: \.\.[ ](?:epigraph|pull-quote):: | !!![ ]quote ) [^\n]*+ (?:\n(?!\S)[^\n]*+)*+
    | ^\[(?:quote|verse)\b[^\n]*+\n (?: _{4,}+ .*? (?:\n_{4}|\Z) | (?:[^\r\n]++\r?\n?)++ )"""
)
_MARKDOWN_BLOCK = lazy_pattern(r"(?m)^[ \t]*+>(?:[^\r\n]*+\r?\n(?=[ \t]*+\S))*+[^\r\n]*+")
# Markdown has no other block for a note, so one that starts with a label quotes nobody.
_NOTE = lazy_pattern(
    r"(?i)[\s>]*+(?:\[!|\*\*|__|:\w++:|[\u2139-\U0001faff]|\W*+(?:note|warning|tip|important|hint)\b)"
)
_DASHED_SPEECH = lazy_pattern(r"(?m)^[ \t>]*+(?:<p>)?(?:[—―]|&mdash;)[ \xa0]?[A-Z]")
_TYPED_DASH = lazy_pattern(r"(?m)^---? ?[A-Z]")  # In code it opens a comment.
_LIST_ITEM = lazy_pattern(r"\n[ \t]*+(?:[-+]|(?<=\n)\*|\d++[.)])[ \t]|\Z")
_BLANK_LINE = lazy_pattern(r"\n\W*?\n")


class _Mark(NamedTuple):
    """A quotation mark, however it is written."""

    at: int
    glyph: str
    opens: bool | None  # None where neither its shape nor its neighbours say.


def quotations(text: str, readable: Spans, form: Format) -> Spans:
    """Only the marks in what is `readable` count."""
    passages = readable.within(0, len(text))
    starts = [start for start, _ in passages]
    ends = [end for _, end in passages]
    for index in reversed(range(len(passages) - 1)):
        if passages[index][1] - starts[index] >= _LONG_PASSAGE:
            ends[index] = ends[index + 1]

    def paragraph(offset: int) -> tuple[int, int]:
        index = max(bisect_right(starts, offset) - 1, 0)
        if ends[index] <= offset and index + 1 < len(ends):  # In markup that opens the next.
            index += 1
        return starts[index], ends[index]

    if not passages:
        return Spans([])
    spans = [whole.span() for whole in _WHOLE.finditer(text)]
    spans += [block.span() for block in _BLOCK.finditer(text)]
    dashes = [*_DASHED_SPEECH.finditer(text), *(() if form.is_code else _TYPED_DASH.finditer(text))]
    spans += [(dash.start(), paragraph(dash.end())[1]) for dash in dashes]
    if form.name in ("markdown", "mdx", "notebook"):
        blocks = _MARKDOWN_BLOCK.finditer(text)
        spans += [block.span() for block in blocks if not _NOTE.match(block[0])]
    marks = list(_marks(text, readable, form.name.split()[0] in ("latex", "sweave")))
    for family in _FAMILIES:
        opening: _Mark | None = None
        closed: _Mark | None = None  # The last opening mark that was closed.
        for mark in (mark for mark in marks if mark.glyph in family):
            if mark.opens or (mark.opens is None and not opening):
                spans += _unclosed(text, opening, paragraph(opening.at)) if opening else []
                opening = mark
            elif opening and _may_pair(text, opening, mark):
                spans.append((opening.at, mark.at))
                opening, closed = None, opening
            elif family == _SINGLE or mark.glyph == '"':
                # What seemed to close it may have been a dropped letter, or a sign of inches.
                if closed and mark.at <= paragraph(closed.at)[1] + _EDGE:
                    spans.append((closed.at, mark.at))
            elif mark.glyph == "”":
                spans.append((paragraph(mark.at - _EDGE)[0], mark.at))
        spans += _unclosed(text, opening, paragraph(opening.at)) if opening else []
    return Spans(spans)


def _may_pair(text: str, opening: _Mark, closing: _Mark) -> bool:
    is_near = closing.at - opening.at <= _LONGEST
    return is_near and not (
        opening.glyph in _SINGLE and _BLANK_LINE.search(text, opening.at, closing.at)
    )


def _unclosed(text: str, mark: _Mark, paragraph: tuple[int, int]) -> list[tuple[int, int]]:
    """Speech that goes on in the next paragraph is not closed. But `'em` and `'90s` open none."""
    is_apostrophe = mark.glyph in "'’" and not text[mark.at + 1 : mark.at + 2].isupper()
    item = _LIST_ITEM.search(text, mark.at, min(paragraph[1], mark.at + _LONGEST))
    return [(mark.at, item.start())] if item and not is_apostrophe else []


def _marks(text: str, readable: Spans, is_tex: bool) -> Iterator[_Mark]:
    for found in (_TEX_MARKS if is_tex else _MARKS).finditer(text):
        written, (start, end) = found[0], found.span()
        is_markup = written[0] in "<\\"  # A mask hides it, so a passage may start after it.
        edge = 0 if written.isascii() else _EDGE
        if found.lastgroup or not (is_markup or readable.overlaps(start - edge, end + edge)):
            continue
        name = written[:2] if written[0] == "<" else written
        glyph = _WRITTEN_AS.get(name) or _WRITTEN_AS.get(name.strip("\\*([]"))
        glyph = "" if written in ("\\`", "\\'", '\\"') else glyph or html.unescape(written)
        before, after = text[start - 1 : start], text[end : end + 1]
        if len(glyph) == 1 and not (glyph in _SINGLE and before.isalnum() and after.isalnum()):
            yield _Mark(start, glyph, _opens(glyph, before, after))


def _opens(glyph: str, before: str, after: str) -> bool | None:
    """Neighbours count first, since `»` opens in German, and `”` in Swedish."""
    if glyph in _ALWAYS_OPENS + _ALWAYS_CLOSES:
        return glyph in _ALWAYS_OPENS
    # A mark clings to a letter more than to punctuation, and to that more than to a space.
    left, right = (bool(side.strip()) + side.isalnum() for side in (before, after))
    if left != right:
        return right > left
    return None if glyph in "\"'＂" else glyph not in _USUALLY_CLOSES
