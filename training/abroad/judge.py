"""Examples for the typo classifier of other languages: manuals, with slips written into them."""

import re
from array import array
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from pathlib import Path
from random import Random
from unittest.mock import patch

from abroad.slips import Slips
from abroad.sources import Pages, dictionary_of, engine_with, pages
from examples import ABROAD, TYPOS, Example, examples
from rewriting import Spoil, rewritten, some
from samples import Label, Sample, index_of, plain_sample
from terms import any_term
from wordmend.checking import Engine
from wordmend.detectors.nonword import ABROAD_FEATURES
from wordmend.lexicon import Lexicon, bare_key, restyle
from wordmend.resources import shipped_trigrams

WORD = re.compile(r"(?<![\w'’])[^\W\d_]+(?:['’][^\W\d_]+)?(?![\w'’])")

_PARAGRAPHS_A_PAGE = 40
_RATE, _DENSE_RATE = 0.008, 0.2  # Of the words that are misspelled.
_HABIT_USES = (2, 3, 3, 5, 8)
_SHORT_TEXTS, _LONE_PAGES = 250, 30
_RARE, _GAP_SHARE = 35, 0.1  # A frequency; and how many of such words the dictionary is to lack.

Habits = dict[str, tuple[str, float]]  # What a word is typed as, and in what share of its uses.


class Manual:
    """The paragraphs of one that are in its language, as pages of a few each."""

    def __init__(self, code: str, package: str, files: Pages, work: Path) -> None:
        self._dictionary = dictionary_of(code, work)
        self._alone = engine_with(self._dictionary)
        context = self._alone.pipeline().context
        self._chance = Random(f"{code} {package}")
        self._lexicon, self._slips = context.language.lexicon, Slips(context.language, self._chance)

        def is_translated(text: str) -> bool:
            size, unknown = context.look_up.count_suspects(text)
            has_own_word = any(map(self._lexicon.accepts, WORD.findall(text)))
            return has_own_word and unknown <= max(size / 3, 1)

        texts = [text for own in files.values() for text in own if is_translated(text)]
        self._untranslated = {
            name: "\n\n".join(text for text in own if not is_translated(text))
            for name, own in files.items()
        }
        self.pages = [
            [
                plain_sample(text)._replace(path=f"{at}.txt")
                for text in texts[at:][:_PARAGRAPHS_A_PAGE]
            ]
            for at in range(0, len(texts), _PARAGRAPHS_A_PAGE)
        ]

    def as_project(self) -> Iterator[Example]:
        spoil = self.spoiler(_RATE, "seeded", self._habits())
        samples = [rewritten(own, spoil, words=WORD) for page in self.pages for own in page]
        yield from self._examples(samples, self._engine_for(samples, self._untranslated), "manual")

    def with_gaps(self) -> Iterator[Example]:
        """Every dictionary lacks some right words. Here it lacks more, and they are known."""
        samples = [sample for page in self.pages for sample in page]
        frequency = self._alone.pipeline().context.language.attestation
        keys = dict.fromkeys(map(bare_key, self._counts(samples)))
        rare = [key for key in keys if len(key) > 4 and frequency(key).frequency < _RARE]
        listed = [key for key in rare if self._lexicon.spellings(key)]
        gaps = set(some(listed, int(_GAP_SHARE * len(listed)), self._chance))
        few = samples[: _PARAGRAPHS_A_PAGE * _LONE_PAGES]
        with _lacking(self._lexicon, gaps):
            for own, engine in (
                (samples, self._engine_for(samples, self._untranslated)),
                (few, engine_with(self._dictionary)),
            ):
                labelled = [_with_labels(sample, gaps) for sample in own]
                found = examples(labelled, engine, models=(TYPOS,))
                yield from (example._replace(model=ABROAD) for example in found)

    def page_by_page(self) -> Iterator[Example]:
        """Each is a project by itself, or in none. Half of them get some names and terms."""
        for page in some(self.pages, len(self.pages) // 3, self._chance):
            renamed = self._renamer(page) if self._chance.random() < 0.5 else lambda _word: None
            seeded = self.spoiler(_RATE * self._chance.choice([1, 1, 4]), "seeded")
            samples = [
                rewritten(rewritten(own, renamed, words=WORD), seeded, words=WORD) for own in page
            ]
            engine = self._engine_for(samples) if self._chance.random() < 0.5 else self._alone
            yield from self._examples(samples, engine, "page")

    def short_texts(self) -> Iterator[Example]:
        """A note of a line or two, by a weak speller."""
        spoil = self.spoiler(_DENSE_RATE, "dense")
        texts = [sample.passage.text for page in self.pages for sample in page]
        for text in some(texts, _SHORT_TEXTS, self._chance):
            opening = " ".join(text.split()[: self._chance.choice([1, 4, 8, 12, 25])])
            yield from self._examples(
                [rewritten(plain_sample(opening), spoil, words=WORD)], self._alone, "page"
            )

    def spoiler(self, rate: float, origin: str, habits: Habits | None = None) -> Spoil:
        """A long word is likelier to be misspelled."""
        chance = self._chance

        def spoil(word: str) -> tuple[str, Label] | None:
            if habits and word in habits and chance.random() < habits[word][1]:
                return habits[word][0], Label(word, "habit")
            is_chosen = len(word) > 1 and chance.random() < rate * min(len(word), 10) / 6
            if not (
                is_chosen and word[1:].islower() and self._lexicon.accepts(word.replace("’", "'"))
            ):
                return None
            typed = self._slips.non_word(word)
            return (typed, Label(word, origin)) if typed else None

        return spoil

    def _habits(self) -> Habits:
        counts = self._counts([sample for page in self.pages for sample in page])
        words = [word for word, uses in counts.items() if uses > 5 and len(word) > 3]
        words = [word for word in words if word[1:].islower() and self._lexicon.accepts(word)]
        chosen = self._chance.choices(
            words, [counts[word] ** 0.7 for word in words], k=len(words) // 12
        )
        return {
            word: (typed, min(self._chance.choice(_HABIT_USES) / counts[word], 0.5))
            for word in chosen
            if (typed := self._slips.non_word(word))
        }

    def _renamer(self, page: list[Sample]) -> Spoil:
        chance = self._chance
        words = [word for word in self._counts(page) if len(word) > 3]
        terms = {
            word: any_term(chance, is_name=chance.random() < 0.7) for word in some(words, 8, chance)
        }
        # A manual is translated more thoroughly than a programmer's notes are.
        terms |= {
            word: restyle(chance.choice(_english_words()), word) for word in some(words, 12, chance)
        }

        def spoil(word: str) -> tuple[str, Label] | None:
            if not (word.isascii() and (term := terms.get(word))):
                return None
            return term, Label("", "renamed")

        return spoil

    def _counts(self, samples: list[Sample]) -> Counter[str]:
        return Counter(word for sample in samples for word in WORD.findall(sample.passage.text))

    def _engine_for(self, samples: list[Sample], more: dict[str, str] | None = None) -> Engine:
        """`more` has the project's other files. Their English stands for that of its code."""
        files = {path: [text] for path, text in (more or {}).items()}
        for sample in samples:
            files.setdefault(sample.path, []).append(sample.passage.text)
        index = index_of({path: "\n\n".join(texts) for path, texts in files.items()})
        return engine_with(self._dictionary, index)

    def _examples(self, samples: list[Sample], engine: Engine, origin: str) -> Iterator[Example]:
        for example in examples(samples, engine, origin, models=(TYPOS,)):
            is_unfixed = example.origin == origin and _is_surely_typo(example)
            example = example._replace(is_typo=True, origin="unfixed") if is_unfixed else example
            yield example._replace(model=ABROAD)


@contextmanager
def _lacking(lexicon: Lexicon, keys: set[str]) -> Iterator[None]:
    def without(look_up: Callable[[str], object]) -> Callable[[str], object]:
        return lambda word: () if bare_key(word) in keys else look_up(word)

    with ExitStack() as patches:
        for name in ("accepts", "spellings", "offers"):
            patches.enter_context(patch.object(lexicon, name, without(getattr(lexicon, name))))
        yield


def _with_labels(sample: Sample, gaps: set[str]) -> Sample:
    words = WORD.finditer(sample.passage.text)
    return sample._replace(
        labels={own.start(): Label("", "gap") for own in words if bare_key(own[0]) in gaps}
    )


def _is_surely_typo(example: Example) -> bool:
    """A word of the language without its accents. The manuals have many, and none is right."""
    facts = dict(zip(ABROAD_FEATURES, array("i", example.features), strict=True))
    is_other_word = facts["is_lenders"] or facts["is_software_term"] or facts["is_known_name"]
    is_plain = example.word.islower() and facts["length"] > 3 and not facts["has_wrong_accent"]
    return bool(facts["differs_in_accents"] and is_plain and not is_other_word)


@cache
def _english_words() -> list[str]:
    return [word for word in shipped_trigrams("en").commonest(6000) if word.isalpha() and word[2:]]


def judge_examples(code: str, work: Path) -> list[Example]:
    manuals = [
        Manual(code, package, own, work) for package, own in pages(code, "judge", work).items()
    ]
    scenes = (Manual.as_project, Manual.with_gaps, Manual.page_by_page, Manual.short_texts)
    return [example for manual in manuals for scene in scenes for example in scene(manual)]
