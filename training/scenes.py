"""The situations that the judge is trained in. Each yields examples from one project's text.

A project's history gives few typos, each of which stands once, in a large project, amid careful
English. So the other scenes write in what it lacks. Every choice is seeded by the project's name.
"""

import lzma
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from random import Random

from jellyfish import damerau_levenshtein_distance

from errors import Errors, Misspellings, mistyped
from examples import Example, Label, Sample, engine_for, examples, index_of, samples_of
from history import Project, is_english
from rewriting import Files, rewritten, some, word_counts
from wordmend.lexicon import Source, restyle, without_accents
from wordmend.resources import shipped_lexicon
from wordmend.text import Kind, Passage
from wordmend.text.formats import Format, choose_format

_CREDITS = (
    "Thanks to {} for the report.", "Patch by {} {}.", "{} {}", "{} {}, {} {} and {} {}",
    "We met in {} last year.", "Fix a crash on exit ({} {})", "{} wrote the first version.",
)  # fmt: skip

Plan = dict[str, tuple[str, float, str]]  # For a word: what to type, in what share of uses, why.


class Scenes:
    """Makes the examples of one project."""

    def __init__(self, name: str, project: Project, errors: Errors) -> None:
        self._name = name
        self._project = project
        self._errors = errors
        self._chance = Random(name)
        self._files = {
            path: samples_of(path, text, project.slips.get(path, {}), "fixed")
            for path, text in sorted(project.files.items())
        }
        self._prose = [
            it
            for samples in self._files.values()
            for it in samples
            if it.passage.kind in (Kind.PROSE, Kind.COMMENT)
            and 8 < len(it.passage.text.split()) < 60
        ]

    def all(self) -> Iterator[Example]:
        yield from self._as_it_is()
        yield from self._with_more_typos()
        yield from self._small_projects()
        yield from self._listed_terms()
        yield from self._weak_spellers()
        yield from self._rare_words()
        yield from self._slipped_fingers()
        yield from self.confusions()

    def confusions(self) -> Iterator[Example]:
        """`then` for `than`. Projects leave so many unfixed that history would call them right."""
        counts, chance, confused = word_counts(self._files), Random(self._name), _confused_words()

        def spoil(word: str) -> tuple[str, Label] | None:
            key = word.lower()
            if key not in confused or chance.random() > 0.3 / counts[key] ** 0.5:
                return None
            return restyle(chance.choice(confused[key]), word), Label(key, "confused")

        samples = [rewritten(it._replace(labels={}), spoil) for it in self._prose]
        yield from examples(samples, engine_for(index_of(self._project.files)), self._errors, None)

    def _as_it_is(self) -> Iterator[Example]:
        engine = engine_for(index_of(self._project.files))
        for samples in self._files.values():
            yield from examples(samples, engine, self._errors, "project")

    def _with_more_typos(self) -> Iterator[Example]:
        """History's other typos at new places; typos that were copied; and slips in terms."""
        counts, chance = word_counts(self._files), self._chance
        plan: Plan = {}
        for change in self._project.displaced:
            meant = change.meant.lower()
            plan.setdefault(meant, (change.typed.lower(), 1 / max(counts[meant], 1), "moved"))
        unplanned = [it for it in sorted(counts) if it not in plan]
        plan |= self._copies(unplanned, counts, 25, "copied")
        terms = [it for it in unplanned if len(it) > 4 and counts[it] > 20 and not is_english(it)]
        for term in some(terms, 15, chance):
            if not counts[typed := mistyped(term, chance)] and not is_english(typed):
                plan[term] = (typed, 1 / counts[term], "term")
        plan = self._common_typos(counts, 120) | self._real_words(counts, 250) | plan
        yield from self._spoiled(self._files, plan, has_index=True, unlabelled=None)

    def _slipped_fingers(self) -> Iterator[Example]:
        """Published lists leave out the typos that could be for several words. These do not."""
        counts, chance = word_counts(self._files), Random(self._name)
        words = [it for it in sorted(counts) if len(it) > 2 and is_english(it)]
        chosen = chance.choices(words, [counts[it] ** 0.6 for it in words], k=400)
        plan = {it: (mistyped(it, chance), 1 / counts[it], "slipped") for it in chosen}
        plan = {word: it for word, it in plan.items() if not is_english(it[0])}
        yield from self._spoiled(self._files, plan, has_index=True, unlabelled=None)

    def _small_projects(self) -> Iterator[Example]:
        """A lone file in an editor has no index, and a new project has a small one."""
        chance, paths = (
            self._chance,
            [it for it in self._files if len(self._project.files[it]) < 30_000],
        )
        documents = [it for it in paths if it.endswith((".md", ".rst"))] or paths
        for number in range(36):
            size = (1, 1, 1, 3, 6, 1)[number % 6]
            chosen = some(documents if number % 4 < 2 else paths, size, chance)
            files = {path: self._files[path] for path in chosen}
            counts = word_counts(files)
            words = sorted(counts)
            plan = self._copies(words, counts, size // 2, "habit")
            # A typo is as likely in each use of a word, so common words get their share.
            listed = [it for it in words if it in self._errors.typists and it not in plan]
            weights = [counts[it] ** 0.5 for it in listed]
            for word in (
                chance.choices(listed, weights, k=1 + counts.total() // 400) if listed else ()
            ):
                plan[word] = (chance.choice(self._errors.typists[word]), 1 / counts[word], "typed")
            plan = self._common_typos(counts, 1) | self._real_words(counts, 2) | plan
            yield from self._spoiled(files, plan, has_index=number % 3 != 1, unlabelled="small")

    def _listed_terms(self) -> Iterator[Example]:
        """The user has listed the project's terms, and mistypes some."""
        counts, chance = word_counts(self._files), self._chance
        terms = [
            it
            for it, _ in counts.most_common()
            if len(it) > 4 and it.isalpha() and not is_english(it)
        ][:80]

        def spoil(word: str) -> tuple[str, Label] | None:
            if len(word) < 5 or chance.random() > 0.05:
                return None
            term = chance.choice(terms)
            return restyle(mistyped(term, chance), word), Label(term, "listed")

        samples = [rewritten(it, spoil) for it in some(self._prose, 100, chance)]
        yield from examples(samples, engine_for(None, words=terms), self._errors, "small")

    def _weak_spellers(self) -> Iterator[Example]:
        """Prose with many errors, wild ones and real words among them; and their words alone."""
        chance, errors, engine = self._chance, self._errors, engine_for(None)

        def spoil(word: str) -> tuple[str, Label] | None:
            key, roll = word.lower(), chance.random()
            if roll < 0.07 and key in errors.real_words:
                return restyle(_nearest(errors.real_words, key, chance), word), Label(key, "weak")
            if roll > 0.9 and key in errors.weak_spellers:
                return restyle(_nearest(errors.weak_spellers, key, chance), word), Label(
                    key, "weak"
                )
            return None

        samples = [rewritten(it, spoil) for it in some(self._prose, 250, chance)]
        samples = [
            it._replace(form=_plain(), passage=it.passage._replace(kind=Kind.PROSE))
            for it in samples
        ]
        found = list(examples(samples, engine, errors, "weak"))
        yield from found
        for it in some([it for it in found if it.model == "slips"], 120, chance):
            yield from examples(
                [_alone(it.word, Label("?" * it.is_slip, "alone"))], engine, errors, None
            )

    def _rare_words(self) -> Iterator[Example]:
        """What software has little of: rare words, people, places, and days in lower case."""
        chance, lists = self._chance, _word_lists()

        def spoil(word: str) -> tuple[str, Label] | None:
            if len(word) < 5 or chance.random() > 0.2:
                return None
            roll = chance.random()
            if roll < 0.55:
                return restyle(chance.choice(lists["rare"]), word), Label("", "rare")
            proper = chance.choice(lists["proper"])
            if roll < 0.7:
                return proper.lower(), Label(proper, "proper")
            if roll < 0.9:
                return mistyped(proper, chance), Label(proper, "proper")
            return word[:2].upper() + word[2:].lower(), Label(word, "proper")

        samples = [rewritten(it, spoil) for it in some(self._prose, 40, chance)]
        for credit in _CREDITS * 2:
            text = credit.format(*(it.title() for it in chance.choices(lists["names"], k=6)))
            samples.append(_alone(text, None))
        words = [
            *((it, "") for it in some(lists["rare"], 25, chance)),
            *((it.lower(), it) for it in some(lists["proper"], 5, chance)),
        ]
        samples += [
            _alone(word, Label(meant, "proper" if meant else "rare")) for word, meant in words
        ]
        engine = engine_for(None)
        yield from examples(samples[:40], engine, self._errors, None)
        yield from examples(samples[40:], engine, self._errors, "rare")

    def _common_typos(self, counts: Counter[str], most: int) -> Plan:
        """The commonest typos are held out. Without these, any word on the web would seem right."""
        common, chance = self._errors.common, self._chance
        return {
            word: (
                chance.choice(common[word]),
                chance.choice([1, 1, 1, 2, 3]) / counts[word],
                "common",
            )
            for word in some([it for it in sorted(counts) if it in common], most, chance)
        }

    def _real_words(self, counts: Counter[str], tries: int) -> Plan:
        """Slips that land on another word, of the fingers or of a weak speller."""
        words = [it for it in sorted(counts) if len(it) > 1 and is_english(it)]
        plan, chance, confused = {}, self._chance, self._errors.real_words
        for word in chance.choices(words, [counts[it] for it in words], k=tries) if words else ():
            slips = [mistyped(word, chance) for _ in range(3)]
            slips += [_nearest(confused, word, chance)] if word in confused else []
            if landed := [it for it in slips if it != word and len(it) > 1 and is_english(it)]:
                plan[word] = (
                    chance.choice(landed),
                    (1 + counts[word] // 2000) / counts[word],
                    "landed",
                )
        return plan

    def _copies(self, words: list[str], counts: Counter[str], most: int, origin: str) -> Plan:
        """Words that are wrong in a part of their uses, or in all of them."""
        listed = [
            it
            for it in words
            if 3 <= counts[it] <= 300 and len(it) > 5 and it in self._errors.typists
        ]
        return {
            word: (
                self._chance.choice(self._errors.common.get(word) or self._errors.typists[word]),
                self._chance.choice([0.1, 0.3, 1, 1]),
                origin,
            )
            for word in some(listed, most, self._chance)
        }

    def _spoiled(
        self,
        files: Files,
        plan: Plan,
        *,
        has_index: bool,
        unlabelled: str | None,
    ) -> Iterator[Example]:
        counts, seen = word_counts(files), Counter[str]()
        chosen = {
            key: set(some(range(counts[key]), max(round(share * counts[key]), 1), self._chance))
            for key, (_, share, _) in plan.items()
        }

        def spoil(word: str) -> tuple[str, Label] | None:
            key = word.lower()
            seen[key] += 1
            if seen[key] - 1 not in chosen.get(key, ()):
                return None
            return restyle(plan[key][0], word), Label(key, plan[key][2])

        samples, texts = [], {}
        for path, own in files.items():
            edits: dict[int, tuple[int, str]] = {}
            # Without `unlabelled`, the project's own slips have been recorded already.
            kept = own if unlabelled else [it._replace(labels={}) for it in own]
            samples += [rewritten(it, spoil, edits) for it in kept]
            text = self._project.files[path]
            for start, (end, typed) in sorted(edits.items(), reverse=True):
                text = text[:start] + typed + text[end:]
            texts[path] = text
        engine = engine_for(index_of(texts) if has_index else None)
        yield from examples(samples, engine, self._errors, unlabelled)


def foreign_examples(
    paragraphs: list[str], language: str, errors: Errors, seed: str
) -> Iterator[Example]:
    """Another language's prose: with typos under its own lexicon, and as it is under English."""
    chance = Random(seed)

    def spoil(word: str) -> tuple[str, Label] | None:
        is_chosen = len(word) > 3 and chance.random() < 0.02
        return (mistyped(word, chance), Label(word, "foreign")) if is_chosen else None

    chosen = some(paragraphs, 500, chance)
    samples = [rewritten(_alone(text, None), spoil) for text in chosen]
    engine = engine_for(None, (language,))
    yield from examples(samples, engine, errors, "foreign")
    yield from examples(
        (_without_an_accent(it, chance) for it in chosen[:200]), engine, errors, None
    )
    # Short stretches, since whole paragraphs are recognised and never reach the judge.
    openings = [" ".join(text.split()[: chance.randint(1, 5)]) for text in chosen[:150]]
    yield from examples((_alone(it, None) for it in openings), engine_for(None), errors, "foreign")


def _without_an_accent(text: str, chance: Random) -> Sample:
    """The commonest slip of all in these languages."""
    words = [it for it in re.finditer(r"[^\W\d_]{4,}", text) if without_accents(it[0]) != it[0]]
    for word in some(words, 1, chance):
        typed = text[: word.start()] + without_accents(word[0]) + text[word.end() :]
        return _alone(typed, None)._replace(labels={word.start(): Label(word[0], "foreign")})
    return _alone(text, None)


def _nearest(misspellings: Misspellings, key: str, chance: Random) -> str:
    """The corpus lists each error once, however common. The near ones are the common ones."""
    drawn = chance.choices(misspellings[key], k=3)
    return min(drawn, key=lambda it: damerau_levenshtein_distance(it, key))


def _plain() -> Format:
    return choose_format(None, None)


def _alone(text: str, label: Label | None) -> Sample:
    return Sample(_plain(), Passage(0, text, Kind.PROSE), {0: label} if label else {})


@cache
def _confused_words() -> Misspellings:
    """The cheapest of our own rules for whole words."""
    rules = (Path(__file__).parents[1] / "rules/en/confusions.rules").read_text("utf-8")
    confused = defaultdict(list)
    for typed, outputs in re.findall(r"^\^([a-z']+)\$>(.*)", rules, re.MULTILINE):
        for cost, meant in re.findall(r"([\d.]+)([a-z']+)", outputs):
            if float(cost) <= 2:
                confused[meant].append(typed)
    return dict(confused)


@cache
def _word_lists() -> dict[str, list[str]]:
    english = Path(__file__).parents[1] / "dictionaries/en"
    lists = defaultdict(list)
    for line in lzma.decompress((english / "attested.xz").read_bytes()).decode().splitlines():
        word, frequency, sources, *_ = line.split()
        if not is_english(word) and len(word) > 3:
            if Source(int(sources)) & (Source.WORD | Source.SCIENCE) and int(frequency):
                lists["rare"].append(word)
            elif Source.NAME in Source(int(sources)):
                lists["names"].append(word)
    for line in (english / "common.txt").read_text("utf-8").splitlines():
        word, size = line.split("\t")
        is_only_proper = word.istitle() and not shipped_lexicon("en-US").accepts(word.lower())
        if is_only_proper and word.isalpha() and len(word) > 4 and int(size) <= 35:
            lists["proper"].append(word)
    return lists
