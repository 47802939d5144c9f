"""Runs the tagger over text that it has not learned from, and labels what is then proposed."""

import hashlib
import pickle
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

from examples import faults_by_rules
from samples import engine_for, index_of, pipeline_for
from sentence_model.real_slips import History, Restored
from sentence_model.sources import Source, is_held_out, read_source, running_text, slips_within
from wordmend.detectors import CheckContext
from wordmend.detectors.sentence import (
    Proposal,
    is_running_sentence,
    proposals,
    question_about,
    words_in,
)
from wordmend.models.neural import Question
from wordmend.models.tagger import Edits, Words, open_tagger
from wordmend.text import Passage, Sentence, Spans, sentences

MOST_SENTENCES = 2500  # Of one source's held-out files. They stand for all of its text.


class Proposed(NamedTuple):
    """One example for the trees."""

    proposal: Proposal
    question: Question
    is_right: bool  # It is the very change that the authors made.
    slip: tuple[str, int] | None  # The restored line that its sentence is on, if any.
    stands_for: float  # How many like it the whole source has.
    place: str  # For a person who reads the examples.


class Gathered(NamedTuple):
    """A source's examples, with the sizes that a rate needs."""

    source: Source
    examples: list[Proposed]
    slips: int
    words: int


class _Place(NamedTuple):
    """A sentence in its file."""

    path: str
    context: CheckContext
    passage: Passage
    sentence: Sentence
    restored: list[Restored]


def gather_proposals(source: Source, clones: Path, work: Path, tagger: Path) -> Gathered:
    history = read_source(source, clones, work).history
    with_slip, held_out, size, words = [], [], 0, 0
    for place in _places(history):
        size, words = size + 1, words + len(place.sentence)
        if place.restored:
            with_slip.append(place)
        elif is_held_out(source, place.path):
            held_out.append(place)
    chosen = sorted(Random(0).sample(range(len(held_out)), min(len(held_out), MOST_SENTENCES)))
    sample = [held_out[number] for number in chosen]
    edits = _edits([words_in(own.sentence) for own in (*with_slip, *sample)], source, work, tagger)
    examples = [
        example
        for places, stands_for in ((with_slip, 1.0), (sample, size / max(len(sample), 1)))
        for place in places
        for example in _examples(place, edits[words_in(place.sentence)], history, stands_for)
    ]
    print("gathered", source.name, flush=True)
    return Gathered(source, examples, sum(map(len, history.restored.values())), words)


def _places(history: History) -> Iterator[_Place]:
    engine = engine_for(index_of(history.files))
    for path, text in history.files.items():
        for form, passage in running_text(path, text):
            context = pipeline_for(engine, form, passage).context
            restored = slips_within(passage, history.restored.get(path, []))
            for sentence in sentences(passage.text):
                start, end = passage.start + sentence[0].start, passage.start + sentence[-1].end
                own = [line for line in restored if start - 1 <= line.slip_at <= end]
                if is_running_sentence(words_in(sentence)):
                    yield _Place(path, context, passage, sentence, own)


def _edits(wanted: list[Words], source: Source, work: Path, tagger: Path) -> dict[Words, Edits]:
    """They are kept in `work`, under the tagger's digest."""
    kept = work / "tags" / f"{source.name}-{hashlib.sha256(tagger.read_bytes()).hexdigest()[:16]}"
    edits: dict[Words, Edits] = pickle.loads(kept.read_bytes()) if kept.exists() else {}
    if new := [words for words in dict.fromkeys(wanted) if words not in edits]:
        edits.update(zip(new, open_tagger(tagger)(new), strict=True))
        kept.parent.mkdir(parents=True, exist_ok=True)
        kept.with_name(f"{kept.name}.part").write_bytes(pickle.dumps(edits))
        kept.with_name(f"{kept.name}.part").replace(kept)
    return edits


def _examples(
    place: _Place, edits: Edits, history: History, stands_for: float
) -> Iterator[Proposed]:
    path, context, passage, sentence, restored = place
    if not (found := list(proposals(passage, sentence, edits, context))):
        return
    tokens, text = context.look_up.tokens(passage.text, passage.kind), history.files[path]
    settled = Spans((own.start - 2, own.end + 2) for own in faults_by_rules(tokens, context))
    for proposal in found:
        start, end = proposal.fault[:2]
        if proposal.is_quoted or settled.overlaps(start, end):
            continue
        question = question_about(proposal, sentence, passage.text)
        start, end, fix = (
            passage.start + start,
            passage.start + end,
            str(proposal.fault.replacement),
        )
        is_right = any(_mends(text, start, end, fix, line) for line in restored)
        slip = (path, restored[0].start) if restored else None
        shown = (
            f"{text[max(start - 60, 0) : start]}[{text[start:end]} -> {fix}]{text[end : end + 50]}"
        )
        yield Proposed(proposal, question, is_right, slip, stands_for, " ".join(shown.split()))


def _mends(text: str, start: int, end: int, fix: str, line: Restored) -> bool:
    line_end = line.start + len(line.typed)
    low, high = min(start, line.start), max(end, line_end)
    fixed = text[low:start] + fix + text[end:high]
    meant = text[low : line.start] + line.meant + text[line_end:high]
    return fixed.replace("’", "'").split() == meant.replace("’", "'").split()
