"""Tells the words of a command's options, such as `-passin`, which that command has named."""

from wordmend.detectors._suspects import Suspect
from wordmend.detectors._tokens import Tokens
from wordmend.text import lazy_pattern

_REACH = 60
_OPTION_SO_FAR = lazy_pattern(r"""(?:\A|[\s"'(\[{|,=])(--?)((?:[A-Za-z]\w*+-)*+\w*)\Z""")
_LINE_SO_FAR = lazy_pattern(r"(?:\A|[\r\n])[ \t]*-\Z")
_SENTENCE_GOES_ON = lazy_pattern(r" [a-z]+ [a-z]")


def dashes_before(suspect: Suspect, passage: Tokens) -> int:
    """Of the option that the word is in, or 0 if it is in none."""
    text = passage.text
    start = max(suspect.start - _REACH, 0)
    head = "x" * bool(start) + text[start : suspect.start]
    if "-" not in head or not (option := _OPTION_SO_FAR.search(head)):
        return 0
    may_be_list_item = passage.is_running_text and _LINE_SO_FAR.search(head)
    return 0 if may_be_list_item and _SENTENCE_GOES_ON.match(text, suspect.end) else len(option[1])


# wordmend:ignore passin
