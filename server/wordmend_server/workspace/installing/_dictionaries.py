"""Compiles Hunspell dictionaries into the user's cache."""

from collections.abc import Callable
from contextlib import ExitStack, suppress
from pathlib import Path

from wordmend.service.languages import compile_dictionary
from wordmend_server.workspace import _disk

_PATIENCE = 600.0  # Seconds.


def compile_once(
    dic: Path, output: Path, progress: Callable[[int, int], None] = lambda *_: None
) -> None:
    """Several processes may want the same dictionary. One compiles it, while the others wait."""
    with ExitStack() as stack:
        with suppress(OSError):
            stack.enter_context(_disk.locked(output.with_name("compiling"), _PATIENCE))
        if not output.exists():
            compile_dictionary(dic, output, progress)
