"""Examples from other languages, in Debian's translations of its reference manual."""

import re
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path
from random import Random

from errors import Errors, mistyped
from examples import TYPOS, Example, examples
from rewriting import rewritten, some, word_counts
from samples import Label, Sample, engine_for, index_of, lone_engine, plain_sample
from terms import any_term
from wordmend.lexicon import without_accents
from wordmend.resources import source_of

INDUCED = "induced"  # In place of a dictionary's tag: a lexicon is induced from the text itself.
_PARAGRAPHS_A_PAGE = 10


def foreign_examples(
    language: str, dictionary: str, errors: Errors, work: Path
) -> Iterator[Example]:
    """Its prose with typos under its own lexicon, and as it is under English."""
    paragraphs, chance = _manual(language, work), Random(language)
    if dictionary == INDUCED:
        # What is checked must be new to the lexicon.
        known = {str(number): text for number, text in enumerate(paragraphs) if number % 6}
        lexicon = work / f"{language}.lexicon"
        lexicon.write_bytes(index_of(known).corpus.to_bytes())
        paragraphs, dictionary = paragraphs[::6], str(lexicon)
    else:
        dictionary = _as_word_list(dictionary, work / f"words-{language}.dic")

    def spoil(word: str) -> tuple[str, Label] | None:
        is_chosen = len(word) > 3 and chance.random() < 0.02
        return (mistyped(word, chance), Label(word, "foreign")) if is_chosen else None

    chosen, engine = some(paragraphs, 500, chance), engine_for(None, (dictionary,))
    yield from examples(
        [rewritten(plain_sample(text), spoil) for text in chosen], engine, "foreign"
    )
    yield from examples([_without_an_accent(text, chance) for text in chosen[:200]], engine)
    for at in range(0, len(chosen), _PARAGRAPHS_A_PAGE):
        page = _with_own_terms(chosen[at : at + _PARAGRAPHS_A_PAGE], chance)
        yield from examples(page, engine, models=(TYPOS,))
    # Short stretches, since whole paragraphs are recognised and never reach the classifier.
    openings = [" ".join(text.split()[: chance.randint(1, 5)]) for text in chosen[:150]]
    yield from examples(map(plain_sample, openings), lone_engine(), "foreign", errors.known_typos)


def _as_word_list(tag: str, copy: Path) -> str:
    """Under this name it is in no known language. A known one has its own classifier."""
    source = source_of(tag)
    assert source
    for ending in (".aff", ".dic"):
        shutil.copy(source.with_suffix(ending), copy.with_suffix(ending))
    return str(copy)


def _manual(language: str, work: Path) -> list[str]:
    sys.path.insert(0, str(Path(__file__).parents[1] / "dictionaries"))
    from model.manuals import paragraphs, unpack

    return paragraphs(unpack(f"debian-reference-{language}", work), ["**/*.html"])


def _with_own_terms(paragraphs: list[str], chance: Random) -> list[Sample]:
    """One document, in which a few words give way to names or terms, and a few uses are wrong."""
    samples = [plain_sample(text)._replace(path="page.txt") for text in paragraphs]
    repeated = sorted(
        word for word, uses in word_counts(samples).items() if min(uses, len(word)) > 2
    )
    terms = {
        word: any_term(chance, is_name=chance.random() < 0.6) for word in some(repeated, 4, chance)
    }
    spellings = {word: chance.choice([term, term.title()]) for word, term in terms.items()}

    def spoil(word: str) -> tuple[str, Label] | None:
        if not (term := spellings.get(word.lower())):
            return None
        if chance.random() < 0.05:
            return mistyped(term, chance), Label(term, "own term")
        return term, Label("", "renamed")

    return [rewritten(sample, spoil) for sample in samples]


def _without_an_accent(text: str, chance: Random) -> Sample:
    """The commonest typo of all in these languages."""
    words = re.finditer(r"[^\W\d_]{4,}", text)
    for word in some([word for word in words if without_accents(word[0]) != word[0]], 1, chance):
        typed = text[: word.start()] + without_accents(word[0]) + text[word.end() :]
        return plain_sample(typed)._replace(labels={word.start(): Label(word[0], "foreign")})
    return plain_sample(text)
