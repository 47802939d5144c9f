"""Agreement with Hunspell, and what compiling costs. docs/benchmarks.md gives the method."""

import argparse
import os
import random
import subprocess
import tempfile
from pathlib import Path

from tables import print_table
from wordmend import Checker

WORD_LISTS = {
    "es_ES": "spanish",
    "fr_FR": "french",
    "it_IT": "italian",
    "pl_PL": "polish",
    "de_DE": "ngerman",
    "nl_NL": "dutch",
}


def build(tag: str, output: Path) -> tuple[float, float]:
    """Seconds, and the peak of memory in MB. A child of ours would count our memory as its own."""
    command = ["/usr/bin/time", "-f", "%e %M", "wordmend", "lexicon", "build", tag, "-o", output]
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode:
        raise SystemExit(f"{tag} did not compile: {done.stderr}")
    seconds, kilobytes = map(float, done.stderr.split()[-2:])
    return seconds, kilobytes / 1024


def with_whole_words(tag: str, folder: Path) -> Path:
    """Without WORDCHARS, the program cuts `dell'acqua` in two before the dictionary is asked."""
    for source in Path("/usr/share/hunspell").glob(f"{tag}.*"):
        data = source.read_bytes()
        is_lacking = source.suffix == ".aff" and b"WORDCHARS" not in data
        (folder / source.name).write_bytes(data + b"\nWORDCHARS '\n" * is_lacking)
    return folder / tag


def disagreements(dictionary: Path, checker: Checker, words: list[str]) -> list[str]:
    """Hunspell prints each line that holds a word which it does not accept."""
    command = ["hunspell", "-L", "-i", "utf-8", "-d", dictionary]
    lines = "".join(f"{word}\n" for word in words)
    environment = os.environ | {"LC_ALL": "C.UTF-8"}
    rejected = set(
        subprocess.check_output(command, input=lines, text=True, env=environment).split()
    )
    return [word for word in words if checker.knows(word) == (word in rejected)]


def row(tag: str, count: int) -> list[str]:
    chance = random.Random(0)
    listed = Path("/usr/share/dict", WORD_LISTS[tag]).read_text("utf-8").splitlines()
    listed = [word for word in listed if len(word) > 2 and " " not in word]
    words = chance.sample(listed, min(count, len(listed)))
    dropped = [word[: (at := chance.randrange(len(word)))] + word[at + 1 :] for word in words]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "built.lexicon")
        seconds, megabytes = build(tag, path)
        checker, theirs = Checker(str(path)), with_whole_words(tag, Path(folder))
        shares = (
            1 - len(disagreements(theirs, checker, sample)) / len(sample)
            for sample in (words, dropped)
        )
        costs = [f"{seconds:.0f}", f"{megabytes:.0f}", f"{path.stat().st_size / 1e6:.1f}"]
        return [tag, *(f"{share:.2%}" for share in shares), *costs]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tags", nargs="*", default=list(WORD_LISTS))
    parser.add_argument("--words", type=int, default=30_000, help="how many to draw from each list")
    options = parser.parse_args()
    header = ["", "listed words", "one letter dropped", "seconds", "peak MB", "file MB"]
    print_table("languages", header, (row(tag, options.words) for tag in options.tags))


if __name__ == "__main__":
    main()
