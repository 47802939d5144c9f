"""Commit messages: what the author wrote, without git's comments, the trailers and the diff."""

import re

from wordmend.text._mask import paint
from wordmend.text._regex import LINE_START, lazy_pattern
from wordmend.text._sections import Seams
from wordmend.text.formats._comments import mask_code_in_prose
from wordmend.text.formats._format import Format, prose_reader
from wordmend.text.formats._seams import LIKELY

__all__ = ["FORMATS", "mask_commit"]

_NOT_MESSAGE = lazy_pattern(
    r"""
    (?<![^\r\n]) (?P<cut>
        (?: [#;][ ]-+[ ]>8[ ]-+ | diff[ ]--git[ ] | JJ:[ ]ignore-rest ) (?s:.*)
      | (?: \# | JJ: ) [^\r\n]*+
      | (?!\A) (?i: [a-z]++(?:-[a-z]++)++ | bug | b?cc | closes | fixes | link | refs? | resolves
        | see )
        :[ ] [^\r\n]*+
      | (?<=[\r\n]) (?:\t|[ ]{4}) (?![ \t]*+[-*]) [^\r\n]*+
      | \A (?: (?:fixup|squash|amend)! | [a-z][\w./-]*+ (?:\([^()\r\n]*+\))? !?:(?=[ ]) )
    )
    """,
    re.VERBOSE,
)
# A message has no seams. This only keeps the diff below it in one piece.
_SEAMS = rf"{LINE_START}(?:[\#;][ ]-+[ ]>8|diff[ ]--git|JJ:[ ]ignore-rest)(?s:.*)"


def mask_commit(text: str) -> str:
    return mask_code_in_prose(paint(_NOT_MESSAGE, text))


FORMATS = [
    Format(
        name="commit",
        known_as="gitcommit git-commit scminput jjdescription"
        " /commit_editmsg /merge_msg /tag_editmsg",
        reader=prose_reader(mask_commit),
        seams=Seams(_SEAMS, LIKELY),
        comments=("# %s",),
        is_fixable=True,
    )
]
