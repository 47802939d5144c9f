import random

import pytest

from wordmend.automata._arcs import SINK, signature_of
from wordmend.resources._shipped import shipped_lexicon


def states(automaton):
    """The signature of each reachable state, numbered in the order of a depth-first walk."""
    numbers, shapes = {}, []

    def visit(state):
        if state not in numbers:
            signature = signature_of(state, automaton.arcs, automaton.targets)
            shape = [(arc, visit(target)) for arc, target in signature]
            numbers[state] = len(shapes)
            shapes.append(tuple(shape))
        return numbers[state]

    visit(automaton.root)
    return shapes


def fewest_states(words):
    """Myhill and Nerode: one for each distinct set of non-empty endings."""
    prefixes = {word[:length] for word in words for length in range(len(word) + 1)} | {""}
    endings = (
        frozenset(word[len(prefix) :] for word in words if word.startswith(prefix)) - {""}
        for prefix in prefixes
    )
    return len(set(endings))


def random_word(chance):
    return "".join(chance.choices("abé😀", weights=(5, 5, 1, 1), k=chance.randint(1, 5)))


@pytest.mark.parametrize("seed", range(30))
def test_static_automaton_is_minimal_and_numbered(engine, seed):
    chance = random.Random(seed)
    words = sorted({random_word(chance) for _ in range(seed * 3)})
    automaton = engine.Automaton(*engine.build(words))
    assert len(states(automaton)) == fewest_states(words)
    assert list(automaton) == words
    assert [automaton.number(word) for word in words] == list(range(len(words)))
    for word in ["", *(random_word(chance) for _ in range(50))]:
        assert (word in automaton) == (word in words)


def test_terminal_transitions_merge_states_that_differ_only_in_finality(engine):
    # With final states, those after `a` and `b` would differ, and there would be four.
    assert len(states(engine.Automaton(*engine.build(["a", "as", "bs"])))) == 3


@pytest.mark.parametrize(
    ("words", "complaint"),
    [(["b", "a"], "'a' follows 'b'"), (["a", "a"], "must ascend"), ([""], "empty word")],
)
def test_builder_refuses_input_that_breaks_its_contract(engine, words, complaint):
    with pytest.raises(ValueError, match=complaint):
        engine.build(words)


@pytest.mark.parametrize("number", [-1, 2])
def test_no_word_has_a_number_out_of_range(engine, number):
    with pytest.raises(IndexError):
        engine.Automaton(*engine.build(["a", "b"])).word(number)


@pytest.mark.parametrize("seed", range(15))
def test_dynamic_automaton_equals_the_static_one_after_every_step(engine, seed):
    chance = random.Random(seed)
    words = {random_word(chance) for _ in range(seed)}
    dynamic = engine.DynamicAutomaton(words)
    for _ in range(150):
        word = chance.choice([*sorted(words), *(random_word(chance) for _ in range(9))])
        if chance.random() < 0.6:
            assert dynamic.add(word) == (word not in words)
            words.add(word)
        else:
            assert dynamic.remove(word) == (word in words)
            words.discard(word)
        assert states(dynamic) == states(engine.Automaton(*engine.build(sorted(words))))
        assert len(dynamic._register) == len(states(dynamic)), "a dead state is still registered"
        assert list(dynamic) == sorted(words)
    for word in words:
        dynamic.remove(word)
    assert dynamic.root == SINK


def test_dynamic_automaton_reuses_the_room_of_freed_states(engine):
    dynamic = engine.DynamicAutomaton(["mend", "mended", "word"])
    sizes = set()
    for _ in range(200):
        dynamic.add("wordmend")
        dynamic.remove("wordmend")
        sizes.add(len(dynamic.arcs))
    assert len(sizes) <= 2


def test_the_shipped_automaton_is_minimal_and_numbered():
    automaton = shipped_lexicon("en-US").forward.automaton
    words = list(automaton)
    assert len(words) > 100_000
    assert words == sorted(set(words))
    assert all(automaton.number(word) == number for number, word in enumerate(words))
    shapes = states(automaton)
    assert len(set(shapes)) == len(shapes)
    assert sum(map(len, shapes)) == len(automaton.arcs) - 1
