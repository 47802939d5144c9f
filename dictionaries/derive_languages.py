"""Derive the frequencies and the trigram model of each language that has manuals to learn from.

    python dictionaries/derive_languages.py CACHE [CODE...]

It needs Debian, numpy, wordmend, wordfreq and each language's Hunspell dictionary.
dictionaries/README.md gives the method.
"""

import argparse
import gzip
import lzma
from collections import Counter
from collections.abc import Callable
from functools import cache
from importlib.resources import files
from pathlib import Path

import msgpack
import numpy as np
from derive_model import columns, token_stream
from model import backoff, translations
from model.backoff import BITS, Table

from wordmend.languages import open_language
from wordmend.models import SENTENCE_END, SENTENCE_START, write_trigrams
from wordmend.resources import DictionaryCache

HERE = Path(__file__).parent
BANDS = 700  # Hundredths of a decade: down to once in ten million words.
MANUALS_WORDS, WEB_WORDS = 30_000, 30_000
BIGRAMS, TRIGRAMS = 220_000, 120_000
FEWEST_WORDS, KNOWN_SHARE = 5, 0.75  # Of a paragraph that has been translated.


def derive(code: str, work: Path) -> None:
    folder = HERE / "languages" / code
    folder.mkdir(exist_ok=True)
    source = files("wordfreq") / f"data/large_{code}.msgpack.gz"
    header, *bands = msgpack.unpackb(gzip.decompress(source.read_bytes()))
    bands = [[word for word in band if word.replace("'", "").isalpha()] for band in bands[:BANDS]]
    (folder / "words.wordfreq").write_bytes(gzip.compress(msgpack.packb([header, *bands]), mtime=0))

    tag = translations.LISTED[code]["dictionary"]
    spellings = cache(open_language(tag, DictionaryCache(work)).lexicon.spellings)
    stream = translated(code, work, lambda key: bool(spellings(key)))
    on_web = {
        key: 10 ** (-rarity / 100)
        for rarity, band in enumerate(bands[:600])
        for word in band
        for key in dict.fromkeys((word, word.replace("ss", "ß")))  # wordfreq has folded the case.
        if spellings(key)
    }
    counted = [word for word, uses in Counter(stream).most_common() if uses > 1 and spellings(word)]
    words = {*counted[:MANUALS_WORDS], *list(on_web)[:WEB_WORDS], SENTENCE_START, SENTENCE_END}
    assert len(words) < 1 << BITS
    numbers = {word: number for number, word in enumerate(sorted(words))}

    model = backoff.estimate(np.array([numbers.get(word, -1) for word in stream]))
    every = np.arange(len(numbers))
    # The manuals lack most everyday words, which must not lose to those that the model lacks.
    mixed = (model.probability(every, 0) + [on_web.get(word, 0.0) for word in numbers]) / 2
    model = backoff.normalized([Table(every, mixed), *model.listed[1:]])
    compiled = work / f"{code}.trigrams"
    write_trigrams(compiled, numbers, columns(backoff.prune(model, BIGRAMS, TRIGRAMS), len(words)))
    (folder / "trigrams.xz").write_bytes(lzma.compress(compiled.read_bytes()))
    print(code, len(stream), "tokens;", len(words), "words")


def translated(code: str, work: Path, is_known: Callable[[str], bool]) -> list[str]:
    """As `token_stream` gives them. Parts of most manuals are still in English."""
    stream: list[str] = []
    for paragraph in translations.paragraphs(code, "context", work):
        own = list(token_stream([paragraph]))
        words = [word for word in own if word not in ("", SENTENCE_START, SENTENCE_END)]
        if len(words) >= FEWEST_WORDS and sum(map(is_known, words)) >= KNOWN_SHARE * len(words):
            stream += own
    return stream


def write_notices(work: Path) -> None:
    packages = {
        package
        for code in translations.languages_with("context")
        for package in translations.LISTED[code]["context"]
    }
    by_text: dict[str, list[str]] = {}
    for package in sorted(packages):
        for path in (work / package).glob("usr/share/doc/*/copyright"):
            by_text.setdefault(path.read_text("utf-8"), []).append(package)
    notices = (f"======== {', '.join(own)} ========\n\n{text}" for text, own in by_text.items())
    (HERE / "licenses/translated-manuals.txt").write_text("\n".join(notices), "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cache", type=Path)
    parser.add_argument("codes", nargs="*", default=translations.languages_with("context"))
    options = parser.parse_args()
    options.cache.mkdir(parents=True, exist_ok=True)
    for code in options.codes:
        derive(code, options.cache)
    write_notices(options.cache)


if __name__ == "__main__":
    main()
