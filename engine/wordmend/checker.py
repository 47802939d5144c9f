"""The facade of the engine: text in, findings and suggestions out."""

import os
import sys
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple, TypeVar

from wordmend._adviser import for_place, usage_in
from wordmend._data import DEFAULT_LANGUAGE, shipped_rules, software_lexicons
from wordmend._desk import Desk
from wordmend._errors import WordmendError
from wordmend._finding import CODES, MISSPELLING, WRONG_WORD, Finding
from wordmend._judge import Sighting
from wordmend._languages import chosen_languages, language_name, open_language, source_of
from wordmend._library import Library
from wordmend._limits import Limits, past_parsing
from wordmend._outline import Outline, Scan, Wanted
from wordmend._rulebook import keyboard_name, named_rules
from wordmend._suspects import suspects
from wordmend.context._ranking import Usage
from wordmend.correction._keyboards import DEFAULT_KEYBOARD
from wordmend.correction._suggestion import Suggestion
from wordmend.correction._wildcards import is_pattern
from wordmend.induction._lexicon import Induced
from wordmend.lexicon._spelling import bare_key, normalize, restyle
from wordmend.lexicon._vocabulary import Vocabulary
from wordmend.lexicon._word_list import WordList
from wordmend.text._directives import declared_languages, joined
from wordmend.text._guard import Guard
from wordmend.text._passages import Kind
from wordmend.text._patterns import matches
from wordmend.text._spans import Spans
from wordmend.text._words import HYPHENS
from wordmend.text.formats._registry import PLAIN, choose_format

__all__ = ["Checker"]

_DESKS_KEPT = 12
_USAGE_SPAN = 100_000  # In a longer text, only the words within about this distance are counted.

_Result = TypeVar("_Result")


class _Options(NamedTuple):
    language_id: str | None = None
    file_name: str | None = None
    wanted: Wanted = Wanted(frozenset(Kind), frozenset(CODES), frozenset())
    patterns: tuple[str, ...] = ()
    most_findings: int = sys.maxsize
    warn: Callable[[str], None] = lambda _message: None


class _Needs(NamedTuple):
    """What sets one document's vocabulary apart from another's."""

    languages: tuple[str, ...]
    code: str | None = None
    words: tuple[str, ...] = ()
    forbidden: tuple[str, ...] = ()


class Checker:
    """Checks text against shipped dictionaries and any number of word lists.

    `languages` is a tag such as `en-GB` or the path of a lexicon or a dictionary, or several.
    Hunspell dictionaries are compiled into `cache_folder`, or else anew by each process.
    A checker remembers its verdicts, so keep it, and use it from one thread at a time.
    """

    def __init__(
        self,
        languages: str | Iterable[str] = DEFAULT_LANGUAGE,
        *,
        word_lists: Iterable[WordList] = (),
        keyboard: str = DEFAULT_KEYBOARD,
        rules: Iterable[str | os.PathLike[str]] = (),
        cache_folder: str | os.PathLike[str] | None = None,
    ) -> None:
        written = [languages] if isinstance(languages, str) else languages
        self._languages = tuple(dict.fromkeys(map(language_name, written)))
        if not self._languages:
            raise WordmendError("a checker needs at least one language")
        self._word_lists = tuple(word_lists)
        if isinstance(rules, str):
            raise TypeError("rules takes a list of names or paths, not a string")
        self._rules = (shipped_rules(keyboard_name(keyboard)), *map(named_rules, rules))
        # A front end may set these before the first check.
        self._library = Library(Path(cache_folder) if cache_folder else None)
        self._project: Induced | None = None
        self._limits = Limits()
        self._warn: Callable[[str], None] = lambda _message: None

        self._desks: dict[_Needs, Desk] = {}
        self._usage_of_part = lru_cache(maxsize=1)(_usage_of_part)
        for name in self._languages:
            source_of(name)

    def check(
        self,
        text: str,
        *,
        language_id: str | None = None,
        file_name: str | None = None,
        wrong_words: bool = True,
    ) -> list[Finding]:
        """The findings in a text, in order. Their offsets count code points.

        An LSP language id or a file name chooses the format; without either it is plain text.
        """
        options = _Options(language_id, file_name)
        if not wrong_words:
            codes = options.wanted.codes - {WRONG_WORD}
            options = options._replace(wanted=options.wanted._replace(codes=codes))
        return list(_finished(self._scan(text, options, Outline())).findings())

    def fixes(self, text: str, finding: Finding, *, limit: int = 10) -> list[Suggestion]:
        """Replacements for a finding in this text, best first by its neighbours and the text."""
        origin = finding._origin
        placed: dict[str, Suggestion] = {}
        for fix in origin.desk.adviser.menu_for(origin, self._usage(text, finding.start), limit):
            if new := for_place(fix.text, origin):
                placed.setdefault(new, replace(fix, text=new))
        return list(placed.values())

    def knows(self, word: str) -> bool:
        """Whether a check of this word alone would find nothing."""
        return self._why_known(word) is not None

    def suggest(self, word: str, *, limit: int = 10) -> list[Suggestion]:
        """Up to `limit` other words that may have been meant, best first.

        In `word`, `?` stands for one unknown letter and `*` for any run of them.
        """
        desk = self._desk(_Needs(self._languages))
        if not is_pattern(word) and any(hyphen in word for hyphen in HYPHENS):
            match list(suspects(word, desk.vocabulary)):
                case [part] if part.text != word:
                    return [
                        replace(fix, text=word[: part.start] + fix.text + word[part.end :])
                        for fix in desk.adviser.menu(part.text, limit)
                    ]
        return desk.adviser.menu(word, limit)

    def _why_known(self, word: str) -> str | None:
        desk = self._desk(_Needs(self._languages))
        reasons = []
        for suspect in (it for chunk in word.split() for it in suspects(chunk, desk.vocabulary)):
            if not (
                reason := desk.judge.excuse(Sighting(suspect.text, Kind.PROSE, suspect.in_name))
            ):
                return None
            reasons.append(reason)
        return "; ".join(reasons) or _listing_of(word, desk.vocabulary)

    def _restyled(self, finding: Finding, fix: Suggestion) -> str | None:
        """A fix for another finding of the same word, in this one's case and apostrophe style."""
        return for_place(restyle(fix._entry, finding._origin.typed), finding._origin)

    def _sure_fix(self, text: str, finding: Finding) -> str | None:
        """The replacement to make without asking, if there is one clear winner and no risk."""
        origin = finding._origin
        is_safe = (
            finding.code == MISSPELLING
            and origin.passage.kind in (Kind.PROSE, Kind.COMMENT)
            and not origin.fault.in_name
            and origin.typed == finding.word
        )
        if not is_safe:
            return None
        return origin.desk.adviser.clear_winner(origin, self._usage(text, finding.start))

    def _usage(self, text: str, offset: int) -> Usage:
        return self._usage_of_part(text, offset // _USAGE_SPAN)

    def _scan(self, text: str, options: _Options, outline: Outline) -> Generator[None, None, Scan]:
        """`check` in short steps, for a caller that must not block.

        With the outline of an earlier version of the text, it reads only what has changed.
        """
        has_format = options.language_id or options.file_name
        form = choose_format(options.language_id, options.file_name, text) if has_format else PLAIN
        directives = joined((yield from outline.cut(text, form)), len(text))
        patterns = (*options.patterns, *directives.patterns)
        skipped = Spans([*directives.skipped, *matches(patterns, text, options.warn)])
        wanted = options.wanted
        if directives.ignored:
            wanted = wanted._replace(
                ignored=wanted.ignored.union(map(bare_key, directives.ignored))
            )
        written = directives.languages or ([] if form.is_code else declared_languages(text))
        needs = _Needs(
            chosen_languages(written, self._languages, options.warn),
            form.name if form.is_code else None,
            tuple(directives.words),
            tuple(directives.forbidden),
        )
        desk, limits = self._desk(needs), self._limits
        guard = Guard(limits.nesting, lambda tangle: options.warn(past_parsing(limits, tangle)))
        return (yield from outline.scan(desk, form, guard, wanted, skipped, options.most_findings))

    def _desk(self, needs: _Needs) -> Desk:
        desk = self._desks.pop(needs, None)
        if desk is None or desk.revision != desk.vocabulary.revision:
            opened = [open_language(name, self._library) for name in needs.languages]
            languages, corpora = zip(*opened, strict=True)
            own = [_own_words(needs)] if needs.words or needs.forbidden else []
            lists, jargon = [*self._word_lists, *own], software_lexicons(needs.code)
            vocabulary = Vocabulary(languages, lists, jargon, any_case=bool(needs.code))
            taught = list(filter(None, (*corpora, self._project)))
            desk = Desk(vocabulary, taught, self._rules, self._limits, self._warn)
        self._desks[needs] = desk
        if len(self._desks) > _DESKS_KEPT:
            del self._desks[next(iter(self._desks))]
        return desk


def _finished(steps: Generator[None, None, _Result]) -> _Result:
    try:
        while True:
            next(steps)
    except StopIteration as end:
        result: _Result = end.value
        return result


def _usage_of_part(text: str, part: int) -> Usage:
    start = part * _USAGE_SPAN
    return usage_in(text[max(start - _USAGE_SPAN // 2, 0) : start + _USAGE_SPAN * 3 // 2])


def _listing_of(word: str, vocabulary: Vocabulary) -> str:
    key = normalize(word).lower()
    if vocabulary.is_language(key):
        return "it is in the dictionary"
    if vocabulary.is_listed_by_user(key):
        return "it is in a word list"
    if vocabulary.accepts_in_any_case(key):
        return "it is a software term"
    return "each of its parts is known, or is not checked"


def _own_words(needs: _Needs) -> WordList:
    """As in cspell, a directive's word holds in any case, and a leading `!` forbids it."""
    words = WordList()
    for word in (*needs.words, *(f"!{word}" for word in needs.forbidden)):
        with suppress(WordmendError):
            if word.startswith("!"):
                words.forbid(word[1:].lower())
            else:
                words.add(word)
                words.add(word.lower())
    return words
