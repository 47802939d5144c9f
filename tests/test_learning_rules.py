"""rules/learn.py, on a corpus small enough to reason about."""

import runpy
from pathlib import Path
from types import SimpleNamespace

import pytest

from wordmend.correction._notation import parse_rules

learn = SimpleNamespace(**runpy.run_path(str(Path(__file__).parents[1] / "rules/learn.py")))
PAIRS = [(word.replace("ph", "f"), word) for word in ("phone", "graphic", "alphabet", "trophy")]


def test_alignment_keeps_a_transposition_whole():
    assert learn.align("teh", "the") == [("^", "^"), ("t", "t"), ("eh", "he"), ("$", "$")]


def test_a_shared_error_becomes_a_rule_in_the_notation_and_a_lone_one_does_not():
    costs = learn.prune(learn.learn([*PAIRS, ("kwick", "quick")]))
    rules = list(parse_rules("".join(learn.notation(costs)), Path("learned.rules")))
    (rule,) = (rule for rule in rules if (rule.input, rule.output) == ("f", "ph"))
    assert rule.cost / 100 == pytest.approx(2.7)  # 1 - 2 log10((4 - 0.5) / (4 + 20))
    assert not [rule for rule in rules if "kw" in rule.input]


def test_the_order_of_the_pairs_does_not_matter():
    assert list(learn.notation(learn.learn(PAIRS))) == list(
        learn.notation(learn.learn(PAIRS[::-1]))
    )


def test_a_rule_that_shorter_ones_explain_is_dropped():
    costs = {("a", "e"): 3.0, ("at", "et"): 2.9, ("an", "en"): 1.0}
    assert learn.prune(costs) == {("a", "e"): 3.0, ("an", "en"): 1.0}


def test_no_evaluation_misspelling_is_trained_on(tmp_path):
    (tmp_path / "missp.dat").write_text("$phone\nfone\nPhoen\nphon\nphome\n")
    (tmp_path / "aspell.dat").write_text("$fun\nFone\n")
    (tmp_path / "wikipedia.dat").write_text("$phone\nphoen\n")
    (tmp_path / "holbrook-tagged-part.dat").write_text("a <ERR targ=phone> phon </ERR> call")
    assert learn.training_pairs(tmp_path, [("phon", "photo"), ("grafic", "graphic")]) == [
        ("grafic", "graphic"),
        ("phome", "phone"),
    ]
