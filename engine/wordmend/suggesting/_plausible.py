"""Finds the word that an unknown word may be a typo of, so that it is not added in bulk.

A typo in a dictionary is hidden for good, and a right word that is held back costs one tick. So any
near word counts here, however unlikely the judge finds the slip. A typo of jargon is near no
listed word, so the document's own words and the larger dictionaries are searched too.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import chain
from string import ascii_lowercase

from jellyfish import damerau_levenshtein_distance

from wordmend._policy import TOO_DOUBTFUL_TO_ADD
from wordmend.detectors import CheckContext, Occurrence, Origin
from wordmend.detectors.nonword import Searches
from wordmend.languages import Language
from wordmend.lexicon import Vocabulary, bare_key, restyle
from wordmend.suggesting._menus import ranker_for

_LONG_WORD = 9  # From this length, a word two edits away is no coincidence.
_LONGEST_WORD = 40
# A weak speller's try is far from its word. The menu's first fix counts if it costs no more than
# this and one for each letter, or at any cost if the word is doubtful.
_FAR_COST = 10.0


class PlausibleFixes:
    """For one version of one document. `counts` has the uses of each of its words, by key."""

    def __init__(self, counts: Mapping[str, int]) -> None:
        self._counts = counts
        self._by_length: defaultdict[int, list[str]] = defaultdict(list)
        for key in counts:
            self._by_length[len(key)].append(key)

    def of(self, origin: Origin, context: CheckContext) -> str | None:
        """One edit from a listed word comes first, then jargon, then whatever is further."""
        typed, vocabulary = origin.typed, context.vocabulary
        key = bare_key(typed)
        if len(key) > _LONGEST_WORD:
            return None
        slip = context.part(Searches).slip(Occurrence(typed))
        if slip and damerau_levenshtein_distance(key, slip.source.key) <= 1:
            return slip.source.text
        for near in chain(self._in_document(key), _in_larger_dictionaries(key, context.language)):
            if _may_be_named(near, vocabulary):
                return restyle(near, typed)
        if slip:
            return slip.source.text
        is_doubtful = (origin.fault.probability or 0) >= TOO_DOUBTFUL_TO_ADD
        for fix in context.part(ranker_for).menu(typed, 1):
            if is_doubtful or fix.cost <= _FAR_COST + len(key):
                return fix.text
        return None

    def _in_document(self, key: str) -> list[str]:
        """Best first. Of two near words that are used equally often, either may be the typo."""
        most_edits, uses = 1 + (len(key) >= _LONG_WORD), self._counts.get(key, 1)
        near = [
            (edits, -self._counts[other], other)
            for length in range(len(key) - most_edits, len(key) + most_edits + 1)
            for other in self._by_length.get(length, ())
            if self._counts[other] >= uses
            and (edits := damerau_levenshtein_distance(key, other)) <= most_edits
            and not _is_same_word(key, other)
        ]
        return [other for _, _, other in sorted(near)]


def _in_larger_dictionaries(key: str, language: Language) -> Iterator[str]:
    """The words one edit away that they know better than this one, commonest first."""
    if not language.has_statistics:
        return

    def standing(word: str) -> tuple[int, int]:
        frequency, sources, _ = language.attestation(word)
        return frequency, len(sources)

    others = sorted(word for word in set(_one_edit_from(key)) if not _is_same_word(key, word))
    better = (word for word in others if standing(word) > standing(key))
    yield from sorted(better, key=standing, reverse=True)


def _may_be_named(key: str, vocabulary: Vocabulary) -> bool:
    """Not a forbidden word, nor one that a language accepts but never suggests, such as a slur."""
    return not vocabulary.forbids(key) and all(
        language.offers(key) or not language.spellings(key) for language in vocabulary.languages
    )


def _one_edit_from(key: str) -> Iterator[str]:
    for cut in range(len(key) + 1):
        head, tail = key[:cut], key[cut:]
        yield head + tail[1:]
        yield head + tail[1:2] + tail[:1] + tail[2:]
        for letter in ascii_lowercase:
            yield head + letter + tail
            yield head + letter + tail[1:]


def _is_same_word(one: str, other: str) -> bool:
    """A plural or a possessive is no fix for its singular."""
    return one.removesuffix("s").removesuffix("'") == other.removesuffix("s").removesuffix("'")
