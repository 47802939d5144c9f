"""A lexicon induced from German text, beside Hunspell. docs/benchmarks.md gives the method.

The errors are synthetic: seeded slips, put into documents that the corpus does not hold.
"""

import argparse
import gzip
import json
import random
import re
import subprocess
import sys
import zlib
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

from language_ranking import WORD, hunspell_menus, paragraphs, scores, slipped, unpack
from wordmend import Checker
from wordmend.checking import LettingGo
from wordmend.induction import Compounds, Counting, Levels

_DICTIONARY = Path("/usr/share/hunspell/de_DE.dic")
_ESCAPE = re.compile(r"\\(?:f\[\w*\]|f\(..|f.|\(..|\[\w*\]|\*\(..|\*.|[^-])")
_GAP = 80  # Between slips, in characters.
_FOLDS, _FEWEST_WORDS, _LONGEST_DOCUMENT = 10, 6, 20_000
_SHORTEST_HALF = 4
_ANY, _COMPOUND, _SPACE = "any word", "unseen compound", "lost space"
_COUNTS = {_ANY: 600, _COMPOUND: 300, _SPACE: 100}

# Each row's name, and the methods that it adds, with what they answer until then.
_ROWS = {
    "wordmend, the search alone": [],
    "+ unigram level": [(Levels, "alone", {})],
    "+ bigram level": [(Levels, "beside", {}), (Levels, "lift", 0)],
    "+ compound level": [(Levels, "by_halves", {}), (LettingGo, "as_compound", "")],
    "+ input text": [(Levels, "from_text", {}), (Levels, "lift_in_text", 0)],
    "+ extra space and dash": [
        (Compounds, "spaced", []),
        (Compounds, "inverted", None),
        (LettingGo, "across_dash", ""),
    ],
}


class Error(NamedTuple):
    """A slip, at its offset in the document that holds it."""

    kind: str
    document: int
    start: int
    typed: str
    meant: str


def manual_page(path: Path) -> list[str]:
    lines = gzip.decompress(path.read_bytes()).decode("utf-8", "replace").splitlines()
    text = " ".join("\n" if it.startswith((".", "'")) else _ESCAPE.sub("", it) for it in lines)
    chunked = (it.split() for it in text.replace("\\-", "-").split("\n"))
    return [" ".join(it) for it in chunked if len(it) >= _FEWEST_WORDS]


def documents(work: Path) -> Iterator[tuple[int, str]]:
    """Each with its fold. A paragraph stands only in the first that has it."""
    pages = sorted(unpack("manpages-de", work).glob("usr/share/man/de/*/*.gz"))
    manual = unpack("debian-reference-de", work)
    texts = {it.name: manual_page(it) for it in pages if not it.is_symlink()}
    for name in sorted(it.name for it in manual.glob("**/*.html")):
        texts[name] = paragraphs(manual, [f"**/{name}"])
    seen: set[str] = set()
    for name, found in texts.items():
        new = [it for it in dict.fromkeys(found) if it not in seen]
        seen.update(new)
        yield zlib.crc32(name.encode()) % _FOLDS, "\n\n".join(new)


def rejected(words: set[str]) -> set[str]:
    command = ["hunspell", "-L", "-i", "utf-8", "-d", str(_DICTIONARY.with_suffix(""))]
    lines = "".join(f"{it}\n" for it in words)
    output = subprocess.check_output(
        command, input=lines, encoding="utf-8", env={"LC_ALL": "C.UTF-8"}
    )
    return set(output.split())


def compounds_among(words: set[str]) -> set[str]:
    """Those that Hunspell knows as two words, with or without an `s` between them."""
    splits = [
        (word, left.title(), word[at:].title())
        for word in words
        for at in range(_SHORTEST_HALF, len(word) - _SHORTEST_HALF + 1)
        for left in (word[:at], word[:at].removesuffix("s"))
    ]
    wrong = rejected({half for _, *halves in splits for half in halves})
    return {word for word, *halves in splits if wrong.isdisjoint(halves)}


def spoiled(texts: list[str], known: set[str], seed: int) -> tuple[list[str], list[Error]]:
    """Hunspell accepts each word that was meant, and rejects each slip."""
    chance = random.Random(seed)
    places = [(at, it) for at, text in enumerate(texts) for it in WORD.finditer(text)]
    words = {it[0] for _, it in places if it[0][1:].islower()}
    words -= rejected(words)
    unseen = compounds_among({it for it in words if it.lower() not in known})
    places = [(at, it) for at, it in places if it[0] in words]
    letters = "".join(it[0] for _, it in places).lower()
    chance.shuffle(places)
    drawn = []
    for at, match in places:
        word, start = match[0], match.start()
        drawn.append(Error(_ANY, at, start, slipped(word, letters, chance), word))
        if word in unseen:
            drawn.append(Error(_COMPOUND, at, start, slipped(word, letters, chance), word))
        if (last := texts[at][max(start - 40, 0) : start].split(" ")[-2:-1]) and last[0] in words:
            pair = f"{last[0]} {word}"
            if word.islower() and texts[at].endswith(pair, 0, match.end()):
                drawn.append(Error(_SPACE, at, match.end() - len(pair), last[0] + word, pair))
    errors: list[Error] = []
    for kind, count in _COUNTS.items():
        tried = [it for it in drawn if it.kind == kind][: 3 * count]
        wrong, left = rejected({it.typed for it in tried}), count
        for error in tried:
            is_apart = all(
                it.document != error.document or abs(it.start - error.start) > _GAP for it in errors
            )
            if left and error.typed in wrong and is_apart:
                errors.append(error)
                left -= 1
    return _with_errors(texts, errors)


def _with_errors(texts: list[str], errors: list[Error]) -> tuple[list[str], list[Error]]:
    changed, placed = list(texts), []
    for error in sorted(errors, key=lambda it: (it.document, it.start)):
        text = changed[error.document]
        start = error.start + len(text) - len(texts[error.document])
        changed[error.document] = text[:start] + error.typed + text[start + len(error.meant) :]
        placed.append(error._replace(start=start))
    return changed, placed


def right_words(texts: list[str], errors: list[Error]) -> dict[tuple[int, int], str]:
    """By document and offset; each member of a hyphenated word counts."""
    word = re.compile(r"(?<![^\s(-])[^\W\d_]{4,}(?=[,.;:)]?(?:\s|$)|-)")
    slips = {(it.document, it.start) for it in errors}
    found = {(at, it.start()): it[0] for at, text in enumerate(texts) for it in word.finditer(text)}
    return {place: it for place, it in found.items() if place not in slips}


def row(name: str, errors: list[Error], menus: list[list[str] | None], alarms: float) -> str:
    """A menu is None where the slip was not found."""
    cells = [name]
    for kind in _COUNTS:
        own = [(it or [], e.meant) for it, e in zip(menus, errors, strict=True) if e.kind == kind]
        cells.append(scores([it for it, _ in own], tuple(it for _, it in own)))
    found = sum(it is not None for it in menus) / len(menus)
    return f"| {' | '.join(cells)} | {100 * found:.1f} | {100 * alarms:.1f} |"


def our_row(name: str, lexicon: Path, texts: list[str], errors: list[Error]) -> str:
    lexicon.touch()  # So that it is opened anew, without the caches of another row.
    checker, right = Checker(str(lexicon)), right_words(texts, errors)
    found = {(at, it.start): it for at, text in enumerate(texts) for it in checker.check(text)}
    menus = [
        [fix.text for fix in checker.fixes(texts[it.document], finding)] if finding else None
        for it in errors
        for finding in [found.get((it.document, it.start))]
    ]
    return row(name, errors, menus, len(found.keys() & right.keys()) / len(right))


def hunspell_row(texts: list[str], errors: list[Error]) -> str:
    right = list(right_words(texts, errors).values())
    wrong = rejected(set(right))
    menus = hunspell_menus(_DICTIONARY, [it.typed for it in errors])
    return row(
        "`hunspell -d de_DE`", errors, [*menus], sum(it in wrong for it in right) / len(right)
    )


def prepared(work: Path, fold: int) -> tuple[Path, list[str], list[Error]]:
    """Folds 0 and 1 are never in the corpus. The fold is the seed too."""
    counting, texts = Counting(), []
    for own, text in documents(work):
        if own > 1:
            counting.add_file([text])
        elif own == fold and text:
            texts.append(
                text[: text.rfind("\n", 0, _LONGEST_DOCUMENT)]
                if len(text) > _LONGEST_DOCUMENT
                else text
            )
    corpus, lexicon = counting.corpus(2, 2), work / "de.lexicon"
    lexicon.write_bytes(corpus.to_bytes())
    texts, errors = spoiled(texts, set(corpus.words), fold)
    kinds = {kind: sum(it.kind == kind for it in errors) for kind in _COUNTS}
    sizes = {
        "corpus": corpus.size,
        "documents": len(texts),
        "right": len(right_words(texts, errors)),
    }
    print(json.dumps(sizes | kinds), file=sys.stderr)
    return lexicon, texts, errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path, help="a folder for Debian's packages and the lexicon")
    parser.add_argument("--tuning", action="store_true", help="use the fold that is not reported")
    parser.add_argument("--rows", type=int, nargs="+", help="only these; Hunspell's is 0")
    options = parser.parse_args()
    options.work.mkdir(parents=True, exist_ok=True)
    lexicon, texts, errors = prepared(options.work, int(options.tuning))
    print(f"| | {' | '.join(_COUNTS)} | slips found | false alarms |\n" + "|---" * 6 + "|")
    wanted = options.rows or range(len(_ROWS) + 1)
    if 0 in wanted:
        print(hunspell_row(texts, errors), flush=True)
    for at, name in enumerate(_ROWS, 1):
        with ExitStack() as stack:
            for owner, method, answer in (it for later in [*_ROWS.values()][at:] for it in later):
                stack.enter_context(patch.object(owner, method, lambda *_, it=answer: it))
            if at in wanted:
                print(our_row(name, lexicon, texts, errors), flush=True)


if __name__ == "__main__":
    main()
