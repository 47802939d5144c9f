"""Gettext catalogues: a message is in the document's language, a translation in the catalogue's."""

import re
from collections.abc import Iterator
from functools import lru_cache, partial

from wordmend.text._guard import Guard
from wordmend.text._mask import JOIN
from wordmend.text._passages import Kind, Passage, passages
from wordmend.text._regex import BLANK_LINE, LINE_END, LINE_REST, LINE_START, lazy_pattern
from wordmend.text._sections import Seams
from wordmend.text.formats._comments import mask_comment
from wordmend.text.formats._format import Format
from wordmend.text.formats._seams import SURE
from wordmend.text.formats._strings import mask_string

_CONTENT = r'(?:[^"\\\r\n]++|\\[^\r\n])*+'
_GAP = rf'"[ \t]*+{LINE_END}?[ \t]*+"'
_FIELD = lazy_pattern(
    rf"""
    {LINE_START} [ \t]*+ (?:
        (?P<keyword> msg[a-z_]++ | domain )? (?:\[\d++\])? [ \t]*+
        " (?P<value> {_CONTENT} (?:{_GAP}{_CONTENT})*+ ) {LINE_REST}
      | \#\. (?P<note> {LINE_REST} )
      | (?: \# | msg(?:id|str|ctxt) | <{{7}} | >{{7}} ) {LINE_REST}
      | (?P<stray> [^\r\n]++ ) )
    """,
    re.VERBOSE,
)
_ESCAPE_OR_GAP = lazy_pattern(rf"\\.(?P<after_escape>(?:{_GAP})++)?|(?:{_GAP})++")
_LANGUAGE = lazy_pattern(
    rf'{LINE_START}[ \t]*+(?:msgstr )?"Language:[ ]*+'
    r"([a-z]{2,3})((?:[_-][A-Za-z\d]{2,4}\b){0,2})(?:\.[\w-]++)?(@latin)?\b"
)
_HEAD = 50_000  # The header may follow a long list of translators.
_NOT_MESSAGES = ("", "translator-credits", "translator_credits", "Your names", "Your emails")


def _read(language: str | None, text: str, _guard: Guard) -> Iterator[Passage]:
    """Without a language, that of the text's own header. If none is known, translations are not."""
    language = _language_of(text) if language is None else language
    is_message = True
    for field in _FIELD.finditer(text):
        keyword, start = field["keyword"], field.start("value")
        if field["note"]:
            yield from passages(mask_comment(field["note"]), Kind.COMMENT, field.start("note"))
        elif field["stray"]:
            is_message = True
            yield from passages(field["stray"], offset=field.start("stray"))
        elif keyword in ("msgid", "msgid_plural"):
            if is_message := field["value"] not in _NOT_MESSAGES:
                yield from passages(_mask(field["value"]), offset=start)
        elif keyword == "msgstr" and language and is_message:
            for passage in passages(_mask(field["value"]), offset=start):
                yield passage._replace(language=language)


def _mask(value: str) -> str:
    return mask_string(_ESCAPE_OR_GAP.sub(_closed, value), is_raw=False)


def _closed(match: re.Match[str]) -> str:
    """Adjacent literals are one string, which may be continued in the middle of a word."""
    text, (start, end) = match.string, match.span()
    if match[0].startswith("\\"):
        return match[0][:2].ljust(end - start)
    is_inside = text[start - 1 : start].strip() and text[end : end + 1].strip()
    return (JOIN if is_inside else " ") * (end - start)


def _language_of(text: str) -> str:
    if not (header := _LANGUAGE.search(text, 0, _HEAD)):
        return ""
    return header[1] + ("-Latn" if header[3] else "") + header[2].replace("_", "-")


@lru_cache(maxsize=200)
def _in_language(language: str) -> Format:
    """Only the first section has the header, so the format carries its language to the others."""
    return _GETTEXT._replace(name=f"gettext {language}".strip(), reader=partial(_read, language))


_GETTEXT = Format(
    name="gettext",
    known_as="po pot gettext .po .pot",
    reader=partial(_read, None),
    seams=Seams(rf"(?P<seam>{BLANK_LINE}(?=\#|msgid[ ]|msgctxt[ ]))", SURE),
    comments=("# %s",),
    for_text=lambda text: _in_language(_language_of(text)),
)
FORMATS = [_GETTEXT]
