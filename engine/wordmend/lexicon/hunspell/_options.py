"""The part of an affix file that is still needed once the forms are compiled."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from wordmend.lexicon._spelling import normalize

_DOTLESS_LANGUAGES = ("tr", "az", "crh")
_DOTLESS_LOWER = str.maketrans("Iİ", "ıi")


class Joint(NamedTuple):
    """CHECKCOMPOUNDPATTERN: a joint that is forbidden, or that is written as `replacement`."""

    end: str  # "0" stands for a stem without a suffix.
    end_flag: str
    start: str
    start_flag: str
    replacement: str


@dataclass
class Options:
    """The affix file's options that a look-up needs. They are stored as JSON, by these names."""

    language: str = ""
    ignored: str = ""
    input_conversions: dict[str, str] = field(default_factory=dict)
    output_conversions: dict[str, str] = field(default_factory=dict)
    breaks: list[str] = field(default_factory=lambda: ["-", "^-", "-$"])
    switches: list[str] = field(default_factory=list)  # The options that take no value.

    shortest_part: int = 3
    most_parts: int = 0  # 0 is no limit.
    # Each rule is its flags, with the `*` or `?` that follows each.
    compound_rules: list[list[tuple[str, str]]] = field(default_factory=list)
    joints: list[Joint] = field(default_factory=list)

    common_letters: str = ""
    keyboard: str = ""
    replacements: list[tuple[str, str]] = field(default_factory=list)
    related: list[list[str]] = field(default_factory=list)
    alphabet: str = ""  # The letters of the stems.
    word_characters: str = ""  # WORDCHARS
    most_syllables: int = 0  # A compound with no more may have any number of parts.
    vowels: str = ""
    code: str = ""  # Of its language, by LANG or by the dictionary's name.

    def check(self) -> None:
        """Raise `ValueError` or `TypeError` unless each value is of its type."""
        texts = [self.language, self.ignored, self.common_letters, self.keyboard, self.alphabet]
        texts += [self.word_characters, self.vowels, self.code, *self.breaks, *self.switches]
        for table in (self.input_conversions, self.output_conversions):
            texts += dict.values(table)
        steps = [step for rule in self.compound_rules for step in rule]
        texts += [text for one, other in (*steps, *self.replacements) for text in (one, other)]
        texts += [text for row in (*self.joints, *self.related) for text in row]
        lists = (self.breaks, self.switches, self.compound_rules, self.joints, self.related)
        is_typed = (
            all(isinstance(text, str) for text in texts)
            and all(
                isinstance(listed, list) for listed in (*lists, *self.compound_rules, *self.related)
            )
            and isinstance(self.shortest_part, int)
            and isinstance(self.most_parts, int)
            and isinstance(self.most_syllables, int)
        )
        if not is_typed or "" in self.breaks:
            raise ValueError("an option is not of its type")

    def converted(self, word: str) -> str:
        """A typed word as the dictionary would hold it."""
        return self.without_ignored(self._input(word))

    def written(self, form: str) -> str:
        return normalize(self._output(form))

    def key_of(self, form: str) -> str:
        return self.lower(self.written(form))

    def without_ignored(self, text: str) -> str:
        return text.translate(self._deletions) if self.ignored else text

    def lower(self, word: str) -> str:
        return (word.translate(_DOTLESS_LOWER) if self.is_dotless else word).lower()

    @cached_property
    def is_dotless(self) -> bool:
        return (re.split("[-_]", self.language)[0] or self.code) in _DOTLESS_LANGUAGES

    @cached_property
    def _deletions(self) -> dict[int, None]:
        return dict.fromkeys(map(ord, self.ignored))

    @cached_property
    def _input(self) -> "_Conversion":
        return _Conversion(self.input_conversions)

    @cached_property
    def _output(self) -> "_Conversion":
        return _Conversion(self.output_conversions)


class _Conversion:
    """The longest pattern wins. A `_` at either end of one ties it to that end of the word."""

    def __init__(self, table: dict[str, str]) -> None:
        ordered = sorted(filter(lambda pattern: pattern.strip("_"), table), key=_precedence)
        self._outputs = [table[pattern] for pattern in ordered]
        sources = (
            r"\A" * pattern.startswith("_")
            + re.escape(pattern.strip("_"))
            + r"\Z" * pattern.endswith("_")
            for pattern in ordered
        )
        self._pattern = re.compile("|".join(f"({source})" for source in sources))

    def __call__(self, word: str) -> str:
        if not self._outputs:
            return word
        return self._pattern.sub(lambda match: self._outputs[(match.lastindex or 1) - 1], word)


def _precedence(pattern: str) -> tuple[int, int]:
    return -len(pattern.strip("_")), -len(pattern)
