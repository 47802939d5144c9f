"""HTML and XML: the text, the comments, and the attributes that people read.

_pages.py adds the scripts and styles of a web page.
"""

import re
from collections.abc import Iterator

from wordmend.text._mask import BLANK, CUT, HIDE, Stroke, paint, painted, spelled
from wordmend.text._regex import LINE_END, lazy_pattern
from wordmend.text._sections import Seams
from wordmend.text.formats._format import Format, prose_reader
from wordmend.text.formats._seams import LIKELY

_INLINE_CODE = "code|kbd|samp|var|tt|literal|filename|command|varname|function"
_BLOCK_CODE = "script|style|pre|math|programlisting|screen"
_INLINE = frozenset(
    "a abbr b bdi cite del dfn em font i ins mark q s small span strong sub sup u".split()
)
# Outside HTML, `<password>` is more often a placeholder than a tag.
TAG_AMID_TEXT = r"""(?: </[A-Za-z][\w:-]*+> | <[A-Za-z][\w:-]*+ (?:\s[\w-]++=[^<>]*+ | \s?/) >
    | <(?:[A-Za-z]\w{0,3}|blockquote|thead|tbody|typeparam|paramref|seealso|inheritdoc)> )"""
_READ_ATTRIBUTES = frozenset(
    "alt aria-description aria-label caption description label placeholder summary title".split()
)

_TAG_REST = (
    r"""(?:[^<>"'{]++|"[^"]{0,5000}+"|'[^'<]{0,5000}+'|\{(?:[^{}<]|\{[^{}<]*+\})*+\}|["'{])*+>"""
)
_TOKEN = lazy_pattern(
    rf"""
      <!-- (?P<comment>.*?) (?:-->|\Z)
    | <!\[CDATA\[ .*? (?:\]\]>|\Z) | <\? .*? (?:\?>|\Z) | <![A-Za-z] [^<>]*+ >
    | <(?P<block>{_BLOCK_CODE}) (?=[\s>]) (?: [^<>]*+(?<=/)> | .*? (?:</(?P=block)\s*>|\Z) )
    | <(?P<code>{_INLINE_CODE}) (?=[\s>]) [^{CUT}]{{0,2000}}? </(?P=code)\s*>
    | </? (?P<tag>[A-Za-z{HIDE}][\w:.{HIDE}-]*+) (?=[\s/>{CUT}]) {_TAG_REST}
    """,
    re.VERBOSE | re.DOTALL | re.IGNORECASE,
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
    return _ENTITY.sub(_entity, hide_fields(painted(text, strokes)))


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
    kept = []
    if token["comment"] is not None:
        inner = token["comment"]
        if "<" not in inner and len(inner.split()) > 2:  # Else it is markup, or a tool's marker.
            kept.append(token.span("comment"))
    elif token["tag"]:
        kept = [
            attribute.span(attribute.lastindex or 0)
            for attribute in _ATTRIBUTE.finditer(text, start, end)
            if _is_read(attribute[1].lower(), token[0])
        ]
        if not kept and token["tag"].lower() in _INLINE:
            inside_word = text[start - 1 : start].isalpha() and text[end : end + 1].isalpha()
            return [(start, end, HIDE if inside_word else BLANK)]
    edges = [start, *(edge for span in kept for edge in span), end]
    return [(low, high, CUT) for low, high in zip(edges[::2], edges[1::2], strict=True)]


def _is_read(name: str, tag: str) -> bool:
    if name == "content":
        return bool(_DESCRIBES_PAGE.search(tag))
    return bool(_BUTTON.search(tag)) if name == "value" else name in _READ_ATTRIBUTES


def _entity(match: re.Match[str]) -> str:
    from html import unescape  # Its table of entities takes a while to load.

    letters = unescape(match[0])
    return HIDE * len(letters) if letters == match[0] else spelled(letters, match)


FORMATS = [
    Format(
        name="xml",
        known_as="xml xsl svg .xml .svg",
        reader=prose_reader(mask_html),
        seams=HTML_SEAMS,
        comments=("<!-- %s -->",),
    )
]
