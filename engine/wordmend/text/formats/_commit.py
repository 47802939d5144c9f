"""Commit messages: what the author wrote, without git's comments, the trailers and the diff."""

import re

from wordmend.text._mask import paint
from wordmend.text.formats._comments import mask_code_in_prose

_NOT_MESSAGE = re.compile(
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


def mask_commit(text: str) -> str:
    return mask_code_in_prose(paint(_NOT_MESSAGE, text))
