"""Correction: from a typed word to the words that may have been meant.

After Deorowicz and Ciura, an error is modelled by its cause, as a substitution rule with a cost:
`ie>3ei`. The search walks a lexicon's automaton and the typed word together, and applies rules as
it goes. It drops a path once its cost, with the prior of the cheapest word below, passes a bound.
The bound rises until the menu is settled, so a near word is found with little work.

- _notation.py parses rules, and _rule_table.py compiles them.
- _kernel.py is the walk, and _menu.py merges what it finds in all the lexicons.
- _repair.py completes words with `?` and `*` in them, after Vilares, Otero and Vilares.

Start at _corrector.py.
"""

from wordmend.correction._corrector import Corrector, Method, Reach
from wordmend.correction._hints import hinted_rules
from wordmend.correction._irregular import irregular_rules, is_irregular_form
from wordmend.correction._kernel import COMPILED
from wordmend.correction._keyboards import DEFAULT_KEYBOARD, LAYOUTS, keyboard_rules
from wordmend.correction._menu import Candidate
from wordmend.correction._notation import COST_UNIT, Rule, parse_rules, read_rules
from wordmend.correction._repair import Plan, Scope
from wordmend.correction._rule_table import RuleTable, read_rule_table, rule_table, write_rule_table
from wordmend.correction._suggestion import Edit, Suggestion, entry_of
from wordmend.correction._wildcards import is_pattern

__all__ = [
    "COMPILED",
    "COST_UNIT",
    "DEFAULT_KEYBOARD",
    "LAYOUTS",
    "Candidate",
    "Corrector",
    "Edit",
    "Method",
    "Plan",
    "Reach",
    "Rule",
    "RuleTable",
    "Scope",
    "Suggestion",
    "entry_of",
    "hinted_rules",
    "irregular_rules",
    "is_irregular_form",
    "is_pattern",
    "keyboard_rules",
    "parse_rules",
    "read_rule_table",
    "read_rules",
    "rule_table",
    "write_rule_table",
]
