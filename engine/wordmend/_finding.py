"""What a check answers with."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from wordmend.text._passages import Passage

if TYPE_CHECKING:
    from wordmend._desk import Desk

MISSPELLING = "misspelling"
UNKNOWN_WORD = "unknown-word"
WRONG_WORD = "wrong-word"
FORBIDDEN_WORD = "forbidden-word"
DESCRIPTIONS = {
    MISSPELLING: "Misspelled word",
    UNKNOWN_WORD: "Unknown word",
    WRONG_WORD: "Probably not what you meant",
    FORBIDDEN_WORD: "Forbidden word",
}
CODES = tuple(DESCRIPTIONS)


class Fault(NamedTuple):
    """A finding within its passage, which holds wherever that passage stands."""

    start: int
    end: int
    code: str
    fix: str | None = None  # In lower case, where finding the fault has found its fix too.
    in_name: bool = False


class Origin(NamedTuple):
    """What it takes to find a finding's fixes."""

    desk: "Desk"
    passage: Passage
    fault: Fault

    @property
    def typed(self) -> str:
        """The word as it reads, which is not how it is written if it has an entity or an escape."""
        return self.passage.text[self.fault.start : self.fault.end]


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    """A word to look at. `text[start:end]` is `word`."""

    start: int
    end: int
    word: str
    code: str
    """`misspelling`, `unknown-word`, `wrong-word` or `forbidden-word`. Releases may add codes."""

    _origin: Origin = field(repr=False, compare=False)

    def _moved(self, by: int) -> "Finding":
        start, end = self.start + by, self.end + by
        return Finding(start=start, end=end, word=self.word, code=self.code, _origin=self._origin)
