"""The codes of findings. A code says what kind of fault it is, and a rule says how it was found."""

from enum import Enum, auto
from typing import NamedTuple

MISSPELLING = "misspelling"
UNKNOWN_WORD = "unknown-word"
WRONG_WORD = "wrong-word"
GRAMMAR = "grammar"
FORBIDDEN_WORD = "forbidden-word"
VARIANT_SPELLING = "variant-spelling"

_TO_ACCEPT = "If it is right, run `wordmend words add --workspace WORD`, and commit the list."


class Failing(Enum):
    """When a finding fails `wordmend check`."""

    ALWAYS = auto()
    IF_STRICT = auto()
    NEVER = auto()


class Code(NamedTuple):
    """All that a front end knows of a code. GitHub's code scanning needs the three texts."""

    summary: str
    meaning: str
    remedy: str
    failing: Failing = Failing.ALWAYS
    is_in_examples: bool = False  # They are full of made-up words, so only a sure finding is.
    depends_on_place: bool = False  # The same word may be right elsewhere.
    may_be_listed: bool = True  # A menu offers to add the word to a dictionary.
    # It ends a hover's "… is underlined, because". `{for_fix}` names the likely fix, if any.
    reason: str = "a check has found fault with it"


CODES = {
    MISSPELLING: Code(
        "Misspelled word",
        "The word is in no dictionary, and is very probably a slip for a known word.",
        f"Replace it with one of the suggestions. {_TO_ACCEPT}",
        is_in_examples=True,
        reason="no dictionary has it, and it is probably a typo{for_fix}",
    ),
    UNKNOWN_WORD: Code(
        "Unknown word",
        "The word is in no dictionary, and the project's own use does not vouch for it.",
        f"Check its spelling. {_TO_ACCEPT}",
        Failing.IF_STRICT,
        reason="no dictionary has it, and nothing shows that it is a name or a term",
    ),
    WRONG_WORD: Code(
        "Probably not what you meant",
        "The word exists, but its neighbours show that another was probably meant.",
        "Read the sentence again. If it is right, put `wordmend:ignore WORD` in a comment.",
        depends_on_place=True,
        may_be_listed=False,
        reason="the words around it show that it is probably a slip{for_fix}",
    ),
    GRAMMAR: Code(
        "Slip in the sentence",
        "A word is missing, is one too many, or has the wrong form, case or spacing.",
        "Read the sentence again. If it is right, put `wordmend:ignore WORD` in a comment.",
        Failing.NEVER,
        depends_on_place=True,
        may_be_listed=False,
        reason="the sentence seems to have a slip here",
    ),
    FORBIDDEN_WORD: Code(
        "Forbidden word",
        "A word list or a setting forbids this word.",
        "Use another word, or remove the entry that forbids it.",
        is_in_examples=True,
        may_be_listed=False,
        reason="a word list, a setting or a directive forbids it",
    ),
    VARIANT_SPELLING: Code(
        "The project mostly spells this word another way",
        "The word is spelled as in another dialect than the one that the project mostly uses.",
        "Use the project's spelling, or choose the dialects with the setting `languages`.",
        Failing.NEVER,
        reason="the project mostly spells it as another dialect does",
    ),
}
