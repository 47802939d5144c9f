"""The one place where bytes become text."""

import re
from typing import Any, NamedTuple

from wordmend import WordmendError
from wordmend_server.workspace.decoding._declarations import declared_codec
from wordmend_server.workspace.decoding._mixtures import has_utf8

LINE_END = re.compile(r"\r\n?|\n")  # Editors count no others, unlike `str.splitlines`.

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKED_CODECS = ("utf-32-le", "utf-32-be", "utf-8", "utf-16-le", "utf-16-be")
_LONG_SAMPLE = 65_536
_SAMPLE = 4096
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_C1_CONTROL = re.compile(r"[\x80-\x9f]")
# Files that declare the first are often saved in the second, so browsers read them that way.
_SUPERSETS = {
    "big5": "cp950",
    "euc_kr": "cp949",
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "iso8859-1": "cp1252",
    "iso8859-9": "cp1254",
    "iso8859-11": "cp874",
    "shift_jis": "cp932",
    "tis-620": "cp874",
}


class NotTextError(WordmendError):
    """The bytes are not text at all, as opposed to damaged text."""


class Decoded(NamedTuple):
    """`mark + text.encode(codec)` gives the bytes back, if `round_trips`.

    Otherwise the codec has two spellings of some character, and the file must not be rewritten.
    """

    text: str
    codec: str
    mark: bytes
    round_trips: bool = True

    def can_encode(self, text: str) -> bool:
        return text.encode(self.codec, "ignore").decode(self.codec) == text


def sniff(head: bytes) -> tuple[str, bytes]:
    """The Unicode codec that the first bytes point to, and their byte-order mark."""
    for codec in _MARKED_CODECS:
        if head.startswith(mark := "\ufeff".encode(codec)):
            return codec, mark
    even, odd = head[0:_SAMPLE:2], head[1:_SAMPLE:2]
    for codec, high, low in (("utf-16-le", odd, even), ("utf-16-be", even, odd)):
        if 3 * high.count(0) > 2 * len(high) and 20 * low.count(0) < len(low):
            return codec, b""
    return "utf-8", b""


def decode(data: bytes, name: object) -> Decoded:
    """Read Unicode, the encoding that the file declares, or else Windows-1252.

    `name` is the file's, whose ending says where a declaration may be. An error starts with it.
    """
    codec, mark = sniff(data)
    body = data[len(mark) :]
    is_unmarked = codec == "utf-8" and not mark
    declared = declared_codec(body, name) if is_unmarked else None
    text = _text_in(body, codec)
    # A file that was converted to UTF-8 often keeps its old declaration.
    if declared and (text is None or not has_utf8(body)):
        if declared in ("iso8859-1", "cp1252") and has_utf8(body):
            raise _refusal(body, codec, name)
        if stored := _as_declared(body, declared):
            return _unless_binary(stored, name)
        if text is None and declared != "ascii":
            raise _refusal(body, declared, name)
    if text is not None:
        return _unless_binary(Decoded(text, codec, mark), name)
    # Where some of it is UTF-8, any one reading would garble the rest.
    text = _text_in(body, "cp1252") if is_unmarked else None
    if text is None or _CONTROL.search(text) or has_utf8(body):
        raise _refusal(body, codec, name)
    return Decoded(text, "cp1252", b"")


def is_mostly_text(data: bytes) -> bool:
    """For bytes that `decode` refuses: whether they look like text with a stray control byte."""
    text = data[:_LONG_SAMPLE].decode(sniff(data)[0], "replace")
    strays = len(_CONTROL.findall(text)) + text.count("\ufffd")
    return " " in text and strays <= max(1, len(text) // 200)


def _text_in(body: bytes, codec: str) -> str | None:
    try:
        return body.decode(codec)
    except UnicodeDecodeError:
        return None


def _as_declared(body: bytes, codec: str) -> Decoded | None:
    text = _text_in(body, codec)
    is_unfit = codec in _SUPERSETS and (text is None or _C1_CONTROL.search(text))
    if is_unfit and (wider := _text_in(body, _SUPERSETS[codec])) is not None:
        text, codec = wider, _SUPERSETS[codec]
    return None if text is None else Decoded(text, codec, b"", text.encode(codec, "ignore") == body)


def _unless_binary(stored: Decoded, name: object) -> Decoded:
    if "\0" in stored.text:
        raise NotTextError(f"{name}: not a text file")
    return stored


def _refusal(body: bytes, codec: str, name: object) -> WordmendError:
    if _CONTROL.search(body.decode(codec, "replace")):
        return NotTextError(f"{name}: not a text file")
    try:
        body.decode(codec)
    except UnicodeDecodeError as cause:
        body = body[: cause.start]
    line = len(LINE_END.findall(body.decode(codec, "replace"))) + 1
    return WordmendError(
        f"{name}:{line}: not valid {codec.upper()}; mend this line and save the file as UTF-8"
    )


def toml_table(text: str, name: object) -> dict[str, Any]:
    import tomllib  # Most runs read no TOML.

    try:
        return tomllib.loads(LINE_END.sub("\n", text))
    except (tomllib.TOMLDecodeError, RecursionError) as cause:
        raise WordmendError(f"{name}: not valid TOML: {cause}") from None


def line_starts(text: str) -> list[int]:
    return [0, *map(re.Match.end, LINE_END.finditer(text))]
