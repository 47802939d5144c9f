"""The public face of the engine: text in, findings and suggestions out."""

import os
from collections.abc import Iterable
from pathlib import Path, PurePath

from wordmend._errors import WordmendError
from wordmend.checking import (
    OFF,
    CheckerInputs,
    Document,
    Engine,
    Finding,
    Reviewer,
    ScanOptions,
    finished,
    rules_on,
)
from wordmend.correction import DEFAULT_KEYBOARD, Suggestion
from wordmend.detectors import GRAMMAR, WRONG_WORD
from wordmend.lexicon import WordList
from wordmend.resources import (
    DictionaryCache,
    keyboard_name,
    language_name,
    named_rules,
    shipped_rules,
)

__all__ = ["Checker"]


class Checker:
    """Checks text against shipped dictionaries and any number of word lists.

    `languages` is a tag such as `en-GB` or the path of a lexicon or a dictionary, or several.
    Without it the language is English, and the spellings of every dialect are right.
    Hunspell dictionaries are compiled into `cache_folder`, or else anew by each process.
    A checker remembers its verdicts, so keep it, and use it from one thread at a time.
    """

    def __init__(
        self,
        languages: str | Iterable[str] | None = None,
        *,
        word_lists: Iterable[WordList] = (),
        keyboard: str = DEFAULT_KEYBOARD,
        rules: Iterable[str | os.PathLike[str]] = (),
        cache_folder: str | os.PathLike[str] | None = None,
    ) -> None:
        written = [languages] if isinstance(languages, str) else languages or ()
        names = tuple(dict.fromkeys(map(language_name, written)))
        if languages is not None and not names:
            raise WordmendError("a checker needs at least one language")
        if isinstance(rules, str):
            raise TypeError("rules takes a list of names or paths, not a string")
        tables = (shipped_rules(keyboard_name(keyboard)), *map(named_rules, rules))
        self._engine = Engine(
            CheckerInputs(names, tuple(word_lists), tables, blames_by_lists=True),
            DictionaryCache(Path(cache_folder) if cache_folder else None),
        )
        self._reviewer = Reviewer()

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
        rules = rules_on({} if wrong_words else {WRONG_WORD: OFF, GRAMMAR: OFF})
        folders = PurePath(file_name or "").parent.parts
        options = ScanOptions(language_id, file_name, rules=rules, folders=folders)
        scan = finished(self._engine.scan(text, options, Document(is_edited=False)))
        return list(self._reviewer.reviewed(scan).findings())

    def fixes(self, text: str, finding: Finding, *, limit: int = 10) -> list[Suggestion]:
        """Replacements for a finding in this text, best first by its neighbours and the text."""
        return self._engine.fixes(text, finding, limit)

    def knows(self, word: str) -> bool:
        """Whether a check of this word alone would find nothing."""
        return self._engine.why_known(word) is not None

    def suggest(self, word: str, *, limit: int = 10) -> list[Suggestion]:
        """Up to `limit` other words that may have been meant, best first.

        In `word`, `?` stands for one unknown letter and `*` for any run of them.
        """
        return self._engine.suggest(word, limit)
