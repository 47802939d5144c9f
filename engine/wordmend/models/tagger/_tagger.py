"""Opens the tagger. NumPy is imported only here, so a check that needs no tags never loads it."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from wordmend._errors import WordmendError
from wordmend.models.tagger._tags import Edits, Words

Tagger = Callable[[Sequence[Words]], Iterator[Edits]]


class TaggerError(WordmendError):
    """The sentence model cannot be used. All else still works."""

    def as_warning(self) -> str:
        return f"{self}. Checking goes on without it"


def open_tagger(path: Path) -> Tagger:
    try:
        from wordmend.models.tagger._encoder import Encoder

        return Encoder(path).edits
    except Exception as cause:  # A damaged file raises whatever zipfile or NumPy meets first.
        reason = " ".join(str(cause).split()) or type(cause).__name__
        raise TaggerError(f"the sentence model cannot be loaded from {path}: {reason}") from None
