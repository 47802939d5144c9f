"""What a project that passes typos or codespell meets. docs/benchmarks.md gives the method."""

import argparse
import json
import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterator
from itertools import count
from pathlib import Path

from speed import medians, ratio, run
from tables import print_table

NEW_TYPO = "\n\nEach reader is expected to recieve a copy.\n"  # wordmend:disable-line
TIMED = "celery"
COLUMNS = ["", "findings", "failing", "lines printed", "with a baseline", "and a new typo"]


def check(clone: Path, *flags: str) -> subprocess.CompletedProcess[str]:
    done = subprocess.run(["wordmend", "check", *flags], cwd=clone, capture_output=True, text=True)
    if done.returncode > 1:
        raise SystemExit(f"{clone.name}: {done.stderr}")
    return done


def findings(clone: Path) -> list[dict]:
    return list(map(json.loads, check(clone, "--format", "json").stdout.split("\n")[:-1]))


def failing(clone: Path) -> list[dict]:
    return [row for row in findings(clone) if row["fails"]]


def figures(clone: Path) -> Iterator[int]:
    yield len(findings(clone))
    yield len(failing(clone))
    first = check(clone)
    yield (first.stdout + first.stderr).count("\n")
    check(clone, "--write-baseline")
    yield len(failing(clone))
    with min(clone.glob("README.*"), key=lambda path: len(path.name)).open("a") as readme:
        readme.write(NEW_TYPO)
    yield len(failing(clone))


def seconds_since(clone: Path) -> list[float]:
    """For a line that no run has seen, for the same line again, and for no change at all."""
    path, numbers = clone / "celery/app/task.py", count()
    text = path.read_text()

    def seconds(*flags: str) -> float:
        return run("wordmend", "check", "--quiet", *flags, cwd=clone, is_warm=True)[0]

    def changed() -> float:
        path.write_text(f"{text}# Copy {next(numbers)}. {NEW_TYPO.lstrip()}")
        return seconds("--since", "HEAD")

    def unchanged() -> float:
        path.write_text(text)
        seconds()
        return seconds()

    time.sleep(2)  # Until then, the times of a file are not relied on.
    return medians(unchanged, changed, lambda: seconds("--since", "HEAD"), runs=9)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("clones", type=Path, help="a folder with a checkout of each, and of Celery")
    originals = sorted(parser.parse_args().clones.iterdir())
    with tempfile.TemporaryDirectory() as folder:
        for kind in ("CACHE", "CONFIG", "DATA"):
            os.environ[f"XDG_{kind}_HOME"] = f"{folder}/{kind}"
        clones = {own.name: Path(folder, own.name) for own in originals}
        for own in originals:
            shutil.copytree(own, clones[own.name], symlinks=True)
        unchanged, changed, again = seconds_since(clones.pop(TIMED))
        rows = ([name, *(f"{own:,}" for own in figures(clone))] for name, clone in clones.items())
        print_table("adopting", COLUMNS, rows)
    times = [
        ratio("`--since`, one new line : `check`, nothing changed", changed, unchanged, "s"),
        ratio("The same `--since` again : `check`, nothing changed", again, unchanged, "s"),
    ]
    print_table("adopting-since", ["Work", "Figures", "Ratio"], times)


if __name__ == "__main__":
    main()
