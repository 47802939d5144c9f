"""What one document says of its own words that no lexicon has: TISC's tier of the input text.

Uses come and go with the document's sections, so an edit costs only the words that it touches.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from jellyfish import damerau_levenshtein_distance

# Counts are rounded down to these, so that one more use seldom changes what is said of a word.
_STEPS = (20, 10, 5, 3, 2, 1)
_SHORTEST_TWIN, _LONGEST_TWIN, _LONG_WORD = 4, 40, 8
_MOST_TWINS = 3
_MANY_TIMES = 3  # A word that is used more than twice is rare only beside so many times its uses.
_CROWD = 300  # So many words with the same end are a table of ids, and no writer's terms.

_End = tuple[str, int]  # Two letters at one end of a word, or all of them sorted; and its length.


class Use(NamedTuple):
    """One use of a word. `company` is the same wherever the words beside it are."""

    key: str
    spelling: str
    company: int


class Term(NamedTuple):
    """A word of the document, with the counts of an `InDocument`."""

    spelling: str
    uses: int
    variety: int


class InDocument(NamedTuple):
    """How a document uses a word, along with its plural or singular. By default, just once."""

    uses: int = 1
    variety: int = 1  # In how many different companies.
    twins: tuple[Term, ...] = ()  # Words a slip or two away that it uses at least as often.


ONCE = InDocument()


class DocumentWords:
    """What it says depends only on the uses that it holds, and not on the order they came in."""

    def __init__(self) -> None:
        self._uses: dict[str, list[Use]] = {}
        self._by_end: defaultdict[_End, dict[str, int]] = defaultdict(dict)  # With their letters.
        self._gained = Counter[Use]()  # Since `outdated`. An edit gives most uses straight back.
        self._known: dict[str, InDocument] = {}
        self._have_crowds_changed = False

    def add(self, uses: Iterable[Use]) -> None:
        for use in uses:
            if use.key not in self._uses:
                self._uses[use.key] = []
                for end in _ends(use.key, len(use.key)):
                    self._by_end[end][use.key] = _letters(use.key)
                    self._note_crowd(end, _CROWD + 1)
            self._uses[use.key].append(use)
            if self._known:
                self._gained[use] += 1

    def remove(self, uses: Iterable[Use]) -> None:
        for use in uses:
            self._uses[use.key].remove(use)
            self._gained[use] -= 1
            if not self._uses[use.key]:
                del self._uses[use.key]
                for end in _ends(use.key, len(use.key)):
                    del self._by_end[end][use.key]
                    self._note_crowd(end, _CROWD)
                    if not self._by_end[end]:
                        del self._by_end[end]

    def outdated(self) -> set[str]:
        """The keys for which `of` may have a new answer. Call it after a change, before `of`."""
        changed = {use.key for use, gain in self._gained.items() if gain}
        if self._have_crowds_changed or len(changed) > _CROWD:
            keys = set(self._known)
        else:
            keys = {relative for key in changed for relative in _family(key)}
            keys.update(*map(self._near, list(keys)))
        self._gained.clear()
        self._have_crowds_changed = False
        return {key for key in keys if self._known.pop(key, None)}

    def of(self, key: str) -> InDocument:
        if key not in self._known:
            uses, variety = self._counts(key)
            needed, family = uses * _MANY_TIMES if uses > 2 else uses, _family(key)
            near = (other for other in self._near(key) if other not in family)
            ranked = sorted((-self._counts(other)[0], other) for other in near)[:_MOST_TWINS]
            twins = tuple(self._term(other) for count, other in ranked if -count >= needed)
            found = InDocument(_rounded(uses), _rounded(variety), twins)
            self._known[key] = ONCE if found == ONCE else found
        return self._known[key]

    def _counts(self, key: str) -> tuple[int, int]:
        uses = [use for relative in _family(key) for use in self._uses.get(relative, ())]
        return len(uses), len({use.company for use in uses})

    def _term(self, key: str) -> Term:
        """A capital may only open a sentence, so one use in lower case outweighs them all."""
        spellings = Counter(use.spelling for use in self._uses[key])
        usual = key if key in spellings else max(sorted(spellings), key=spellings.__getitem__)
        return Term(usual, *map(_rounded, self._counts(key)))

    def _near(self, key: str) -> set[str]:
        """Two edits that change both ends of a word are missed."""
        letters, near = _letters(key), set[str]()
        for length in range(len(key) - 2, len(key) + 3):
            edits = 1 + (min(length, len(key)) >= _LONG_WORD)
            for end in _ends(key, length) if abs(length - len(key)) <= edits else ():
                if len(words := self._by_end.get(end, {})) <= _CROWD:
                    near.update(
                        other
                        for other, own in words.items()
                        if (letters ^ own).bit_count() <= 2 * edits
                        and 0 < damerau_levenshtein_distance(key, other) <= edits
                    )
        return near

    def _note_crowd(self, end: _End, size: int) -> None:
        """Where one forms or ends, any word may have gained or lost a twin."""
        self._have_crowds_changed |= len(self._by_end[end]) == size


def _ends(key: str, length: int) -> Iterator[_End]:
    """Those under which a word of this length is found, if it is a slip away from the key."""
    if min(length, len(key)) >= _SHORTEST_TWIN and max(length, len(key)) <= _LONGEST_TWIN:
        yield from ((f"{key[:2]}-", length), (f"-{key[-2:]}", length))
        if length == len(key) == _SHORTEST_TWIN:  # Its two middle letters may be swapped.
            yield "".join(sorted(key)), length


def _letters(key: str) -> int:
    """A bit for each. An edit changes at most two."""
    return sum({1 << ord(letter) % 30 for letter in key})


def _family(key: str) -> set[str]:
    """With its plural or singular, as most languages that have one spell it."""
    family = {key, f"{key}s", f"{key}es", key.removesuffix("s"), key.removesuffix("es")}
    if key.endswith("y"):
        family.add(f"{key[:-1]}ies")
    elif key.endswith("ies"):
        family.add(f"{key[:-3]}y")
    return family


def _rounded(count: int) -> int:
    return next((step for step in _STEPS if step <= count), 1)
