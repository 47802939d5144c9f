"""Plain text, which is also how a file of no known format is read."""

from wordmend.text._regex import lazy_pattern
from wordmend.text.formats._format import Format, prose_reader
from wordmend.text.formats._protection import DATA, line_around
from wordmend.text.formats._seams import PARAGRAPHS

__all__ = ["FORMATS", "PLAIN"]

# The marks of data or of code.
_NOT_A_SENTENCE = lazy_pattern(r"\S\t|[=|{}<>\\$]|\S[,;]\S|;\s*\Z|\w\(\)|^(?: {4}|\t)")


def _protect(text: str, start: int, end: int) -> str | None:
    """A text file may hold anything, so only what reads as a sentence is changed."""
    line = line_around(text, start, end)
    is_sentence = len(line.split()) > 1 and not _NOT_A_SENTENCE.search(line)
    return None if is_sentence else DATA


PLAIN = Format(
    name="plain",
    known_as=".txt .text /readme /license /changelog /authors /notice",
    reader=prose_reader(lambda text: text),
    seams=PARAGRAPHS,
    comments=("%s",),
    protects=_protect,
)
FORMATS = [PLAIN]
