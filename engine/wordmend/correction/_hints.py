"""Turns what a Hunspell dictionary says about errors into substitution rules."""

from collections.abc import Iterator
from itertools import pairwise, permutations

from wordmend.correction._notation import Rule, escaped, literal_rule, rule_or_none
from wordmend.lexicon import ErrorHints, without_accents

_REP_COST = 3
_MAP_COST, _ACCENT_LEFT_OUT_COST = 1.5, 0.5
_KEY_COST = 6
# TRY lists the commonest letters first, so those are a little cheaper to put in than any letter.
_TRY_LETTERS, _TRY_INSERTION_COST, _TRY_SUBSTITUTION_COST = 8, 4.5, 8.5
_MOST_RELATED = 20


def hinted_rules(hints: ErrorHints) -> Iterator[Rule]:
    """Rules read and write keys, so each side is converted as a key is."""
    for typed, meant in hints.replacements:
        start, end = "^" * typed.startswith("^"), "$" * typed.endswith("$")
        inner = hints.key_of(typed[len(start) : len(typed) - len(end)])
        line = f"{start}{escaped(inner)}{end}>{_REP_COST}{escaped(hints.key_of(meant))}"
        yield from rule_or_none(line, "dictionary REP") if inner != hints.key_of(meant) else ()
    for related in hints.related:
        for typed, meant in permutations(map(hints.key_of, related[:_MOST_RELATED]), 2):
            is_left_out = without_accents(meant) == typed
            cost = _ACCENT_LEFT_OUT_COST if is_left_out else _MAP_COST
            yield from literal_rule(typed, meant, cost, "dictionary MAP")
    for row in hints.keyboard.split("|"):
        for one, other in pairwise(map(hints.key_of, row)):
            for typed, meant in ((one, other), (other, one)):
                yield from literal_rule(typed, meant, _KEY_COST, "dictionary KEY")
    letters = list(dict.fromkeys(map(hints.key_of, filter(str.isalpha, hints.common_letters))))
    for letter in letters[:_TRY_LETTERS]:
        for typed, cost in ((".", _TRY_INSERTION_COST), ("*", _TRY_SUBSTITUTION_COST)):
            yield from rule_or_none(f"{typed}>{cost}{escaped(letter)}", "dictionary TRY")
    for letter in map(hints.key_of, hints.alphabet):
        yield from literal_rule(
            without_accents(letter), letter, _ACCENT_LEFT_OUT_COST, "dictionary letters"
        )
