"""Incomplete words: the accuracy of `suggest`, and that of each repair with the items it makes."""

import argparse
import random
from collections.abc import Callable
from functools import partial
from pathlib import Path

from tables import marked
from wordmend import Checker
from wordmend.checking import CheckerInputs, Engine
from wordmend.correction import Plan, Scope
from wordmend.resources import (
    DictionaryCache,
    language_name,
    shipped_lexicon,
    shipped_rules,
    shipped_trigrams,
)
from wordmend.suggesting import ALONE

_UNPRUNED = Plan(on_path=30, in_row=30, of_type=30, most_steps=10**9)
REGIONS = {
    "global": _UNPRUNED._replace(scope=Scope.GLOBAL),
    "sub-automata": _UNPRUNED._replace(scope=Scope.STATES),
    "positions": _UNPRUNED._replace(scope=Scope.POSITIONS),
    "shipped": Plan(),
}
# The paper allows one error of each type, and the shipped plan two.
TYPES = {
    f"{most} of {types} types": Plan(of_type=most, transposition_is_type=types == 4)
    for most in (2, 1)
    for types in (3, 4)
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
    at = chance.choice(
        [at for at, pair in enumerate(pairs) if pair.isalpha() and pair[0] != pair[1]]
    )
    return word[:at] + word[at + 1] + word[at] + word[at + 2 :]


def slip(word: str, chance: random.Random) -> str:
    """A transposition, or a letter dropped, added or replaced."""
    at = chance.choice([at for at, letter in enumerate(word) if letter.isalpha()])
    letter = chance.choice("abcdefghijlmnopqrstuvz".replace(word[at], ""))
    others = [word[:at] + middle + word[at + 1 :] for middle in ("", letter + word[at], letter)]
    return chance.choice([transpose(word, chance), *others])


def both(first: Spoil, second: Spoil, word: str, chance: random.Random) -> str:
    return second(first(word, chance), chance)


def shares(words: list[str], menus: list[list[str]]) -> str:
    pairs = list(zip(words, menus, strict=True))
    found = (sum(word in map(str.lower, menu[:n]) for word, menu in pairs) for n in (1, 5))
    return " ".join(f"{count / len(words):.1%} |" for count in found)


KINDS: dict[str, Spoil] = {
    "unknown": hide_run,
    "errors": slip,
    "both": partial(both, hide_run, slip),
}
# Only words with several errors can tell one pruning from another.
MIXED: dict[str, Spoil] = {"both, and a transposition": partial(both, transpose, KINDS["both"])}


def english_words(count: int) -> list[str]:
    lexicon, model = shipped_lexicon("en-US"), shipped_trigrams("en")
    modelled = (word for word in lexicon.forward.automaton if model.id_of(word) >= 0)
    common = sorted(modelled, key=lambda word: model.unigram(model.id_of(word)))[:20_000]
    long = [
        word
        for word in common
        if len(word) >= 9 and word.isalpha() and word in lexicon.offers(word)
    ]
    return random.Random(0).sample(long, count)


def spanish_words(count: int, engine: Engine) -> list[str]:
    listed = Path("/usr/share/dict/spanish").read_text("utf-8").split()
    drawn = random.Random(0).sample([word for word in listed if len(word) > 5], 3 * count)
    return list(filter(engine.why_known, drawn))[:count]


def engine_for(language: str) -> Engine:
    inputs = CheckerInputs((language_name(language),), (), (shipped_rules("qwerty"),))
    return Engine(inputs, DictionaryCache(None))


def suggest(words: list[str]) -> None:
    checker = Checker()
    print("| English | top-1 | top-5 |\n" + "|---" * 3 + "|")
    for label, spoil in {
        "`?` twice": hide_two,
        "`*` for two letters": hide_run,
        "`?` twice, and a transposition": partial(both, hide_two, transpose),
        "`*`, and a transposition": partial(both, hide_run, transpose),
    }.items():
        chance = random.Random(1)
        menus = [[fix.text for fix in checker.suggest(spoil(word, chance))] for word in words]
        print(f"| {label} | {shares(words, menus)}", flush=True)


def compare(
    samples: dict[str, tuple[Engine, list[str]]], kinds: dict[str, Spoil], plans: dict[str, Plan]
) -> None:
    """Prints a row for each kind of input and plan, with the languages side by side."""
    heads = "".join(f" {language}: items | top-1 | top-5 |" for language in samples)
    print(f"| Input | Repair |{heads}\n" + "|---" * (2 + 3 * len(samples)) + "|")
    for kind, spoil in kinds.items():
        main_search = {"the main search": None} if kind == "errors" else {}
        for label, plan in {**plans, **main_search}.items():
            cells = " ".join(figures(*sample, spoil, plan) for sample in samples.values())
            print(f"| {kind} | {label} | {cells}", flush=True)


def figures(engine: Engine, words: list[str], spoil: Spoil, plan: Plan | None) -> str:
    corrector, chance = engine.pipeline().ranker.corrector, random.Random(1)
    search = partial(corrector.completions, plan=plan) if plan else corrector.candidates
    menus, items = [], 0
    for word in words:
        menus.append([found.text for found in search(spoil(word, chance), ALONE)])
        items += corrector.items
    mean = f"{items // len(words):,} " if plan else ""
    return f"{mean}| {shares(words, menus)}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--words", type=int, default=1000)
    parser.add_argument("--spanish", default="es-ES", help="a tag or a lexicon")
    options = parser.parse_args()
    english, count = english_words(options.words), options.words // 2
    spanish = engine_for(options.spanish)
    with marked("incomplete"):
        suggest(english)
    samples = {
        "English": (engine_for("en-US"), english[:count]),
        "Spanish": (spanish, spanish_words(count, spanish)),
    }
    with marked("incomplete-regions"):
        compare(samples, KINDS, REGIONS)
    fewer = {
        name: (engine, words[: options.words // 5]) for name, (engine, words) in samples.items()
    }
    with marked("incomplete-types"):
        compare(fewer, MIXED, TYPES)


if __name__ == "__main__":
    main()
