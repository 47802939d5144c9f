"""HTML and XML: the text, the comments, and the attributes that people read.

../containers/pages.py adds the scripts and styles of a web page.
"""

import re
from collections.abc import Iterator

from wordmend.text._mask import BLANK, CUT, HIDE, JOIN, Stroke, paint, painted, spelled
from wordmend.text._regex import LINE_END, lazy_pattern
from wordmend.text._sections import Seams
from wordmend.text._spans import Spans
from wordmend.text.formats._format import Format, prose_reader
from wordmend.text.formats._seams import LIKELY
from wordmend.text.formats._sentences import mask_sentences
from wordmend.text.formats.markup._lang_attributes import declared_by_attributes

__all__ = [
    "FORMATS",
    "HTML_SEAMS",
    "TAG_AMID_TEXT",
    "XML",
    "hide_fields",
    "mask_html",
    "mask_markup_in_words",
    "mask_tags_in_words",
    "raw_elements",
]

_INLINE_CODE = "code|kbd|samp|var|tt|literal|filename|command|varname|function"
_BLOCK_CODE = "script|style|pre|math|programlisting|screen"
_INLINE = frozenset(
    [
        "a",
        "abbr",
        "b",
        "bdi",
        "cite",
        "del",
        "dfn",
        "em",
        "font",
        "i",
        "ins",
        "mark",
        "q",
        "s",
        "small",
        "span",
        "strong",
        "sub",
        "sup",
        "u",
        "wbr",
    ]
)
# Outside HTML, `<password>` is more often a placeholder than a tag.
TAG_AMID_TEXT = r"""(?: </[A-Za-z][\w:-]*+> | <[A-Za-z][\w:-]*+ (?:\s[\w-]++=[^<>]*+ | \s?/) >
    | <(?:[A-Za-z]\w{0,3}|blockquote|thead|tbody|typeparam|paramref|seealso|inheritdoc)> )"""
_TAG_IN_WORD = rf"/?(?:{'|'.join(sorted(_INLINE))})(?![\w-])[^<>]{{0,200}}+>"
_TAGS_IN_WORD = lazy_pattern(
    rf"<(?<=[^\W\d_]<){_TAG_IN_WORD}(?:<{_TAG_IN_WORD}){{0,3}}+(?=[^\W\d_])"
)
_READ_ATTRIBUTES = frozenset(
    [
        "alt",
        "aria-description",
        "aria-label",
        "caption",
        "description",
        "label",
        "placeholder",
        "summary",
        "title",
    ]
)

_TAG_REST = (
    r"""(?:[^<>"'{]++|"[^"]{0,5000}+"|'[^'<]{0,5000}+'|\{(?:[^{}<]|\{[^{}<]*+\})*+\}|["'{])*+>"""
)
_TOKEN = lazy_pattern(
    rf"""
      <!-- (?P<comment>.*?) (?:-->|\Z)
    | <!\[CDATA\[ (?P<data>.*?) (?:\]\]>|\Z) | <\? .*? (?:\?>|\Z) | <![A-Za-z] [^<>]*+ >
    | <(?P<block>{_BLOCK_CODE}) (?=[\s>]) (?: [^<>]*+(?<=/)> | .*? (?:</(?P=block)\s*>|\Z) )
    | <(?P<code>{_INLINE_CODE}) (?=[\s>]) [^{CUT}]{{0,2000}}? </(?P=code)\s*>
    | </? (?P<tag>[A-Za-z{HIDE}][\w:.{HIDE}-]*+) (?=[\s/>{CUT}]) {_TAG_REST}
    """,
    re.VERBOSE | re.DOTALL | re.IGNORECASE,
)
# What runs to the end of the text if it is not closed; and the same, up to the end of a block.
_OPENER = lazy_pattern(rf"(?i)<(?:!--|\?|!\[CDATA\[|(?:{_BLOCK_CODE})(?=[\s>]))")
_UNTIL_CLOSED = lazy_pattern(
    rf"""(?ix) < (?: !-- [^{CUT}]*? (?:-->|{CUT}|\Z) | \? [^{CUT}]*? (?:\?>|{CUT}|\Z)
    | !\[CDATA\[ [^{CUT}]*? (?:\]\]>|{CUT}|\Z)
    | ({_BLOCK_CODE}) (?=[\s>]) (?: [^<>]*+(?<=/)> | [^{CUT}]*? (?:</\1\s*+>|{CUT}|\Z) ) )"""
)
_OPENING = lazy_pattern(f"<{_TAG_REST}")
_ATTRIBUTE = lazy_pattern(r"""(?<![\w:-])([\w:-]++)\s*=\s*(?:"([^"]*+)"|'([^']*+)')""")
_DESCRIBES_PAGE = lazy_pattern(r"""(?:name|property)\s*=\s*["']?(?:\w+:)?(?:description|title)\b""")
_BUTTON = lazy_pattern(r"""type\s*=\s*["']?(?:submit|button|reset)\b""")
_TEMPLATE = lazy_pattern(r"(?P<hide>\{\{[^{}]*+\}\}|\{%[^%]*+%\})")
_ENTITY = lazy_pattern(r"&(?:[A-Za-z][A-Za-z0-9]{1,31}|#[0-9]{1,7}|#[xX][0-9A-Fa-f]{1,6});")

UNCUTTABLE_HTML = r"""
    <!--(?s:.*?)(?:-->|\Z) | <!\[CDATA\[(?s:.*?)(?:\]\]>|\Z) | <\?(?s:.*?)(?:\?>|\Z)
    | <(?i: (?P<tag>script|style|pre|math|programlisting|screen) (?=[\s>])
        (?: [^<>]*+(?<=/)> | (?s:.*?)(?:</(?P=tag)|\Z) ) )
"""
HTML_CLOSERS = """}} %} '">""" + "".join(f"</{name}>" for name in _INLINE_CODE.split("|"))
_SEAMS = rf"""
    {UNCUTTABLE_HTML} | <[A-Za-z][^<>]*+ | (?P<seam>{LINE_END}[ \t]*+(?=<(?:p|div|h\d|li|tr)\b))
"""
HTML_SEAMS = Seams(_SEAMS, LIKELY, closers=HTML_CLOSERS)


def mask_html(text: str) -> str:
    strokes = [stroke for token in _TOKEN.finditer(text) for stroke in _strokes(token)]
    return mask_entities(hide_fields(painted(text, strokes)))


def mask_entities(text: str) -> str:
    return _ENTITY.sub(_entity, text) if "&" in text else text


def mask_markup_in_words(text: str) -> str:
    """For text that is not HTML, but may hold some: `caf&eacute;`, `<u>F</u>ile`."""
    return mask_entities(mask_tags_in_words(text))


def mask_tags_in_words(text: str) -> str:
    return _TAGS_IN_WORD.sub(_in_word, text) if "<" in text else text


def without_stray_openers(mask: str, blocks: Spans) -> str:
    """For Markdown. Outside its `blocks` of HTML, a `<script>` ends with its paragraph."""
    strokes = (
        (*opener.span(), HIDE)
        for stretch in _UNTIL_CLOSED.finditer(mask)
        if stretch[0][-1] != ">" and not blocks.overlaps(stretch.start(), stretch.start() + 1)
        for opener in _OPENER.finditer(mask, *stretch.span())
    )
    return painted(mask, strokes)


def hide_fields(text: str) -> str:
    return paint(_TEMPLATE, text)


def raw_elements(text: str) -> Iterator[tuple[str, str, int, int]]:
    """Each script and style: its name, its opening tag, and the span of its content."""
    for token in _TOKEN.finditer(text):
        name, (start, end) = (token["block"] or "").lower(), token.span()
        if name in ("script", "style") and (tag := _OPENING.match(text, start, end)):
            closer = text.rfind("</", tag.end(), end)
            is_closed = closer >= 0 and text[closer + 2 : end].lower().startswith(name)
            yield name, tag[0], tag.end(), closer if is_closed else end


def _strokes(token: re.Match[str]) -> list[Stroke]:
    text, (start, end) = token.string, token.span()
    if token["code"]:
        return [(start, end, HIDE)]
    if token["data"] and "<![" not in token["data"]:  # A script, or a feed's or a message's text.
        inner = mask_html(token["data"])
        if mask_sentences(" ".join(inner.replace(CUT, BLANK).split())):
            low, high = token.span("data")
            return [(start, low, CUT), (low, high, inner), (high, end, CUT)]
    kept = []
    if token["comment"] is not None:
        inner = token["comment"]
        if "<" not in inner and len(inner.split()) > 2:  # Else it is markup, or a tool's marker.
            kept.append(token.span("comment"))
    elif token["tag"]:
        kept = _read_attributes(text, start, end)
        if not kept and token["tag"].lower() in _INLINE:
            inside_word = text[start - 1 : start].isalpha() and text[end : end + 1].isalpha()
            return [(start, end, _in_word(token) if inside_word else BLANK)]
    edges = [start, *(edge for span in kept for edge in span), end]
    return [(low, high, CUT) for low, high in zip(edges[::2], edges[1::2], strict=True)]


def _read_attributes(text: str, start: int, end: int) -> list[tuple[int, int]]:
    """The spans of the values that people read, in the tag that has this span."""
    if not (attributes := list(_ATTRIBUTE.finditer(text, start, end))):
        return []
    names = {attribute[1].lower() for attribute in attributes}
    read = names & _READ_ATTRIBUTES
    if "content" in names and _DESCRIBES_PAGE.search(text, start, end):
        read.add("content")
    if "value" in names and _BUTTON.search(text, start, end):
        read.add("value")
    return [pair.span(pair.lastindex or 0) for pair in attributes if pair[1].lower() in read]


def _in_word(tags: re.Match[str]) -> str:
    """`<wbr>` only lets a word be broken. With any other tag, the pieces may be two words."""
    return (JOIN if tags[0].lower().startswith("<wbr") else HIDE) * len(tags[0])


def _entity(match: re.Match[str]) -> str:
    from html import unescape  # Its table of entities takes a while to load.

    letters = unescape(match[0])
    return HIDE * len(letters) if letters == match[0] else spelled(letters, match)


XML = Format(
    name="xml",
    known_as="xml xsl svg .xml .svg",
    reader=prose_reader(mask_html),
    seams=HTML_SEAMS,
    comments=("<!-- %s -->",),
    declares=declared_by_attributes,
)
FORMATS = [XML]
