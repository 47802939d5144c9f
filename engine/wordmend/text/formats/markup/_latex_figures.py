"""The words that a formula or a picture shows: `\\text{if it is small}`, and a node's label."""

from collections.abc import Iterator

from wordmend.text._regex import LINE_REST, lazy_pattern
from wordmend.text.formats.markup._latex_names import GROUP, PICTURES, PROGRAMS, either
from wordmend.text.formats.markup._options import Span

_IS_PICTURE, _IS_PROGRAM = (lazy_pattern(either(names)) for names in (PICTURES, PROGRAMS))
_SETTINGS = rf"\[(?:[^\[\]{{}}]|{GROUP})*+\]"
_TEXT = r"\\(?:text(?:bf|it|normal|rm|sl|up)?|(?:short)?intertext|[hm]box)[ ]*+"
_NODE = rf"(?<![A-Za-z])node(?:\s*+(?:{_SETTINGS}|\([^(){{}};]*+\)|at\b)){{0,6}}+\s*+"
_AXIS = r"\b(?:[xyz]label|title)\s*+=\s*+|\\addlegendentry"
_IN_FORMULA = lazy_pattern(rf"(?<!\\)%{LINE_REST}|{_TEXT}({GROUP})")
_IN_PICTURE = lazy_pattern(rf"(?<!\\)%{LINE_REST}|(?:{_TEXT}|{_NODE}|{_AXIS})({GROUP})")
_SPACED_WORD = lazy_pattern(r"\s[^\W\d_]|[^\W\d_]\s")


def words_within(text: str, start: int, end: int, environment: str) -> Iterator[Span]:
    """The spans of text in a formula, or in an environment that holds no running text."""
    if _IS_PROGRAM.fullmatch(environment):
        return
    is_picture = _IS_PICTURE.fullmatch(environment)
    for found in (_IN_PICTURE if is_picture else _IN_FORMULA).finditer(text, start, end):
        # A lone word in a formula is a symbol: `\text{supp}`.
        if found[1] and (_SPACED_WORD.search(found[1]) or not found[0].startswith("\\text")):
            yield found.start(1) + 1, found.end(1) - 1
