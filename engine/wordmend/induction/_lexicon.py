"""A corpus's words as a lexicon, so that the one search can reach them."""

import math
from collections import Counter
from collections.abc import Callable, Collection, Mapping
from functools import cached_property

from jellyfish import damerau_levenshtein_distance

from wordmend.automata import Automaton, build
from wordmend.induction._corpus import DEPENDENCY, Corpus, Tally
from wordmend.induction._levels import UNSEEN_WORDS, Levels
from wordmend.induction._tisc import Tisc
from wordmend.lexicon import LISTED_WORD_PRIOR, Index, Lexicon, minimum_tree, prior_of
from wordmend.text import script_of

_FEWEST_USES = 3
MOST_WORDS = 300_000
_SCRIPT_SHARE = 0.2
_LETTERS_AN_EDIT = 4


class Induced:
    """A corpus, with all that is derived from it and that checkers share."""

    def __init__(self, corpus: Corpus, *, is_language: bool = False) -> None:
        self.is_language = is_language  # It stands in for a dictionary, and is no project.
        self.corpus = corpus
        self.tisc = Tisc(corpus)
        words = corpus.words
        frequent = (key for key, tally in words.items() if is_searched(key, tally))
        keys = sorted(frequent, key=lambda it: (-words[it].uses, it))[:MOST_WORDS]
        size = corpus.size + UNSEEN_WORDS
        priors = {key: prior_of(math.log10(size / max(words[key].uses, 1))) for key in keys}
        for key in keys:  # Its dependencies rank no lower than the words that a user lists.
            if not is_language and words[key].standing == DEPENDENCY:
                priors[key] = min(priors[key], LISTED_WORD_PRIOR)
        self.forward, self.backward = (_index(priors, step) for step in (1, -1))

    @cached_property
    def levels(self) -> Levels:
        """Only for a language, since what they read of a project would go unnoted."""
        return Levels(self.corpus, self.tisc)

    @cached_property
    def sorted_names(self) -> tuple[list[str], list[str]]:
        """As they are, and spelled backwards."""
        return sorted(self.corpus.names), sorted(it[::-1] for it in self.corpus.names)

    @cached_property
    def scripts(self) -> list[str]:
        counts = Counter(script_of(word[0]) for word in self.corpus.words)
        return [
            script for script, count in counts.items() if count >= _SCRIPT_SHARE * counts.total()
        ]


def is_searched(key: str, tally: Tally) -> bool:
    return len(key) > 1 and (tally.uses >= _FEWEST_USES or bool(tally.standing))


def resembles(typed: str, key: str) -> bool:
    """A test that needs no rules: a few edits apart, or one end of words that were run together."""
    most = 1 + len(typed) // _LETTERS_AN_EDIT
    return (
        typed.startswith(key)
        or typed.endswith(key)
        or (abs(len(typed) - len(key)) <= most and damerau_levenshtein_distance(typed, key) <= most)
    )


def _index(priors: dict[str, int], step: int) -> Index:
    keys = sorted(key[::step] for key in priors)
    tree = minimum_tree([priors[key[::step]] for key in keys])
    return Index(Automaton(*build(keys)), 0, tree)


class InducedLexicon(Lexicon):
    """It accepts nothing, since a corpus holds typos too: `spell` says what may be offered.

    Unless `is_far`, a project offers only what `resembles` the typed word. So a new word in the
    project is known to change only the searches for those that it resembles.
    """

    def __init__(
        self, induced: Induced, spell: Callable[[str], Collection[str]], *, is_far: bool = True
    ) -> None:
        self._is_far = is_far or induced.is_language
        self.forward, self.backward = induced.forward, induced.backward
        self._spell = spell

    def spellings(self, key: str) -> Collection[str]:
        return ()

    def offers(self, key: str) -> Collection[str]:
        return self._spell(key)

    def may_replace(self, typed: str, key: str) -> bool:
        return self._is_far or resembles(typed, key)


class ProposedLexicon(Lexicon):
    """A few keys with their spellings and no priors, for the search to say what the edits cost."""

    def __init__(self, spellings: Mapping[str, Collection[str]]) -> None:
        self.forward = Index(Automaton(*build(sorted(spellings))), 0, None)
        self._spellings = spellings

    def spellings(self, key: str) -> Collection[str]:
        return self._spellings.get(key, ())


class LanguageLexicon(Lexicon):
    """A corpus as the dictionary of its language. It accepts what passes the Zipf filter."""

    def __init__(self, induced: Induced) -> None:
        self.forward, self.backward, self.scripts = (
            induced.forward,
            induced.backward,
            induced.scripts,
        )
        self.induced = induced

    def spellings(self, key: str) -> Collection[str]:
        return (key,) if key and self.induced.tisc.passes_zipf_filter(key) else ()

    def offers(self, key: str) -> Collection[str]:
        return [self.induced.corpus.words[it].usual_spelling(it) for it in self.spellings(key)]
