"""Recognises compounds, by the places that their parts may take or by COMPOUNDRULE."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from wordmend.lexicon.hunspell import _traits
from wordmend.lexicon.hunspell._forms import Forms
from wordmend.lexicon.hunspell._options import Joint, Options
from wordmend.lexicon.hunspell._traits import Trait

_MOST_STEPS = 2000  # For one word. Real compounds take a few dozen.


class _Part(NamedTuple):
    """A form within a compound, under one of its derivations."""

    text: str
    trait: Trait


class Compounds:
    """Splits a word into forms that may be joined. It gives up after `_MOST_STEPS` parts."""

    def __init__(self, forms: Forms, options: Options) -> None:
        self._forms = forms
        self._options = options
        self._switches = frozenset(options.switches)
        self._steps_left = 0

    def bits(self, word: str, is_capitalised: bool) -> int | None:
        """The trait bits of a compound that spells this word, or None if there is none."""
        self._steps_left = _MOST_STEPS
        for parts in self._by_rules(word):
            return _bits_of(parts)
        for parts in self._by_places(word, ()):
            if is_capitalised or not parts[-1].trait.bits & _traits.NEEDS_CAPITAL:
                return None if self._is_a_slip(word, parts) else _bits_of(parts)
        return None

    def _parts(self, text: str) -> Iterator[tuple[_Part, str]]:
        """Each form that starts the text, with the text that is left."""
        for end, traits in self._forms.starting(text):
            if end >= self._options.shortest_part:
                # A word may be forbidden by itself, and still be part of a compound.
                banned = _union(trait.bits for trait in traits if trait.bits & _traits.FORBIDDEN)
                banned &= _traits.BEGINS | _traits.CONTINUES | _traits.ENDS | _traits.ENDS_BY_RULE
                if _union(trait.bits for trait in traits) & _traits.NEVER_LEADS:
                    banned |= _traits.BEGINS | _traits.CONTINUES
                for trait in traits:
                    self._steps_left -= 1
                    if self._steps_left > 0:
                        yield (
                            _Part(text[:end], trait._replace(bits=trait.bits & ~banned)),
                            text[end:],
                        )

    def _by_places(
        self, text: str, before: tuple[_Part, ...], written_as: Joint | None = None
    ) -> Iterator[tuple[_Part, ...]]:
        leads = _traits.CONTINUES if before else _traits.BEGINS
        for part, rest in self._parts(text):
            if part.trait.bits & (leads if rest else _traits.ENDS * bool(before)):
                parts = (*before, part)
                if self._may_follow(before, part, rest, written_as):
                    yield from self._by_places(rest, parts) if rest else [parts]
                    if "SIMPLIFIEDTRIPLE" in self._switches and rest and _ends_double(part.text):
                        yield from self._by_places(part.text[-1] + rest, parts, _SIMPLIFIED)
        for joint in self._options.joints:
            for at in range(1, len(text)) if joint.replacement else ():
                if text.startswith(joint.replacement, at):
                    rest = joint.start + text[at + len(joint.replacement) :]
                    for part, left in self._parts(text[:at] + joint.end):
                        is_fit = not left and part.trait.bits & leads and _has(part, joint.end_flag)
                        if is_fit and self._may_follow(before, part, rest, written_as):
                            yield from self._by_places(rest, (*before, part), joint)

    def _may_follow(
        self, before: tuple[_Part, ...], part: _Part, rest: str, written_as: Joint | None
    ) -> bool:
        if not before:
            return True
        left, switches = before[-1], self._switches
        count = sum(1 + bool(piece.trait.bits & _traits.COUNTS_TWICE) for piece in (*before, part))
        if 0 < self._options.most_parts < count and not self._is_short((*before, part), rest):
            return False
        if "CHECKCOMPOUNDDUP" in switches and not rest and _repeats(left, part):
            return False
        if written_as:
            return _has(part, written_as.start_flag)
        meeting = left.text[-1] + part.text[0]
        if "CHECKCOMPOUNDCASE" in switches and "-" not in meeting and meeting != meeting.lower():
            return False
        if "CHECKCOMPOUNDTRIPLE" in switches and meeting[0] * 3 in left.text[-2:] + part.text[:2]:
            return False
        return not any(_meet_at(joint, left, part, rest) for joint in self._options.joints)

    def _is_short(self, parts: tuple[_Part, ...], rest: str) -> bool:
        """A Hungarian compound may have more parts if it has few syllables before its endings."""
        options = self._options
        syllables = sum(letter in options.vowels for part in parts for letter in part.text)
        uncounted = 0 if rest else parts[-1].trait.ending_syllables
        return 0 < syllables - uncounted <= options.most_syllables

    def _by_rules(self, word: str) -> Iterator[tuple[_Part, ...]]:
        rules = self._options.compound_rules

        def onward(places: set[tuple[int, int]]) -> set[tuple[int, int]]:
            """A place is a rule and a step in it. Steps with `*` or `?` can be left out."""
            for rule, step in list(places):
                while step < len(rules[rule]) and rules[rule][step][1]:
                    places.add((rule, step := step + 1))
            return places

        def matched(
            text: str, before: tuple[_Part, ...], places: set[tuple[int, int]]
        ) -> Iterator[tuple[_Part, ...]]:
            for part, rest in self._parts(text):
                needed = _traits.ENDS_BY_RULE | _traits.LISTED * bool(rest)
                if part.trait.bits & needed != needed:
                    continue
                following = onward(
                    {
                        (rule, step + (rules[rule][step][1] != "*"))
                        for rule, step in places
                        if step < len(rules[rule]) and rules[rule][step][0] in part.trait.flags
                    }
                )
                if rest and following:
                    yield from matched(rest, (*before, part), following)
                elif before and any(step == len(rules[rule]) for rule, step in following):
                    yield (*before, part)

        return (
            matched(word, (), onward({(number, 0) for number in range(len(rules))}))
            if rules
            else iter(())
        )

    def _is_a_slip(self, word: str, parts: tuple[_Part, ...]) -> bool:
        """A listed pair of words without its space, or a listed word with a typical error."""
        spans = {word, *(a.text + b.text for a, b in pairwise(parts))}
        near = [f"{span[:at]} {span[at:]}" for span in spans for at in range(1, len(span))]
        for old, new in self._options.replacements if "CHECKCOMPOUNDREP" in self._switches else ():
            near += [
                span[:at] + new + span[at + len(old) :]
                for span in spans
                for at in range(len(span))
                if span.startswith(old, at)
            ]
        return any(map(self._forms.traits, near))


_SIMPLIFIED = Joint("", "", "", "", "")


def _union(bits: Iterator[int]) -> int:
    total = 0
    for mask in bits:
        total |= mask
    return total


def _bits_of(parts: tuple[_Part, ...]) -> int:
    never_offered = _union(part.trait.bits for part in parts) & _traits.NEVER_OFFERED
    return _traits.ALONE | never_offered | parts[0].trait.bits & _traits.KEEPS_CASE


def _has(part: _Part, flag: str) -> bool:
    return not flag or flag in part.trait.flags


def _ends_double(text: str) -> bool:
    return len(text) > 2 and text[-1] == text[-2]


def _repeats(left: _Part, right: _Part) -> bool:
    is_inflected = right.trait.bits & _traits.SUFFIXED and right.trait.flags == left.trait.flags
    return right.text == left.text or bool(is_inflected and right.text[:-1] == left.text)


def _meet_at(joint: Joint, left: _Part, right: _Part, rest: str) -> bool:
    if not (_has(left, joint.end_flag) and _has(right, joint.start_flag)):
        return False
    ends = (
        not left.trait.bits & _traits.SUFFIXED
        if joint.end == "0"
        else left.text.endswith(joint.end)
    )
    text = right.text + rest
    starts = all(wanted in (".", letter) for wanted, letter in zip(joint.start, text, strict=False))
    return ends and starts and len(text) >= len(joint.start)
