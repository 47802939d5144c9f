"""Keeps imports cheap in time and memory, for programs that make next to no cycles."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from types import FunctionType, ModuleType

_ALLOCATIONS_BETWEEN_COLLECTIONS = 20_000
_ALLOCATIONS_WHILE_IMPORTING = 3000
_NEVER = 10**9
_ALWAYS_USED = frozenset({"__builtins__", "__name__"})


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


def drop_leftovers_of_attrs(module: ModuleType) -> None:
    """For each class of a module, attrs keeps its methods' source and a copy of all the globals.

    That is 7 MB for the protocol's types. The methods use only a few of those names.
    """
    import linecache

    linecache.clearcache()
    names = vars(module)
    for value in names.values():
        if isinstance(value, type) and "__attrs_attrs__" in vars(value):
            copy = getattr(vars(value).get("__init__"), "__globals__", names)
            if copy is not names and copy.get("__name__") == module.__name__:
                codes = [own.__code__ for own in vars(value).values() if type(own) is FunctionType]
                used = _ALWAYS_USED.union(*(code.co_names for code in codes))
                needed = {name: copy[name] for name in used if name in copy}
                copy.clear()
                copy.update(needed)
