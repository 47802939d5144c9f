"""Runs the real pipeline over labelled text, and records the evidence that each model is given."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from errors import Errors
from wordmend import WordList
from wordmend.checking import CheckerInputs, Engine, Fault, FixRanker, Origin, finished
from wordmend.induction import Induced
from wordmend.resources import DictionaryCache, shipped_rules
from wordmend.service import CorpusBuilder, open_index
from wordmend.text import Kind, Passage
from wordmend.text.formats import Format, choose_format

MODELS = SLIPS, WRONG_WORDS, DOUBTS, FIXES = "slips", "wrong-words", "doubts", "fixes"


class Example(NamedTuple):
    """One question to one model, with its answer."""

    model: str
    evidence: tuple[int, ...]
    is_slip: bool  # For `FIXES`, whether it is a slip for this guess.
    origin: str  # How the label came about; `fit.WEIGHTS` lists the kinds.
    word: str
    guess: str  # The source, the rival or the fix.
    line: str


class Label(NamedTuple):
    """What is known of a word. `meant` is empty for one that is right as it stands."""

    meant: str
    origin: str


class Sample(NamedTuple):
    """A passage with the labels of some of its words, by their starts in it."""

    form: Format
    passage: Passage
    labels: dict[int, Label]


def samples_of(path: str, text: str, slips: dict[int, str], origin: str) -> list[Sample]:
    form = choose_format(None, path.rpartition("/")[2], text)
    return [
        Sample(
            form,
            it,
            {
                at - it.start: Label(meant, origin)
                for at, meant in slips.items()
                if it.start <= at < it.start + len(it.text)
            },
        )
        for it in form.read(text)
        if it.text
    ]


def index_of(files: dict[str, str]) -> Induced:
    builder = CorpusBuilder()
    for path, text in files.items():
        builder.add_text([text])
        builder.add_names(path, ())
    return open_index(builder.stored(2, 3, with_names=True).data, "the index")


def engine_for(
    project: Induced | None, languages: tuple[str, ...] = (), words: Sequence[str] = ()
) -> Engine:
    lists = (WordList(words),) if words else ()
    inputs = CheckerInputs(languages, lists, (shipped_rules("qwerty"),), project=project)
    return Engine(inputs, _DICTIONARIES)


_DICTIONARIES = DictionaryCache(None)


def examples(
    samples: Iterable[Sample], engine: Engine, errors: Errors, unlabelled: str | None
) -> Iterator[Example]:
    """Words without a label count as right, with the origin `unlabelled`; or else are left out."""
    for form, passage, labels in samples:
        key, guest, text = engine.vocabulary_key(form), passage.guest, passage.text
        pipeline = engine.pipeline(
            key._replace(is_code=guest.is_code, terms=guest.terms) if guest else key
        )
        if not (labels or unlabelled) or (
            passage.kind is Kind.NAME and pipeline.is_plainly_right(text, passage.kind)
        ):
            continue
        doubts = finished(pipeline.passage_checker.doubts(text, passage.kind, True))
        for suspect, seen in doubts.suspects:
            label, word = labels.get(suspect.start), suspect.text.lower()
            if not label and unlabelled:
                label = Label("", unlabelled)
                # Projects have typos that nobody has fixed. A short one is as often a name.
                if word in errors.known_typos and len(word) > 4 and pipeline.vocabulary.is_english:
                    label = Label("?", f"{unlabelled}, unfixed")
            if label and not pipeline.judge.ruling(seen):
                slip = pipeline.judge.slip(seen)
                yield Example(
                    SLIPS,
                    tuple(map(int, pipeline.judge.evidence(seen))),
                    bool(label.meant),
                    label.origin,
                    suspect.text,
                    slip.source.key if slip else "",
                    _excerpt(text, suspect.start),
                )
                if slip and label.meant not in ("", "?"):
                    fault = Fault(suspect.start, suspect.end, "", in_name=suspect.in_name)
                    origin = Origin(pipeline.key, passage, fault)
                    yield from _choices(_ranker(pipeline), origin, label)
        yield from _contests(WRONG_WORDS, doubts.contests, text, labels, unlabelled)
        is_foreign = any(it.language for it in doubts.settled)
        if passage.kind in (Kind.PROSE, Kind.COMMENT) and not is_foreign:
            wide = finished(pipeline.passage_checker.wide_contests(text, passage.kind))
            pairs = [it for it in doubts.contests if " " in it[0].key]
            yield from _contests(DOUBTS, [*pairs, *wide], text, labels, unlabelled)


def _contests(
    model: str, contests: Iterable[Any], text: str, labels: dict[int, Label], unlabelled: str | None
) -> Iterator[Example]:
    for contest, evidence in contests:
        if label := labels.get(contest.start) or (Label("", unlabelled) if unlabelled else None):
            rival = contest.rival.key
            is_slip = label.meant.lower() == rival
            # With the wrong rival, an error is neither a hit nor a false alarm.
            if is_slip or not label.meant:
                facts, line = tuple(map(int, evidence)), _excerpt(text, contest.start)
                yield Example(model, facts, is_slip, label.origin, contest.key, rival, line)


@lru_cache(maxsize=8)
def _ranker(pipeline: Any) -> FixRanker:
    """Unlike the pipeline's own, it asks no model which of the project's terms to offer."""
    return FixRanker(pipeline.judge.with_terms, pipeline.model, pipeline.judge.corpora)


def _choices(ranker: FixRanker, origin: Origin, label: Label) -> Iterator[Example]:
    line = _excerpt(origin.passage.text, origin.fault.start)
    for fix, evidence in ranker.chooser.evidence(*ranker.choices(origin)):
        facts, is_meant = tuple(map(int, evidence)), fix.key == label.meant.lower()
        yield Example(FIXES, facts, is_meant, label.origin, origin.typed, fix.key, line)


def _excerpt(text: str, at: int) -> str:
    return re.sub(r"[\s\x1e]+", " ", text[max(at - 40, 0) : at + 50]).replace("\x1a", "`")
