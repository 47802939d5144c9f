"""Constants that the two compiled halves of the search share."""

# In `Moves.letters`. No code point is negative.
STOP = -1
WILD = -2

SPACE = 32
COPY = -1  # In place of a rule: the move keeps a typed letter.

# A position's moves are chained by the low bits of the first letter that they write, so that a
# set of slots fits a bit mask. Two more chains hold moves that start with WILD, or write nothing.
LETTER_SLOTS = 32
WILD_SLOT = 32
SILENT_SLOT = 33
SLOTS = 34
ALL_LETTERS = 0xFFFFFFFF

# Masks of affordable first letters are kept for budgets rounded to this many levels.
LEVELS = 32
LEVEL_SHIFT = 5
