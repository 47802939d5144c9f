"""The facade of the engine: text in, findings and suggestions out."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from wordmend._adviser import for_place, usage_in
from wordmend._data import DEFAULT_LANGUAGE, language_tag, software_lexicons
from wordmend._desk import Desk
from wordmend._errors import WordmendError
from wordmend._finding import MISSPELLING, Finding, Origin
from wordmend._judge import Sighting
from wordmend._languages import language_name, open_language
from wordmend._suspects import suspects
from wordmend.correction._suggestion import Suggestion
from wordmend.induction._lexicon import Induced
from wordmend.lexicon._spelling import bare_key, normalize, restyle
from wordmend.lexicon._vocabulary import Vocabulary
from wordmend.lexicon._word_list import WordList
from wordmend.text._directives import Directives, read_directives
from wordmend.text._passages import Kind
from wordmend.text._patterns import matches
from wordmend.text._spans import Spans
from wordmend.text._words import HYPHENS
from wordmend.text.formats._registry import PLAIN, Format, choose_format

__all__ = ["Checker"]

_DESKS_KEPT = 12
# Between two words of one finding, the source may have white space and a comment's leader.
_PLAIN_GAP = re.compile(r"\S+(?:\s[\s#/*>;!%-]*)?\s\S+")


class _Options(NamedTuple):
    language_id: str | None = None
    file_name: str | None = None
    wrong_words: bool = True
    kinds: frozenset[Kind] = frozenset(Kind)
    patterns: tuple[str, ...] = ()
    warn: Callable[[str], None] = lambda _message: None


class _Needs(NamedTuple):
    """What sets one document's vocabulary apart from another's."""

    languages: tuple[str, ...]
    code: str | None = None
    words: tuple[str, ...] = ()
    forbidden: tuple[str, ...] = ()


class Checker:
    """Checks text against shipped dictionaries and any number of word lists.

    `languages` is a tag such as `en-GB` or the path of an induced lexicon, or several.
    A checker remembers its verdicts, so keep it, and use it from one thread at a time.
    """

    def __init__(
        self,
        languages: str | Iterable[str] = DEFAULT_LANGUAGE,
        *,
        word_lists: Iterable[WordList] = (),
    ) -> None:
        written = [languages] if isinstance(languages, str) else languages
        self._languages = tuple(dict.fromkeys(map(language_name, written)))
        if not self._languages:
            raise WordmendError("a checker needs at least one language")
        self._word_lists = tuple(word_lists)
        self._project: Induced | None = None  # A front end sets it before the first check.
        self._desks: dict[_Needs, Desk] = {}
        self._usage = lru_cache(maxsize=1)(usage_in)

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
        found = self._scan(text, _Options(language_id, file_name, wrong_words))
        return sorted(filter(None, found), key=lambda finding: finding.start)

    def fixes(self, text: str, finding: Finding, *, limit: int = 10) -> list[Suggestion]:
        """Replacements for a finding in this text, best first by its neighbours and the text."""
        origin = finding._origin
        placed: dict[str, Suggestion] = {}
        for fix in origin.desk.adviser.menu_for(origin, self._usage(text), limit):
            if new := for_place(fix.text, origin):
                placed.setdefault(new, replace(fix, text=new))
        return list(placed.values())

    def knows(self, word: str) -> bool:
        """Whether a check of this word alone would find nothing."""
        return self._why_known(word) is not None

    def suggest(self, word: str, *, limit: int = 10) -> list[Suggestion]:
        """Up to `limit` other words that may have been meant, best first."""
        desk = self._desk(_Needs(self._languages))
        if any(hyphen in word for hyphen in HYPHENS):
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
            verdict = desk.judge.verdict(Sighting(suspect.text, Kind.PROSE, suspect.in_name))
            if verdict.code:
                return None
            reasons.append(verdict.reason)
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
        return origin.desk.adviser.clear_winner(origin, self._usage(text)) if is_safe else None

    def _scan(self, text: str, options: _Options) -> Iterator[Finding | None]:
        """`check` in short steps, with a None between them, for a caller that must not block.

        Findings come by passage, and a string may hold other strings, so the caller sorts them.
        """
        has_format = options.language_id or options.file_name
        form = choose_format(options.language_id, options.file_name, text) if has_format else PLAIN
        directives = read_directives(text)
        patterns = (*options.patterns, *directives.patterns)
        skipped = Spans([*directives.skipped, *matches(patterns, text, options.warn)])
        ignored = set(map(bare_key, directives.ignored))
        desk = self._desk(self._needs(form, directives, options.warn))
        for passage in form.read(text):
            if passage.kind in options.kinds:
                for fault in (yield from desk.faults(passage, options.wrong_words)):
                    start, end = passage.start + fault.start, passage.start + fault.end
                    origin, word = Origin(desk, passage, fault), text[start:end]
                    spans_markup = len(origin.typed.split()) > 1 and not _PLAIN_GAP.fullmatch(word)
                    if spans_markup or skipped.overlaps(start, end):
                        continue
                    if bare_key(origin.typed) not in ignored:
                        yield Finding(
                            start=start, end=end, word=word, code=fault.code, _origin=origin
                        )
            yield None

    def _needs(self, form: Format, directives: Directives, warn: Callable[[str], None]) -> _Needs:
        languages = []
        for written in directives.languages:
            try:
                languages.append(language_tag(written))
            except WordmendError as error:
                warn(str(error))
        return _Needs(
            tuple(languages) or self._languages,
            form.name if form.is_code else None,
            tuple(directives.words),
            tuple(directives.forbidden),
        )

    def _desk(self, needs: _Needs) -> Desk:
        desk = self._desks.pop(needs, None)
        if desk is None or desk.revision != desk.vocabulary.revision:
            languages, corpora = zip(*map(open_language, needs.languages), strict=True)
            own = [_own_words(needs)] if needs.words or needs.forbidden else []
            lists, jargon = [*self._word_lists, *own], software_lexicons(needs.code)
            vocabulary = Vocabulary(languages, lists, jargon, any_case=bool(needs.code))
            desk = Desk(vocabulary, list(filter(None, (*corpora, self._project))))
        self._desks[needs] = desk
        if len(self._desks) > _DESKS_KEPT:
            del self._desks[next(iter(self._desks))]
        return desk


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
