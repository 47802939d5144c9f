"""How each reader's processor time grows, from a text to one of ten times its size.

Each sample in tests/engine/formats is grown in several shapes. Linear time gives a ratio near 10,
and quadratic time near 100. The exit status is 1 if any ratio is past `STEEPEST`.
"""

import argparse
import random
import re
import signal
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple, NoReturn

from tables import print_table
from wordmend.checking import finished
from wordmend.text import USUAL_NESTING
from wordmend.text.formats import choose_format, section_end

SAMPLES = Path(__file__).resolve().parents[1] / "tests/engine/formats"
STEEPEST = 16
SHORTEST_SECONDS = 0.05  # A larger text that is read in less has no ratio worth the name.
LONGEST_SECONDS = 20
CLOCK_TICK = 0.004  # While a timer is set, processor time moves in steps, and can read as zero.
TOKEN = re.compile(r"\w+|\r?\n|[ \t]+|.")
OPENERS = ("(", "[", "{", "<a>", "> ", "- ", "/* ", "\\a{", "{{ ", "`", '"', "*a ", "#f[")

Shape = Callable[[int], str]  # From a size, a text of about that size.


class Growth(NamedTuple):
    """One shape of one sample. The seconds are those of the larger text."""

    ratio: float
    seconds: float
    shape: str


def pumped(head: str, unit: str, tail: str, size: int) -> str:
    return head + unit * (size // len(unit)) + tail


def whole_shapes(sample: str) -> Iterator[tuple[str, Shape]]:
    yield "repeated", partial(pumped, "", sample + "\n", "")
    yield "one paragraph", partial(pumped, "", re.sub(r"\n\s*\n", "\n", sample), "")
    yield "one line", partial(pumped, "", sample.replace("\n", " "), "")


def awkward_shapes(sample: str, pumps: int) -> Iterator[tuple[str, Shape]]:
    """Deep nesting; and stretches repeated in place, which gives many parts or unclosed ones."""
    yield "sentences", partial(pumped, sample, "Some plain words go here.\n", "")
    for opener in OPENERS:
        yield f"{opener!r} at the end", partial(pumped, sample, opener, "")
    chance = random.Random(sample)
    edges = [0, *(token.end() for token in TOKEN.finditer(sample))]
    for _ in range(pumps):
        first = chance.randrange(len(edges) - 1)
        last = min(first + chance.choice((1, 1, 2, 3, 5, 8, 20)), len(edges) - 1)
        start, end = edges[first], edges[last]
        unit = sample[start:end] + chance.choice(("", "", " ", "\n"))
        tail = chance.choice(("", sample[end:]))
        name = f"{unit[:30]!r} at {start}{'' if tail else ', unclosed'}"
        yield name, partial(pumped, sample[:start], unit, tail)


def give_up(*_: object) -> NoReturn:
    raise TimeoutError


def seconds_to_read(file_name: str, text: str, *, is_cut: bool) -> float:
    """In sections, as a check reads; or whole, as `--fix` does."""
    started = time.process_time()
    signal.setitimer(signal.ITIMER_PROF, LONGEST_SECONDS)
    try:
        form, start, end = choose_format(None, file_name, text), 0, len(text)
        while start < len(text):
            if is_cut:
                end, _ = finished(section_end(text, start, form, USUAL_NESTING))
            for _passage in form.read(text[start:end]):
                pass
            start = end
    except TimeoutError:
        return float("inf")
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
    return time.process_time() - started


def growth(file_name: str, name: str, shape: Shape, size: int, *, is_cut: bool) -> Growth:
    """A steep ratio is measured again, since one busy moment can make it."""
    measure = partial(seconds_to_read, file_name, is_cut=is_cut)
    large_text, small_text = shape(10 * size), shape(size)
    if (large := measure(large_text)) < SHORTEST_SECONDS:
        return Growth(0, large, name)
    small = min(measure(small_text), LONGEST_SECONDS)
    if large < LONGEST_SECONDS and large > STEEPEST * small:
        large, small = min(large, measure(large_text)), min(small, measure(small_text))
    return Growth(large / max(small, CLOCK_TICK), large, name)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("samples", nargs="*", help="names in tests/engine/formats; all by default")
    parser.add_argument("--size", type=int, default=300_000, help="of the smaller text")
    parser.add_argument("--pumps", type=int, help="try awkward shapes, and so many random ones")
    parser.add_argument("--whole", action="store_true", help="do not cut; use it below 128 KB")
    options = parser.parse_args()
    signal.signal(signal.SIGPROF, give_up)
    steepest = 0.0
    for path in [SAMPLES / name for name in options.samples] or sorted(SAMPLES.iterdir()):
        sample, file_name = path.read_text("utf-8"), path.name.replace(".py.txt", ".py")
        seconds_to_read(file_name, sample, is_cut=True)  # Loads the parser.
        is_awkward = options.pumps is not None
        shapes = awkward_shapes(sample, options.pumps) if is_awkward else whole_shapes(sample)
        rows = [
            growth(file_name, name, shape, options.size, is_cut=not options.whole)
            for name, shape in shapes
        ]
        steep = [row for row in rows if row.ratio > STEEPEST]
        steepest = max(steepest, max(rows).ratio)
        for ratio, seconds, shape in steep or [max(rows)]:
            flag = "STEEP" if steep else ""
            print(f"{path.name:18} {ratio:5.1f}× {seconds:6.2f} s {flag:5} {shape}", flush=True)
    worst = ["The worst reader and shape", f"{steepest:.0f}×"]
    print_table("growth", ["Ten times the text", "Processor time"], [worst])
    raise SystemExit(steepest > STEEPEST)


if __name__ == "__main__":
    main()
