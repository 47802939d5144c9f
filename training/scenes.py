"""The situations that the classifiers are trained in. Each yields examples from one project's text.

A project's history gives few typos, each of which stands once, in a large project, amid careful
English. So the other scenes write in what it lacks.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import chain
from random import Random

from errors import Errors, confused_words, mistyped, near_misspelling
from examples import CONFUSIONS, FIXES, TYPOS, Example, examples
from history import Project, is_english
from lone_words import derived, is_supported, lookalike_typos, word_lists
from plans import Plan, Planner
from rewriting import Spoil, rewritten, rewritten_files, some, word_counts
from samples import (
    SOME_WORD,
    Label,
    Sample,
    engine_for,
    index_of,
    lone_context,
    lone_engine,
    plain_sample,
    samples_of,
)
from wordmend.checking import Engine
from wordmend.lexicon import restyle
from wordmend.models import STEPS_PER_DECADE, UNKNOWN
from wordmend.text import Kind

_CREDITS = (
    "Thanks to {} for the report.", "Patch by {} {}.", "{} {}", "{} {}, {} {} and {} {}",
    "We met in {} last year.", "Fix a crash on exit ({} {})", "{} wrote the first version.",
)  # fmt: skip
_DEEDS = ("", "", " wrote the first version.", " and others")
_TWO_NOUNS = re.compile(r"\b(the [a-z]+(?: [a-z]+)?) (?:of|in|to|from) (the [a-z]+)")
_SHORT_PAIR = re.compile(r"(?<= )([a-z]{1,5}) ([a-z]{1,5})(?= )")


class Scenes:
    """Makes the examples of one project. `SCENES` lists the methods."""

    def __init__(self, name: str, project: Project, errors: Errors) -> None:
        self._name = name
        self._project = project
        self._errors = errors
        self._chance = Random()
        self._files = {
            path: samples_of(path, text, project.slips.get(path, {}), "fixed")
            for path, text in sorted(project.files.items())
        }
        self._samples = list(chain.from_iterable(self._files.values()))
        self._prose = [
            sample
            for sample in self._samples
            if sample.passage.kind in (Kind.PROSE, Kind.COMMENT)
            and 8 < len(sample.passage.text.split()) < 60
            and not sample.labels
        ]

    def examples(self, scene: "Scene") -> list[Example]:
        """Each scene has its own seed, so that a change to one leaves the others as they are."""
        self._chance.seed(f"{self._name} {scene.__name__}")
        return list(scene(self))

    def as_it_is(self) -> Iterator[Example]:
        return examples(self._samples, self._engine, "project", self._errors.known_typos)

    def with_more_typos(self) -> Iterator[Example]:
        """These change what the project's index says, so it is counted again."""
        planner = self._planner(self._counts)
        plan = planner.common(120) | planner.copied(25, "copied") | planner.coined(10)
        plan |= planner.mistyped_terms(15) | planner.moved(self._project.displaced)
        files = {path: _unlabelled(samples) for path, samples in self._files.items()}
        samples, texts = rewritten_files(files, self._project.files, planner.spoiler(plan))
        return examples(samples, engine_for(index_of(texts)), models=(TYPOS, FIXES))

    def slipped_fingers(self) -> Iterator[Example]:
        """The index leaves out a word that is used once, so the project's own will do."""
        planner = self._planner(self._counts)
        spoil = planner.spoiler(planner.slipped(400))
        samples = [rewritten(sample, spoil) for sample in _unlabelled(self._samples)]
        return examples(samples, self._engine, models=(FIXES,))

    def lost_spaces(self) -> Iterator[Example]:
        """Lists of typos have few, and keystrokes within a word make none."""
        samples = []
        for form, passage, *_ in some(self._prose, 60, self._chance):
            for pair in some(list(_SHORT_PAIR.finditer(passage.text)), 1, self._chance):
                text = passage.text[: pair.end(1)] + passage.text[pair.start(2) :]
                labels = {pair.start(): Label(pair[0], "lost space")}
                samples.append(Sample(form, passage._replace(text=text), labels))
        return examples(samples, self._engine, models=(FIXES,))

    def wrong_words(self) -> Iterator[Example]:
        """History has very few, so each stands at several places, beside slips that make words."""
        planner = self._planner(word_counts(self._prose))
        displaced = [change for change in self._project.displaced if change.is_real_word]
        plans: list[Plan] = [planner.moved(displaced, 5), *(planner.landed(250) for _ in range(5))]
        for spoil in map(planner.spoiler, plans):
            samples = [rewritten(sample, spoil) for sample in self._prose]
            yield from examples(samples, self._engine, models=[CONFUSIONS])

    def confusions(self) -> Iterator[Example]:
        """`then` for `than`. Projects leave so many unfixed that history would call them right."""
        counts, chance, confused = self._counts, self._chance, confused_words()

        def spoil(word: str) -> tuple[str, Label] | None:
            key = word.lower()
            if key not in confused or chance.random() > 0.3 / counts[key] ** 0.5:
                return None
            return restyle(chance.choice(confused[key]), word), Label(key, "confused")

        samples = [rewritten(sample, spoil) for sample in self._prose]
        return examples(samples, self._engine, models=[CONFUSIONS])

    def small_projects(self) -> Iterator[Example]:
        """A lone file in an editor has no index, and a new project has a small one."""
        project = self._project
        paths = [path for path in self._files if len(project.files[path]) < 30_000]
        documents = [path for path in paths if path.endswith((".md", ".rst"))] or paths
        for number in range(36):
            size = (1, 1, 1, 3, 6, 1)[number % 6]
            files = {
                path: samples_of(
                    path, project.files[path], project.slips.get(path, {}), "small, fixed"
                )
                for path in some(documents if number % 4 < 2 else paths, size, self._chance)
            }
            counts = word_counts(chain.from_iterable(files.values()))
            planner = self._planner(counts)
            plan = planner.common(1) | planner.landed(2) | planner.typed(1 + counts.total() // 400)
            plan |= planner.copied(size // 2, "habit")
            samples, texts = rewritten_files(files, project.files, planner.spoiler(plan))
            engine = engine_for(index_of(texts)) if number % 3 != 1 else lone_engine()
            yield from examples(samples, engine, "small", self._errors.known_typos)

    def listed_terms(self) -> Iterator[Example]:
        """The user has listed the project's terms, and mistypes some."""
        chance = self._chance
        terms = [
            word
            for word, _ in self._counts.most_common()
            if len(word) > 4 and word.isalpha() and not is_english(word)
        ][:80]

        def spoil(word: str) -> tuple[str, Label] | None:
            if len(word) < 5 or not terms or chance.random() > 0.05:
                return None
            term = chance.choice(terms)
            return restyle(mistyped(term, chance), word), Label(term, "listed")

        engine = engine_for(None, words=terms)
        return examples(self._some_prose(100, spoil), engine, "small", self._errors.known_typos)

    def weak_spellers(self) -> Iterator[Example]:
        """Prose with many errors, wild ones and real words among them; and their words alone."""
        chance, errors, engine = self._chance, self._errors, lone_engine()

        def spoil(word: str) -> tuple[str, Label] | None:
            key, roll = word.lower(), chance.random()
            misspellings = errors.real_words if roll < 0.07 else errors.weak_spellers
            if 0.07 <= roll <= 0.9 or key not in misspellings:
                return None
            return restyle(near_misspelling(misspellings, key, chance), word), Label(key, "weak")

        samples = [
            plain_sample(passage.text)._replace(labels=labels)
            for _, passage, labels, _ in self._some_prose(250, spoil)
        ]
        found = list(examples(samples, engine, "weak", errors.known_typos))
        non_words = some([example for example in found if example.model == TYPOS], 120, chance)
        alone = [
            plain_sample(example.word, Label(SOME_WORD if example.is_typo else "", "alone"))
            for example in non_words
        ]
        return chain(found, examples(alone, engine))

    def rare_words(self) -> Iterator[Example]:
        """What software has little of: rare words, people, places, and days in lower case."""
        chance, lists = self._chance, word_lists()

        def spoil(word: str) -> tuple[str, Label] | None:
            if len(word) < 5 or chance.random() > 0.2:
                return None
            roll = chance.random()
            if roll < 0.55:
                return restyle(chance.choice(lists.rare), word), Label("", "rare")
            proper = chance.choice(lists.proper_nouns)
            if roll < 0.7:
                return proper.lower(), Label(proper, "proper")
            if roll < 0.9:
                return mistyped(proper, chance), Label(proper, "proper")
            return word[:2].upper() + word[2:].lower(), Label(word, "proper")

        yield from examples(self._some_prose(40, spoil), lone_engine())
        samples = [
            plain_sample(credit.format(*map(str.title, chance.choices(lists.names, k=6))))
            for credit in _CREDITS * 2
        ]
        samples += map(plain_sample, some(lists.rare, 25, chance))
        samples += [
            plain_sample(proper.lower(), Label(proper, "proper"))
            for proper in some(lists.proper_nouns, 5, chance)
        ]
        yield from examples(samples, lone_engine(), "rare", self._errors.known_typos)

    def lookalikes(self) -> Iterator[Example]:
        """Typos that look like rare words, beside the project's terms that are such words."""
        chance, typos, counts = self._chance, lookalike_typos(self._errors), self._counts

        def spoil(word: str) -> tuple[str, Label] | None:
            key = word.lower()
            if key not in typos or chance.random() > 0.7 / counts[key] ** 0.7:
                return None
            return restyle(chance.choice(typos[key]), word), Label(key, "lookalike")

        samples = [rewritten(sample, spoil) for sample in self._prose]
        samples = some([sample for sample in samples if sample.labels], 150, chance)
        terms = [
            word
            for word in sorted(counts)
            if counts[word] > 2 and word not in self._errors.known_typos and is_supported(word)
        ]
        label = Label("", "term, alone")
        samples += [plain_sample(term, label) for term in some(terms, 150, chance)]
        return examples(samples, lone_engine(), models=(TYPOS,))

    def derivations(self) -> Iterator[Example]:
        """Words that a writer makes up by the rules, and that no list has: `unrepaintable`."""
        chance, label = self._chance, Label("", "derived")

        def spoil(word: str) -> tuple[str, Label] | None:
            if len(word) < 5 or not word.islower() or chance.random() > 0.15:
                return None
            made = derived(word, chance)
            return (made, label) if made and made not in self._errors.known_typos else None

        found = list(examples(self._some_prose(50, spoil), lone_engine(), models=(TYPOS,)))
        alone = [plain_sample(example.word, label) for example in found[::2]]
        return chain(found, examples(alone, lone_engine(), models=(TYPOS,)))

    def joined_words(self) -> Iterator[Example]:
        """A lone file's comment may name what no index shows to be a name: `maxretrydelay`."""
        chance, model = self._chance, lone_context().trigrams
        parts = [
            word
            for word, _ in self._counts.most_common(500)
            if 2 < len(word) < 8 and is_english(word)
            if not model.is_function_word(model.id_of(word))
        ]

        def spoil(word: str) -> tuple[str, Label] | None:
            if len(word) < 4 or not parts or chance.random() > 0.1:
                return None
            return "".join(chance.choices(parts, k=3)), Label("", "joined")

        comments = [sample for sample in self._prose if sample.passage.kind is Kind.COMMENT]
        samples = [rewritten(sample, spoil) for sample in some(comments, 30, chance)]
        return examples(samples, lone_engine(), models=(TYPOS,))

    def names(self) -> Iterator[Example]:
        """People and places amid a sentence. In software they mostly stand in lists and thanks."""
        chance, names = self._chance, word_lists().names_in_use

        def spoil(word: str) -> tuple[str, Label] | None:
            if len(word) < 4 or chance.random() > 0.08:
                return None
            full_name = chance.choices(names, k=chance.choice([1, 1, 2]))
            return " ".join(full_name).title(), Label("", "name")

        return examples(self._some_prose(150, spoil), lone_engine(), models=(TYPOS,))

    def people(self) -> Iterator[Example]:
        """Names that start with an ordinary word, which is then no wrong word: Marten Bakker."""
        chance, lists = self._chance, word_lists()
        surnames = some(lists.names, 75, chance) + some(lists.proper_nouns, 75, chance)
        people = [f"{chance.choice(lists.wordlike_names)} {name.title()}" for name in surnames]
        label = Label("", "person")
        samples = [plain_sample(person + chance.choice(_DEEDS), label) for person in people]
        return examples(samples, lone_engine(), models=[CONFUSIONS])

    def particles(self) -> Iterator[Example]:
        """A particle that stands far from its verb is right: `take the lid off the jar`."""
        chance, context = self._chance, lone_context()
        model, label = context.trigrams, Label("", "particle")
        verbs = [
            (verb, particle)
            for verb in sorted(self._counts)
            for particle in sorted(context.language.particles)
            if f"{verb}ing" in self._counts
            and model.gain(UNKNOWN, model.id_of(verb), model.id_of(particle)) >= STEPS_PER_DECADE
        ]
        nouns = [pair for sample in self._prose for pair in _TWO_NOUNS.findall(sample.passage.text)]
        samples = []
        for first, second in some(nouns, 150 if verbs else 0, chance):
            verb, particle = chance.choice(verbs)
            head = f"{verb.title()} {first} "
            sample = plain_sample(f"{head}{particle} {second}.")
            samples.append(sample._replace(labels={len(head): label}))
        return examples(samples, self._engine, models=[CONFUSIONS])

    @cached_property
    def _counts(self) -> Counter[str]:
        return word_counts(self._samples)

    @cached_property
    def _engine(self) -> Engine:
        return engine_for(index_of(self._project.files))

    def _planner(self, counts: Counter[str]) -> Planner:
        return Planner(counts, self._errors, self._chance)

    def _some_prose(self, count: int, spoil: Spoil) -> list[Sample]:
        return [rewritten(sample, spoil) for sample in some(self._prose, count, self._chance)]


Scene = Callable[[Scenes], Iterator[Example]]
SCENES: tuple[Scene, ...] = (
    Scenes.as_it_is, Scenes.with_more_typos, Scenes.slipped_fingers, Scenes.lost_spaces,
    Scenes.wrong_words, Scenes.confusions, Scenes.small_projects, Scenes.listed_terms,
    Scenes.weak_spellers, Scenes.rare_words, Scenes.lookalikes, Scenes.derivations,
    Scenes.joined_words, Scenes.names, Scenes.people, Scenes.particles,
)  # fmt: skip


def _unlabelled(samples: list[Sample]) -> list[Sample]:
    return [sample._replace(labels={}) for sample in samples]
