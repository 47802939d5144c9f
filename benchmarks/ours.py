"""wordmend with each of its parts added in turn."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from corpora import Error
from wordmend import Checker
from wordmend.correction import Corrector, Reach, RuleTable, read_rules, rule_table
from wordmend.correction import Method as SearchMethod
from wordmend.lexicon import Vocabulary
from wordmend.models import neighbours
from wordmend.resources import shipped_lexicon, shipped_rules, shipped_trigrams
from wordmend.suggesting import ALONE, FixRanker, usage_in

Method = Callable[[list[Error]], list[list[str]]]

_RULES = Path(__file__).parents[1] / "rules"
_HAND_WRITTEN = "common/mistypings common/marks en/misspellings en/affixes en/joints".split()


def _corrector(vocabulary: Vocabulary, rules: RuleTable, priors: bool) -> Corrector:
    tables = (rules, shipped_rules("qwerty"))
    return Corrector(vocabulary, SearchMethod(lambda _: tables, priors=priors))


def methods(in_context: bool) -> Iterator[tuple[str, Method]]:
    vocabulary, model = Vocabulary([shipped_lexicon("en-US")]), shipped_trigrams("en")
    corrector = _corrector(vocabulary, shipped_rules("en"), priors=True)
    hand_written = rule_table(read_rules(_RULES / f"{name}.rules" for name in _HAND_WRITTEN))

    def each(menu: Callable[[Error], list[str]]) -> Method:
        return lambda errors: [
            [] if vocabulary.accepts(error.typed) else menu(error) for error in errors
        ]

    def searched(searcher: Corrector, reach: Reach, error: Error) -> list[str]:
        return [found.text for found in searcher.candidates(error.typed, reach)]

    def advised(ranker: FixRanker, level: int, error: Error) -> list[str]:
        line, column = (error.line, error.column) if level else ("", 0)
        around = neighbours(line, column, column + len(error.typed), model)
        usage = usage_in(error.document) if level > 1 else None
        return [fix.text for fix in ranker.menu(error.typed, 10, around, usage)]

    for label, rules in (
        ("wordmend, hand-written rules", hand_written),
        ("+ learned and confusions", shipped_rules("en")),
    ):
        yield label, each(partial(searched, _corrector(vocabulary, rules, priors=False), Reach(10)))
    yield "+ priors", each(partial(searched, corrector, ALONE))
    yield "+ sound and initial", each(partial(advised, FixRanker(corrector, model), 0))
    if in_context:
        yield "+ neighbours", each(partial(advised, FixRanker(corrector, model), 1))
        yield "+ document", each(partial(advised, FixRanker(corrector, model), 2))
    yield "wordmend, as shipped", menus_in_an_editor if in_context else _menus_of_suggest


def _menus_of_suggest(errors: list[Error]) -> list[list[str]]:
    checker = Checker()
    return [
        [] if checker.knows(error.typed) else [fix.text for fix in checker.suggest(error.typed)]
        for error in errors
    ]


def menus_in_an_editor(errors: list[Error]) -> list[list[str]]:
    """Only what is underlined gets a menu."""
    checker = Checker()
    return [
        [
            fix.text
            for finding in checker.check(error.line)
            if finding.start <= error.column < finding.end
            for fix in checker.fixes(error.line, finding)
        ]
        for error in errors
    ]
