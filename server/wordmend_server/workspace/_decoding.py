"""The one place where bytes become text."""

import codecs
import re
from typing import NamedTuple

from wordmend import WordmendError

LINE_END = re.compile(r"\r\n?|\n")  # Editors count no others, unlike `str.splitlines`.

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKED_CODECS = ("utf-32-le", "utf-32-be", "utf-8", "utf-16-le", "utf-16-be")
_SAMPLE = 4096
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_UTF8_SEQUENCE = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}")


class NotTextError(WordmendError):
    """The bytes are not text at all, as opposed to damaged text."""


class Decoded(NamedTuple):
    """`mark + text.encode(codec)` gives the bytes back."""

    text: str
    codec: str
    mark: bytes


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
    """Read UTF-8, UTF-16, UTF-32 or Windows-1252. An error starts with `name`."""
    codec, mark = sniff(data)
    body = data[len(mark) :]
    binary = NotTextError(f"{name}: not a text file")
    try:
        text = body.decode(codec)
    except UnicodeDecodeError as cause:
        unmarked_bytes = codec == "utf-8" and not mark
        if _CONTROL.search(body.decode(codec, "replace")):
            raise binary from None
        # Where some of it is UTF-8, any one reading would garble the rest.
        if unmarked_bytes and not _UTF8_SEQUENCE.search(body):
            try:
                return Decoded(body.decode("cp1252"), "cp1252", b"")
            except UnicodeDecodeError:
                pass
        line = len(LINE_END.findall(codecs.decode(body[: cause.start], codec))) + 1
        raise WordmendError(
            f"{name}:{line}: not valid {codec.upper()}; mend this line and save the file as UTF-8"
        ) from None
    if "\0" in text:
        raise binary
    return Decoded(text, codec, mark)


def line_starts(text: str) -> list[int]:
    return [0, *(end.end() for end in LINE_END.finditer(text))]
