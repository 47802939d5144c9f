"""Rules as flat arrays: an automaton of inputs, and for each input its outputs, cheapest first.

This module is compiled with Cython; its C types are in the .pxd file.
"""

from array import array
from collections.abc import Iterable, Sequence
from itertools import accumulate, groupby
from pathlib import Path

from wordmend import automata
from wordmend.automata import Format, Tables, build, opened_file, write_file
from wordmend.correction._notation import Rule

_FORMAT = Format("rule table", b"RULE", version=1)


class RuleTable:
    """Input n has the rules from `first_rule[n]` up to `first_rule[n + 1]`.

    Rule r costs `costs[r]`, and writes `symbols` from `first_symbol[r]` up to the next rule's.
    """

    def __init__(self, inputs: automata.Automaton, sections: Sequence[memoryview]) -> None:
        self.inputs = inputs
        self.first_rule = sections[0].cast("i")
        self.costs = sections[1].cast("i")
        self.first_symbol = sections[2].cast("i")
        self.symbols = sections[3].cast("i")
        self._first_note = sections[4].cast("i")
        self._notes = sections[5]

    def cost(self, rule: int) -> int:
        return self.costs[rule]

    def describe(self, rule: int) -> tuple[str, str]:
        """The rule as it was written, and where."""
        note = self._notes[self._first_note[rule] : self._first_note[rule + 1]]
        notation, _, source = str(note, "utf-8", "replace").partition("\n")
        return notation, source


def read_rule_table(path: Path) -> RuleTable:
    with opened_file(path, _FORMAT) as (inputs, sections):
        return RuleTable(inputs, sections)


def write_rule_table(path: Path, rules: Iterable[Rule]) -> None:
    write_file(path, _FORMAT, *_compiled(rules))


def rule_table(rules: Iterable[Rule]) -> RuleTable:
    tables, sections = _compiled(rules)
    return RuleTable(automata.Automaton(*tables), [memoryview(section) for section in sections])


def _compiled(rules: Iterable[Rule]) -> tuple[Tables, list[bytes]]:
    """Of the rules with the same two sides, only the cheapest can ever count."""
    cheapest: dict[tuple[str, str], Rule] = {}
    for rule in sorted(rules, key=lambda rule: (rule.input, rule.cost, rule.output)):
        cheapest.setdefault((rule.input, rule.output), rule)
    kept = list(cheapest.values())
    counts = {key: len(list(group)) for key, group in groupby([rule.input for rule in kept])}
    notes = [f"{rule.notation}\n{rule.source}".encode("utf-8", "replace") for rule in kept]
    columns = (
        accumulate(counts.values(), initial=0),
        [rule.cost for rule in kept],
        accumulate([len(rule.output) for rule in kept], initial=0),
        [ord(symbol) for rule in kept for symbol in rule.output],
        accumulate(map(len, notes), initial=0),
    )
    return build(counts), [*[array("i", column).tobytes() for column in columns], b"".join(notes)]
