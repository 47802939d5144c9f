"""The facade of the engine: text in, findings and suggestions out."""

import re
from collections.abc import Iterable, Iterator

from wordmend._data import DEFAULT_LANGUAGE, language_tag, shipped_lexicon, shipped_rules
from wordmend._errors import WordmendError
from wordmend._finding import FORBIDDEN_WORD, MISSPELLING, UNKNOWN_WORD, Finding
from wordmend._proofreader import suspects
from wordmend.correction._corrector import Corrector
from wordmend.correction._suggestion import Suggestion
from wordmend.lexicon._spelling import normalize
from wordmend.lexicon._vocabulary import Vocabulary
from wordmend.lexicon._word_list import WordList
from wordmend.text._words import CHUNK

__all__ = ["Checker"]

_BLOCK = re.compile(r"\S[^\n]{0,2000}\S*")  # A line, or a stretch of a long one.
_CACHE_SIZE = 100_000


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
        tags = dict.fromkeys(map(language_tag, written))
        if not tags:
            raise WordmendError("a checker needs at least one language")
        self._vocabulary = Vocabulary(map(shipped_lexicon, tags), word_lists)
        self._corrector = Corrector(shipped_rules(), self._vocabulary)
        self._revision = self._vocabulary.revision
        self._clean_chunks: set[str] = set()
        self._codes: dict[str, str] = {}

    def check(self, text: str) -> list[Finding]:
        """The findings in a text, in order. Their offsets count code points."""
        return [finding for finding in self._scan(text) if finding]

    def knows(self, word: str) -> bool:
        """Whether a check of this word alone would find nothing."""
        return not any(any(suspects(chunk, self._vocabulary)) for chunk in word.split())

    def suggest(self, word: str, *, limit: int = 10) -> list[Suggestion]:
        """Up to `limit` other words that may have been meant, best first."""
        return self._corrector.suggest(word, limit)

    def _scan(self, text: str) -> Iterator[Finding | None]:
        """`check` in short steps, with a None between them, for a caller that must not block."""
        for block in _BLOCK.finditer(text):
            self._forget_outdated()
            if not self._clean_chunks.issuperset(block[0].split()):
                for chunk in CHUNK.finditer(text, *block.span()):
                    if chunk[0] not in self._clean_chunks:
                        yield from self._scan_chunk(chunk[0], chunk.start())
            yield None

    def _scan_chunk(self, chunk: str, offset: int) -> Iterator[Finding]:
        clean = True
        for word in suspects(chunk, self._vocabulary):
            clean = False
            start, end = offset + word.start, offset + word.end
            yield Finding(start=start, end=end, word=word.text, code=self._code(word.text))
        if clean:
            self._clean_chunks.add(chunk)

    def _code(self, word: str) -> str:
        self._forget_outdated()
        if word not in self._codes:
            if self._vocabulary.forbids(normalize(word)):
                self._codes[word] = FORBIDDEN_WORD
            else:
                self._codes[word] = MISSPELLING if self._corrector.is_slip(word) else UNKNOWN_WORD
        return self._codes[word]

    def _forget_outdated(self) -> None:
        revision = self._vocabulary.revision
        if revision != self._revision or len(self._clean_chunks) + len(self._codes) > _CACHE_SIZE:
            self._revision = revision
            self._clean_chunks.clear()
            self._codes.clear()
