"""Rules, languages and lexicons."""

from collections.abc import Callable, Iterable
from pathlib import Path

from wordmend.correction import (
    RuleTable,
    parse_rules,
)
from wordmend.resources import (
    LANGUAGES,
    DictionaryCache,
    find_frequencies,
    installed_tags,
    open_language,
    own_rules,
)

Progress = Callable[[int, int], None]  # Takes how much is done, and how much there is in all.


def rules_in(text: str, path: Path) -> RuleTable:
    """From the text of a rule file. An error names `path` and the line."""
    return own_rules(parse_rules(text, path), path)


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
    lexicon, induced = open_language(name, dictionaries)
    if induced:
        corpus = induced.corpus
        return {"words": len(corpus.words), "pairs": len(corpus.pairs), "corpus": corpus.size}
    automaton = lexicon.forward.automaton
    return {"words": len(automaton), "transitions": len(automaton.arcs) - 1}
