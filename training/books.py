"""The scenes of books, where nearly every unknown word is right: a term, or somebody's name."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cache, cached_property
from itertools import chain
from pathlib import Path
from random import Random

from edited import edited_pages
from errors import Errors, Misspellings, mistyped
from examples import FIXES, TYPOS, Example, examples
from history import files_at, is_english
from lone_words import is_supported, lookalike_typos
from plans import Plan, Planner, Rewrite
from rewriting import rewritten, rewritten_files, some, word_counts
from samples import Label, Sample, engine_for, index_of, lone_engine, plain_sample, samples_of
from terms import any_term, coined_lookalike, misspelled_names, rare_in_use
from wordmend.checking import Engine
from wordmend.correction import irregular_rules
from wordmend.lexicon import LARGER_DICTIONARIES, bare_key, paradigm_of
from wordmend.resources import regularised, shipped_attested
from wordmend.text import is_quoted

_ENGLISH = Path(__file__).parents[1] / "dictionaries/en"
_LONGEST_FILE, _LONGEST_BOOK = 50_000, 900_000
_MODELS = (TYPOS, FIXES)
_VOWELS = "aeiou"


def read_book(clone: Path, commit: str, *, is_edited: bool) -> dict[str, str]:
    """Some of its files. A long one is cut short, so that there are many subjects."""
    endings = (".md", ".rst", ".tex")
    files = edited_pages(clone, commit) if is_edited else dict(files_at(clone, commit, endings))
    chosen, size = {}, 0
    for path in some(sorted(files), len(files), Random(clone.name)):
        if size < _LONGEST_BOOK:
            chosen[path] = (files[path] + "\n\n")[:_LONGEST_FILE].rpartition("\n\n")[0]
            size += len(chosen[path])
    return chosen


class BookScenes:
    """Makes the examples of one book. `BOOK_SCENES` lists the methods.

    `origin` is that of its own words, which are right.
    """

    def __init__(self, name: str, texts: dict[str, str], errors: Errors, origin: str) -> None:
        self._name = name
        self._texts = texts
        self._errors = errors
        self._origin = origin
        self._chance = Random()
        self._files = {path: samples_of(path, texts[path], {}, origin) for path in sorted(texts)}
        self._samples = list(chain.from_iterable(self._files.values()))
        self._counts = word_counts(self._samples)

    def examples(self, scene: "BookScene") -> list[Example]:
        self._chance.seed(f"{self._name} {scene.__name__}")
        return list(scene(self))

    def as_it_is(self) -> Iterator[Example]:
        """As a project, and with each file alone."""
        for engine in (engine_for(index_of(self._texts)), lone_engine()):
            yield from self._all_examples(self._samples, engine)

    def mistyped_terms(self) -> Iterator[Example]:
        """One use of a term is wrong. Its other uses are examples too, since they have a twin."""
        for is_alone in (False, True, False):
            plan = self._misspelled(some(self._terms, 120, self._chance), "own term")
            words = {*plan, *(rewrite.typed for rewrite in plan.values())}
            found = self._all_examples(*self._rewritten(plan, is_alone=is_alone))
            for example in found:
                if example.origin == "own term":
                    yield from _with_source([example], plan)
                elif example.word.lower() in words:
                    yield example._replace(origin="own term, kept")

    def habits(self) -> Iterator[Example]:
        """A word, a known term or a known name that is wrong in every use."""
        chance, counts = self._chance, self._counts
        known = [term for term in self._terms if counts[term] > 1 and term in rare_in_use()]
        names = [name for name in self._names if counts[name] > 1 and is_english(name)]
        for is_alone in (False, True):
            plan = self._misspelled(some(known, 40, chance), "term habit")
            plan |= self._misspelled(some(names, 15, chance), "own habit")
            plan = {word: own._replace(uses=counts[word]) for word, own in plan.items()}
            yield from self._spoiled(plan | self._planner.copied(25, "own habit"), is_alone)

    def ordinary_typos(self) -> Iterator[Example]:
        planner, chance = self._planner, self._chance
        names = [name for name in self._names if is_english(name)]
        for is_alone in (False, True):
            plan = planner.typed(40) | planner.common(25)
            plan = {word: own._replace(origin="book typo") for word, own in plan.items()}
            plan |= self._misspelled(self._ordinary(150) + some(names, 40, chance), "book typo")
            yield from self._spoiled(plan, is_alone)

    def famous_names(self) -> Iterator[Example]:
        """Many people get one wrong in the same way, so the web has the misspelling too."""
        pairs = some(misspelled_names(), 60, self._chance)
        names = some(self._names, len(pairs), self._chance)
        plan = {
            name: Rewrite(typo, 1, "famous") for name, (typo, _) in zip(names, pairs, strict=False)
        }
        for is_alone in (False, True):
            found = examples(*self._rewritten(plan, is_alone=is_alone), models=(TYPOS,))
            yield from (own for own in found if (own.word.lower(), own.candidate) in pairs)

    def lookalikes(self) -> Iterator[Example]:
        """Typos that a list of tools, rare words or names has too."""
        chance, published = self._chance, lookalike_typos(self._errors)
        for is_alone in (False, True):
            plan = {}
            for word in self._ordinary(900):
                tries = [_misspelling(word, chance), *some(published.get(word, []), 1, chance)]
                if typos := list(filter(is_supported, tries)):
                    plan[word] = Rewrite(chance.choice(typos), 1, "book lookalike")
            yield from self._spoiled(plan, is_alone)

    def irregular_forms(self) -> Iterator[Example]:
        chance, regular = self._chance, _regularised_forms()
        words = [word for word in sorted(regular) if self._counts[word]]
        for is_alone in (False, True):
            chosen = some(words, 50, chance)
            plan = {word: Rewrite(chance.choice(regular[word]), 1, "irregular") for word in chosen}
            yield from self._spoiled(plan, is_alone)

    def weak_spellers(self) -> Iterator[Example]:
        """A page by someone who has many words wrong, and each in the same way every time."""
        chance, wrong = self._chance, self._errors.weak_spellers
        for number in range(24):
            at = chance.randrange(len(self._samples))
            text = " ".join(own.passage.text for own in self._samples[at : at + 6])[:1800]
            page = BookScenes(self._name, {f"{number}.txt": text}, self._errors, "")
            plan = {
                word: Rewrite(chance.choice(wrong[word]), count, "weak habit")
                for word, count in sorted(page._counts.items())
                if word in wrong and chance.random() < (0.4 if count > 2 else 0.12)
            }
            page._chance.seed(chance.random())
            yield from examples(*page._rewritten(plan, is_alone=True), models=_MODELS)

    def specialists(self) -> Iterator[Example]:
        """A few sentences that are thick with terms, as an abstract is. Some have a typo too."""
        chance, errors, samples = self._chance, self._errors, []

        def spoil(word: str) -> tuple[str, Label] | None:
            roll = chance.random() if len(word) > 4 and word.islower() else 1
            if roll < 0.06 and (typos := errors.common.get(word) or errors.typists.get(word)):
                return chance.choice(typos), Label(word, "specialist's typo")
            if not 0.06 <= roll < 0.45:
                return None
            term = coined_lookalike(chance) if roll < 0.11 else any_term(chance, is_name=False)
            return None if term in errors.known_typos else (term, Label("", "specialist"))

        for number, sample in enumerate(some(self._samples, 150, chance)):
            text = " ".join(sample.passage.text.split()[: chance.randint(12, 50)])
            samples.append(rewritten(plain_sample(text), spoil)._replace(path=f"{number}.txt"))
        yield from examples(samples[::2], lone_engine(), models=(TYPOS,))
        for sample in samples[1::2]:
            engine = engine_for(index_of({sample.path: sample.passage.text}))
            yield from examples([sample], engine, models=(TYPOS,))

    def in_another_field(self) -> Iterator[Example]:
        """Few fields have a book to train on. So its words give way to other terms and names."""
        chance, counts, names = self._chance, self._counts, set(self._names)
        words = [word for word in sorted(counts) if len(word) > 5 and counts[word] <= 25]
        plan = {}
        for word in chance.choices(words, [counts[word] ** 0.5 for word in words], k=450):
            term = any_term(chance, is_name=word in names)
            if not (is_english(term) or term in self._errors.known_typos):
                plan[word] = Rewrite(term, counts[word], "", is_typo=False)
        _, texts = rewritten_files(self._files, self._texts, self._planner.spoiler(plan))
        other = BookScenes(f"{self._name}, renamed", texts, self._errors, "renamed")
        terms = {rewrite.typed for rewrite in plan.values()}
        yield from (own for own in other.examples(BookScenes.as_it_is) if own.word.lower() in terms)
        for scene in (BookScenes.mistyped_terms, BookScenes.habits, BookScenes.ordinary_typos):
            yield from other.examples(scene)

    @cached_property
    def _planner(self) -> Planner:
        return Planner(self._counts, self._errors, self._chance)

    @cached_property
    def _terms(self) -> list[str]:
        """Its words that the dictionaries lack. Of one that it uses once, a list has to know."""
        return [
            word
            for word in sorted(self._counts)
            if len(word) > 4 and word.isalpha() and not is_english(word)
            if word not in self._errors.known_typos
            if self._counts[word] > 1 or word in rare_in_use()
        ]

    @cached_property
    def _names(self) -> list[str]:
        chunks = Counter(chain.from_iterable(own.passage.text.split() for own in self._samples))
        words = (word for word in sorted(self._counts) if len(word) > 4 and word.isalpha())
        return [word for word in words if chunks[word.title()] and not chunks[word]]

    def _ordinary(self, tries: int) -> list[str]:
        """Listed words, and more of the common ones."""
        words = [word for word in sorted(self._counts) if len(word) > 2 and is_english(word)]
        return self._chance.choices(words, [self._counts[word] ** 0.8 for word in words], k=tries)

    def _misspelled(self, words: list[str], origin: str) -> Plan:
        typos = ((word, _misspelling(word, self._chance)) for word in words)
        return {
            word: Rewrite(typo, 1, origin)
            for word, typo in typos
            if not (self._counts[typo] or is_english(typo))
        }

    def _rewritten(self, plan: Plan, *, is_alone: bool) -> tuple[list[Sample], Engine]:
        samples, texts = rewritten_files(self._files, self._texts, self._planner.spoiler(plan))
        return samples, lone_engine() if is_alone else engine_for(index_of(texts))

    def _spoiled(self, plan: Plan, is_alone: bool) -> Iterator[Example]:
        found = examples(*self._rewritten(plan, is_alone=is_alone), models=_MODELS)
        return _with_source(found, plan)

    def _all_examples(self, samples: list[Sample], engine: Engine) -> Iterator[Example]:
        found = examples(samples, engine, self._origin, self._errors.known_typos, _MODELS)
        return (own for own in found if own.origin != self._origin or not _is_dialect(own))


BookScene = Callable[[BookScenes], Iterator[Example]]
BOOK_SCENES: tuple[BookScene, ...] = (
    BookScenes.as_it_is, BookScenes.mistyped_terms, BookScenes.habits, BookScenes.ordinary_typos,
    BookScenes.famous_names, BookScenes.lookalikes, BookScenes.irregular_forms,
    BookScenes.weak_spellers, BookScenes.specialists, BookScenes.in_another_field,
)  # fmt: skip


def _with_source(found: Iterable[Example], plan: Plan) -> Iterator[Example]:
    """A typo whose word the search does not reach looks like any new term, and would teach that."""
    meant = {rewrite.typed: word for word, rewrite in plan.items()}
    for example in found:
        word, source = meant.get(bare_key(example.word), ""), bare_key(example.candidate)
        is_ordinary = bool(source) and example.word.islower() and is_english(word)
        if example.model != TYPOS or source == word or is_ordinary:
            yield example


def _is_dialect(example: Example) -> bool:
    """Speech is misspelled on purpose, and would teach that such words are right."""
    is_listed = shipped_attested().of(example.word).sources & LARGER_DICTIONARIES
    return example.word.islower() and not is_listed and is_quoted(example.passage, example.start)


def _misspelling(word: str, chance: Random) -> str:
    """A slip of the fingers, at times at the first letter; or a wrong guess at a vowel."""
    if chance.random() < 0.1:
        return chance.choice([word[1:], word[1] + word[0] + word[2:]])
    vowels = [at for at in range(1, len(word)) if word[at] in _VOWELS]
    if not vowels or chance.random() > 0.2:
        return mistyped(word, chance)
    at = chance.choice(vowels)
    return word[:at] + chance.choice(_VOWELS.replace(word[at], "")) + word[at + 1 :]


@cache
def _regularised_forms() -> Misspellings:
    rows = (_ENGLISH / "inflections.txt").read_text("utf-8").splitlines()
    forms = defaultdict(list)
    for rule in irregular_rules(map(paradigm_of, rows), regularised, is_english):
        forms[rule.output].append(rule.input[1:-1])
    return dict(forms)
