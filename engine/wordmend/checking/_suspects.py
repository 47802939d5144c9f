"""Decides which words of a chunk are not right, by the vocabulary alone."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from wordmend.lexicon import Vocabulary, normalize
from wordmend.text import (
    DIGIT,
    WORD,
    Span,
    compounds,
    is_checked,
    joiners_among,
    name_compounds,
    parts,
    words,
)

CHUNKS_KEPT = 40_000
_SHORTEST_PART = 3  # Of a name; shorter ones are mostly abbreviations.
_LONGEST_ENTRY = 4  # In words.

# What shows that a word is a name, from the two characters on either side of it.
_BEFORE_NAME = re.compile(r"(?:\w_|[a-z)]\.(?=[a-z])|--(?<!\w--)|->|::|[$%=\\])")
_AFTER_NAME = re.compile(r"_\w|\((?!s\))|\.[a-z]|->|::\S|[=\[]")


class Suspect(NamedTuple):
    """A word, or a part of a name, that is forbidden or that no lexicon accepts.

    It may yet be accepted by the judge. `start` counts from the text that was searched.
    """

    start: int
    text: str
    in_name: bool

    @property
    def end(self) -> int:
        return self.start + len(self.text)


def remembered_suspects(
    vocabulary: Vocabulary, is_name: bool
) -> Callable[[str], Sequence[Suspect]]:
    """`suspects`, with a cache. Chunks are many, but most are made of the same few words."""
    joiners = frozenset(joiners_among(vocabulary.word_characters))

    @lru_cache(CHUNKS_KEPT)
    def in_word(word: str) -> Sequence[Suspect]:
        return tuple(suspects(word, vocabulary, is_name))

    @lru_cache(CHUNKS_KEPT)
    def in_chunk(chunk: str) -> Sequence[Suspect]:
        members = WORD.findall(DIGIT.sub("_", chunk) if is_name else chunk)
        if members == [chunk]:
            return in_word(chunk)
        # The rest of a chunk can only make a word acceptable, unless it joins or is forbidden.
        is_joined = bool(joiners) and not joiners.isdisjoint(chunk)
        if is_joined or any(map(in_word, members)) or vocabulary.forbids_anything:
            return tuple(suspects(chunk, vocabulary, is_name))
        return ()

    return in_chunk


def suspects(chunk: str, vocabulary: Vocabulary, is_name: bool = False) -> Iterator[Suspect]:
    """The words that are forbidden or unknown, in order."""
    if is_name and vocabulary.accepts_in_any_case(normalize(chunk)):
        if vocabulary.forbids(normalize(chunk)):
            yield Suspect(0, chunk, True)
        return
    if chunk.isalpha() and vocabulary.accepts(chunk) and not vocabulary.forbids(normalize(chunk)):
        return
    joiners = joiners_among(vocabulary.word_characters)
    for compound in (name_compounds if is_name else compounds)(chunk, joiners):
        members = words(compound, joiners)
        first = 0
        while first < len(members):
            # Lists hold compounds too: Vue.js, zig-zaggy, !e-mail. The longest counts.
            for last in reversed(range(first, min(first + _LONGEST_ENTRY, len(members)))):
                run = Span(members[first].start, chunk[members[first].start : members[last].end])
                plain = normalize(run.text)
                if vocabulary.forbids(plain):
                    yield Suspect(*run, is_name or _is_in_name(run, chunk))
                    break
                if vocabulary.accepts_run(plain):
                    break
            else:
                if is_checked(plain, vocabulary.scripts) and not _is_bound_form(
                    run, chunk, vocabulary
                ):
                    found = _suspect_parts(run, is_name or _is_in_name(run, chunk), vocabulary)
                    yield from (it for it in found if not vocabulary.excuses(normalize(it.text)))
            first = last + 1


def _is_in_name(word: Span, chunk: str) -> bool:
    starts = range(max(word.start - 2, 0), word.start)
    before = (_BEFORE_NAME.match(chunk, start) for start in starts)
    return any(it and it.end() == word.start for it in before) or bool(
        _AFTER_NAME.match(chunk, word.end)
    )


def _is_bound_form(word: Span, chunk: str, vocabulary: Vocabulary) -> bool:
    """Lexicons list these with the mark that they need: pre-, -ish, 'tis."""
    with_mark = (chunk[max(word.start - 1, 0) : word.end], chunk[word.start : word.end + 1])
    return any(vocabulary.accepts_in_any_case(normalize(it)) for it in with_mark if it != word.text)


def _suspect_parts(word: Span, in_name: bool, vocabulary: Vocabulary) -> list[Suspect]:
    pieces = parts(word)
    is_miscased = vocabulary.accepts_in_any_case(normalize(word.text))
    if is_miscased and (in_name or vocabulary.any_case):
        return []
    is_elided = len(pieces) == 2 and vocabulary.foreign and not pieces[0].text[-1].isalpha()
    if (len(pieces) == 1 or is_elided) and not in_name:  # `l'Italia` is no name in code.
        return [Suspect(*word, False)]
    unfit = [piece for piece in pieces if not _is_fit_part(normalize(piece.text), vocabulary)]
    if is_miscased and (unfit or any(len(piece.text) == 1 for piece in pieces)):
        return [Suspect(*word, False)]  # Not a name, but Shift at the wrong moment: `THe`, `hEllo`.
    return [Suspect(*piece, True) for piece in unfit]


def _is_fit_part(part: str, vocabulary: Vocabulary) -> bool:
    """Inside a name, case separates the parts and says nothing about the spelling: baseUrl."""
    return (
        not vocabulary.forbids(part)
        and (
            len(part) < _SHORTEST_PART
            or vocabulary.accepts_in_any_case(part)
            or vocabulary.accepts(part)
            or not is_checked(part, vocabulary.scripts)
            # What looks like a plural may be an acronym and a word: exportPDFAsImage.
            or (part.endswith(("As", "Is")) and _is_fit_part(part[:-2], vocabulary))
        )
    )
