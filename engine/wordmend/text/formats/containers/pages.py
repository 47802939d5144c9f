"""Web pages, and the components of Vue, Svelte and Astro: HTML with scripts and styles in it."""

from collections.abc import Iterator
from functools import partial
from itertools import chain

from wordmend.text._guard import Guard
from wordmend.text._mask import CUT, HIDE, Stroke, painted
from wordmend.text._passages import Passage, passages
from wordmend.text._regex import LINE_START, lazy_pattern
from wordmend.text.formats._format import Format
from wordmend.text.formats._nesting import format_named, in_order, read_part
from wordmend.text.formats._protection import protect_data, protect_data_and_labels
from wordmend.text.formats.markup.html import HTML_SEAMS, XML, hide_fields, mask_html, raw_elements

__all__ = ["FORMATS", "HTML"]

_Part = tuple[int, int, str]  # A span, and its language.

_TYPE = lazy_pattern(r"""(?i)\s(lang|type)\s*+=\s*+["']?\s*+([^\s"'>;]*+)""")
# By the end of a MIME type. With any other, a browser takes the element for data.
_TYPES = {
    **dict.fromkeys(("module", "javascript", "ecmascript", "jscript", "babel", "jsx"), "js"),
    **dict.fromkeys(("html", "template", "ng-template", "handlebars-template"), "html"),
    **{name: name for name in ("typescript", "css", "scss", "sass", "less")},
}
_ALIASES = {"postcss": "css", "pcss": "css", "stylus": "scss", "styl": "scss"}
_MINIFIED_LINE = 500

_SKIPPED = r"""
    <!--.*?(?:-->|\Z) | <(?P<raw>script|style)(?=[\s>]) (?:[^<>]*+(?<=/)> | .*?(?:</(?P=raw)|\Z))
"""
_BRACE = lazy_pattern(rf"(?xs) {_SKIPPED} | (?P<brace>\{{)")
_IN_VUE = lazy_pattern(
    rf"""(?xs) {_SKIPPED} | (?P<field>\{{\{{.*?(?:\}}\}}|\Z))
    | {LINE_START} <(?P<block>i18n|route|docs|graphql|template(?=[^<>]*?\slang=["']?(?!html)\w))
      (?=[\s>]) [^<>]*+ (?<!/)> (?P<body>.*?) (?:</(?P=block)\s*+>|\Z)"""
)
# After a letter, a quotation mark is an apostrophe in JSX text or in a comment.
_IN_EXPRESSION = lazy_pattern(
    r"""(?xs) [{}] | (?<=[\s{])/\*.*?(?:\*/|\Z) | (?<!\\)`(?:[^`\\]|\\.){0,5000}+`
    | (?<![\w\\]) (?: "(?:[^"\\\r\n]|\\.){0,1000}+" | '(?:[^'\\\r\n]|\\.){0,1000}+' )"""
)
_HAS_TEXT = lazy_pattern(r"</|/>|/\*|\s//\s")
_ASTRO_SCRIPT = lazy_pattern(r"(?s)\ufeff?\s*+---(.*?)(?:[\r\n]---|\Z)")


def read_page(text: str, guard: Guard, script: str = "js") -> Iterator[Passage]:
    """`script` is the language of one that names none."""
    return in_order(passages(mask_html(text)), _read_elements(text, guard, script))


def _read_elements(text: str, guard: Guard, script: str) -> Iterator[Passage]:
    for name, tag, start, end in raw_elements(text):
        body = text[start:end]
        form = format_named(_language(tag, script if name == "script" else "css"))
        is_minified = len(body) > _MINIFIED_LINE * (len(body.splitlines()) + 1)
        if form and body.strip() and not is_minified:
            # Many a page is a template, though its name does not say so.
            yield from read_part(hide_fields(body), start, form, guard)


def _language(tag: str, usual: str) -> str:
    named = {key.lower(): value.lower() for key, value in _TYPE.findall(tag)}
    if kind := named.get("type"):
        usual = _TYPES.get(kind.rpartition("/")[2].removeprefix("x-"), "")
    language = named.get("lang") or usual
    return _ALIASES.get(language, language)


def _read_parts(text: str, parts: list[_Part], guard: Guard) -> Iterator[Passage]:
    return chain.from_iterable(
        read_part(text[start:end], start, form, guard)
        for start, end, language in parts
        if (form := format_named(language))
    )


def _read_vue(text: str, guard: Guard) -> Iterator[Passage]:
    strokes: list[Stroke] = []
    parts: list[_Part] = []
    for token in _IN_VUE.finditer(text):
        if token["field"] or token["block"]:
            strokes.append((*token.span(), HIDE if token["field"] else CUT))
        if token["block"] in ("docs", "template"):
            tag = text[token.start() : token.start("body")]
            parts.append((*token.span("body"), _language(tag, "markdown")))
    return in_order(read_page(painted(text, strokes), guard), _read_parts(text, parts, guard))


def _read_with_braces(text: str, guard: Guard, *, is_astro: bool) -> Iterator[Passage]:
    strokes: list[Stroke] = []
    parts: list[_Part] = []
    at = 0
    if is_astro and (script := _ASTRO_SCRIPT.match(text)):
        at = script.end()
        strokes.append((0, at, CUT))
        parts.append((*script.span(1), "ts"))
    while token := _BRACE.search(text, at):
        start, at = token.span()
        if token["brace"]:
            at = _expression_end(text, start)
            is_block = text.startswith(("#", ":", "/"), start + 1)
            is_in_word = text[start - 1 : start].isalpha() and text[at : at + 1].isalpha()
            strokes.append((start, at, CUT if is_block and not is_in_word else HIDE))
            if is_astro and _HAS_TEXT.search(text, start, at):
                parts.append((start, at, "tsx"))
    page = read_page(painted(text, strokes), guard, "ts" if is_astro else "js")
    return in_order(page, _read_parts(text, parts, guard))


def _expression_end(text: str, start: int) -> int:
    depth = 0
    for token in _IN_EXPRESSION.finditer(text, start):
        depth += (token[0] == "{") - (token[0] == "}")
        if not depth:
            return token.end()
    return len(text)


HTML = Format(
    name="html",
    known_as="html xhtml .html .htm .xhtml",
    reader=read_page,
    seams=HTML_SEAMS,
    comments=("<!-- %s -->",),
    declares=XML.declares,
    protects=protect_data,
)
# A quotation that spans a cut may hide a brace, so these are closed first.
_BRACE_SEAMS = HTML_SEAMS._replace(closers=f"` {HTML_SEAMS.closers}")
_COMPONENT = HTML._replace(is_fixed_by_part=True, protects=protect_data_and_labels)
FORMATS = [
    HTML,
    _COMPONENT._replace(name="vue", known_as="vue .vue", reader=_read_vue),
    *(
        _COMPONENT._replace(
            name=name,
            known_as=f"{name} .{name}",
            reader=partial(_read_with_braces, is_astro=name == "astro"),
            seams=_BRACE_SEAMS,
        )
        for name in ("svelte", "astro")
    ),
]

# wordmend:ignore styl
