"""Reads a section into passages, and sends each to the pipeline for its language."""

from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from heapq import merge

from wordmend.checking._pipeline import Pipeline, Pipelines
from wordmend.languages import code_of
from wordmend.languages.identifying import Around, Guess, Survey, Surveyor
from wordmend.text import Kind, Passage, Switch, divided

CHARACTERS_A_STEP = 1000  # Of passages that are plainly right.
# With this share of suspects among so many chunks, a text was taken for the wrong language.
_MISTAKEN_SHARE, _MISTAKEN_SIZE = 0.3, 8


class Reading:
    """A section's passages, with what each says of its language. A check uses it up."""

    def __init__(self) -> None:
        self.passages: list[Passage] = []  # As the format gave them.
        self.names: list[Passage] = []
        self.declared: list[Passage] = []
        self.others: list[Passage] = []
        self.guesses: list[Guess] = []  # Of the others.
        self.survey = Survey()

    def read(
        self,
        passages: Iterable[Passage],
        switches: Sequence[Switch],
        is_wanted: Callable[[Passage], bool],
        surveyor: Surveyor,
    ) -> Generator[None, None, None]:
        unpaused = 0
        for whole in passages:
            self.passages.append(whole)
            for passage in divided(whole, switches) if switches else (whole,):
                if not (passage.text and is_wanted(passage)):
                    continue
                if passage.kind is Kind.NAME:
                    self.names.append(passage)
                elif passage.language:
                    self.declared.append(passage)
                    self.survey.declared.add(code_of(passage.language))
                else:
                    self.others.append(passage)
                    self.guesses.append(surveyor.note(passage.text, self.survey))
            if not whole.text or (unpaused := unpaused + len(whole.text)) >= CHARACTERS_A_STEP:
                unpaused = 0
                yield None


def routed(
    reading: Reading, pipelines: Pipelines, around: Around
) -> Iterator[tuple[Passage, Pipeline | None, str]]:
    """Each passage in order, with what checks it. If nothing does, a tag says what is missing."""
    plan = pipelines.plan

    def by_content() -> Iterator[tuple[Passage, Pipeline | None, str]]:
        tags = plan.tags([passage.text for passage in reading.others], reading.guesses, around)
        for passage, tag in zip(reading.others, tags, strict=True):
            pipeline = pipelines.of(tag, False, passage.guest)
            is_mistaken = (
                pipeline
                and pipeline.key.is_tentative
                and plan.is_guessed(tag)
                and _is_mistaken(passage, pipeline)
            )
            yield (passage, None, "") if is_mistaken else (passage, pipeline, tag)

    names = ((own, pipelines.for_names(own.guest), "") for own in reading.names)
    declared = (
        (own, pipelines.of(own.language, True, own.guest), own.language) for own in reading.declared
    )
    return merge(by_content(), names, declared, key=lambda own: own[0].start)


def _is_mistaken(passage: Passage, pipeline: Pipeline) -> bool:
    size, unknown = pipeline.context.look_up.count_suspects(passage.text)
    return size >= _MISTAKEN_SIZE and unknown >= _MISTAKEN_SHARE * size
