"""The structure of a mail: its headers, its parts and their encodings.

The standard library's parser gives no offsets, so it reads only the values of headers here.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from wordmend.text._guard import Guard, ParseRisk
from wordmend.text._mask import CUT, HIDE, JOIN
from wordmend.text._regex import LINE_END, LINE_REST, LINE_START, lazy_pattern

_VALUE = rf"{LINE_REST}(?:{LINE_END}[ \t]++[^\r\n]++)*+"
_NAME = r"[!-9;-~]++"  # Any printable ASCII but the colon.
_HEADERS = lazy_pattern(rf"(?:From {LINE_REST}{LINE_END})?(?:{_NAME}[ \t]*+:{_VALUE}{LINE_END}?)++")
_HEADER = lazy_pattern(rf"{LINE_START}({_NAME})[ \t]*+:({_VALUE})")
_USUAL = frozenset(
    [
        "from",
        "to",
        "cc",
        "subject",
        "date",
        "message-id",
        "received",
        "content-type",
        "mime-version",
    ]
)
_SUBJECT_PREFIX = lazy_pattern(
    r"(?i)(?:\s*+(?:(?:re|fwd?|aw|wg|sv):|\[[^\[\]]*+\]))*+\s*+(?:(?-i:[a-z][\w./()!-]*+):\s)?"
)
_ENCODED_WORD = lazy_pattern(r"=\?([\w-]++)(?:\*[\w-]++)?\?([QqBb])\?([^?\s]*+)\?=(\s++(?==\?))?")
_SOFT_BREAK = rf"=[ \t]*+{LINE_END}"
_QUOTED = lazy_pattern(rf"(?:=[0-9A-Fa-f]{{2}}|{_SOFT_BREAK})++")
_BYTE = lazy_pattern(r"=([0-9A-Fa-f]{2})")
# With `delsp=yes`, a space at a line's end goes with the break, and so does one that starts the
# next line. A quotation flows only into another, and a signature's mark into nothing.
_FLOWED = rf"{LINE_START}>{LINE_REST}|(?P<gap>(?<=\S)(?<!--)%s{LINE_END}(?!>|--[ =])[ ]?(?=\S))"
_FLOWED_BREAK, _QUOTED_FLOWED_BREAK = lazy_pattern(_FLOWED % "[ ]"), lazy_pattern(_FLOWED % "=20")
_TEXT_SUBTYPES = ("plain", "html", "markdown", "x-markdown")
_DEEPEST = 10
_LONGEST_HEADER = 2000


class Part(NamedTuple):
    """A text that the writer typed, decoded in place."""

    start: int
    text: str
    subtype: str  # As in its content type; or `subject`.


def parts_of(text: str, guard: Guard) -> Iterator[Part]:
    """In order. A draft with no headers is all text."""
    headers, body = _headers(text, 0, len(text))
    if _USUAL.isdisjoint(headers):
        yield Part(0, text, "plain")
        return
    if subject := headers.get("subject"):
        yield Part(subject.start(2), _mask_subject(subject[2]), "subject")
    yield from _texts(text, headers, body, len(text), guard, 0)


def _headers(text: str, start: int, end: int) -> tuple[dict[str, re.Match[str]], int]:
    """With the start of the body."""
    body = block.end() if (block := _HEADERS.match(text, start, end)) else start
    return {header[1].lower(): header for header in _HEADER.finditer(text, start, body)}, body


def _texts(
    text: str, headers: dict[str, re.Match[str]], start: int, end: int, guard: Guard, depth: int
) -> Iterator[Part]:
    from email.message import Message  # It takes long to import.

    fields = Message()
    for name in ("content-type", "content-disposition", "content-transfer-encoding"):
        if name in headers:
            value = " ".join(headers[name][2][:_LONGEST_HEADER].split())
            fields[name] = value.encode("ascii", "replace").decode()
    kind, _, subtype = fields.get_content_type().partition("/")
    encoding = re.split(r"[ ;(]", str(fields.get("content-transfer-encoding", "")).lower())[0]
    if fields.get_content_disposition() == "attachment" or encoding == "base64":
        return
    if kind == "text" and subtype in _TEXT_SUBTYPES:
        body, is_quoted = text[start:end], encoding == "quoted-printable"
        flow = [str(fields.get_param(name)).lower() for name in ("format", "delsp")]
        if flow == ["flowed", "yes"]:
            body = (_QUOTED_FLOWED_BREAK if is_quoted else _FLOWED_BREAK).sub(_closed, body)
        if is_quoted:
            body = _unquoted(body, fields.get_content_charset("utf-8"), is_html=subtype == "html")
        yield Part(start, body, subtype)
    elif kind == "multipart" and depth >= _DEEPEST:
        guard.report(ParseRisk.NESTING)
    elif kind == "multipart" and (boundary := fields.get_boundary()):
        for low, high in _between(boundary, text, start, end):
            found = list(_texts(text, *_headers(text, low, high), high, guard, depth + 1))
            yield from found
            if subtype == "alternative" and any(part.text.strip() for part in found):
                return  # The others say the same.


def _closed(match: re.Match[str]) -> str:
    return JOIN * len(match[0]) if match["gap"] else match[0]


def _between(boundary: str, text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    line = re.compile(rf"--(?<![^\r\n]--){re.escape(boundary)}(--)?[ \t]*+(?:{LINE_END}|\Z)")
    opened = None
    for match in line.finditer(text, start, end):
        if opened is not None:
            yield opened, match.start()
        if match[1]:
            return
        opened = match.end()
    if opened is not None:
        yield opened, end


def _mask_subject(value: str) -> str:
    def decoded(word: re.Match[str]) -> str:
        if word[2] in "Bb":
            return HIDE * len(word[0])
        content = _unquoted(word[3].replace("_", " "), word[1])
        return (JOIN * (word.start(3) - word.start()) + content).ljust(len(word[0]), JOIN)

    value = _ENCODED_WORD.sub(decoded, value)
    prefix = match.end() if (match := _SUBJECT_PREFIX.match(value)) else 0
    return CUT * prefix + value[prefix:]


def _unquoted(body: str, charset: str, *, is_html: bool = False) -> str:
    """Quoted-printable text, in which a soft line break may fall within a word or a letter."""

    def decoded(run: re.Match[str]) -> str:
        content = bytes.fromhex("".join(_BYTE.findall(run[0])))
        try:
            letters = content.decode(charset)
        except (LookupError, ValueError):
            return HIDE * len(run[0])
        before, after = body[run.start() - 1 : run.start()], body[run.end() : run.end() + 1]
        size, last = len(run[0]), (before + letters)[-1:]
        if letters in ("'", "’") and before.isalpha():  # Filler after it would end the word.
            return letters.rjust(size, JOIN)
        is_inside = last.strip() and after.strip() and not (is_html and last == "=")
        return letters.ljust(size, JOIN if is_inside or letters.isalpha() else " ")[:size]

    return _QUOTED.sub(decoded, body)
