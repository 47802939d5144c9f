"""Forbidden words and phrases as users write them, each with what to write instead."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from wordmend._errors import WordmendError
from wordmend.lexicon._spelling import normalize, restyle
from wordmend.lexicon._word_list import entry_for

_ARROW = "->"
_LETTERS = re.compile(r"\w+")
_MOST_WORDS = 20


class Ban(NamedTuple):
    """`text` is a normalized word, or several with one space between them."""

    text: str
    fixes: tuple[str, ...] = ()

    @property
    def is_phrase(self) -> bool:
        return " " in self.text

    @property
    def written(self) -> str:
        return f"{self.text} {_ARROW} {', '.join(self.fixes)}" if self.fixes else self.text


def parse_ban(written: str) -> Ban:
    """From `word`, or `some words -> fix, other fix`. Raise `WordmendError` for anything else."""
    text, _, fixes = written.partition(_ARROW)
    ban = Ban(_phrase(text), tuple(_phrase(fix) for fix in fixes.split(",") if fix.strip()))
    if ban.is_phrase and not _LETTERS.match(ban.text):
        raise WordmendError(f"the phrase {ban.text!r} does not start with a word")
    return ban


def _phrase(written: str) -> str:
    words = [word for word in written.split(" ") if word] or [""]
    if len(words) > _MOST_WORDS:
        raise WordmendError(f"{written[:20]!r}... has more than {_MOST_WORDS} words")
    return " ".join(map(entry_for, words))


class Bans:
    """Finds the phrases, and gives the fixes. A `WordList` forbids the single words."""

    def __init__(self, bans: Iterable[Ban] = ()) -> None:
        self._fixes: defaultdict[str, list[str]] = defaultdict(list)
        self._by_first_word: defaultdict[str, list[str]] = defaultdict(list)
        for ban in sorted(bans, key=lambda own: -len(own.text)):
            self._fixes[ban.text.lower()] += ban.fixes
            if ban.is_phrase:
                self._by_first_word[_LETTERS.findall(ban.text.lower())[0]].append(ban.text)
        self.has_phrases = bool(self._by_first_word)

    def fixes_for(self, typed: str) -> list[str]:
        """In the case of the typed words."""
        fixes = self._fixes.get(" ".join(normalize(typed).lower().split()), ())
        return list(dict.fromkeys(restyle(fix, typed.split()[0]) for fix in fixes))

    def phrases_in(self, text: str) -> Iterator[tuple[int, int]]:
        """Of those that start at one place, the longest."""
        for word in _LETTERS.finditer(text):
            for phrase in self._by_first_word.get(word[0].lower(), ()):
                if found := _pattern_for(phrase).match(text, word.start()):
                    yield found.span()
                    break


def _pattern_for(phrase: str) -> re.Pattern[str]:
    """As with a word, a phrase in lower case stands for any case."""
    words = r"\s+".join(re.escape(word).replace("'", "['’]") for word in phrase.split(" "))
    return re.compile(rf"(?<!\w['’-]){words}(?!-?\w)", re.IGNORECASE if phrase.islower() else 0)
