"""What an engine checks with, and the vocabulary that this gives a document."""

import sys
from collections.abc import Collection
from contextlib import suppress
from typing import NamedTuple

from wordmend._errors import WordmendError
from wordmend._limits import Limits
from wordmend.checking._finding import (
    CODES,
    VocabularyKey,
)
from wordmend.correction import RuleTable
from wordmend.induction import Induced
from wordmend.lexicon import Leniency, Vocabulary, WordList
from wordmend.resources import (
    DictionaryCache,
    open_language,
    open_private_language,
    software_lexicons,
)
from wordmend.text import (
    Kind,
)


class ExtraList(NamedTuple):
    """A word list that holds only where a directive names it, or that is never suggested from."""

    words: WordList
    name: str | None = None
    is_suggested: bool = True


class CheckerInputs(NamedTuple):
    """What an engine checks with. It is hashable, so that equal inputs can share an engine."""

    languages: tuple[str, ...]  # As `language_name` gives them. With none, any English is right.
    word_lists: tuple[WordList, ...]
    rules: tuple[RuleTable, ...]  # A keyboard's, and any more.
    limits: Limits = Limits()
    project: Induced | None = None
    extra_lists: tuple[ExtraList, ...] = ()
    private_languages: tuple[str, ...] = ()  # Those of `languages` that must never be quoted.
    leniency: Leniency = Leniency()


class ScanOptions(NamedTuple):
    """How to check one document."""

    language_id: str | None = None
    file_name: str | None = None
    kinds: frozenset[Kind] = frozenset(Kind)
    codes: frozenset[str] = frozenset(CODES)
    ignored_words: Collection[str] = ()
    ignored_patterns: tuple[str, ...] = ()
    most_findings: int = sys.maxsize
    only_patterns: tuple[str, ...] = ()  # If there are any, the rest of the text is skipped.
    named_patterns: tuple[tuple[str, tuple[str, ...]], ...] = ()  # For directives to name.
    is_reviewed: bool = False  # Keep what it takes to ask the language model afterwards.


def vocabulary_for(
    key: VocabularyKey, inputs: CheckerInputs, dictionaries: DictionaryCache
) -> tuple[Vocabulary, list[Induced]]:
    """With the corpora of its induced languages, and of the project."""
    private = inputs.private_languages
    opened = [
        (open_private_language if name in private else open_language)(name, dictionaries)
        for name in key.languages
    ]
    languages, corpora = zip(*opened, strict=True)
    own = [_directive_words(key)] if key.words or key.forbidden else []
    jargon = software_lexicons(key.is_code, key.terms)
    extra = [it for it in inputs.extra_lists if it.name in (None, *key.dictionaries)]
    vocabulary = Vocabulary(
        languages,
        [*inputs.word_lists, *own, *(it.words for it in extra)],
        jargon,
        any_case=key.is_code,
        leniency=key.leniency,
        unsuggested=[
            *(it.words for it in extra if not it.is_suggested),
            *(it for it, name in zip(languages, key.languages, strict=True) if name in private),
        ],
    )
    taught = list(filter(None, (*corpora, inputs.project)))
    return vocabulary, taught


def _directive_words(key: VocabularyKey) -> WordList:
    """As in cspell, a directive's word holds in any case, and a leading `!` forbids it."""
    words = WordList()
    for word in (*key.words, *(f"!{word}" for word in key.forbidden)):
        with suppress(WordmendError):
            if word.startswith("!"):
                words.forbid(word[1:].lower())
            else:
                words.add(word)
                words.add(word.lower())
    return words
