"""What a check answers with."""

from dataclasses import dataclass

MISSPELLING = "misspelling"
UNKNOWN_WORD = "unknown-word"
FORBIDDEN_WORD = "forbidden-word"
CODES = (MISSPELLING, UNKNOWN_WORD, FORBIDDEN_WORD)


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    """A word to look at. `text[start:end]` is `word`."""

    start: int
    end: int
    word: str
    code: str
    """`misspelling`, `unknown-word` or `forbidden-word`. Later releases may add codes."""
