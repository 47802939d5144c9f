"""Plain text, which is also how a file of no known format is read."""

from wordmend.text.formats._format import Format, prose_reader
from wordmend.text.formats._seams import PARAGRAPHS

__all__ = ["FORMATS", "PLAIN"]

PLAIN = Format(
    name="plain",
    known_as=".txt .text /readme /license /changelog /authors /notice",
    reader=prose_reader(lambda text: text),
    seams=PARAGRAPHS,
    comments=("%s",),
)
FORMATS = [PLAIN]
