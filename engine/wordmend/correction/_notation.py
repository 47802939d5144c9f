"""Parses Deorowicz and Ciura's rule notation, which docs/rules.md describes.

A rule's two sides become strings in which code points that Unicode never assigns stand for the
special symbols. So the inputs can be kept in an automaton, like words.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from wordmend._errors import RuleError

START = 0xFDD0  # `^`
END = 0xFDD1  # `$`
INSIDE = 0xFDD2  # `.` as an input: any place between two letters.
ANY = 0xFDD3  # `*`, and the first use of `*a`.
SAME = 0xFDD4  # SAME + n: the letter that the input matched at offset n.
MAX_SIDE = 24  # Symbols on one side. Keeps SAME + n among the unassigned code points.

COST_UNIT = 100  # Costs are whole hundredths, so that sums are exact.
_MAX_COST = 99

_PLAIN = r"(?:\\.|[^\\{}])"
_LINE = re.compile(f"({_PLAIN.format('#')}*)(.*)", re.DOTALL)
_SIDES = re.compile(f"({_PLAIN.format('>')}*)>(.*)")
_OUTPUT = re.compile(f"({_PLAIN.format(',')}*),")
_COST = re.compile(r"([0-9]+(?:\.[0-9]+)?)?(.*)")
_SYMBOL = re.compile(r"\\.|\*[a-z]?|.")


class Rule(NamedTuple):
    """One input with one output, special symbols encoded, and the cost in hundredths."""

    input: str
    output: str
    cost: int
    notation: str  # As written, with this output alone.
    source: str  # File name and line.


def read_rules(paths: Iterable[Path]) -> Iterator[Rule]:
    """Parse rule files. A `RuleError` names the file and the line."""
    for path in paths:
        try:
            data = path.read_bytes()
            text = data.decode("utf-8-sig")
        except OSError as cause:
            raise RuleError(f"{path}: cannot be read: {cause.strerror}") from cause
        except UnicodeDecodeError as cause:
            line = data.count(b"\n", 0, cause.start) + 1
            raise RuleError(f"{path}:{line}: a rule file must be UTF-8") from cause
        yield from parse_rules(text, path)


def parse_rules(text: str, path: Path) -> Iterator[Rule]:
    for number, line in enumerate(re.split(r"\r\n?|\n", text), 1):
        try:
            yield from _parse_line(unicodedata.normalize("NFC", line), f"{path.name}:{number}")
        except ValueError as cause:
            raise RuleError(f"{path}:{number}: {cause}, in {line.strip()!r}") from None


def escaped(letters: str) -> str:
    """How a rule writes these letters."""
    return "".join("_" if it == " " else it if it.isalpha() else f"\\{it}" for it in letters)


def rule_or_none(line: str, source: str) -> list[Rule]:
    """For a generated line, which is left out if the notation cannot hold it."""
    try:
        return list(_parse_line(line, source))
    except ValueError:
        return []


def literal_rule(typed: str, meant: str, cost: float, source: str) -> list[Rule]:
    return (
        rule_or_none(f"{escaped(typed)}>{cost}{escaped(meant)}", source) if typed != meant else []
    )


def _parse_line(line: str, source: str) -> Iterator[Rule]:
    body, comment = _LINE.findall(line)[0]
    if comment.startswith("\\"):
        raise ValueError("a backslash needs a character after it")
    if not body.strip():
        return
    if not (sides := _SIDES.fullmatch(body.strip())):
        raise ValueError("expected `>` after the input")
    written_input = sides[1].strip()
    pattern, variables = _parse_input(written_input)
    for written in map(str.strip, _OUTPUT.findall(sides[2] + ",")):
        written_cost, written_output = _COST.findall(written)[0]
        cost = _parse_cost(written_cost)
        output = _parse_output(written_output.strip(), variables, pattern)
        yield Rule(pattern, output, cost, f"{written_input}>{written}", source)


def _parse_cost(written: str) -> int:
    if not written:
        raise ValueError("expected a cost before each output")
    if not 1 / COST_UNIT <= float(written) <= _MAX_COST:
        raise ValueError(f"a cost must be from {1 / COST_UNIT} to {_MAX_COST}")
    return round(float(written) * COST_UNIT)


def _parse_input(written: str) -> tuple[str, dict[str, str]]:
    """The pattern, and the symbol that refers back to each of its variables."""
    if written == ".":
        return chr(INSIDE), {}
    symbols = _symbols(written, "input")
    start = chr(START) if symbols[0] == "^" else ""
    end = chr(END) if symbols[-1] == "$" else ""
    variables: dict[str, str] = {}
    letters = ""
    for offset, symbol in enumerate(symbols[len(start) : len(symbols) - len(end)]):
        if symbol in variables:
            letters += variables[symbol]
        elif symbol.startswith("*"):
            letters += chr(ANY)
            if symbol != "*":
                variables[symbol] = chr(SAME + offset)
        else:
            letters += _literal(symbol)
    return start + letters + end, variables


def _parse_output(written: str, variables: dict[str, str], pattern: str) -> str:
    if written == ".":
        if not pattern.strip(chr(START) + chr(END) + chr(INSIDE)):
            raise ValueError("the rule replaces nothing by nothing")
        return ""
    letters = ""
    for symbol in _symbols(written, "output"):
        if symbol == "*":
            letters += chr(ANY)
        elif not symbol.startswith("*"):
            letters += _literal(symbol)
        elif symbol in variables:
            letters += variables[symbol]
        else:
            raise ValueError(f"`{symbol}` is not in the input")
    return letters


def _symbols(written: str, side: str) -> list[str]:
    symbols: list[str] = _SYMBOL.findall(written)
    if not symbols:
        raise ValueError(f"an {side} is empty; `.` stands for no letters")
    if len(symbols) > MAX_SIDE:
        raise ValueError(f"an {side} has more than {MAX_SIDE} symbols")
    return symbols


_MISPLACED = {
    "^": "`^` can only start an input",
    "$": "`$` can only end an input",
    ".": "`.` must stand alone",
    ">": "a line has one `>`",
    ",": "an input cannot hold `,`",
}


def _literal(symbol: str) -> str:
    if symbol in _MISPLACED:
        raise ValueError(_MISPLACED[symbol])
    if symbol == "_":
        return " "
    letter = symbol[-1]
    if letter.isspace():
        raise ValueError("a space is written `_`")
    if not letter.isprintable():
        raise ValueError(f"U+{ord(letter):04X} cannot be part of a word")
    if letter != letter.lower():
        raise ValueError("rules are written in lower case")
    return letter
