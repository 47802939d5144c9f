import random
from pathlib import Path

import pytest

import reference

# Every part of the notation. `é` and `i` share a slot in the kernel's masks, as do `'` and `g`.
RULES = r"""
    a>b b>ab ab>ba ab>. b>. é>i i>é g>' ai>g'b .>a .>ab .>* .>_ _>. ^>b ^>* $>a $>* ^a>i ^ab>. a$>bi
    ^ab$>g *>* *>. *>*\a b>\a* a*>g *a*b>*b*a *a*b*c>*c*a*b *a*a>*a *a>*a*a *a*b*a>*b ^*a>i*a
    *a$>*a_a b>_b a>** ^a>a_
""".split()


def run(engine, typed, rules, layers, bound, floor=-1):
    text = "\n".join(f"{source}>{cost / 100}{target}" for (source, target), cost in rules)
    table = engine.rule_table(engine.parse_rules(text, Path("test.rules")))
    results = []

    def report(text, cost, _prior, _layers, steps):
        results.append((text, cost, [(table.cost(rule), *spans) for rule, *spans in steps]))
        return bound

    for backward in (False, True):
        search = engine.Search()
        search.moves.prepare((table,), typed, bound, backward, True)
        search.begin(tuple(layer(-1 if backward else 1) for layer in layers), report, 10**9)
        search.run(floor, bound, bound)
    return results


def cheapest_of(results):
    return {text: cost for text, cost, _ in sorted(results, key=lambda result: -result[1])}


def static_layer(engine, priors):
    def layer(direction):
        words = sorted(word[::direction] for word in priors)
        tree = engine.minimum_tree([priors[word[::direction]] for word in words])
        return engine.Layer(engine.Index(engine.Automaton(*engine.build(words)), 0, tree))

    return layer


def dynamic_layer(engine, words, prior):
    def layer(direction):
        automaton = engine.DynamicAutomaton()
        for word in words:
            automaton.add(word[::direction])
        return engine.Layer(engine.Index(automaton, prior, None))

    return layer


@pytest.mark.parametrize("seed", range(120))
def test_the_kernel_finds_what_brute_force_finds(engine, seed):
    chance = random.Random(seed)

    def word(letters="aaabbbié'g"):
        return "".join(chance.choices(letters, k=chance.randint(1, 4)))

    shipped = {word(): chance.choice([0, 0, 30, 90, 150]) for _ in range(120)}
    listed = {word() for _ in range(10)}
    priors = shipped | {word: min(40, shipped.get(word, 40)) for word in listed}
    layers = [static_layer(engine, shipped), dynamic_layer(engine, listed, 40)]
    rules = [(rule.split(">"), chance.randint(110, 300)) for rule in chance.sample(RULES, 9)]
    typed = chance.choice(sorted(priors)) + chance.choice(["", "", word("ab "), word()[:1]])

    results = run(engine, typed, rules, layers, bound=480)

    cheapest = cheapest_of(results)
    assert cheapest == reference.search(typed, rules, priors, bound=480)
    for text, cost, steps in results:
        rebuilt, read = "", 0
        for _, read_from, read_to, wrote_from, wrote_to in steps:
            assert read <= read_from, "rules overlap"
            rebuilt += typed[read:read_from] + text[wrote_from:wrote_to]
            read = read_to
        assert rebuilt + typed[read:] == text
        if cost == cheapest[text]:
            assert sum(step[0] for step in steps) + sum(map(priors.get, text.split())) == cost


def found(engine, typed, rules, words, bound=900, floor=-1):
    layers = [static_layer(engine, dict.fromkeys(words.split(), 0))]
    rules = [(rule.split(">"), cost) for rule, cost in rules.items()]
    return cheapest_of(run(engine, typed, rules, layers, bound, floor))


def test_a_rule_never_reads_what_another_wrote(engine):
    assert found(engine, "a", {"a>b": 100, "b>c": 100}, "b c") == {"b": 100}


def test_the_cheapest_derivation_counts(engine):
    rules = {"f>ph": 300, "f>p": 100, ".>h": 100}
    assert found(engine, "fone", rules, "phone") == {"phone": 200}


def test_a_dot_inserts_only_between_letters(engine):
    assert found(engine, "ab", {".>x": 100}, "xab axb abx") == {"axb": 100}


def test_results_lie_above_the_floor_and_within_the_bound(engine):
    results = found(engine, "aaa", {"a>b": 100}, "aab abb bbb", bound=200, floor=100)
    assert results == {"abb": 200}


def test_many_items_fit_the_stack(engine):
    word = "ab" * 20
    rules = {"*>.": 1, ".>*": 1, "*a*b>*b*a*b*a": 1}
    assert found(engine, word, rules, word) == {word: 0}


def test_nearly_free_insertions_end(engine):
    results = found(engine, "a", {"$>_a": 1}, "a")
    assert max(map(len, results)) == 127


def test_both_forms_give_the_same_menus(compiled, interpreted):
    for word in ["teh", "Recieve", "fonetik", "outthe", "dosen’t", "cafee", "qzx", "THe"]:
        menus = [form.Checker().suggest(word) for form in (compiled, interpreted)]
        assert menus[0]
        assert repr(menus[0]) == repr(menus[1])


def test_both_forms_give_the_same_findings(compiled, interpreted):
    text = "Mine is bigger then yours: th ecat, and the the wnidow is from Zorvath."
    findings = [form.Checker().check(text) for form in (compiled, interpreted)]
    assert len(findings[0]) >= 5
    assert repr(findings[0]) == repr(findings[1])
