"""The text of JSX elements, which the grammar parts at each entity, tag and expression."""

import re

from wordmend.text._mask import HIDE, JOIN, spelled
from wordmend.text._regex import lazy_pattern
from wordmend.text.formats._code import Piece
from wordmend.text.formats.markup.html import mask_tags_in_words

_ENDING = r"""[ ]?["'][a-z]{0,4}["'][ ]?"""
# Right after a letter: `don{"'"}t`, and `entr{many ? "ies" : "y"}`.
_IN_WORD = lazy_pattern(
    rf"""\{{ (?<=[^\W\d_]\{{)
    (?: ["'`](?P<apostrophe>['’])["'`] | [^{{}}?]{{1,80}}+ \? {_ENDING} : {_ENDING} ) \}}""",
    re.VERBOSE,
)
_FILLER = lazy_pattern(rf"[\s'’{JOIN}{HIDE}]*+")


def with_whole_text(text: str, pieces: list[Piece]) -> tuple[str, list[Piece]]:
    """Joins each run of text into one piece, with the markup that stands within its words."""
    if not any(role == "bare" for _, _, role in pieces):
        return text, pieces
    mask = _IN_WORD.sub(_masked, mask_tags_in_words(text))
    joined: list[Piece] = []
    run_end = -1  # Of the last piece, if that is text.
    for start, end, role in sorted(pieces):
        if role == "bare":
            if start <= run_end:
                start = joined.pop()[0]
            if end > run_end and (filler := _FILLER.match(mask, end)):
                run_end = filler.end()
            joined.append((start, run_end, role))
        elif start >= run_end:
            joined.append((start, end, role))
    return mask, joined


def _masked(expression: re.Match[str]) -> str:
    apostrophe = expression["apostrophe"]
    return spelled(apostrophe, expression) if apostrophe else HIDE * len(expression[0])
