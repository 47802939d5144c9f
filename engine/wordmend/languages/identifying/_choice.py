"""Which dictionaries check the text of a language."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple

from wordmend.languages._codes import ENGLISH, UNSPACED, code_of, known_tag
from wordmend.languages._language import Language
from wordmend.languages.english import names_dialect
from wordmend.languages.identifying._words import is_listed, score
from wordmend.lexicon import Lexicon
from wordmend.resources import is_available, language_tag
from wordmend.text import Declared


class Choice(NamedTuple):
    """Its languages are named as `language_name` gives them."""

    languages: tuple[str, ...]
    any_dialect: bool
    others: tuple[str, ...] = ()  # They are on too, so their words may be quoted.
    # Nobody has asked for this language. A check must not fail for what a machine has installed.
    is_tentative: bool = False


class Dictionaries:
    """Those of one check of one document. The tag `""` stands for all that are on, together.

    `at_hand` opens a language that is not on, or gives None.
    """

    def __init__(
        self,
        on: Mapping[str, Language],
        any_dialect: bool,
        usual_dialect: Callable[[], str],
        at_hand: Callable[[str], Language | None],
    ) -> None:
        self._on = on
        self._all = Choice(tuple(on), any_dialect)
        self._usual_dialect = usual_dialect
        self._at_hand = cache(at_hand)
        self.codes = tuple(dict.fromkeys(filter(None, map(code_of, on))))
        self.home = self.codes[0] if len(self.codes) == 1 else ""
        self.choice = cache(self._choice_of)
        self._lexicons = cache(self._lexicons_of)

    def _choice_of(self, tag: str, is_declared: bool = False) -> Choice | None:
        """None if it has no dictionary."""
        code, is_bare = code_of(tag), "-" not in tag
        if not tag:
            return self._all
        own = tuple(name for name in self._on if code and code_of(name) == code)
        is_open = code == ENGLISH and self._all.any_dialect and not is_declared
        if own and (is_bare or is_open or own == (tag,)):
            return self._choice(own, self._all.any_dialect, is_tentative=False)
        name = self._usual_dialect() if tag == ENGLISH else language_tag(tag)
        if name in own or self._at_hand(name):
            is_tentative = not (is_declared or name in own)
            return self._choice((name,), not names_dialect([tag]), is_tentative)
        if code == ENGLISH:
            return self.choice(ENGLISH, is_declared)
        return self._choice(own, self._all.any_dialect, not is_declared) if own else None

    def for_names(self, tag: str) -> Choice:
        """In a document of this language. Code is mostly English, whatever its comments are."""
        if not self.codes:
            return self._all
        english = () if ENGLISH in self.codes else (self._usual_dialect(),)
        own = self.choice(tag)
        names = tuple(dict.fromkeys((*self._on, *english, *(own.languages if own else ()))))
        any_dialect = self._all.any_dialect or bool(english)
        return Choice(names, any_dialect, is_tentative=own.is_tentative if own else True)

    def score(self, keys: list[str], tag: str) -> int:
        if not tag and self.codes:
            return max(self.score(keys, code) for code in self.codes)
        return score(keys, code_of(tag), self._lexicons(tag))

    def known(self, keys: list[str], tag: str) -> set[str]:
        return {key for key in keys if is_listed(key, self._lexicons(tag))}

    def _lexicons_of(self, tag: str) -> tuple[Lexicon, ...]:
        names = choice.languages if (choice := self.choice(tag)) else ()
        languages = (self._on.get(name) or self._at_hand(name) for name in names)
        return tuple(language.lexicon for language in languages if language)

    def _choice(self, names: tuple[str, ...], any_dialect: bool, is_tentative: bool) -> Choice:
        """A lexicon of no known language, such as a list of terms, adds to each."""
        chosen = {*names, *(name for name in self._on if not code_of(name))}
        languages = tuple(name for name in dict.fromkeys((*self._on, *names)) if name in chosen)
        code = code_of(names[0])
        others = tuple(name for name in self._on if code_of(name) not in ("", code))
        return Choice(languages, any_dialect, others, is_tentative)


def lacks_dictionary(tag: str) -> bool:
    """Whether to tell someone so. Chinese has none to install, and one may just not be ready."""
    return code_of(tag) not in UNSPACED and not is_available(tag)


def with_declared(on: tuple[str, ...], tag: str) -> tuple[str, ...]:
    """A document turns its own language on, in place of any other kind of it."""
    others = tuple(name for name in on if code_of(name) != code_of(tag))
    is_on_already = "-" not in tag and others != on
    if not tag or is_on_already or not is_available(language_tag(tag)):
        return on
    return language_tag(tag), *others


def with_known_tags(declared: Declared) -> Declared:
    """A part that is in the document's own language is like any other."""
    whole = known_tag(declared.whole)
    tags = ((at, known_tag(written)) for at, written in declared.switches)
    return Declared(whole, [(at, "" if tag == whole else tag) for at, tag in tags])
