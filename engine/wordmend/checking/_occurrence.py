"""A suspect word in its place, with what the passage around it shows."""

from typing import NamedTuple

from wordmend.checking._suspects import Suspect
from wordmend.context import Neighbours, TrigramModel, neighbours
from wordmend.text import WORD, Kind, lazy_pattern

_REACH = 50  # Characters on each side in which two neighbours are looked for.
_CREDIT_REACH = 200

# What introduces the names of people.
_CREDIT = lazy_pattern(
    r"(?i)\b(?:thank|contribut|author|maintain|credit|copyright|courtesy|kudos|acknowledg|by\b)|©"
)
_SENTENCE_END = lazy_pattern(r"(?:\A|[.!?:]\s)[\W_]*\Z")
_QUOTES = "\"'“”‘’«»`"


class Occurrence(NamedTuple):
    """All that the judge may know of a word beside the project. By default it stands alone."""

    text: str
    kind: Kind = Kind.PROSE
    in_name: bool = False
    before: tuple[str, ...] = ()  # Up to two words on each side, as they are written.
    after: tuple[str, ...] = ()
    left: str = ""  # The character on each side.
    right: str = ""
    around: Neighbours = Neighbours()
    opens_sentence: bool = True
    follows_credit: bool = False  # `Thanks to`, `Copyright`, `Patch by`.
    chunks: int = 1  # In the passage.
    other_suspects: int = 0
    capitalised_share: int = 0  # Per cent of the passage's other words.

    @property
    def is_quoted(self) -> bool:
        return bool(self.left and self.right) and self.left in _QUOTES and self.right in _QUOTES


class Setting:
    """Makes the occurrences of one passage."""

    def __init__(self, passage: str, kind: Kind, suspects: int, model: TrigramModel) -> None:
        self._passage = passage
        self._kind = kind
        self._suspects = suspects
        self._model = model
        self._chunks = len(passage.split())
        initials = [word[0] for word in WORD.findall(passage)]
        self._words, self._capitals = len(initials), sum(map(str.isupper, initials))

    def occurrence(self, suspect: Suspect) -> Occurrence:
        passage, start, end = self._passage, suspect.start, suspect.end
        # A string of one word is a key or an identifier more often than a message.
        is_name = self._kind is Kind.NAME or (self._kind is Kind.STRING and self._chunks == 1)
        in_name, near = is_name or suspect.in_name, max(start - _REACH, 0)
        capitals = max(self._capitals - suspect.text[0].isupper(), 0)
        return Occurrence(
            suspect.text,
            self._kind,
            in_name,
            tuple(WORD.findall(passage, near, start)[-2:]),
            tuple(WORD.findall(passage, end, end + _REACH)[:2]),
            passage[max(start - 1, 0) : start],
            passage[end : end + 1],
            Neighbours() if in_name else neighbours(passage, start, end, self._model),
            bool(_SENTENCE_END.search(passage[near:start])),
            bool(_CREDIT.search(passage, max(start - _CREDIT_REACH, 0), start)),
            self._chunks,
            self._suspects - 1,
            100 * capitals // max(self._words - 1, 1),
        )
