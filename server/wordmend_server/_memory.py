"""Keeps imports cheap, for programs that make many objects and next to no cycles."""

import gc
import sys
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


@contextmanager
def hidden_module(name: str) -> Iterator[None]:
    """A library that is imported meanwhile, and that can do without this module, does so."""
    if name in sys.modules:
        yield
        return
    sys.modules[name] = None  # type: ignore[assignment]
    try:
        yield
    finally:
        del sys.modules[name]
