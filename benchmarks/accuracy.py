"""How often the right word is among the first suggestions, beside Aspell.

    python benchmarks/accuracy.py CORPORA

CORPORA is a folder with aspell.dat and wikipedia.dat; see docs/benchmarks.md.
"""

import argparse
import subprocess
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from corpora import is_non_word, read_list
from wordmend._data import shipped_lexicon, shipped_rules
from wordmend.correction._corrector import Corrector
from wordmend.lexicon._vocabulary import Vocabulary

RANKS = (1, 2, 3, 5, 10)


def wordmend(words: list[str], *, priors: bool) -> list[list[str]]:
    vocabulary = Vocabulary([shipped_lexicon("en-US")])
    corrector = Corrector(shipped_rules(), vocabulary, priors=priors)
    return [
        [] if vocabulary.accepts(word) else [fix.text for fix in corrector.suggest(word, 10)]
        for word in words
    ]


def aspell(words: list[str]) -> list[list[str]]:
    command = ["aspell", "-a", "--master=en_US", "--sug-mode=normal"]
    output = subprocess.check_output(command, input="".join(f"^{w}\n" for w in words), text=True)
    answers = output.partition("\n")[2].split("\n\n")[:-1]
    return [answer.partition(": ")[2].split(", ") for answer in answers]


ROWS: dict[str, Callable[[list[str]], list[list[str]]]] = {
    "Aspell": aspell,
    "wordmend, rules alone": partial(wordmend, priors=False),
    "wordmend": partial(wordmend, priors=True),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    folder = parser.parse_args().corpora
    for name in ("aspell.dat", "wikipedia.dat"):
        errors = list(filter(is_non_word, read_list(folder / name)))
        print(f"\n| {name} ({len(errors)}) |", *(f"top-{rank} |" for rank in RANKS), "time |")
        print("|---" * (len(RANKS) + 2) + "|")
        seconds = []
        for label, suggest in ROWS.items():
            started = time.perf_counter()
            menus = suggest([error.typed for error in errors])
            seconds.append(time.perf_counter() - started)
            pairs = list(zip(errors, menus, strict=True))
            hits = (
                sum(
                    not error.meant.isdisjoint(map(str.lower, menu[:rank])) for error, menu in pairs
                )
                for rank in RANKS
            )
            cells = (f"{100 * count / len(errors):.1f} |" for count in hits)
            print(f"| {label} |", *cells, f"{seconds[-1] / seconds[0]:.1f}× |")


if __name__ == "__main__":
    main()
