"""A lexicon induced from German text, beside Hunspell. docs/benchmarks.md gives the method.

The errors are synthetic: seeded slips, put into documents that the corpus does not hold.
"""

import argparse
import gzip
import random
import re
import subprocess
import zlib
from collections.abc import Container, Iterator
from contextlib import ExitStack
from itertools import chain
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

from language_ranking import WORD, hunspell_menus, paragraphs, scores, slipped, unpack
from tables import marked, print_table
from wordmend import Checker
from wordmend.detectors.compounds import CompoundExemptions
from wordmend.induction import Compounds, Levels
from wordmend.project import Counting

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
    "+ compound level": [(Levels, "by_halves", {}), (CompoundExemptions, "as_compound", "")],
    "+ input text": [(Levels, "from_text", {}), (Levels, "lift_in_text", 0)],
    "+ extra space and dash": [
        (Compounds, "spaced", []),
        (Compounds, "inverted", None),
        (CompoundExemptions, "across_dash", ""),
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
    text = " ".join(
        "\n" if line.startswith((".", "'")) else _ESCAPE.sub("", line) for line in lines
    )
    chunked = (line.split() for line in text.replace("\\-", "-").split("\n"))
    return [" ".join(chunks) for chunks in chunked if len(chunks) >= _FEWEST_WORDS]


def documents(work: Path) -> Iterator[tuple[int, str]]:
    """Each with its fold. A paragraph stands only in the first that has it."""
    pages = sorted(unpack("manpages-de", work).glob("usr/share/man/de/*/*.gz"))
    manual = unpack("debian-reference-de", work)
    texts = {page.name: manual_page(page) for page in pages if not page.is_symlink()}
    for name in sorted(page.name for page in manual.glob("**/*.html")):
        texts[name] = paragraphs(manual, [f"**/{name}"])
    seen: set[str] = set()
    for name, found in texts.items():
        new = [paragraph for paragraph in dict.fromkeys(found) if paragraph not in seen]
        seen.update(new)
        yield zlib.crc32(name.encode()) % _FOLDS, "\n\n".join(new)


def rejected(words: set[str]) -> set[str]:
    command = ["hunspell", "-L", "-i", "utf-8", "-d", str(_DICTIONARY.with_suffix(""))]
    lines = "".join(f"{word}\n" for word in words)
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
    places = [(at, match) for at, text in enumerate(texts) for match in WORD.finditer(text)]
    words = {match[0] for _, match in places if match[0][1:].islower()}
    words -= rejected(words)
    unseen = compounds_among({word for word in words if word.lower() not in known})
    places = [(at, match) for at, match in places if match[0] in words]
    letters = "".join(match[0] for _, match in places).lower()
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
        tried = [error for error in drawn if error.kind == kind][: 3 * count]
        wrong, left = rejected({error.typed for error in tried}), count
        for error in tried:
            is_apart = all(
                other.document != error.document or abs(other.start - error.start) > _GAP
                for other in errors
            )
            if left and error.typed in wrong and is_apart:
                errors.append(error)
                left -= 1
    return _with_errors(texts, errors)


def _with_errors(texts: list[str], errors: list[Error]) -> tuple[list[str], list[Error]]:
    changed, placed = list(texts), []
    for error in sorted(errors, key=lambda error: (error.document, error.start)):
        text = changed[error.document]
        start = error.start + len(text) - len(texts[error.document])
        changed[error.document] = text[:start] + error.typed + text[start + len(error.meant) :]
        placed.append(error._replace(start=start))
    return changed, placed


def right_words(texts: list[str], errors: list[Error]) -> dict[tuple[int, int], str]:
    """By document and offset; each member of a hyphenated word counts."""
    word = re.compile(r"(?<![^\s(-])[^\W\d_]{4,}(?=[,.;:)]?(?:\s|$)|-)")
    slips = {(error.document, error.start) for error in errors}
    found = {
        (at, match.start()): match[0]
        for at, text in enumerate(texts)
        for match in word.finditer(text)
    }
    return {place: typed for place, typed in found.items() if place not in slips}


def row(name: str, errors: list[Error], menus: list[list[str] | None], alarms: float) -> str:
    """A menu is None where the slip was not found."""
    cells = [name]
    for kind in _COUNTS:
        own = [at for at, error in enumerate(errors) if error.kind == kind]
        cells.append(scores([menus[at] or [] for at in own], tuple(errors[at].meant for at in own)))
    found = sum(menu is not None for menu in menus) / len(menus)
    return f"| {' | '.join(cells)} | {found:.1%} | {alarms:.1%} |"


def our_row(name: str, lexicon: Path, texts: list[str], errors: list[Error]) -> str:
    lexicon.touch()  # So that it is opened anew, without the caches of another row.
    checker, right = Checker(str(lexicon)), right_words(texts, errors)
    found = {
        (at, finding.start): finding
        for at, text in enumerate(texts)
        for finding in checker.check(text)
    }
    menus = [
        [fix.text for fix in checker.fixes(texts[error.document], finding)] if finding else None
        for error in errors
        for finding in [found.get((error.document, error.start))]
    ]
    return row(name, errors, menus, len(found.keys() & right.keys()) / len(right))


def hunspell_row(texts: list[str], errors: list[Error]) -> str:
    right = list(right_words(texts, errors).values())
    wrong = rejected(set(right))
    menus = hunspell_menus(_DICTIONARY, [error.typed for error in errors])
    return row(
        "`hunspell -d de_DE`", errors, [*menus], sum(word in wrong for word in right) / len(right)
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
    sizes = {
        "Words in the corpus": corpus.size,
        "Documents checked": len(texts),
        **{f"Typos: {kind}": sum(error.kind == kind for error in errors) for kind in _COUNTS},
        "Other words of four letters or more": len(right_words(texts, errors)),
    }
    rows = [[label, f"{size:,}"] for label, size in sizes.items()]
    print_table("induced-sizes", ["", "Count"], rows)
    return lexicon, texts, errors


def print_rows(
    wanted: Container[int], lexicon: Path, texts: list[str], errors: list[Error]
) -> None:
    print(f"| | {' | '.join(_COUNTS)} | typos found | false alarms |\n" + "|---" * 6 + "|")
    if 0 in wanted:
        print(hunspell_row(texts, errors), flush=True)
    for at, name in enumerate(_ROWS, 1):
        with ExitStack() as stack:
            for owner, method, answer in chain.from_iterable([*_ROWS.values()][at:]):
                stack.enter_context(patch.object(owner, method, lambda *_, fixed=answer: fixed))
            if at in wanted:
                print(our_row(name, lexicon, texts, errors), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path, help="a folder for Debian's packages and the lexicon")
    parser.add_argument("--tuning", action="store_true", help="use the fold that is not reported")
    parser.add_argument("--rows", type=int, nargs="+", help="only these; Hunspell's is 0")
    options = parser.parse_args()
    options.work.mkdir(parents=True, exist_ok=True)
    lexicon, texts, errors = prepared(options.work, int(options.tuning))
    with marked("induced"):
        print_rows(options.rows or range(len(_ROWS) + 1), lexicon, texts, errors)


if __name__ == "__main__":
    main()
