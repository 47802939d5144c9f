"""What the tagger says of a word, as plain data that another process can send."""

from enum import StrEnum
from typing import NamedTuple

UNLIKELY_EDIT = -45  # A score. The tagger reports no edit at or below it.


class Action(StrEnum):
    """A tag is one of these, and for some a colon and an argument: `insert:to`."""

    KEEP = "keep"
    DELETE = "delete"
    INSERT = "insert"  # This small word is missing before it.
    REPLACE = "replace"  # By this small word.
    INFLECT = "inflect"  # It needs this ending, which its language spells.
    RESPELL = "respell"  # Some word that looks like it was meant.


def tag_of(action: Action, argument: str = "") -> str:
    return f"{action}:{argument}" if argument else str(action)


class Edit(NamedTuple):
    """A tag other than `keep`, for the word at place `word` of a sentence."""

    word: int
    tag: str
    # Both are log-odds in tenths: of this tag, and of any tag but `keep`.
    score: int
    doubt: int

    @property
    def action(self) -> Action:
        return Action(self.tag.partition(":")[0])

    @property
    def argument(self) -> str:
        return self.tag.partition(":")[2]


Words = tuple[str, ...]  # A sentence, as `wordmend.text.sentences` cuts it.
Edits = tuple[Edit, ...]  # The likelier ones of a sentence; most have none.
