"""The limits on what is checked. docs/limits.md says what happens at each."""

from typing import NamedTuple

from wordmend.text import MOST_INDENTS, USUAL_NESTING, ParseRisk


class Limits(NamedTuple):
    """How much work one document or word may cause. No field may exceed `HIGHEST_LIMITS`."""

    document_megabytes: int = 10
    findings: int = 10_000  # In one document.
    word_length: int = 64  # Of a word that gets suggestions.
    search_effort: int = 5  # Millions of steps, for one word.
    nesting: int = USUAL_NESTING


HIGHEST_LIMITS = Limits(
    document_megabytes=1000, findings=10_000_000, word_length=120, search_effort=100, nesting=20_000
)


def past_limit(limits: Limits, field: str, consequence: str) -> str:
    """The message for a limit that was reached."""
    key, value = f"limits.{field.replace('_', '-')}", getattr(limits, field)
    can_rise = value < getattr(HIGHEST_LIMITS, field)
    remedy = "raise it in wordmend.toml" if can_rise else "it goes no higher"
    return f"{consequence}, because {key} is {value}; {remedy}"


def past_word_length(limits: Limits) -> str:
    return past_limit(limits, "word_length", "a long word gets no suggestions")


def past_parsing(limits: Limits, risk: ParseRisk) -> str:
    """The message for a section that was kept from its parser."""
    consequence = "a part is checked without being parsed"
    if risk is ParseRisk.NESTING:
        return past_limit(limits, "nesting", consequence)
    if risk is ParseRisk.INDENTS:
        return f"{consequence}, because it has over {MOST_INDENTS} levels of indentation"
    return f"{consequence}, because it is too far from its language to parse in time"
