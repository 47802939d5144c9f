"""Tunes the garbage collector, for programs that make many objects and next to no cycles."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_ALLOCATIONS_BETWEEN_COLLECTIONS = 20_000
_ALLOCATIONS_WHILE_IMPORTING = 3000
_NEVER = 10**9


@contextmanager
def lasting_imports(*, make_cycles: bool = False) -> Iterator[None]:
    """Objects made by imports live until exit, so exempt them from garbage collection.

    That would also keep their garbage, which is 9 MB for lsprotocol's classes. So if the imports
    `make_cycles`, each object is examined once, while it is young.
    """
    _, *older = gc.get_threshold()
    gc.set_threshold(_ALLOCATIONS_WHILE_IMPORTING if make_cycles else 0, _NEVER)
    try:
        yield
    finally:
        gc.freeze()
        gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS, *older)
        gc.enable()
