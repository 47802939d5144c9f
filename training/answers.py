"""Asks the neural model, and keeps its answers in the work folder."""

import pickle
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from pathlib import Path

from wordmend.checking import finished
from wordmend.models.neural import Answer, Question, Reader, model_in

_QUESTIONS_A_JOB = 50


def answers_to(
    questions: Iterable[Question], model: Path, work: Path, *, reuse: bool
) -> dict[Question, Answer]:
    """With `reuse`, only what the last run did not ask is asked."""
    path = work / "answers"
    kept = pickle.loads(path.read_bytes()) if reuse and path.exists() else []
    answers: dict[Question, Answer] = {Question(*fields): answer for fields, answer in kept}
    new = sorted(set(questions) - answers.keys())
    print("asking the neural model", len(new), "questions", flush=True)
    with ProcessPoolExecutor() as pool:
        given = pool.map(partial(_answer, model), new, chunksize=_QUESTIONS_A_JOB)
        answers.update(zip(new, given, strict=True))
    draft = path.with_suffix(".part")
    draft.write_bytes(pickle.dumps([(tuple(asked), answers[asked]) for asked in answers]))
    draft.replace(path)
    return answers


def _answer(model: Path, question: Question) -> Answer:
    return finished(_reader(model).answer(question))


@cache
def _reader(model: Path) -> Reader:
    return Reader(model_in(model), threads=1)
