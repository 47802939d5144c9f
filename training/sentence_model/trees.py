"""Fits the trees that weigh the tagger's proposals, and the weights that rescore them."""

import multiprocessing
import os
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import numpy
from numpy.typing import NDArray

from digests import EDITS_FILE, RESCORING_FILE, sentence_headers
from examples import EDITS
from fit import Table, also_without_project, fit, forest_text
from sentence_model.proposed import Gathered, Proposed, gather_proposals
from sentence_model.sources import EDITED, MANUALS, Source
from weights import Answers, logistic_weights, weights_text
from wordmend.detectors.sentence import EditFeatures, Signs, is_worth_rescoring, signs_of
from wordmend.models.neural import Question

FOLDS = 5
# Most slips are never fixed, or not in a commit that says so. Each that was stands for this many.
SLIPS_FOR_ONE_FIXED = 35
EDITED_WEIGHT = 3  # An editor has been through these, so what is proposed there is surely wrong.
# History has no careless writers. So each example also stands in a document at each higher slip
# level, where slips are taken to be this many times as frequent.
CARELESSNESS = (1, 2.5, 6, 15)
CARELESS_WEIGHT = 0.2

_Vector = NDArray[numpy.float64]


def train_sentence_trees(
    sources: Sequence[Source],
    clones: Path,
    work: Path,
    ask: Callable[[list[Question]], Answers],
    output: Path,
) -> None:
    """`output` must hold the tagger already."""
    tagger = output / "tagger.npz"
    gathered = gather_all(sources, clones, work, tagger)
    examples = [example for own in gathered for example in own.examples]
    table, by_trees = table_of(gathered), held_out_log_odds(gathered)
    asked = [
        at
        for at, log_odds in enumerate(by_trees)
        if is_worth_rescoring(examples[at].proposal, log_odds)
    ]
    answers = ask([examples[at].question for at in asked])
    signs = [
        signs_of(examples[at].proposal, by_trees[at], answers[examples[at].question])
        for at in asked
    ]
    weights = Signs._make(logistic_weights(signs, table.labels[asked], table.weights[asked]))
    texts = {
        EDITS_FILE: forest_text(EDITS, fit(EDITS, _in_every_setting(table))),
        RESCORING_FILE: weights_text(weights),
    }
    for name, header in sentence_headers(tagger).items():
        (output / name).write_text(header + texts[name], "utf-8", newline="\n")


def gather_all(sources: Sequence[Source], clones: Path, work: Path, tagger: Path) -> list[Gathered]:
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # Each core has a process already.
    with ProcessPoolExecutor(mp_context=multiprocessing.get_context("spawn")) as pool:
        gather = partial(gather_proposals, clones=clones, work=work, tagger=tagger)
        return list(pool.map(gather, [source for source in sources if source.group != MANUALS]))


def table_of(gathered: Sequence[Gathered]) -> Table:
    rows = [(own.source, example) for own in gathered for example in own.examples]
    weights = numpy.array([_weight(*row) for row in rows])
    return Table(
        numpy.array([example.proposal.features for _, example in rows], numpy.int32),
        numpy.array([example.is_right for _, example in rows]),
        weights / SLIPS_FOR_ONE_FIXED,
        numpy.array([source.name for source, _ in rows]),
        numpy.zeros(len(rows), bool),
    )


def held_out_log_odds(gathered: Sequence[Gathered]) -> _Vector:
    """Of each example, by trees that were fitted without its source."""
    table, names = table_of(gathered), [own.source.name for own in gathered]
    log_odds, varied = numpy.zeros(len(table.labels)), _in_every_setting(table)
    for left_out in (names[fold::FOLDS] for fold in range(min(FOLDS, len(names)))):
        if (rows := numpy.isin(table.sources, left_out)).any():
            trees = fit(EDITS, varied, left_out)
            log_odds[rows] = trees.predict(table.features[rows], raw_score=True, num_threads=1)
    return log_odds


def _weight(source: Source, example: Proposed) -> float:
    if example.slip:  # A wrong fix for it counts as much as the right one.
        return SLIPS_FOR_ONE_FIXED
    return example.stands_for * (EDITED_WEIGHT if source.group == EDITED else 1)


def _in_every_setting(table: Table) -> Table:
    copies = []
    for level, factor in enumerate(CARELESSNESS):
        features = table.features.copy()
        features[:, EditFeatures._fields.index("slip_level")] = level
        weights = table.weights * numpy.where(table.labels, factor, 1)
        copies.append(
            table._replace(
                features=features, weights=weights * CARELESS_WEIGHT ** bool(level) / factor**0.5
            )
        )
    joined = Table._make(numpy.concatenate(columns) for columns in zip(*copies, strict=True))
    return also_without_project(EDITS, joined)
