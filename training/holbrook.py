"""Examples from schoolchildren's prose. Only the weights for menus are fitted to them."""

import re
from collections.abc import Iterator
from pathlib import Path

from examples import MENUS, Example, examples
from samples import lone_engine, samples_of

HOLBROOK = "holbrook"

_ERROR = re.compile(r"<ERR targ=([^>]*)> (.*?) </ERR>")


def holbrook_examples(corpora: Path) -> Iterator[Example]:
    samples = []
    for line in (corpora / "holbrook-tagged-part.dat").read_text("utf-8").splitlines():
        typos = {_start_of(error): error[1] for error in _ERROR.finditer(line)}
        if typos:
            samples += samples_of("a.txt", _ERROR.sub(r"\2", line), typos, HOLBROOK)
    return examples(samples, lone_engine(), models=[MENUS])


def _start_of(error: re.Match[str]) -> int:
    """In the line without its tags."""
    return len(_ERROR.sub(r"\2", error.string[: error.start()]))
