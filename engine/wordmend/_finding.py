"""What a check answers with."""

from dataclasses import dataclass, field

from wordmend.text._words import Span

MISSPELLING = "misspelling"
UNKNOWN_WORD = "unknown-word"
WRONG_WORD = "wrong-word"
FORBIDDEN_WORD = "forbidden-word"
CODES = (MISSPELLING, UNKNOWN_WORD, WRONG_WORD, FORBIDDEN_WORD)


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    """A word to look at. `text[start:end]` is `word`."""

    start: int
    end: int
    word: str
    code: str
    """`misspelling`, `unknown-word`, `wrong-word` or `forbidden-word`. Releases may add codes."""

    _passage: Span = field(repr=False, compare=False)
    _fix: str | None = field(repr=False, compare=False)
