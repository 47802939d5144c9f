"""Writes the directive that ignores a word in one document, as a comment of its format."""

import re

from wordmend.text._passages import Kind
from wordmend.text._regex import lazy_pattern
from wordmend.text.formats._format import Format

_DIRECTIVE = "wordmend:ignore"
_EXISTING = lazy_pattern(rf"^[^\w\r\n\"'`]*{_DIRECTIVE}(?= )", re.MULTILINE)
_LINE_END = lazy_pattern(r"\r\n?|\n")


def ignoring(word: str, text: str, form: Format) -> tuple[int, str] | None:
    """The offset and the text to insert there. None if the format has no comments."""
    if existing := _EXISTING.search(text):
        return existing.end(), f" {word}"
    if not (comment := _comment_in(form)):
        return None
    # At the end, since the start may have to be a `#!` line, front matter or a declaration.
    first_end = _LINE_END.search(text)
    line_end = first_end[0] if first_end else "\n"
    gap = line_end * (1 if text.endswith(("\n", "\r")) else 2)
    return len(text), gap + comment % f"{_DIRECTIVE} {word}" + line_end


def _comment_in(form: Format) -> str | None:
    for comment in form.comments:
        read = form.read(comment % "a test" + "\n")
        if not form.is_code or any(
            passage.kind is Kind.COMMENT and "a test" in passage.text for passage in read
        ):
            return comment
    return None
