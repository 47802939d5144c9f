"""Fits gradient-boosted trees to examples, and writes them in the form that the engine reads."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import lightgbm
import numpy
from numpy.typing import NDArray

from examples import ABROAD, CONFUSIONS, EDITS, FEATURE_NAMES, FIXES, TYPOS, Example
from wordmend.models import LOG_ODDS_UNIT

# What an example counts for, by its origin. Those from the projects as they are set the odds; the
# others are there to cover what those lack.
WEIGHTS: dict[str, dict[str, float]] = {
    TYPOS: {
        "project": 1, "project, unfixed": 1, "fixed": 2.2, "moved": 0.6, "copied": 0.55,
        "common": 0.15, "term": 0.6, "coined": 0.25, "listed": 0.5, "foreign": 0.5,
        "small": 1, "small, unfixed": 1, "small, fixed": 1.5, "typed": 0.5, "habit": 2.5,
        "weak": 0.45, "weak, unfixed": 0.3, "alone": 0.3, "rare": 0.7, "proper": 0.5, "name": 1,
        "lookalike": 0.06, "lookalike, alone": 0.4, "rare, alone": 0.3, "term, alone": 0.3,
        "derived": 2, "joined": 0.2,
        "edited": 2, "edited, unfixed": 1, "book": 0.7, "book, unfixed": 0.7, "renamed": 0.4,
        "own term": 0.12, "own term, kept": 0.35, "own habit": 0.15, "book typo": 0.15,
        "book lookalike": 0.12, "irregular": 0.15, "weak habit": 0.6, "specialist": 2,
        "term habit": 0.8, "famous": 0.3, "specialist's typo": 0.3,
    },
    ABROAD: {
        "manual": 1, "page": 1, "renamed": 0.3, "seeded": 0.4, "habit": 0.35, "dense": 0.4,
        "unfixed": 1, "gap": 0.4,
    },
    # Most wrong words are never fixed, so each one that was stands for several.
    CONFUSIONS: {
        "project": 1, "fixed": 8, "moved": 2, "landed": 0.08, "confused": 0.25, "small": 1,
        "small, fixed": 3, "weak": 0.25, "person": 1, "particle": 1,
    },
    FIXES: {
        "fixed": 3, "small, fixed": 3, "moved": 2, "common": 0.7, "copied": 0.5, "habit": 0.5,
        "typed": 0.7, "term": 0.5, "listed": 0.3, "slipped": 0.5, "weak": 1, "proper": 0.3,
        "foreign": 0.5, "lost space": 0.3, "own term": 0.3, "own habit": 0.2, "term habit": 0.2,
        "book typo": 0.2, "book lookalike": 0.05, "irregular": 0.5, "weak habit": 1.5,
    },
}  # fmt: skip
# Features that can only speak for a typo, or only against one. This keeps the trees from learning
# accidents of these projects.
RISING = """
    margin lead frequency_gap source_lead expected_source_lead source_fit source_pairs levels_agree
    is_anagram differs_in_doubling sounds_alike source_uses advantage rival_fit left_gain right_gain
    source_is_listed margin_in_context rival_listed fewer_rival_pairs more_rival_pairs rival_lead
    slip_level score doubt rival_advantage meant_fit gain meant_listed meant_lead fewer_meant_pairs
    more_meant_pairs code_distance_before code_distance_after has_stop opens_with_capital
    source_is_irregular twin_uses twin_lead source_is_counted
""".split()
FALLING = """
    rule_cost distance source_prior dictionary_rank is_scientific is_known_name is_software_term
    frequency_abroad uses files variety own_pairs follows_credit names_beside is_abbreviation
    source_is_jargon own_fit own_listed fewer_own_pairs more_own_pairs code_before code_after
    has_other_root is_supported is_coined stands_as_name opens_name verb_bond doubt_elsewhere
    doubted_words capital_beside unknown_share document_uses document_variety terms_beside
    term_share amid_code is_spoken is_lenders lender_frequency loans_beside has_loan_half
""".split()
_AS_WRITTEN = ("project", "small", "book", "manual", "page")
# Translations have several times as many typos that nobody has fixed.
SUSPICIOUS = {TYPOS: 0.5, ABROAD: 0.3}
TREES = {TYPOS: 400, ABROAD: 300, CONFUSIONS: 300, FIXES: 200, EDITS: 300}
OWN_PARAMETERS: dict[str, dict[str, Any]] = {
    TYPOS: {
        "num_leaves": 28, "learning_rate": 0.08, "feature_fraction": 0.7, "bagging_fraction": 0.7,
        "bagging_freq": 1,
    },
    ABROAD: {"num_leaves": 16, "learning_rate": 0.06, "feature_fraction": 0.5},
    CONFUSIONS: {"num_leaves": 24, "learning_rate": 0.04, "feature_fraction": 0.3},
    FIXES: {"num_leaves": 16, "learning_rate": 0.08, "feature_fraction": 0.5},
    EDITS: {"num_leaves": 8, "learning_rate": 0.05, "feature_fraction": 0.4, "lambda_l2": 20},
}  # fmt: skip
PARAMETERS: dict[str, Any] = {
    "objective": "binary", "min_data_in_leaf": 25, "lambda_l2": 5, "max_delta_step": 3,
    "max_bin": 63, "seed": 1, "deterministic": True, "force_col_wise": True, "num_threads": 1,
    "verbose": -1,
}  # fmt: skip


class Table(NamedTuple):
    """The examples of one classifier, a row each."""

    features: NDArray[numpy.int32]
    labels: NDArray[numpy.bool_]
    weights: NDArray[numpy.float64]
    sources: NDArray[numpy.str_]
    is_unconfirmed: NDArray[numpy.bool_]  # A rare word, and right only in that nobody fixed it.

    def where(self, chosen: NDArray[numpy.bool_]) -> "Table":
        return Table._make(column[chosen] for column in self)


def table_of(model: str, gathered: dict[str, list[Example]], held_out: Collection[str]) -> Table:
    """Without the misspellings in `held_out`."""
    rows: list[Example] = []
    weights, sources, is_unconfirmed = [], [], []
    for source in sorted(gathered):
        own = [example for example in gathered[source] if _is_for(model, example, held_out)]
        repeats = Counter(map(_identity, own))
        for example in own:
            # A word's thousandth use says little that its first did not.
            count = repeats[_identity(example)]
            fading = -0.75 if example.is_typo or model == FIXES else -0.3
            weights.append(WEIGHTS[model][example.origin] * count**fading)
            is_unconfirmed.append(
                count <= (4 if model == ABROAD else 2) and example.origin in _AS_WRITTEN
            )
        rows += own
        sources += [source] * len(own)
    table = Table(
        features_of(model, rows),
        numpy.array([example.is_typo for example in rows]),
        numpy.array(weights),
        numpy.array(sources),
        numpy.array(is_unconfirmed),
    )
    return also_without_project(model, table) if model == CONFUSIONS else table


def features_of(model: str, rows: Iterable[Example]) -> NDArray[numpy.int32]:
    packed = b"".join(example.features for example in rows)
    return numpy.frombuffer(packed, numpy.int32).reshape(-1, len(FEATURE_NAMES[model]))


def fit(model: str, table: Table, left_out: Sequence[str] = ()) -> lightgbm.Booster:
    """`left_out` names the sources that it must not learn from."""
    table, names = table.where(~numpy.isin(table.sources, left_out)), FEATURE_NAMES[model]
    directions = [(name in RISING) - (name in FALLING) for name in names]
    if model == FIXES:
        directions = [int(name.startswith("lead_")) for name in names]
    parameters = PARAMETERS | OWN_PARAMETERS[model] | {"monotone_constraints": directions}

    def boosted(rows: Table, trees: int) -> lightgbm.Booster:
        data = lightgbm.Dataset(rows.features, rows.labels, weight=rows.weights)
        return lightgbm.train(parameters, data, trees)

    if model in SUSPICIOUS:
        # A rare word that looks just like a typo mostly is one that nobody has fixed. Calling it
        # right would make every probability too low, so a first fit finds these, to leave them out.
        first = numpy.asarray(boosted(table, 100).predict(table.features, num_threads=1))
        table = table.where(~(table.is_unconfirmed & (first > SUSPICIOUS[model])))
    return boosted(table, TREES[model])


def forest_text(model: str, booster: lightgbm.Booster) -> str:
    trees = (tree["tree_structure"] for tree in booster.dump_model()["tree_info"])
    return "".join(" ".join(_tokens(tree, FEATURE_NAMES[model])) + "\n" for tree in trees)


def _is_for(model: str, example: Example, held_out: Collection[str]) -> bool:
    if example.model != model or example.origin not in WEIGHTS[model]:
        return False
    is_non_word_typo = model == FIXES or (model == TYPOS and example.is_typo)
    return not (is_non_word_typo and example.word.lower() in held_out)


def _identity(example: Example) -> tuple[str, str, str]:
    return example.word.lower(), example.candidate, example.origin


def also_without_project(model: str, table: Table) -> Table:
    """Half of each example's weight goes to a copy, as it would look in a lone file."""
    lone = table.features.copy()
    lone[:, FEATURE_NAMES[model].index("project_size") :] = 0
    half = table._replace(weights=table.weights / 2)
    columns: Iterable[Any] = zip(half, half._replace(features=lone), strict=True)
    return Table._make(numpy.concatenate(pair) for pair in columns)


def _tokens(node: dict[str, Any], names: Sequence[str]) -> Iterator[str]:
    if "leaf_value" in node:
        yield str(round(node["leaf_value"] * LOG_ODDS_UNIT))
        return
    test = f"{names[node['split_feature']]}<={math.floor(node['threshold'])}"
    yield f"{round(node['internal_value'] * LOG_ODDS_UNIT)}:{test}"
    yield from _tokens(node["left_child"], names)
    yield from _tokens(node["right_child"], names)
