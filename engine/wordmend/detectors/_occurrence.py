"""A suspect word in its place, with what the passage around it shows."""

from bisect import bisect_right
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any

from wordmend.detectors._suspects import Suspect
from wordmend.detectors._tokens import Tokens
from wordmend.lexicon import bare_key, normalize
from wordmend.models import NOWHERE, Neighbours, neighbours
from wordmend.project import ONCE, Use
from wordmend.text import HIDE, WORD, Kind, is_quoted, lazy_pattern

_REACH = 50  # Characters on each side in which two neighbours are looked for.
_CREDIT_REACH = 200
_OTHERS_READ = 12

# What introduces the names of people.
_CREDIT = lazy_pattern(
    r"(?i)\b(?:thank|contribut|author|maintain|credit|copyright|courtesy|kudos|acknowledg|by\b)|©"
)
_SENTENCE_END = lazy_pattern(r"(?:\A|[.!?:]\s)[\W_]*\Z")
_CODE = lazy_pattern(rf"[{HIDE}_=<>{{}}$\\#@]|[a-z](?:[A-Z(]|\.[a-z]{{2}})")
_QUOTES = "\"'“”‘’«»`"


class Occurrence:
    """All that may be known of a word beside the project. This one stands alone."""

    before: tuple[str, ...] = ()  # Up to two words on each side, as they are written.
    after: tuple[str, ...] = ()
    left = right = ""  # The character on each side.
    around = NOWHERE
    opens_sentence = True
    follows_credit = False  # `Thanks to`, `Copyright`, `Patch by`.
    chunks = 1  # In the passage.
    other_suspects = 0
    capitalised_share = 0  # Per cent of the passage's other words.
    in_document = ONCE
    other_words: tuple[str, ...] = ()  # Some more suspects of the passage, each once.
    is_spoken = False  # It is within a quotation.
    amid_code = False  # The passage is in a program, or has names or code in it.

    def __init__(self, text: str, kind: Kind = Kind.PROSE, in_name: bool = False) -> None:
        self.text = text
        self.key = bare_key(text)
        self.kind = kind
        self.in_name = in_name

    @property
    def is_quoted(self) -> bool:
        return bool(self.left and self.right) and self.left in _QUOTES and self.right in _QUOTES


class _OnDemand:
    """As `cached_property`, which before Python 3.12 takes a lock that costs more than the work."""

    def __init__(self, work: Callable[[Any], object]) -> None:
        self._work = work

    def __get__(self, instance: object, _owner: type) -> object:
        value = vars(instance)[self._work.__name__] = self._work(instance)
        return value


_on_demand: Callable[[Callable[[Any], object]], Any] = _OnDemand


class OccurrenceIn(Occurrence):
    """One in a passage. Most are settled without their place, so that is read only on demand."""

    def __init__(self, passage: Tokens, suspect: Suspect) -> None:
        super().__init__(suspect.text, passage.kind, _is_name(passage) or suspect.in_name)
        self.chunks, self._suspects = len(passage.keys), passage.suspects
        if not self.in_name:
            self.in_document = passage.in_document.get(self.key, ONCE)
        self._passage, self._model = passage.text, passage.model
        self._start, self._end = start, end = suspect.start, suspect.end
        self.left, self.right = passage.text[max(start - 1, 0) : start], passage.text[end : end + 1]
        self.other_suspects = len(passage.suspects) - 1

    @_on_demand
    def before(self) -> tuple[str, ...]:
        return tuple(WORD.findall(self._passage, max(self._start - _REACH, 0), self._start)[-2:])

    @_on_demand
    def after(self) -> tuple[str, ...]:
        return tuple(WORD.findall(self._passage, self._end, self._end + _REACH)[:2])

    @_on_demand
    def around(self) -> Neighbours:
        if self.in_name:
            return NOWHERE
        return neighbours(self._passage, self._start, self._end, self._model)

    @_on_demand
    def opens_sentence(self) -> bool:
        return bool(_SENTENCE_END.search(self._passage[max(self._start - _REACH, 0) : self._start]))

    @_on_demand
    def follows_credit(self) -> bool:
        return bool(_CREDIT.search(self._passage, max(self._start - _CREDIT_REACH, 0), self._start))

    @_on_demand
    def capitalised_share(self) -> int:
        words, capitals = _words_and_capitals(self._passage)
        return 100 * max(capitals - self.text[0].isupper(), 0) // max(words - 1, 1)

    @_on_demand
    def other_words(self) -> tuple[str, ...]:
        words = (own.text for own in self._suspects[:_OTHERS_READ] if not own.in_name)
        by_key = {bare_key(word): word for word in words}
        return tuple(word for key, word in by_key.items() if key != self.key)

    @_on_demand
    def is_spoken(self) -> bool:
        return not self.in_name and is_quoted(self._passage, self._start)

    @_on_demand
    def amid_code(self) -> bool:
        return self.kind is not Kind.PROSE or _has_code(self._passage)


def uses_in(passage: Tokens) -> Iterator[Use]:
    """Of its suspects, but for names in code: those are the project's to judge."""
    keys = passage.keys
    for start, text, in_name in () if _is_name(passage) else passage.suspects:
        if not in_name:
            index, key = bisect_right(passage.offsets, start) - 1, bare_key(text)
            beside = (*keys[max(index - 1, 0) : index], *keys[index + 1 : index + 2])
            company = hash(tuple(word for word in beside if word and word != key))
            yield Use(key, normalize(text)[: len(key)], company)


def _is_name(passage: Tokens) -> bool:
    """A string of one word is a key or an identifier more often than a message."""
    return not passage.is_running_text and (len(passage.keys) == 1 or passage.kind is Kind.NAME)


@lru_cache(maxsize=1)
def _has_code(passage: str) -> bool:
    return bool(_CODE.search(passage))


def occurrence_in(passage: Tokens, suspect: Suspect) -> Occurrence:
    """The same one for every detector."""
    if (occurrence := passage.occurrences.get(suspect)) is None:
        occurrence = passage.occurrences[suspect] = OccurrenceIn(passage, suspect)
    return occurrence


@lru_cache(maxsize=1)
def _words_and_capitals(passage: str) -> tuple[int, int]:
    initials = [word[0] for word in WORD.findall(passage)]
    return len(initials), sum(map(str.isupper, initials))
