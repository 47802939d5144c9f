"""Tunes the garbage collector, for programs that make many objects and next to no cycles."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_ALLOCATIONS_BETWEEN_COLLECTIONS = 20_000


@contextmanager
def lasting_imports() -> Iterator[None]:
    """Objects made by imports live until exit, so exempt them from garbage collection."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
        gc.enable()
