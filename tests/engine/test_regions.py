"""Regions that are sub-automata, against their definition over a list of all the paths."""

import itertools
import random
import subprocess
import sys
from pathlib import Path

import pytest

from wordmend.automata import Automaton, DynamicAutomaton, build
from wordmend.correction import Plan, Scope, parse_rules, rule_table
from wordmend.correction._layer import Layer
from wordmend.correction._regions import FINAL, START, Regions
from wordmend.correction._repair import Repair
from wordmend.lexicon import Index

UNPRUNED = {"on_path": 30, "in_row": 30, "of_type": 30}
REPLACE = "*>1*"


def some_words(chance):
    """Products of small sets, which make nested regions, and a few words that spoil them."""

    def pieces(most):
        return {"".join(chance.choices("abc", k=chance.randint(1, 3))) for _ in range(most)}

    words = set(map("".join, itertools.product(pieces(2), pieces(2), pieces(2))))
    return sorted(words | pieces(chance.randint(0, 2)))


def static(words):
    return Automaton(*build(sorted(words)))


def dynamic(words):
    """Its states are out of order, and some are dead."""
    automaton = DynamicAutomaton(["cabbage", "abacus"])
    for word in reversed(words):
        automaton.add(word)
    automaton.remove("cabbage")
    automaton.remove("abacus")
    return automaton


def node(automaton, prefix):
    return 2 * automaton.walk(automaton.root, prefix) + (prefix in automaton)


def path(automaton, word):
    return [START, *(node(automaton, word[:at]) for at in range(len(word) + 1)), FINAL]


def all_regions(automaton):
    """Each with the nodes inside it."""
    paths, found = [path(automaton, word) for word in automaton], {}
    for first, last in {pair for it in paths for pair in itertools.combinations(it, 2)}:
        through = [it for it in paths if first in it]
        if all(last in it for it in through):
            inside = {n for it in through for n in it[it.index(first) + 1 : it.index(last)]}
            if all(first in it for it in paths if inside & set(it)):
                found[first, last] = inside
    return found


def least(regions, nodes):
    """The one that lies within all others that have these nodes inside."""
    having = {pair: inside for pair, inside in regions.items() if nodes <= inside}
    (pair,) = (it for it in having if all(having[it] <= other for other in having.values()))
    return pair


def repaired(pattern, rules, *automata, backward=False, **plan):
    table = rule_table(parse_rules(rules, Path("test.rules")))
    layers, found = tuple(Layer(Index(it, 0, None)) for it in automata), {}

    def report(word, cost, *_):
        found[word] = min(cost, found.get(word, cost))
        return 10_000

    plan = Plan(**{"scope": Scope.STATES} | plan)
    Repair((table,), layers, pattern, backward, plan).run(report, 10_000)
    return found


@pytest.mark.parametrize("make", [static, dynamic])
@pytest.mark.parametrize("seed", range(40))
def test_the_minimal_region_and_each_wider_one_fit_the_definition(make, seed):
    automaton = make(some_words(random.Random(seed)))
    regions, expected = Regions(automaton), all_regions(automaton)
    for point in expected[START, FINAL]:
        region = regions.around(point)
        assert region == least(expected, {point})
        while not regions.is_whole(region):
            inside = set(regions.inside(region))
            assert inside == expected[region]
            new_point = region.first if region.last == FINAL else region.last
            region = regions.wider(region)
            assert region == least(expected, inside | {new_point})


@pytest.mark.parametrize("backward", [False, True])
@pytest.mark.parametrize("seed", range(40))
def test_an_error_is_repaired_within_the_minimal_region_if_it_can_be(seed, backward):
    automaton, step = static(some_words(random.Random(seed))), -1 if backward else 1
    regions = all_regions(automaton)
    slips = {w[:at] + it + w[at + 1 :] for w in automaton for at in range(len(w)) for it in "abc"}
    for typed in slips - set(automaton):
        prefixes = (typed[:at] for at in range(len(typed), -1, -1))
        known = next(it for it in prefixes if any(word.startswith(it) for word in automaton))
        region = least(regions, {node(automaton, known)})
        nodes, expected = {*region, *regions[region]}, set()
        for word in (it for it in automaton if len(it) == len(typed)):
            at, *more = (at for at in range(len(word)) if word[at] != typed[at])
            if not more and nodes.issuperset(path(automaton, word)[at + 1 : at + 3]):
                expected.add(word[::step])
        found = repaired(typed[::step], REPLACE, automaton, backward=backward, max_cost=100)
        # A dearer path that joins a cheap one's item comes along.
        cheapest = {word for word, cost in found.items() if cost == 100}
        assert cheapest
        assert cheapest == expected or not expected


@pytest.mark.parametrize("seed", range(40))
def test_regions_that_widen_to_the_end_find_what_global_repair_finds(seed):
    chance = random.Random(seed)
    stack = static(some_words(chance)), DynamicAutomaton(), dynamic(some_words(chance))
    letters = [*chance.choice([*stack[0], *stack[2]])]
    for mark in (chance.choice("abc"), chance.choice("?*")):
        letters[chance.randrange(len(letters))] = mark
    case = "".join(letters), "a>1b\nb>1ab\nab>1ba\nc>1.", *stack
    plan = {"max_cost": 200, "enough": -1, **UNPRUNED}
    assert repaired(*case, **plan) == repaired(*case, **plan, scope=Scope.GLOBAL)


def test_a_region_begins_where_the_paths_to_the_point_of_error_part():
    automaton = static(["xabcd", "xazed", "xqqcd"])
    # `xab` and `xqq` lead to one state, so its region opens after `x`.
    assert set(repaired("xabe?", REPLACE, automaton, max_cost=100)) == {"xabcd", "xazed"}
    assert set(repaired("xabe?", REPLACE, automaton, scope=Scope.POSITIONS)) == {"xabcd"}


def test_an_error_does_not_lead_out_of_its_region():
    automaton, rules = static(["abcdef", "abgdef"]), "xde>1cde\nx>3g"
    assert repaired("abxde?", rules, automaton) == {"abgdef": 300}
    assert "abcdef" in repaired("abxde?", rules, automaton, enough=-1)


def test_a_second_error_gets_a_region_of_its_own():
    automaton, rules = static(["abcdefghij", "abcdzfghij"]), "x>1b\ny>1i\ne>1z"
    assert repaired("axcdefghy?", rules, automaton) == {"abcdefghij": 200}


def test_each_automaton_of_a_stack_has_its_point_of_error():
    found = repaired("abcx?", "x>1d\nb>1z", static(["abcde"]), dynamic(["azcxe"]))
    assert set(found) == {"abcde", "azcxe"}


def test_the_regions_of_a_dynamic_automaton_follow_its_changes():
    automaton = DynamicAutomaton(["abcd"])
    assert set(repaired("abx?", REPLACE, automaton)) == {"abcd"}
    automaton.add("abzde")
    automaton.remove("abcd")
    assert set(repaired("abx??", REPLACE, automaton)) == {"abzde"}


def test_the_shipped_plan_does_not_load_them():
    script = "import sys, wordmend; wordmend.Checker().suggest('pys*gist'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "wordmend.correction._repair" in loaded
    assert "wordmend.correction._regions" not in loaded
