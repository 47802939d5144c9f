"""What an engine checks with, and the context that this gives a document."""

import sys
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from typing import NamedTuple

from wordmend._errors import WordmendError
from wordmend._limits import Limits
from wordmend.checking._finding import VocabularyKey
from wordmend.correction import Method, RuleTable
from wordmend.detectors import RULES, RULINGS, CheckContext, Origin
from wordmend.detectors.nonword import name_at
from wordmend.languages import Languages, open_language
from wordmend.lexicon import Ban, Bans, Leniency, Vocabulary, WordList, bare_key
from wordmend.project import Project, ProjectIndex, Sharing
from wordmend.resources import DictionaryCache, software_lexicons
from wordmend.text import Kind, is_found_in


class ExtraList(NamedTuple):
    """A word list that holds only where a directive names it, or that is never suggested from."""

    words: WordList
    name: str | None = None
    is_suggested: bool = True


class CheckerInputs(NamedTuple):
    """What an engine checks with. It is hashable, so that equal inputs can share an engine."""

    languages: tuple[str, ...]  # As `language_name` gives them. With none, any dialect is right.
    word_lists: tuple[WordList, ...]
    rules: tuple[RuleTable, ...]  # A keyboard's, and any more.
    limits: Limits = Limits()
    project: ProjectIndex | None = None
    extra_lists: tuple[ExtraList, ...] = ()
    private_languages: tuple[str, ...] = ()  # Those of `languages` that must never be quoted.
    leniency: Leniency = Leniency()
    bans: tuple[Ban, ...] = ()  # The forbidden phrases, and the forbidden words that have fixes.
    # Whether a word may be a `misspelling` only since a list has one like it.
    blames_by_lists: bool = False

    def without_lists(self) -> "CheckerInputs":
        return self._replace(word_lists=(), extra_lists=(), bans=())


class Ignored(NamedTuple):
    """What not to report. A pattern is sought in the word, or in the whole name that holds it."""

    keys: frozenset[str] = frozenset()  # Bare ones.
    word_patterns: tuple[str, ...] = ()
    name_patterns: tuple[str, ...] = ()

    def covers(self, origin: Origin) -> bool:
        if bare_key(origin.typed) in self.keys:
            return True
        if any(is_found_in(origin.typed, pattern) for pattern in self.word_patterns):
            return True
        passage, fault = origin
        return any(
            is_found_in("".join(name_at(passage.text, fault.start, fault.end)), pattern)
            for pattern in self.name_patterns
        )


class ScanOptions(NamedTuple):
    """How to check one document."""

    language_id: str | None = None
    file_name: str | None = None
    kinds: frozenset[Kind] = frozenset(Kind)
    rules: frozenset[str] = frozenset(RULES)  # The ids of those that are on.
    ignored_words: Collection[str] = ()
    ignored_patterns: tuple[str, ...] = ()
    most_findings: int = sys.maxsize
    only_patterns: tuple[str, ...] = ()  # If there are any, the rest of the text is skipped.
    named_patterns: tuple[tuple[str, tuple[str, ...]], ...] = ()  # For directives to name.
    is_thorough: bool = False  # The review is to read every sentence, and not only the confusions.
    learns: bool = True  # The words that the document uses steadily are its own terms.
    folders: tuple[str, ...] = ()  # Those above the file, which may name its language.
    ignored_word_patterns: tuple[str, ...] = ()  # These two are as in `Ignored`.
    ignored_name_patterns: tuple[str, ...] = ()
    # The spans whose findings are wanted, if not all are. Others may be missing from the scan.
    focus: tuple[tuple[int, int], ...] | None = None

    def ignored(self, more_words: Iterable[str] = ()) -> Ignored:
        keys = frozenset(map(bare_key, (*self.ignored_words, *more_words)))
        return Ignored(keys, self.ignored_word_patterns, self.ignored_name_patterns)


def context_for(
    key: VocabularyKey,
    inputs: CheckerInputs,
    dictionaries: DictionaryCache,
    warn: Callable[[str], None],
    sharing: Sharing | None,
) -> CheckContext:
    opened = {
        name: open_language(name, dictionaries, is_private=name in inputs.private_languages)
        for name in (*key.languages, *key.others)
    }
    own_languages, others = (
        [opened[name] for name in names] for names in (key.languages, key.others)
    )
    languages = Languages(own_languages, inputs.rules, others)
    own = [_directive_words(key)] if key.words or key.forbidden else []
    extra = [listed for listed in inputs.extra_lists if listed.name in (None, *key.dictionaries)]
    vocabulary = Vocabulary(
        languages.lexicons,
        [*inputs.word_lists, *own, *(listed.words for listed in extra)],
        software_lexicons(key.is_code, key.terms),
        clitics=languages.clitics,
        any_case=key.is_code,
        leniency=key.leniency,
        bans=Bans(inputs.bans),
        unsuggested=[
            *(listed.words for listed in extra if not listed.is_suggested),
            *(opened[name].lexicon for name in inputs.private_languages if name in opened),
        ],
    )
    corpora = list(filter(None, (*(language.corpus for language in languages.all), inputs.project)))
    project = Project(corpora, languages.main.trigrams, sharing and sharing.within(key))
    method = Method(languages.rules_for, inputs.limits, warn)
    return CheckContext(
        vocabulary, languages, project, method, RULINGS, any_dialect=key.any_dialect
    )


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
