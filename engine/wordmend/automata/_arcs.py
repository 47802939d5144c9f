"""How an arc is packed: `code point << LABEL_SHIFT | flags`."""

from collections.abc import Sequence

TERMINAL = 1  # A word ends on this arc.
LAST = 2  # It is the last arc of its state.
LABEL_SHIFT = 2

MAX_WORDS = 1_000_000_000  # Twice a word's number must fit 32 bits.

# The state without arcs. Slot 0 of each array is unused, so that no other state has its name.
SINK = 0

# A state by value: its (arc without LAST, target) pairs. Once the targets are minimal, two states
# accept the same words exactly when these are equal, so it is the key of a register.
Signature = tuple[tuple[int, int], ...]


def signature_of(state: int, arcs: Sequence[int], targets: Sequence[int]) -> Signature:
    if state == SINK:
        return ()
    last = state
    while not arcs[last] & LAST:
        last += 1
    return tuple((arcs[arc] & ~LAST, targets[arc]) for arc in range(state, last + 1))
