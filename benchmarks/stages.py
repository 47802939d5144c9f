"""Where a first `check` spends its processor time, in one process, by sampling its stack."""

import argparse
import contextlib
import os
import signal
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from importlib.metadata import entry_points
from pathlib import Path
from types import FrameType

from tables import print_table

SECONDS_A_SAMPLE = 0.001
REST = "Start-up, finding the files, the report"
# A sample belongs to the first stage that has a frame anywhere on its stack.
STAGES = {
    "The index": ("workspace/index/",),
    "The sentence model, on confused words": ("checking/_reviewer.py",),
    "Suggestions": ("wordmend/suggesting/",),
    "The judge: searches": ("nonword/_searches.py",),
    "The judge: features and trees": ("wordmend/detectors/nonword/",),
    "Each word: the sieve and the rivals": ("wordmend/detectors/realword/",),
    "The rules for a sentence": ("wordmend/detectors/grammar/",),
    "Each word: mentions": ("wordmend/detectors/identifiers.py",),
    "Each word: the look-up and the other checks": ("checking/_pipeline.py", "wordmend/detectors/"),
    "Reading: tree-sitter's parser": ("formats/_syntax.py:parse", "formats/_syntax.py:_read"),
    "Reading: queries, masks and passages": ("wordmend/text/",),
    "Sections and findings": ("wordmend/checking/",),
}


def stage_of(frame: FrameType | None) -> str:
    stack = ""
    while frame:
        stack += f"{frame.f_code.co_filename}:{frame.f_code.co_name}\n"
        frame = frame.f_back
    marked = (stage for stage, marks in STAGES.items() if any(mark in stack for mark in marks))
    return next(marked, REST)


def profile(tree: Path) -> Counter[str]:
    """Seconds by stage. It needs a process of its own, in which wordmend is not yet imported."""
    seconds, last = Counter[str](), time.process_time()

    def sample(_number: int, frame: FrameType | None) -> None:
        # Compiled code takes no signal until it returns, so a sample stands for all since the last.
        nonlocal last
        elapsed = time.process_time() - last
        seconds[stage_of(frame)] += elapsed
        last = time.process_time()

    os.chdir(tree)
    os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])
    with tempfile.TemporaryDirectory() as home, open(os.devnull, "w") as null:
        os.environ |= {"XDG_CONFIG_HOME": home, "XDG_CACHE_HOME": home}
        signal.signal(signal.SIGPROF, sample)
        signal.setitimer(signal.ITIMER_PROF, SECONDS_A_SAMPLE, SECONDS_A_SAMPLE)
        with contextlib.redirect_stdout(null), contextlib.redirect_stderr(null):
            (command,) = entry_points(group="console_scripts", name="wordmend")

            status = command.load()(["check", "--no-cache"])
        signal.setitimer(signal.ITIMER_PROF, 0)
    if status > 1:
        raise SystemExit(f"wordmend failed in {tree}")
    return seconds


def rows(profiles: list[Counter[str]]) -> Iterator[list[str]]:
    for stage in (*STAGES, REST):
        yield [stage, *(f"{seconds[stage] / seconds.total():.0%}" for seconds in profiles)]
    yield ["Processor time in all", *(f"{seconds.total():.1f} s" for seconds in profiles)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("trees", nargs="+", type=Path)
    trees = [tree.resolve() for tree in parser.parse_args().trees]
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
        profiles = list(pool.map(profile, trees))
    print_table("speed-stages", ["", *(tree.parent.name for tree in trees)], rows(profiles))


if __name__ == "__main__":
    main()
