"""A compiled Hunspell dictionary or word list. docs/languages.md gives the stored format."""

import json
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import asdict
from pathlib import Path

from wordmend.automata import Format, build, opened_file, sections_of, take_automaton, write_file
from wordmend.lexicon._lexicon import Index, Lexicon
from wordmend.lexicon._priors import minimum_tree, prior_of
from wordmend.lexicon._spelling import capitalize
from wordmend.lexicon.hunspell import _traits
from wordmend.lexicon.hunspell._affix_file import LONGEST_FORM
from wordmend.lexicon.hunspell._compiler import Compiled
from wordmend.lexicon.hunspell._compounds import Compounds
from wordmend.lexicon.hunspell._forms import Forms
from wordmend.lexicon.hunspell._options import Joint, Options
from wordmend.lexicon.hunspell._traits import Trait
from wordmend.text import script_of

FORMAT = Format("lexicon", b"HUNS", version=1, remedy="build it again")

# -log10 of a word's probability: where none is known, and where it is not among those known.
_USUAL_RARITY, _UNCOUNTED_RARITY = 5.0, 7.0
_PART_RARITY = 3.3  # What each part of a compound adds.
_SCRIPT_SHARE = 0.2
_MOST_BREAKS = 10
_MOST_SHARPS = 5


def write_compiled(path: Path, compiled: Compiled, rarities: Mapping[str, float]) -> None:
    """`rarities` holds the keys whose frequency is known."""
    traits = [(bits, sorted(flags)) for bits, flags in compiled.traits]
    options = asdict(compiled.options)
    characters = options.pop("word_characters")  # Format 1 allows no more keys in `options`.
    facts = json.dumps({"options": options, "traits": traits, "word_characters": characters})
    common = sorted(rarities)
    automata = [
        section for tables in (*compiled.keys, build(common)) for section in sections_of(tables)
    ]
    priors = minimum_tree([prior_of(rarities[key]) for key in common]).tobytes()
    write_file(path, FORMAT, compiled.forms, [*automata, priors, facts.encode()])


class HunspellLexicon(Lexicon):
    """A read-only lexicon, mapped from what `write_compiled` stored; else `DataFileError`.

    Affixed forms are looked up directly. Case, breaks and compounds are worked out for each word.
    """

    options: Options

    def __init__(self, path: Path) -> None:
        with opened_file(path, FORMAT) as (forms, sections):
            automata = []
            for _ in range(5):
                automaton, sections = take_automaton(sections)
                automata.append(automaton)
            priors, facts = sections[0].cast("H"), json.loads(bytes(sections[1]))
            self.hints = self.options = options = Options(**facts["options"])
            options.joints = [Joint(*joint) for joint in options.joints]
            self.word_characters = options.word_characters = facts.get("word_characters", "")
            options.check()
            traits = [Trait(int(bits), frozenset(flags)) for bits, flags in facts["traits"]]
        self._forms = Forms(forms, traits)
        words, begins, continues, ends, common = automata
        has_compounds = len(begins) or options.compound_rules
        self._compounds = Compounds(self._forms, options) if has_compounds else None

        rarity = _UNCOUNTED_RARITY if len(common) else _USUAL_RARITY
        part_prior = prior_of(_PART_RARITY)
        last = Index(ends, prior_of(rarity), None)
        middle = Index(continues, part_prior, None, then=(last,))
        self.forward = Index(words, prior_of(rarity), None)
        self.more = (Index(common, 0, priors), Index(begins, part_prior, None, (last, middle)))
        counts = Counter(map(script_of, options.common_letters or options.alphabet))
        self.scripts = [
            script for script in counts if counts[script] >= _SCRIPT_SHARE * counts.total()
        ]

    def accepts(self, word: str) -> bool:
        return len(word) <= LONGEST_FORM and self._is_right(self.options.converted(word))

    def spellings(self, key: str) -> Collection[str]:
        return [spelling for spelling, _ in self._spellings(key)]

    def offers(self, key: str) -> Collection[str]:
        return [
            spelling for spelling, bits in self._spellings(key) if not bits & _traits.NEVER_OFFERED
        ]

    def _spellings(self, key: str) -> list[tuple[str, int]]:
        if len(key) > LONGEST_FORM:
            return []
        lower = self.options.converted(key)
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
            others = [form for lower in lowers for form, _ in self._forms.in_any_case(lower)]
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
