"""Words without a sentence or a project, as `wordmend suggest` gets them."""

import lzma
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import chain
from pathlib import Path
from random import Random
from typing import NamedTuple

from errors import Errors, Misspellings
from examples import TYPOS, Example, examples
from history import is_english
from rewriting import some
from samples import SOME_WORD, Label, lone_context, lone_engine, plain_sample
from wordmend.detectors import Occurrence
from wordmend.detectors.nonword import Acceptance, Morphology
from wordmend.lexicon import Source
from wordmend.resources import shipped_lexicon

_ENGLISH = Path(__file__).parents[1] / "dictionaries/en"
_IN_USE = 15  # A frequency: 30 times in a billion words.
_COMMON_SIZE = 35  # SCOWL's.
_PREFIXES = ("un", "re", "non", "pre", "sub", "over", "de", "multi")
_SUFFIXES = ("able", "less", "ness", "ish", "like", "wise", "ful")  # wordmend:disable-line


class WordLists(NamedTuple):
    """Right words of the kinds that software has few of. The dictionary has only the last two."""

    rare: list[str]
    names: list[str]
    names_in_use: list[str]
    proper_nouns: list[str]
    wordlike_names: list[str]


def lone_examples(errors: Errors) -> Iterator[Example]:
    """Few typos look like a rare word, so a random sample has too few to learn the border from."""
    typos = sorted(set(chain.from_iterable(lookalike_typos(errors).values())))
    rare = some(word_lists().rare, len(typos), Random("rare"))
    samples = [plain_sample(typo, Label(SOME_WORD, "lookalike, alone")) for typo in typos]
    samples += [plain_sample(word, Label("", "rare, alone")) for word in rare]
    return examples(samples, lone_engine(), models=(TYPOS,))


def lookalike_typos(errors: Errors) -> Misspellings:
    """Those that a larger list has, or that could be derived from a known word."""
    found = defaultdict(list)
    for meant, typos in chain(errors.typists.items(), errors.weak_spellers.items()):
        for typo in filter(is_supported, typos):
            found[meant].append(typo)
    return dict(found)


@cache
def is_supported(word: str) -> bool:
    """Whether it is outside the dictionaries, and yet there is evidence that it is a word."""
    acceptance = lone_context().part(Acceptance)
    return not is_english(word) and bool(acceptance.reason(Occurrence(word)))


def derived(word: str, chance: Random) -> str | None:
    """The word with one or two affixes, if that is regular and no list has it."""
    prefix, suffix = chance.choice(_PREFIXES), chance.choice(_SUFFIXES)
    made = chance.choice([prefix + word, word + suffix, prefix + word + suffix])
    is_regular = is_english(word) and lone_context().part(Morphology).root(made)
    return made if is_regular and not is_english(made) else None


@cache
def word_lists() -> WordLists:
    lists = WordLists([], [], [], [], [])
    of_words, of_names = (Source.WORD | Source.SCIENCE).value, Source.NAME.value
    for line in lzma.decompress((_ENGLISH / "attested.xz").read_bytes()).decode().splitlines():
        word, frequency, sources, *_ = line.split()
        is_rare = int(sources) & of_words and int(frequency)
        is_name = int(sources) & of_names
        if not (is_rare or is_name) or is_english(word):
            continue
        if len(word) > 3:
            (lists.rare if is_rare else lists.names).append(word)
        if is_name and int(frequency) >= _IN_USE:
            lists.names_in_use.append(word)
    for line in (_ENGLISH / "common.txt").read_text("utf-8").splitlines():
        word, size = line.split("\t")
        if not (word.istitle() and word.isalpha()):
            continue
        if shipped_lexicon("en-US").accepts(word.lower()):
            lists.wordlike_names.append(word)
        elif len(word) > 4 and int(size) <= _COMMON_SIZE:
            lists.proper_nouns.append(word)
    return lists
