"""Reads JSON5, which covers the comments and trailing commas that cspell and VS Code allow.

Each token is rewritten as JSON, on a line of its own, for `json` to read. The libraries for this
either need a compiler on a new Python, or take a second for a long list of words.
"""

import json
import re

from wordmend_server.workspace.decoding import LINE_END

_DEEPEST = 100
_SPACE = r"(?:[\s\ufeff]++|//[^\r\n\u2028\u2029]*+|/\*.*?\*/)++"
_TOKEN = re.compile(
    rf"""(?P<space>{_SPACE})
    | (?P<string>"(?:[^"\\\r\n]|\\\r\n|\\.)*+"|'(?:[^'\\\r\n]|\\\r\n|\\.)*+')
    | (?P<number>[+-]?(?:0[xX][0-9a-fA-F]+|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?))
    | (?P<key>(?:[\w$]|\\u[0-9a-fA-F]{{4}})++(?=(?:{_SPACE})?:))
    | (?P<constant>true|false|null|[+-]?(?:Infinity|NaN))
    | (?P<mark>[{{}}\[\]:,])
    | (?P<unclosed>["']|/\*)
    | .""",
    re.VERBOSE | re.DOTALL,
)
_ESCAPE = re.compile(r"\\(?:x([0-9a-fA-F]{2})|(\r\n|[^u]))|\"", re.DOTALL)
_ESCAPES = {"0": r"\u0000", "v": r"\u000b", **{letter: f"\\{letter}" for letter in 'bfnrt"\\'}}
_ESCAPES |= dict.fromkeys(("\n", "\r", "\r\n", "\u2028", "\u2029"), "")
_UNCLOSED = "an unclosed bracket, string or comment"
_UNEXPECTED = "an unexpected character"


class Json5Error(ValueError):
    """Its message is the reason and the line."""


def load_json5(text: str) -> object:
    """A text of nothing but comments gives an empty table."""
    tokens: list[str] = []
    starts: list[int] = []
    depth = 0

    def error(reason: str, at: int) -> Json5Error:
        return Json5Error(f"{reason} at line {len(LINE_END.findall(text, 0, at)) + 1}")

    for token in _TOKEN.finditer(text):
        kind, written = token.lastgroup, token[0]
        if kind == "space":
            continue
        if kind in (None, "unclosed"):
            raise error(_UNCLOSED if kind else _UNEXPECTED, token.start())
        if (depth := depth + (written in "{[") - (written in "]}")) > _DEEPEST:
            raise error("too deep a nesting", token.start())
        if written in "]}" and tokens[-1:] == [","] and tokens[-2:-1] not in (["["], ["{"]):
            del tokens[-1], starts[-1]
        tokens.append(_as_json(kind, written))
        starts.append(token.start())
    try:
        return json.loads("\n".join(tokens) or "{}", strict=False)
    except json.JSONDecodeError as cause:
        reason = "more text after the settings" if cause.msg == "Extra data" else _UNEXPECTED
        is_at_end = cause.pos == len(cause.doc)
        raise error(_UNCLOSED if is_at_end else reason, starts[cause.lineno - 1]) from None


def _as_json(kind: str | None, written: str) -> str:
    if kind == "string":
        return f'"{_ESCAPE.sub(_escape_as_json, written[1:-1])}"'
    if kind == "key":
        return f'"{written}"'
    if kind == "number":
        try:
            return str(int(written, 0))
        except ValueError:
            return "Infinity" if "x" in written.lower() else json.dumps(float(written))
    return written.removeprefix("+").replace("-NaN", "NaN")


def _escape_as_json(escape: re.Match[str]) -> str:
    byte, letter = escape[1], escape[2] or '"'
    return rf"\u00{byte}" if byte else _ESCAPES.get(letter, letter)
