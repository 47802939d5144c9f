"""An application's messages, in files of quoted strings or in Android's XML. Both have escapes."""

import re
from collections.abc import Iterator

from wordmend.text._guard import Guard
from wordmend.text._mask import CUT
from wordmend.text._passages import Kind, Passage, passages
from wordmend.text._regex import LINE_END, LINE_REST, LINE_START, lazy_pattern
from wordmend.text._sections import Seams
from wordmend.text.formats._comments import mask_comment
from wordmend.text.formats._format import Format, prose_reader
from wordmend.text.formats._seams import LIKELY
from wordmend.text.formats._strings import mask_string
from wordmend.text.formats.markup.html import XML, mask_html

__all__ = ["ANDROID", "FORMATS"]

_COMMENT = rf"//{LINE_REST}|/\*.*?(?:\*/|\Z)"
_CONTENT = r'(?:[^"\\]++|\\.)*+'
_TOKEN = lazy_pattern(
    rf"""(?P<comment>{_COMMENT}) | "(?P<string>{_CONTENT})"? (?P<is_key>\s*+[=:])?
    | {LINE_START} (?P<stray> [^\W\d_] [^"=/\r\n]*+ ) (?![^\r\n])""",
    re.DOTALL | re.VERBOSE,
)
_SEAMS = rf'(?s:{_COMMENT}|"{_CONTENT}"?)|(?P<seam>[;,]{LINE_END})'
_APPLE_ESCAPE = lazy_pattern(r"\\(?:\\|U(?=[0-9A-Fa-f]{4}))")  # `\U00E9` has four digits.
_ANDROID_MESSAGE = lazy_pattern(f"[^{CUT}]++")


def _read_strings(text: str, _guard: Guard) -> Iterator[Passage]:
    """A key is often the English text itself, so it is read too."""
    for token in _TOKEN.finditer(text):
        if token["comment"]:
            yield from passages(mask_comment(token[0]), Kind.COMMENT, token.start())
        elif token["stray"]:
            yield from passages(token["stray"], offset=token.start())
        else:
            content = _APPLE_ESCAPE.sub(lambda escape: escape[0].lower(), token["string"])
            kind = Kind.STRING if token["is_key"] or " " not in content else Kind.PROSE
            yield from passages(mask_string(content, is_raw=False), kind, token.start("string"))


def _mask_android(text: str) -> str:
    return _ANDROID_MESSAGE.sub(lambda run: mask_string(run[0], is_raw=False), mask_html(text))


STRINGS = Format(
    name="strings",
    known_as="strings .strings",
    reader=_read_strings,
    seams=Seams(_SEAMS, LIKELY),
    comments=("/* %s */",),
)
JSON_STRINGS = STRINGS._replace(
    name="json strings", known_as="json-strings .arb .xcstrings", comments=()
)
ANDROID = XML._replace(name="android resources", known_as="", reader=prose_reader(_mask_android))
FORMATS = [STRINGS, JSON_STRINGS]
