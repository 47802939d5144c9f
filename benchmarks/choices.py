"""What a writer gains from remembered choices. docs/benchmarks.md gives the method."""

import argparse
from collections import defaultdict
from collections.abc import Callable
from functools import cache
from pathlib import Path
from random import Random

from corpora import Error, is_non_word, read_list, read_tagged
from tables import print_table
from wordmend import Checker, Finding
from wordmend.service import Choice, Engine, Habits, choice_of, entry_of_fix, menu_of

CHECKER = Checker()
ENGINE: Engine = vars(CHECKER)["_engine"]  # The public API takes no record.


class ExactHabits(Habits):
    """Of all the choices, it has only those for the slip at hand."""

    def __init__(self, choices: list[Choice], typed: str) -> None:
        super().__init__(choice for choice in choices if choice.typed == typed.lower())


@cache
def finding_of(error: Error) -> Finding | None:
    found = CHECKER.check(error.line or error.typed)
    return next((own for own in found if own.start <= error.column < own.end), None)


def replay(errors: list[Error], habits_from: Callable[[list[Choice], str], Habits | None]) -> float:
    """Per cent of the non-words with the right word first. It is chosen if the menu has it."""
    records, hits = defaultdict(list), 0
    for error in errors:
        if finding := finding_of(error):
            record, text = records[error.writer], error.line or error.typed
            habits = habits_from(record, finding.word)
            menu = menu_of(finding, ENGINE.fixes(text, finding, habits=habits), habits)
            right = [fix for fix in menu if fix.text.lower() in error.meant]
            hits += is_non_word(error) and bool(right) and right[0] is menu[0]
            record += [choice_of(finding.word, entry_of_fix(fix)) for fix in right[:1]]
    return 100 * hits / sum(map(is_non_word, errors))


def corpora_in(folder: Path) -> dict[str, list[Error]]:
    """A list has a word's misspellings side by side, which would flatter, so it is shuffled."""
    lists = {name: read_list(folder / name) for name in ("aspell.dat", "wikipedia.dat")}
    for errors in lists.values():
        Random(0).shuffle(errors)
    return {"Holbrook": read_tagged(folder / "holbrook-tagged-part.dat"), **lists}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path, help="the folder that holds the error corpora")
    corpora = corpora_in(parser.parse_args().corpora)
    ways = {
        "No record": lambda _record, _typed: None,
        "Only the choices for the same slip": ExactHabits,
        "The whole record": lambda record, _typed: Habits(record),
    }
    rows = (
        [label, *(f"{replay(errors, way):.1f}" for errors in corpora.values())]
        for label, way in ways.items()
    )
    print_table("choices", ["Top-1", *corpora], rows)


if __name__ == "__main__":
    main()
