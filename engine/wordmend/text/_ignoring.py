"""Writes the directive that ignores a word in one document, as a comment of its format."""

import re

from wordmend.text._passages import Kind
from wordmend.text.formats._registry import Format

_DIRECTIVE = "wordmend:ignore"
_EXISTING = re.compile(rf"^[^\w\r\n\"'`]*{_DIRECTIVE}(?= )", re.MULTILINE)
_LINE_END = re.compile(r"\r\n?|\n")

_PROSE_COMMENTS = {
    "plain": "%s",
    "markdown": "<!-- %s -->",
    "html": "<!-- %s -->",
    "mdx": "{/* %s */}",
    "rst": ".. %s",
    "latex": "%% %s",
    "typst": "// %s",
    "asciidoc": "// %s",
    "commit": "# %s",
}
_CODE_COMMENTS = ("# %s", "// %s", "/* %s */", "-- %s", "; %s", "%% %s", "(* %s *)", '" %s')
_BLOCK_COMMENTS_ONLY = ("c", "css")


def ignoring(word: str, text: str, form: Format) -> tuple[int, str] | None:
    """Where to insert what. None if the format has no comments."""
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
    """For code, the first syntax that its own parser reads as a comment."""
    if not form.is_code:
        return _PROSE_COMMENTS[form.name]
    if form.name == "json":  # Its lexer allows comments, but most programs do not.
        return None
    for comment in ["/* %s */"] if form.name in _BLOCK_COMMENTS_ONLY else _CODE_COMMENTS:
        read = form.read(comment % "a test" + "\n")
        if any(it.kind is Kind.COMMENT and "a test" in it.text for it in read):
            return comment
    return None
