"""What is known of one way to derive a form. In the automaton, a mark after the form names it."""

from typing import NamedTuple

FIRST_MARK = "\U000f0000"  # Marks are the code points from here on, which are for private use.

# Stored files hold these values, so they must not change.
ALONE = 1  # It is a word by itself.
BEGINS, CONTINUES, ENDS = 2, 4, 8  # Its places in a compound.
ENDS_BY_RULE = 16  # It may be the last part that a COMPOUNDRULE matches.
FORBIDDEN = 32
LISTED = 64  # It is a stem as the .dic file has it.
SUFFIXED = 128  # It does not end as its stem does.
KEEPS_CASE = 256
NEVER_OFFERED = 512
NEEDS_CAPITAL = 1024  # A compound that ends with it must start with a capital.
COUNTS_TWICE = 2048
NEVER_LEADS = 4096  # However else it may be derived, it cannot begin or continue a compound.


class Trait(NamedTuple):
    """Where one derivation of a form may be used. `bits` is a union of the constants above."""

    bits: int
    flags: frozenset[str]  # Those that compound rules and joints ask about.
    ending_syllables: int = 0  # Of its inflection. Only a joined lexicon counts them.
