"""A compiled Hunspell dictionary or word list."""

from collections import Counter
from collections.abc import Collection, Iterator
from pathlib import Path

from wordmend.lexicon._lexicon import Lexicon
from wordmend.lexicon._spelling import capitalize
from wordmend.lexicon.hunspell import _traits
from wordmend.lexicon.hunspell._affix_file import LONGEST_FORM
from wordmend.lexicon.hunspell._compounds import Compounds
from wordmend.lexicon.hunspell._stored import read_lexicon
from wordmend.lexicon.hunspell._traits import Trait
from wordmend.lexicon.hunspell._ways_in import indexes_of
from wordmend.text import script_of

_SCRIPT_SHARE = 0.2
_MOST_BREAKS = 10
_MOST_SHARPS = 5


class HunspellLexicon(Lexicon):
    """A read-only lexicon, mapped from a compiled file; else `DataFileError`.

    Affixed forms are looked up directly. Case, breaks and compounds are worked out for each word.
    """

    def __init__(self, path: Path) -> None:
        stored = read_lexicon(path)
        self.hints = self.options = options = stored.options
        self.word_characters, self.is_dotless = options.word_characters, options.is_dotless
        self.counts = stored.counts
        self.forward, *more = indexes_of(stored)
        self.more = tuple(index for index in more if len(index.automaton))
        self._forms = stored.forms
        self.has_compounds = stored.has_compounds
        may_join = self.has_compounds or options.compound_rules
        self._compounds = Compounds(self._forms, options) if may_join else None
        counts = Counter(map(script_of, options.common_letters or options.alphabet))
        self.scripts = [
            script for script in counts if counts[script] >= _SCRIPT_SHARE * counts.total()
        ]

    def accepts(self, word: str) -> bool:
        if len(word) > LONGEST_FORM:
            return False
        # Russian may always write its two dots, and some dictionaries never do.
        plain = word.replace("ё", "е").replace("Ё", "Е")
        return any(self._is_right(self.options.converted(form)) for form in {word, plain})

    def spellings(self, key: str) -> Collection[str]:
        return [spelling for spelling, _ in self._spellings(key)]

    def offers(self, key: str) -> Collection[str]:
        return [
            spelling for spelling, bits in self._spellings(key) if not bits & _traits.NEVER_OFFERED
        ]

    def _spellings(self, key: str) -> list[tuple[str, int]]:
        if len(key) > LONGEST_FORM:
            return []
        lower = self.options.converted(key.replace("İ".lower(), "i"))
        found = [(form, _verdict(traits)) for form, traits in self._forms.in_any_case(lower)]
        if self._compounds and not any(bits for _, bits in found):
            found = [(form, self._bits(form, form != lower)) for form in (lower, capitalize(lower))]
        return [(self.options.written(form), bits) for form, bits in found if _is_word(bits)]

    def _is_right(self, word: str) -> bool:
        bits = self._bits_in_its_case(word)
        if bits or not word:
            return _is_word(bits)
        breaks = self.options.breaks
        if sum(word.count(mark) for mark in breaks) >= _MOST_BREAKS:
            return False
        return any(all(map(self._is_right, pieces)) for pieces in _broken(word, breaks))

    def _bits_in_its_case(self, word: str) -> int:
        """A capital may start any word, and all may be capitals, unless the word keeps its case."""
        lower = self.options.lower(word)
        bits = self._bits(word, word != lower)
        if bits or word == lower:
            return bits
        has_sharps = "CHECKSHARPS" in self.options.switches
        if word.replace("ß", "").upper() != word.replace("ß", ""):
            others = [self.options.lower(word[0]) + word[1:]] if word[0] != lower[0] else []
            keeps = not (has_sharps and "ß" in word)
        else:
            lowers = list(_with_sharps(lower)) if has_sharps else [lower]
            in_any_case = self._forms.in_any_case
            others = [form for lower in lowers for form, _ in in_any_case(lower, is_bare=True)]
            others += [form for lower in lowers for form in (capitalize(lower), lower)]
            keeps = not has_sharps or "ß" in word or "ss" not in lower
        for other in others:
            bits = self._bits(other, is_capitalised=True)
            if _is_word(bits) and not (bits & _traits.KEEPS_CASE and (keeps or "ß" not in other)):
                return bits
        return 0

    def _bits(self, form: str, is_capitalised: bool) -> int:
        bits = _verdict(self._forms.traits(form))
        if bits or not self._compounds:
            return bits
        return self._compounds.bits(form, is_capitalised) or 0


def _verdict(traits: list[Trait]) -> int:
    """The bits of the derivation that decides: a listed one first, and then one that forbids."""
    deciding = [trait.bits for trait in traits if trait.bits & (_traits.ALONE | _traits.FORBIDDEN)]
    return min(deciding, key=_precedence, default=0)


def _precedence(bits: int) -> tuple[bool, bool, int]:
    restrictions = bits & (_traits.KEEPS_CASE | _traits.NEVER_OFFERED)
    return not bits & _traits.LISTED, not bits & _traits.FORBIDDEN, restrictions


def _is_word(bits: int) -> bool:
    return bits & (_traits.ALONE | _traits.FORBIDDEN) == _traits.ALONE


def _with_sharps(lower: str) -> Iterator[str]:
    """In capitals, each ß is written SS."""
    first, *others = lower.split("ss", _MOST_SHARPS)
    for choice in range(1 << len(others)):
        yield first + "".join(
            ("ß" if choice >> at & 1 else "ss") + piece for at, piece in enumerate(others)
        )


def _broken(word: str, breaks: list[str]) -> Iterator[tuple[str, ...]]:
    for pattern in breaks:
        if len(pattern) > 1 and pattern[0] == "^":
            yield from [(word[len(pattern) - 1 :],)] if word.startswith(pattern[1:]) else ()
        elif len(pattern) > 1 and pattern[-1] == "$":
            yield from [(word[: 1 - len(pattern)],)] if word.endswith(pattern[:-1]) else ()
        else:
            # The second place too, since a listed word may hold the pattern itself.
            first = word.find(pattern, 1)
            for at in dict.fromkeys((first, word.find(pattern, first + 1))):
                if 0 < at < len(word) - len(pattern):
                    yield word[:at], word[at + len(pattern) :]
