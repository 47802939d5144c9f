"""Suggestions in other languages beside Hunspell. docs/benchmarks.md gives the method.

The errors are synthetic: one seeded slip in each of some words drawn from running text.
"""

import argparse
import os
import random
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from tables import print_table
from wordmend import Checker
from wordmend.lexicon.hunspell import build_from_dictionary
from wordmend_server.workspace import (
    add_language,
    dictionary_folder,
    language_folder,
    language_to_add,
)

sys.path.insert(0, str(Path(__file__).parent.parent / "dictionaries"))
from model.manuals import paragraphs, unpack

WORD = re.compile(r"(?<![^\s(])[^\W\d_]{4,}(?=[,.;:)]?(?:\s|$))")


def slipped(word: str, letters: str, chance: random.Random) -> str:
    """Letters are drawn as often as the text has them, so no checker's keyboard is favoured."""
    at, letter = chance.randrange(len(word)), chance.choice(letters)
    left, old, right = word[:at], word[at], word[at + 1 :]
    dropped, inserted = left + right, left + old + letter + right
    replaced, swapped = left + letter + right, left + right[:1] + old + right[1:]
    return chance.choice([dropped, inserted, replaced, swapped])


def errors_in(words: list[str], checker: Checker, count: int) -> Iterator[tuple[str, str]]:
    """Typed and meant. A word is drawn as often as it occurs; a slip that is a word is not kept."""
    chance, letters = random.Random(0), "".join(words).lower()
    while count:
        meant = chance.choice(words)
        if checker.knows(meant) and not checker.knows(typed := slipped(meant, letters, chance)):
            count -= 1
            yield typed, meant


def hunspell_menus(dic: Path, typed: list[str]) -> list[list[str]]:
    command = ["hunspell", "-a", "-i", "utf-8", "-d", str(dic.with_suffix(""))]
    lines, environment = "".join(f"^{word}\n" for word in typed), os.environ | {"LC_ALL": "C.UTF-8"}
    output = subprocess.check_output(command, input=lines, encoding="utf-8", env=environment)
    answers = output.partition("\n")[2].split("\n\n")[:-1]
    return [answer.partition(": ")[2].partition("\n")[0].split(", ") for answer in answers]


def scores(menus: list[list[str]], meant: tuple[str, ...]) -> str:
    pairs = list(zip(menus, meant, strict=True))
    hits = (sum(word in menu[:top] for menu, word in pairs) for top in (1, 5))
    return " / ".join(f"{100 * count / len(pairs):.1f}" for count in hits)


def without_frequencies(dic: Path, output: Path) -> Checker:
    build_from_dictionary(dic, output, lambda *_: None)
    return Checker(str(output))


def row(tag: str, count: int, work: Path) -> list[str]:
    language = language_to_add(tag)
    add_language(language, lambda *_: None)
    (dic,) = (language_folder() / language.tag).glob("*.dic")
    manual = unpack(f"debian-reference-{language.tag[:2]}", work)
    words = WORD.findall("\n".join(paragraphs(manual, ["**/*.html"])))
    words = [word for word in words if word[1:].islower()]
    plain = without_frequencies(dic, work / f"{tag}.lexicon")
    counted = Checker(str(dic), cache_folder=dictionary_folder())
    typed, meant = zip(*errors_in(words, plain, count), strict=True)
    menus = [hunspell_menus(dic, list(typed))]
    for checker in (plain, counted):
        menus.append([[fix.text for fix in checker.suggest(word)] for word in typed])
    return [language.tag, *(scores(column, meant) for column in menus)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tags", nargs="*", default=["es-ES", "de-DE", "fr-FR"])
    parser.add_argument("--errors", type=int, default=1000, help="how many for each language")
    options = parser.parse_args()
    sys.modules["wordfreq"] = None  # Else that extra would stand in for missing frequencies.
    header = ["", "`hunspell -a`", "wordmend, no frequencies", "wordmend"]
    with tempfile.TemporaryDirectory() as work:
        os.environ["XDG_DATA_HOME"] = os.environ["XDG_CACHE_HOME"] = work  # Not the user's own.
        # All are measured first, or apt's messages would stand between the rows.
        rows = [row(tag, options.errors, Path(work)) for tag in options.tags]
    print_table("language-ranking", header, rows)


if __name__ == "__main__":
    main()
