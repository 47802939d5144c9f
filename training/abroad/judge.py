"""Examples for the typo classifier of other languages: manuals, with slips written into them."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from random import Random

from abroad.slips import Slips
from abroad.sources import Pages, dictionary_of, engine_with, pages
from examples import ABROAD, TYPOS, Example, examples
from rewriting import Spoil, rewritten, some
from samples import Label, Sample, index_of, plain_sample
from terms import any_term
from wordmend.checking import Engine
from wordmend.lexicon import restyle
from wordmend.resources import shipped_trigrams

WORD = re.compile(r"(?<![\w'’])[^\W\d_]+(?:['’][^\W\d_]+)?(?![\w'’])")

_PARAGRAPHS_A_PAGE = 40
_RATE, _DENSE_RATE = 0.008, 0.2  # Of the words that are misspelled.
_HABITS = 60
_SHORT_TEXTS = 250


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
        yield from self._examples(samples, self._engine_for(samples), "manual")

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

    def spoiler(self, rate: float, origin: str, habits: dict[str, str] | None = None) -> Spoil:
        """A long word is likelier to be misspelled."""
        chance = self._chance

        def spoil(word: str) -> tuple[str, Label] | None:
            if habits and word in habits and chance.random() < 0.3:
                return habits[word], Label(word, "habit")
            is_chosen = len(word) > 2 and chance.random() < rate * min(len(word), 10) / 6
            if not (
                is_chosen and word[1:].islower() and self._lexicon.accepts(word.replace("’", "'"))
            ):
                return None
            typed = self._slips.non_word(word)
            return (typed, Label(word, origin)) if typed else None

        return spoil

    def _habits(self) -> dict[str, str]:
        counts = self._counts([sample for page in self.pages for sample in page])
        words = [word for word, uses in counts.items() if 6 <= uses <= 40 and len(word) > 5]
        chosen = some(
            [word for word in words if self._lexicon.accepts(word)], _HABITS, self._chance
        )
        return {word: typed for word in chosen if (typed := self._slips.non_word(word))}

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

    def _engine_for(self, samples: list[Sample]) -> Engine:
        files: dict[str, list[str]] = {}
        for sample in samples:
            files.setdefault(sample.path, []).append(sample.passage.text)
        index = index_of({path: "\n\n".join(texts) for path, texts in files.items()})
        return engine_with(self._dictionary, index)

    def _examples(self, samples: list[Sample], engine: Engine, origin: str) -> Iterator[Example]:
        for example in examples(samples, engine, origin, models=(TYPOS,)):
            yield example._replace(model=ABROAD)


@cache
def _english_words() -> list[str]:
    return [word for word in shipped_trigrams("en").commonest(6000) if word.isalpha() and word[2:]]


def judge_examples(code: str, work: Path) -> list[Example]:
    manuals = [
        Manual(code, package, own, work) for package, own in pages(code, "judge", work).items()
    ]
    scenes = (Manual.as_project, Manual.page_by_page, Manual.short_texts)
    return [example for manual in manuals for scene in scenes for example in scene(manual)]
