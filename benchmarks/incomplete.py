"""Incomplete words: accuracy in English, and the items that each repair makes in Spanish."""

import argparse
import random
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from wordmend import Checker
from wordmend.checking import ALONE, CheckerInputs, Engine
from wordmend.correction import Plan
from wordmend.resources import (
    DictionaryCache,
    language_name,
    shipped_lexicon,
    shipped_model,
    shipped_rules,
)

_UNPRUNED = {"on_path": 30, "in_row": 30, "of_type": 30}
PLANS = {
    "global": Plan(is_regional=False, most_steps=10**9, **_UNPRUNED),
    "regional": Plan(most_steps=10**9, **_UNPRUNED),
    "regional, pruned": Plan(),
}

Spoil = Callable[[str, random.Random], str]


def hide_two(word: str, chance: random.Random) -> str:
    hidden = chance.sample(range(len(word)), 2)
    return "".join("?" if at in hidden else letter for at, letter in enumerate(word))


def hide_run(word: str, chance: random.Random) -> str:
    at = chance.randrange(len(word) - 1)
    return f"{word[:at]}*{word[at + 2 :]}"


def transpose(word: str, chance: random.Random) -> str:
    pairs = (word[at : at + 2] for at in range(len(word) - 1))
    at = chance.choice([at for at, it in enumerate(pairs) if it.isalpha() and it[0] != it[1]])
    return word[:at] + word[at + 1] + word[at] + word[at + 2 :]


def slip(word: str, chance: random.Random) -> str:
    """A transposition, or a letter dropped, added or replaced."""
    at = chance.choice([at for at, letter in enumerate(word) if letter.isalpha()])
    letter = chance.choice("abcdefghijlmnopqrstuvz".replace(word[at], ""))
    others = [word[:at] + it + word[at + 1 :] for it in ("", letter + word[at], letter)]
    return chance.choice([transpose(word, chance), *others])


def both(first: Spoil, second: Spoil, word: str, chance: random.Random) -> str:
    return second(first(word, chance), chance)


def shares(words: list[str], menus: list[list[str]]) -> str:
    pairs = list(zip(words, menus, strict=True))
    found = (sum(word in map(str.lower, menu[:n]) for word, menu in pairs) for n in (1, 5))
    return " ".join(f"{count / len(words):.1%} |" for count in found)


def english(count: int) -> None:
    checker, lexicon, model = Checker(), shipped_lexicon("en-US"), shipped_model()
    modelled = (it for it in lexicon.forward.automaton if model.id_of(it) >= 0)
    common = sorted(modelled, key=lambda it: model.unigram(model.id_of(it)))[:20_000]
    long = [it for it in common if len(it) >= 9 and it.isalpha() and it in lexicon.offers(it)]
    words = random.Random(0).sample(long, count)
    print("| English | top-1 | top-5 | ms a word |\n" + "|---" * 4 + "|")
    for label, spoil in {
        "`?` twice": hide_two,
        "`*` for two letters": hide_run,
        "`?` twice, and a transposition": partial(both, hide_two, transpose),
        "`*`, and a transposition": partial(both, hide_run, transpose),
    }.items():
        chance, started = random.Random(1), time.process_time()
        menus = [[fix.text for fix in checker.suggest(spoil(it, chance))] for it in words]
        milliseconds = 1000 * (time.process_time() - started) / count
        print(f"| {label} | {shares(words, menus)} {milliseconds:.1f} |", flush=True)


def spanish(count: int, language: str) -> None:
    inputs = CheckerInputs((language_name(language),), (), (shipped_rules("qwerty"),))
    engine = Engine(inputs, DictionaryCache(None))
    corrector = engine.pipeline().judge.corrector
    listed = Path("/usr/share/dict/spanish").read_text("utf-8").split()
    drawn = random.Random(0).sample([it for it in listed if len(it) > 5], 3 * count)
    words = list(filter(engine.why_known, drawn))[:count]
    print("\n| Spanish | Repair | items a word | top-1 | top-5 | ms a word |\n" + "|---" * 6 + "|")
    kinds = {"unknown": hide_run, "errors": slip, "both": partial(both, hide_run, slip)}
    for kind, spoil in kinds.items():
        chance = random.Random(1)
        inputs = [spoil(word, chance) for word in words]
        searches = {it: partial(corrector.completions, plan=plan) for it, plan in PLANS.items()}
        if kind == "errors":
            searches["the main search"] = corrector.candidates
        for label, search in searches.items():
            menus, items, started = [], 0, time.process_time()
            for typed in inputs:
                corrector.items = 0
                menus.append([found.text for found in search(typed, ALONE)])
                items += corrector.items
            milliseconds = 1000 * (time.process_time() - started) / count
            figures = f"{items // count or ''} | {shares(words, menus)} {milliseconds:.1f} |"
            print(f"| {kind} | {label} | {figures}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--words", type=int, default=1000)
    parser.add_argument("--spanish", default="es-ES", help="a tag or a lexicon")
    options = parser.parse_args()
    english(options.words)
    spanish(options.words // 2, options.spanish)


if __name__ == "__main__":
    main()
