"""Which rules search which lexicon."""

import os
from collections.abc import Iterable
from functools import lru_cache
from itertools import islice
from pathlib import Path

from wordmend._errors import RuleError, WordmendError
from wordmend.correction import LAYOUTS, Rule, RuleTable, hinted_rules, read_rules, rule_table
from wordmend.lexicon import Lexicon, Vocabulary
from wordmend.resources._shipped import RULE_SETS, shipped_rules

_MOST_RULES = 20_000  # From one file or dictionary.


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
    kept = list(islice(rules, _MOST_RULES + 1))
    if len(kept) > _MOST_RULES:
        raise RuleError(f"{source}: it has more than {_MOST_RULES:,} rules")
    return rule_table(kept)


def rules_for(
    vocabulary: Vocabulary, chosen: tuple[RuleTable, ...], lexicon: Lexicon
) -> tuple[RuleTable, ...]:
    """Jargon, word lists and a project's terms go with English, or else with the first language."""
    if lexicon not in vocabulary.foreign:
        if vocabulary.is_english or not vocabulary.foreign:
            return shipped_rules("en"), *chosen
        lexicon = vocabulary.foreign[0]
    return shipped_rules("common"), _hints(lexicon), *chosen


@lru_cache(maxsize=16)
def _hints(lexicon: Lexicon) -> RuleTable:
    return rule_table(islice(hinted_rules(lexicon.hints), _MOST_RULES) if lexicon.hints else ())
