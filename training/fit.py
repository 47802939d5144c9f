"""Fits gradient-boosted trees to examples, and writes them in the form that the engine reads."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

import lightgbm
import numpy

from examples import DOUBTS, FIXES, SLIPS, WRONG_WORDS, Example
from wordmend.checking import CHOICE_FEATURES, FEATURES, LOG_ODDS_UNIT, RivalEvidence

FEATURE_NAMES = {SLIPS: FEATURES, WRONG_WORDS: RivalEvidence._fields, FIXES: CHOICE_FEATURES}

# What an example counts for, by its origin. Those from the projects as they are set the odds; the
# others are there to cover what those lack.
WEIGHTS = {
    SLIPS: {
        "project": 1, "project, unfixed": 1, "fixed": 1.5, "moved": 0.5, "copied": 0.45,
        "common": 0.2, "term": 0.6, "small": 1, "small, unfixed": 1, "typed": 0.5, "weak": 0.3,
        "weak, unfixed": 0.3, "alone": 0.3, "rare": 0.7, "proper": 0.5, "foreign": 0.5,
        "habit": 3, "listed": 0.5,
    },
    # Most wrong words are never fixed, so each one that was stands for several.
    WRONG_WORDS: {
        "project": 1, "fixed": 12, "moved": 3, "landed": 0.6, "confused": 0.4, "small": 1,
        "weak": 0.2,
    },
    FIXES: {
        "fixed": 3, "moved": 2, "common": 0.7, "copied": 0.5, "habit": 0.5, "typed": 0.7,
        "term": 0.5, "listed": 0.3, "slipped": 0.5, "weak": 0.5, "proper": 0.3, "foreign": 0.5,
    },
}  # fmt: skip
# Evidence that can only speak for a slip, or only against one. This keeps the trees from learning
# accidents of these projects.
RISING = """
    margin lead frequency_gap source_lead expected_source_lead source_fit source_pairs levels_agree
    is_anagram differs_in_doubling sounds_alike source_uses advantage rival_fit left_gain right_gain
    source_is_listed margin_in_context rival_listed fewer_rival_pairs more_rival_pairs rival_lead
""".split()
FALLING = """
    rule_cost distance source_prior dictionary_rank is_scientific is_known_name is_software_term
    frequency_abroad uses files variety own_pairs follows_credit names_beside is_abbreviation
    source_is_jargon own_fit own_listed fewer_own_pairs more_own_pairs code_before code_after
    has_other_root
""".split()
SUSPICIOUS = 0.5
TREES = {SLIPS: 250, WRONG_WORDS: 300, FIXES: 200}
OWN_PARAMETERS = {
    SLIPS: {"num_leaves": 12, "learning_rate": 0.08, "feature_fraction": 0.5},
    WRONG_WORDS: {"num_leaves": 24, "learning_rate": 0.04, "feature_fraction": 0.3},
    FIXES: {"num_leaves": 16, "learning_rate": 0.08, "feature_fraction": 0.5},
}
# The model for the wide sieve differs from that for wrong words only in its examples.
for table in (FEATURE_NAMES, WEIGHTS, TREES, OWN_PARAMETERS):
    table[DOUBTS] = table[WRONG_WORDS]
PARAMETERS = {
    "objective": "binary", "min_data_in_leaf": 25, "lambda_l2": 5, "max_delta_step": 3,
    "max_bin": 63, "seed": 1, "deterministic": True, "force_col_wise": True, "num_threads": 1,
    "verbose": -1,
}  # fmt: skip


def fit(model: str, projects: dict[str, list[Example]], held_out: frozenset[str]) -> str:
    """The text of a model. It learns nothing from the misspellings in `held_out`."""
    rows, weights, unconfirmed = [], [], []
    for name in sorted(projects):
        own = [it for it in projects[name] if it.model == model]
        if model == SLIPS:
            own = [it for it in own if not (it.is_slip and it.word.lower() in held_out)]
        elif model == FIXES:
            own = [it for it in own if it.word.lower() not in held_out]
        repeats = Counter((it.word.lower(), it.guess, it.origin) for it in own)
        for it in own:
            # A word's thousandth use says little that its first did not.
            count = repeats[it.word.lower(), it.guess, it.origin]
            fading = -0.75 if it.is_slip or model == FIXES else -0.3
            if weight := WEIGHTS[model].get(it.origin, 0) * count**fading:
                copies = [it, _without_project(it)] if model in (WRONG_WORDS, DOUBTS) else [it]
                rows += copies
                weights += [weight / len(copies)] * len(copies)
                unconfirmed += [count <= 2 and it.origin in ("project", "small")] * len(copies)
    names = FEATURE_NAMES[model]
    directions = [(name in RISING) - (name in FALLING) for name in names]
    if model == FIXES:
        directions = [int(name.startswith("lead_")) for name in names]
    parameters = PARAMETERS | OWN_PARAMETERS[model] | {"monotone_constraints": directions}
    evidence = numpy.array([it.evidence for it in rows], float)
    labels, counts = numpy.array([it.is_slip for it in rows]), numpy.array(weights)
    if model == SLIPS:
        # A rare word that looks just like a typo mostly is one that nobody has fixed. Calling it
        # right would make every probability too low, so a first fit finds these, to leave them out.
        first = lightgbm.train(parameters, lightgbm.Dataset(evidence, labels, weight=counts), 100)
        kept = ~(numpy.array(unconfirmed) & (first.predict(evidence, num_threads=1) > SUSPICIOUS))
        evidence, labels, counts = evidence[kept], labels[kept], counts[kept]
    data = lightgbm.Dataset(evidence, labels, weight=counts)
    booster = lightgbm.train(parameters, data, TREES[model])
    trees = (_tokens(it["tree_structure"], names) for it in booster.dump_model()["tree_info"])
    return "# Written by training/train.py.\n" + "".join(" ".join(it) + "\n" for it in trees)


def _without_project(example: Example) -> Example:
    """The same wrong word, or false alarm, as it would look in a lone file."""
    first = RivalEvidence._fields.index("project_size")
    blank = (0,) * (len(example.evidence) - first)
    return example._replace(evidence=example.evidence[:first] + blank)


def _tokens(node: dict[str, Any], names: Sequence[str]) -> Iterator[str]:
    if "leaf_value" in node:
        yield str(round(node["leaf_value"] * LOG_ODDS_UNIT))
        return
    test = f"{names[node['split_feature']]}<={math.floor(node['threshold'])}"
    yield f"{round(node['internal_value'] * LOG_ODDS_UNIT)}:{test}"
    yield from _tokens(node["left_child"], names)
    yield from _tokens(node["right_child"], names)
