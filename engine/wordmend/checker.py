"""The facade of the engine: text in, findings and suggestions out."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache

from wordmend._adviser import Adviser, for_place, usage_in
from wordmend._data import (
    DEFAULT_LANGUAGE,
    language_tag,
    shipped_lexicon,
    shipped_model,
    shipped_rules,
)
from wordmend._errors import WordmendError
from wordmend._finding import Finding
from wordmend._proofreader import Fault, Proofreader
from wordmend._suspects import suspects
from wordmend.context._reading import neighbours
from wordmend.correction._corrector import Corrector
from wordmend.correction._suggestion import Suggestion
from wordmend.lexicon._spelling import restyle
from wordmend.lexicon._vocabulary import Vocabulary
from wordmend.lexicon._word_list import WordList
from wordmend.text._passages import passages
from wordmend.text._words import HYPHENS

__all__ = ["Checker"]

_CHARACTERS_KEPT = 12_000_000


class Checker:
    """Checks text against shipped dictionaries and any number of word lists.

    `languages` is a tag such as `en-GB`, or several; an unknown one raises `WordmendError`.
    A checker remembers its verdicts, so keep it, and use it from one thread at a time.
    """

    def __init__(
        self,
        languages: str | Iterable[str] = DEFAULT_LANGUAGE,
        *,
        word_lists: Iterable[WordList] = (),
    ) -> None:
        written = [languages] if isinstance(languages, str) else languages
        lexicons = [shipped_lexicon(tag) for tag in dict.fromkeys(map(language_tag, written))]
        if not lexicons:
            raise WordmendError("a checker needs at least one language")
        self._model = shipped_model()
        self._vocabulary = Vocabulary(lexicons, word_lists)
        self._corrector = Corrector(shipped_rules(), self._vocabulary)
        self._adviser = Adviser(self._corrector, self._model)
        self._usage = lru_cache(maxsize=1)(usage_in)
        self._revision = -1
        self._faults: dict[tuple[str, bool], list[Fault]] = {}
        self._characters = 0

    def check(self, text: str, *, wrong_words: bool = True) -> list[Finding]:
        """The findings in a text, in order. Their offsets count code points."""
        return [finding for finding in self._scan(text, wrong_words) if finding]

    def fixes(self, text: str, finding: Finding, *, limit: int = 10) -> list[Suggestion]:
        """Replacements for a finding in this text, best first by its neighbours and the text."""
        start, end = finding.start, finding.end
        passage = finding._passage
        around = neighbours(passage.text, start - passage.start, end - passage.start, self._model)
        fixes = self._adviser.menu(finding.word, limit, around, self._usage(text), finding._fix)
        placed: dict[str, Suggestion] = {}
        for fix in fixes:
            if new := for_place(fix.text, text, start, end):
                placed.setdefault(new, replace(fix, text=new))
        return list(placed.values())

    def knows(self, word: str) -> bool:
        """Whether the dictionaries and the word lists accept a word."""
        return not any(any(suspects(chunk, self._vocabulary)) for chunk in word.split())

    def suggest(self, word: str, *, limit: int = 10) -> list[Suggestion]:
        """Up to `limit` other words that may have been meant, best first."""
        if any(hyphen in word for hyphen in HYPHENS):
            match list(suspects(word, self._vocabulary)):
                case [part] if part.text != word:
                    return [
                        replace(fix, text=word[: part.start] + fix.text + word[part.end :])
                        for fix in self._adviser.menu(part.text, limit)
                    ]
        return self._adviser.menu(word, limit)

    def _restyled(self, text: str, finding: Finding, fix: Suggestion) -> str | None:
        """A fix for another finding of the same word, in this one's case and apostrophe style."""
        return for_place(restyle(fix._entry, finding.word), text, finding.start, finding.end)

    def _scan(self, text: str, wrong_words: bool) -> Iterator[Finding | None]:
        """`check` in short steps, with a None between them, for a caller that must not block."""
        for passage in passages(text):
            self._forget_outdated()
            remembered = self._faults  # A change of words meanwhile makes a new one.
            faults = remembered.get((passage.text, wrong_words))
            if faults is None:
                faults = []
                for fault in self._proofreader.faults(passage.text, in_context=wrong_words):
                    if fault:
                        faults.append(fault)
                    else:
                        yield None
                remembered[passage.text, wrong_words] = faults
                self._characters += len(passage.text) + 100
            for start, end, code, fix in faults:
                yield Finding(
                    start=passage.start + start,
                    end=passage.start + end,
                    word=passage.text[start:end],
                    code=code,
                    _passage=passage,
                    _fix=fix,
                )
            yield None

    def _forget_outdated(self) -> None:
        if self._revision != self._vocabulary.revision:
            self._revision = self._vocabulary.revision
            self._proofreader = Proofreader(self._vocabulary, self._corrector, self._model)
            self._faults, self._characters = {}, 0
        elif self._characters > _CHARACTERS_KEPT:
            self._faults, self._characters = {}, 0
