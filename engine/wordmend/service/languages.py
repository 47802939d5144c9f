"""Languages: their names, adding one from the catalogue, and building a lexicon."""

from collections.abc import Callable, Iterable
from pathlib import Path

from wordmend._errors import MissingLanguageError, NotReadyError
from wordmend.detectors import how_to_check
from wordmend.languages import open_language
from wordmend.resources import (
    CATALOGUE,
    DEFAULT_LANGUAGE,
    DICTIONARIES,
    FREQUENCIES,
    FREQUENCY_ENDING,
    FREQUENCY_LICENCE,
    LANGUAGES,
    LEXICON_ENDING,
    Compile,
    DictionaryCache,
    Installable,
    Wheel,
    addable,
    compile_dictionary,
    find_added_languages_in,
    find_frequencies,
    installable,
    installed_dictionaries,
    installed_tags,
    is_available,
    language_name,
    language_tag,
    nearest_tag,
    offered_in,
    source_of,
    what_to_install,
)

__all__ = [
    "CATALOGUE",
    "DEFAULT_LANGUAGE",
    "DICTIONARIES",
    "FREQUENCIES",
    "FREQUENCY_ENDING",
    "FREQUENCY_LICENCE",
    "LANGUAGES",
    "LEXICON_ENDING",
    "Compile",
    "DictionaryCache",
    "Installable",
    "MissingLanguageError",
    "NotReadyError",
    "Progress",
    "Wheel",
    "addable",
    "available_languages",
    "compile_dictionary",
    "find_added_languages_in",
    "how_to_check",
    "installable",
    "installed_dictionaries",
    "is_available",
    "language_name",
    "language_tag",
    "lexicon_from_dictionary",
    "lexicon_from_words",
    "lexicon_sizes",
    "nearest_tag",
    "offered_in",
    "source_of",
    "what_to_install",
]

Progress = Callable[[int, int], None]  # Takes how much is done, and how much there is in all.


def available_languages() -> list[str]:
    return list(dict.fromkeys([*LANGUAGES, *installed_tags()]))


def lexicon_from_dictionary(dic: Path, output: Path, progress: Progress) -> None:
    from wordmend.lexicon.hunspell import build_from_dictionary

    build_from_dictionary(dic, output, progress, find_frequencies(dic))


def lexicon_from_words(
    words: Iterable[tuple[str, bool]], source: Path, output: Path, progress: Progress
) -> None:
    """Each word comes with whether it is forbidden."""
    from wordmend.lexicon.hunspell import build_from_words

    build_from_words(words, source, output, progress)


def lexicon_sizes(name: str, dictionaries: DictionaryCache) -> dict[str, int]:
    language = open_language(name, dictionaries)
    if language.corpus:
        corpus = language.corpus.corpus
        return {"words": len(corpus.words), "pairs": len(corpus.pairs), "corpus": corpus.size}
    automaton = language.lexicon.forward.automaton
    return {"words": len(automaton), "transitions": len(automaton.arcs) - 1}
