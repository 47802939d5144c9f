"""What it takes to read settings and word lists: their choices, limits and checks."""

from pathlib import Path

from wordmend._limits import HIGHEST_LIMITS, Limits, past_limit, past_word_length
from wordmend.correction import DEFAULT_KEYBOARD, LAYOUTS, RuleTable, parse_rules
from wordmend.lexicon import Ban, Leniency, entry_for, normalize, parse_ban
from wordmend.resources import RULE_SETS, own_rules, shipped_rules
from wordmend.text import compile_pattern

__all__ = [
    "DEFAULT_KEYBOARD",
    "HIGHEST_LIMITS",
    "LAYOUTS",
    "RULE_SETS",
    "Ban",
    "Leniency",
    "Limits",
    "RuleTable",
    "compile_pattern",
    "entry_for",
    "normalize",
    "parse_ban",
    "past_limit",
    "past_word_length",
    "rules_in",
    "shipped_rules",
]


def rules_in(text: str, path: Path) -> RuleTable:
    """From the text of a rule file. An error names `path` and the line."""
    return own_rules(parse_rules(text, path), path)
