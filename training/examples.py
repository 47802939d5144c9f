"""Runs the engine over labelled text, and records the features that each classifier is given.

Nothing here may consult a file of models/, or each training would depend on the one before it.
"""

from array import array
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import chain, groupby
from operator import attrgetter
from typing import NamedTuple

from samples import SOME_WORD, Label, Sample, pipeline_for
from wordmend.checking import Engine, Pipeline
from wordmend.detectors import (
    DETECTORS,
    GRAMMAR,
    NOT_JUDGED,
    CheckContext,
    CompoundExemptions,
    Fault,
    OccurrenceIn,
    Origin,
    Tokens,
    uses_in,
    without_overlaps,
)
from wordmend.detectors.nonword import (
    ABROAD_FEATURES,
    FEATURES,
    UNLISTED_WORD,
    Judge,
    NonWords,
    Searches,
)
from wordmend.detectors.other_languages import LookalikeWords
from wordmend.detectors.realword import (
    ConfusionFeatures,
    ConfusionFinder,
    RealWords,
    is_fixed_phrase,
)
from wordmend.detectors.sentence import EditFeatures
from wordmend.languages.identifying import FOREIGN_SHARE, foreign_codes
from wordmend.models.neural import Question
from wordmend.project import ONCE, DocumentWords
from wordmend.suggesting import CHOICE_FEATURES, FixRanker, menu_question, usage_in
from wordmend.text import Kind, Spans

TYPOS, CONFUSIONS, FIXES = "typos", "confusions", "fixes"
FORESTS = (TYPOS, CONFUSIONS, FIXES)
EDITS = "edits"  # sentence_model/ makes its examples.
ABROAD = "typos-abroad"  # And abroad/ this one's.
MENUS = "menus"  # For the weights by which the neural model ranks a menu.
FEATURE_NAMES: dict[str, Sequence[str]] = {
    TYPOS: FEATURES,
    ABROAD: ABROAD_FEATURES,
    CONFUSIONS: ConfusionFeatures._fields,
    EDITS: EditFeatures._fields,
    FIXES: CHOICE_FEATURES,
    MENUS: ("search", "context", "prior", "letters"),
}
# A menu's question says where the neural model should spend its effort. The engine works that out
# with the fitted weights, and training from the plain costs, at this rate.
_COST_PER_DECADE = 200
_ASK_A_CLASSIFIER = (NonWords, RealWords, LookalikeWords, CompoundExemptions)


class Example(NamedTuple):
    """One input to one classifier, with its label."""

    model: str
    features: bytes  # 32-bit integers. A million tuples would take gigabytes.
    is_typo: bool  # Where there is a `candidate` to choose, whether it is a typo for that one.
    origin: str  # How the label came about; `fit.WEIGHTS` lists the kinds.
    word: str
    candidate: str
    passage: str
    start: int
    end: int
    question: Question | None = None


def examples(
    samples: Iterable[Sample],
    engine: Engine,
    unlabelled: str | None = None,
    known_typos: Collection[str] = (),
    models: Collection[str] = FORESTS,
) -> Iterator[Example]:
    """Words without a label are left out, unless `unlabelled` gives an origin for them.

    They then count as right, but for `known_typos`: projects have typos that nobody has fixed.
    """
    default = Label("", unlabelled) if unlabelled else None
    repeated: dict[tuple[Pipeline, str, Kind], list[Example]] = {}
    for path, group in groupby(samples, attrgetter("path")):
        for document in [list(group)] if path else ([sample] for sample in group):
            if not (default or any(sample.labels for sample in document)):
                continue
            for sample, pipeline, tokens in _read(document, engine):
                found = _of_sample(sample, tokens, pipeline.context, default, known_typos, models)
                if sample.labels or (default and tokens.in_document):
                    yield from found
                elif default:
                    if (same := (pipeline, tokens.text, tokens.kind)) not in repeated:
                        repeated[same] = list(found)
                    yield from repeated[same]


def _read(document: list[Sample], engine: Engine) -> list[tuple[Sample, Pipeline, Tokens]]:
    """Each passage that needs judging, with what the whole document says of its words."""
    read, words = [], DocumentWords()
    for sample in document:
        pipeline = pipeline_for(engine, sample.form, passage := sample.passage)
        if not pipeline.is_plainly_right(passage.text, passage.kind):
            tokens = pipeline.context.look_up.tokens(passage.text, passage.kind)
            read.append((sample, pipeline, tokens, list(uses_in(tokens))))
            words.add(read[-1][-1])
    for *_, tokens, uses in read:
        known = ((use.key, words.of(use.key)) for use in uses)
        tokens.in_document.update((key, facts) for key, facts in known if facts is not ONCE)
    return [own[:3] for own in read]


def _of_sample(
    sample: Sample,
    tokens: Tokens,
    context: CheckContext,
    default: Label | None,
    known_typos: Collection[str],
    models: Collection[str],
) -> Iterator[Example]:
    settled = _before_classifiers(faults_by_rules(tokens, context))
    if settled.covers(0, len(tokens.text)):
        return
    judge = context.part(Judge)
    for suspect in tokens.undecided:
        if not (label := sample.labels.get(suspect.start, default)):
            continue
        start, end, word = suspect.start, suspect.end, suspect.text
        if label is default and word.lower() in known_typos and context.language.has_statistics:
            label = Label(SOME_WORD, f"{label.origin}, unfixed")
        slip = judge.slip(occurrence := OccurrenceIn(tokens, suspect))
        if TYPOS in models:
            features, is_typo = _packed(judge.features(occurrence)), bool(label.meant)
            words = word, slip.source.key if slip else ""
            yield Example(TYPOS, features, is_typo, label.origin, *words, tokens.text, start, end)
        if label.meant not in ("", SOME_WORD):
            twins = occurrence.in_document.twins
            fault = Fault(start, end, UNLISTED_WORD, in_name=suspect.in_name, twins=twins)
            if slip and FIXES in models:
                yield from _fixes(context.part(_ranker), Origin(sample.passage, fault), label)
            if MENUS in models:
                yield from _menu(context.part(_ranker), Origin(sample.passage, fault), label)
    if CONFUSIONS in models and tokens.is_running_text:
        yield from _confusions(tokens, context, settled, sample.labels, default)


def faults_by_rules(tokens: Tokens, context: CheckContext) -> list[Fault]:
    """Run the detectors that need no classifier. What they leave is `tokens.undecided`."""
    faults = list[Fault]()
    if _is_foreign(tokens, context):
        tokens.undecided = []
        return [Fault(0, len(tokens.text), NOT_JUDGED)]
    for detector in DETECTORS:
        has_work = tokens.is_running_text if detector.reads_sentences else tokens.undecided
        if not has_work or isinstance(detector, _ASK_A_CLASSIFIER):
            continue
        if found := list(filter(None, detector.detect(tokens, context))):
            faults += found
            settled = _before_classifiers(without_overlaps(faults))
            tokens.undecided = [
                word for word in tokens.suspects if not settled.overlaps(word.start, word.end)
            ]
    return without_overlaps(faults)


def _is_foreign(tokens: Tokens, context: CheckContext) -> bool:
    """A check would give such a passage to another language."""
    chunks = len(tokens.keys)
    if chunks < 2 or len(tokens.suspects) < max(2, FOREIGN_SHARE * chunks):
        return False
    return foreign_codes(tokens.text, context.vocabulary)[:1] not in ((), (context.language.code,))


def _before_classifiers(faults: list[Fault]) -> Spans:
    """Those of `grammar` give way to a classifier's, so they settle nothing."""
    return Spans(fault[:2] for fault in faults if fault.rule.code != GRAMMAR)


def _confusions(
    tokens: Tokens,
    context: CheckContext,
    settled: Spans,
    labels: dict[int, Label],
    default: Label | None,
) -> Iterator[Example]:
    finder = context.part(ConfusionFinder)
    pairs, words = finder.sift(tokens)
    singles = finder.of_words(tokens, words)
    for confusion in filter(None, chain(finder.of_pairs(tokens, pairs), singles)):
        start, end, typed, rival = *confusion[:3], confusion.rival.key
        label = labels.get(start, default)
        if not label or settled.overlaps(start, end) or is_fixed_phrase(confusion):
            continue
        is_typo = label.meant.lower() == rival
        # With the wrong rival, an error is neither a hit nor a false alarm.
        if is_typo or not label.meant:
            features, place = _packed(finder.features(confusion, tokens)), (tokens.text, start, end)
            yield Example(CONFUSIONS, features, is_typo, label.origin, typed, rival, *place)


def _ranker(context: CheckContext) -> FixRanker:
    """Unlike the engine's own, it asks no classifier which of the project's terms to offer."""
    searches, project = context.part(Searches), context.project
    wider = context.vocabulary.including(context.language.rare_words)
    corrector = project.corrector(wider, context.method, searches.term_spellings, is_far=False)
    return FixRanker(corrector, context.trigrams, project, among_twins=searches.among_twins)


def _fixes(ranker: FixRanker, origin: Origin, label: Label) -> Iterator[Example]:
    place = (origin.passage.text, origin.fault.start, origin.fault.end)
    for fix, features in ranker.chooser.features(*ranker.choices(origin)):
        is_meant = fix.key == label.meant.lower()
        yield Example(
            FIXES, _packed(features), is_meant, label.origin, origin.typed, fix.key, *place
        )


def _menu(ranker: FixRanker, origin: Origin, label: Label) -> Iterator[Example]:
    place, meant = (origin.passage.text, origin.fault.start, origin.fault.end), label.meant.lower()
    costed = ranker.model_costs(origin, usage_in(origin.passage.text))
    if any(fix.key == meant for fix, _ in costed):
        plain = [fix.charged(round(costs.context)) for fix, costs in costed]
        question = menu_question(origin, plain, _COST_PER_DECADE)
        for fix, (context, prior, letters, _) in costed:
            features, is_meant = _packed((fix.cost, context, prior, letters)), fix.key == meant
            row = Example(MENUS, features, is_meant, label.origin, origin.typed, fix.key, *place)
            yield row._replace(question=question)


def _packed(features: Iterable[float]) -> bytes:
    return array("i", map(int, features)).tobytes()
