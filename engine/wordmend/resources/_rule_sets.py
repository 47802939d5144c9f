"""The rules that a user may choose: a keyboard's, a shipped set, or a file."""

import os
from collections.abc import Iterable
from itertools import islice
from pathlib import Path

from wordmend._errors import RuleError, WordmendError
from wordmend.correction import LAYOUTS, Rule, RuleTable, read_rules, rule_table
from wordmend.resources._shipped import RULE_SETS, shipped_rules

MOST_RULES = 20_000  # From one file or dictionary.


def keyboard_name(written: str) -> str:
    if written.lower() not in LAYOUTS:
        raise WordmendError(f"unknown keyboard {written!r}; choose from {', '.join(LAYOUTS)}")
    return written.lower()


def named_rules(name: str | os.PathLike[str]) -> RuleTable:
    """A shipped set by its name, or a rule file by its path."""
    if name in RULE_SETS:
        return shipped_rules(name)
    if not os.path.isfile(name):
        raise RuleError(f"{name}: no such rule file; the shipped sets are {', '.join(RULE_SETS)}")
    return own_rules(read_rules([Path(name)]), name)


def own_rules(rules: Iterable[Rule], source: object) -> RuleTable:
    kept = list(islice(rules, MOST_RULES + 1))
    if len(kept) > MOST_RULES:
        raise RuleError(f"{source}: it has more than {MOST_RULES:,} rules")
    return rule_table(kept)
