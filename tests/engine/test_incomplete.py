import itertools
import random
from pathlib import Path

import pytest

import reference
from wordmend import Checker, WordList
from wordmend.correction._repair import Plan
from wordmend.suggesting import ALONE

RULES = "a>b b>ab ab>ba ab>. b>. a$>bc ^c>a".split()
UNPRUNED = {"on_path": 30, "in_row": 30, "of_type": 30}


def menu(checker, pattern):
    return [fix.text for fix in checker.suggest(pattern)]


def repaired(engine, pattern, rules, priors, backward=False, **plan):
    text = "\n".join(f"{source}>{cost / 100}{target}" for (source, target), cost in rules)
    table = engine.rule_table(engine.parse_rules(text, Path("test.rules")))
    step = -1 if backward else 1
    keys = sorted(word[::step] for word in priors)
    tree = engine.minimum_tree([priors[key[::step]] for key in keys])
    layer = engine.Layer(engine.Index(engine.Automaton(*engine.build(keys)), 0, tree))
    found = {}

    def report(word, cost, *_):
        found[word] = min(cost, found.get(word, cost))
        return 10_000

    engine.Repair((table,), (layer,), pattern, backward, engine.Plan(**plan)).run(report, 10_000)
    return found


@pytest.mark.parametrize("seed", range(40))
def test_a_repair_finds_what_trying_every_filling_finds(engine, seed):
    chance = random.Random(seed)

    def word(most):
        return "".join(chance.choices("abc", k=chance.randint(1, most)))

    priors = {word(5): chance.choice([0, 30, 150]) for _ in range(60)}
    rules = [(rule.split(">"), 300) for rule in chance.sample(RULES, 4)]
    head, tail, wildcard = word(2), word(2), chance.choice("?*")
    expected = {}
    for size in [1] if wildcard == "?" else range(6):
        for filling in map("".join, itertools.product("abc", repeat=size)):
            for text, cost in by_brute_force(head, filling, tail, rules, priors).items():
                cost += 20 * size * (wildcard == "*")
                expected[text] = min(cost, expected.get(text, cost))
    plan = {"max_cost": 300, "enough": -1, **UNPRUNED}
    for backward, scope in itertools.product((False, True), engine.Scope):
        found = repaired(
            engine, head + wildcard + tail, rules, priors, backward, scope=scope, **plan
        )
        # A dearer path that joins a cheap one's item comes along at no more work.
        assert {it: found[it] for it in found if found[it] - priors[it] < 600} == expected


def by_brute_force(head, filling, tail, rules, priors):
    """With one rule at most. A digit stands in for the filling, so that no rule reads it."""
    typed = f"{head}0{tail}"
    costs = {typed: 0}
    for (rule, cost), at in itertools.product(rules, range(len(typed))):
        for end, written in reference.applications(rule, typed, at, "abc"):
            costs.setdefault(typed[:at] + written + typed[end:], cost)
    filled = sorted(((it.replace("0", filling), costs[it]) for it in costs), key=lambda it: -it[1])
    return {text: cost + priors[text] for text, cost in filled if text in priors}


def test_the_region_widens_only_when_it_must(engine):
    rules = [(["x", "c"], 100), (["a", "z"], 100)]
    words = {"abcd": 0, "zbxd": 0}
    assert repaired(engine, "abx?", rules, words) == {"abcd": 100}
    everywhere = repaired(engine, "abx?", rules, words, scope=engine.Scope.GLOBAL)
    assert everywhere == {"abcd": 100, "zbxd": 100}
    assert repaired(engine, "abx?", rules, {"abq": 0, "zbxd": 0}) == {"zbxd": 100}


@pytest.mark.parametrize(
    ("limit", "kept"),
    [
        ({}, {"bbad", "babd", "bcd", "bbbd"}),
        ({"on_path": 2}, {"bbad", "babd", "bcd"}),
        ({"in_row": 1}, {"babd"}),
        ({"of_type": 1}, {"bcd"}),
    ],
)
def test_each_kind_of_pruning(engine, limit, kept):
    rules = [(["a", "b"], 100), (["aa", "c"], 100)]
    words = dict.fromkeys(["bbad", "babd", "bcd", "bbbd"], 0)
    assert set(repaired(engine, "aaa?", rules, words, enough=-1, **UNPRUNED | limit)) == kept


@pytest.mark.parametrize("backward", [False, True])
@pytest.mark.parametrize(
    ("rule", "pattern", "word", "is_transposition"),
    [
        ("ab>ba", "xab?", "ybaz", True),
        ("*a*b>*b*a", "xa?c", "yzac", True),
        ("cabd>cbad", "xcabd?", "ycbadz", True),
        ("ab>bc", "xab?", "ybcz", False),
        ("ab>ca", "xab?", "ycaz", False),
        ("abc>bad", "xabc?", "ybadz", False),
    ],
)
def test_a_transposition_is_a_type_of_its_own(
    engine, backward, rule, pattern, word, is_transposition
):
    case = engine, pattern, [(["x", "y"], 100), (rule.split(">"), 100)], {word: 0}, backward
    assert repaired(*case, of_type=2) == {word: 200}
    assert bool(repaired(*case, of_type=1)) == is_transposition
    assert not repaired(*case, of_type=1, transposition_is_type=False)


def test_transpositions_are_limited_too(engine):
    case = engine, "ab?ab", [(["ab", "ba"], 100)], {"bazba": 0}
    assert repaired(*case, of_type=2)
    assert not repaired(*case, of_type=1)


@pytest.mark.parametrize(
    ("pattern", "meant"),
    [
        ("psy*gist", "psychologist"),
        ("rest??rant", "restaurant"),
        ("Rest?rant", "Restaurant"),
        ("BUR**CRACY", "BUREAUCRACY"),
        ("*cessary", "necessary"),
        ("pys*gist", "psychologist"),
        ("embar*mnet", "embarrassment"),
        ("fotogr?ph", "photograph"),
        ("mass*etts", "Massachusetts"),
        ("zor*th", "Zorvath"),
    ],
)
def test_the_word_that_was_meant_comes_first(pattern, meant):
    assert menu(Checker(word_lists=[WordList(["Zorvath"])]), pattern)[0] == meant


def test_one_capital_does_not_shout(checker):
    assert all(word.istitle() for word in menu(checker, "Th*"))


def test_a_completion_knows_its_rules_from_either_end(checker):
    for pattern in ("psycohlo*", "*ycohlogist"):
        (edit,) = checker.suggest(pattern)[0].edits
        assert (edit.typed, edit.replacement) == ("oh", "ho")


@pytest.mark.parametrize("pattern", ["*a*a*a*a*a*", "*", "*?" * 30, "?" * 20, "*q*x*z*j*k*w*"])
def test_any_pattern_stays_within_the_bound(checker, pattern):
    corrector = checker._engine.pipeline().ranker.corrector
    corrector.completions(pattern, ALONE, Plan(most_steps=100_000))
    assert 0 < corrector.items <= 10_000 + 10


def test_a_pattern_of_many_stars_finds_its_words(checker):
    assert "abracadabra" in menu(checker, "*a*a*a*a*a*")


def test_both_forms_give_the_same_completions(compiled, interpreted):
    for pattern in ("psy*gist", "*ology", "rset??rant"):
        assert len({repr(form.Checker().suggest(pattern)) for form in (compiled, interpreted)}) == 1
