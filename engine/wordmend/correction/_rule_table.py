"""Rules as flat arrays: an automaton of inputs, and for each input its outputs, cheapest first."""

from array import array
from collections.abc import Iterable
from itertools import accumulate, groupby
from pathlib import Path

from wordmend.automata._builder import build
from wordmend.automata._file import Format, read_file, write_file
from wordmend.correction._notation import Rule

_FORMAT = Format("rule table", b"RULE", version=1)


class RuleTable:
    """Input n has the rules from `first_rule[n]` up to `first_rule[n + 1]`.

    Rule r costs `costs[r]`, and writes `symbols` from `first_symbol[r]` up to the next rule's.
    """

    def __init__(self, path: Path) -> None:
        self.inputs, (*columns, self._notes) = read_file(path, _FORMAT)
        self.first_rule, self.costs, self.first_symbol, self.symbols, self._first_note = (
            column.cast("i") for column in columns
        )

    def describe(self, rule: int) -> tuple[str, str]:
        """The rule as it was written, and where."""
        note = self._notes[self._first_note[rule] : self._first_note[rule + 1]]
        notation, _, source = str(note, "utf-8").partition("\n")
        return notation, source


def write_rule_table(path: Path, rules: Iterable[Rule]) -> None:
    """Compile rules. Of those with the same two sides, only the cheapest can ever count."""
    cheapest: dict[tuple[str, str], Rule] = {}
    for rule in sorted(rules, key=lambda rule: (rule.input, rule.cost, rule.output)):
        cheapest.setdefault((rule.input, rule.output), rule)
    kept = list(cheapest.values())
    counts = {key: len(list(group)) for key, group in groupby(rule.input for rule in kept)}
    notes = [f"{rule.notation}\n{rule.source}".encode() for rule in kept]
    columns = (
        accumulate(counts.values(), initial=0),
        (rule.cost for rule in kept),
        accumulate((len(rule.output) for rule in kept), initial=0),
        (ord(symbol) for rule in kept for symbol in rule.output),
        accumulate(map(len, notes), initial=0),
    )
    sections = [array("i", column).tobytes() for column in columns]
    write_file(path, _FORMAT, build(counts), [*sections, b"".join(notes)])
