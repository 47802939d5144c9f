"""Constants that the compiled parts of the search share."""

# In `Moves.letters`. No code point is negative.
STOP = -1
WILD = -2

SPACE = 32
COPY = -1  # In place of a rule: the move keeps a typed letter.
TABLE_SHIFT = 24  # A rule is named by its table's place in the list, shifted, plus its own place.

MAX_WORD_LENGTH = 120
MAX_MOVES = 20_000  # For one word. English has about a twentieth of that.

# In a typed pattern: one unknown letter, and any run of them.
ONE_UNKNOWN = 63
MANY_UNKNOWN = 42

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
