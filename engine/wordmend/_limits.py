"""The limits on what is checked. docs/limits.md says what happens at each."""

from typing import NamedTuple


class Limits(NamedTuple):
    document_megabytes: int = 10
    findings: int = 10_000  # In one document.
    word_length: int = 64  # Of a word that gets suggestions.
    search_effort: int = 5  # Millions of steps, for one word.


HIGHEST = Limits(document_megabytes=1000, findings=10_000_000, word_length=120, search_effort=100)


def past_limit(limits: Limits, field: str, consequence: str) -> str:
    """The message for a limit that was met."""
    key, value = f"limits.{field.replace('_', '-')}", getattr(limits, field)
    remedy = "raise it in wordmend.toml" if value < getattr(HIGHEST, field) else "it goes no higher"
    return f"{consequence}, because {key} is {value}; {remedy}"
