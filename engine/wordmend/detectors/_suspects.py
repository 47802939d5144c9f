"""Decides which words of a chunk are not right, by the vocabulary alone."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from string import ascii_lowercase
from typing import NamedTuple

from wordmend.correction import is_pattern
from wordmend.detectors._incomplete import incomplete_words
from wordmend.languages import Languages
from wordmend.lexicon import Vocabulary, normalize
from wordmend.text import (
    CHUNK,
    LINE_BREAK,
    Span,
    Spans,
    compounds,
    in_pieces,
    is_checked,
    joiners_among,
    name_compounds,
    parted_at_lines,
    parts,
    words,
)

_SHORTEST_HASH = 12
SHORTEST_PART = 3  # Of a name; shorter ones are mostly abbreviations.
_LONGEST_ENTRY = 4  # In words.
_LONGEST_BROKEN = 40  # In letters.
_PLURAL_ENDINGS = ("es", "ies", "ves", "ren")

# What shows that a word is a name, from the two characters on either side of it.
_BEFORE_NAME = re.compile(r"(?:\w_|[a-z)]\.(?=[a-z])|--(?<!\w--)|->|::|[$%=\\])")
_AFTER_NAME = re.compile(r"_\w|\((?!(?:i?e)?s\))|\.[a-z]|->|::\S|[=\[]")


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


def without_fragments(
    chunk: str, found: Sequence[Suspect], vocabulary: Vocabulary, languages: Languages
) -> Sequence[Suspect]:
    """`psy` in `psy*gist` is no word. Within a name, as in `test_conf*`, a `*` makes a glob."""
    if not is_pattern(chunk) or all(suspect.in_name for suspect in found):
        return found
    incomplete = Spans(incomplete_words(chunk, vocabulary, languages))
    return tuple(
        suspect
        for suspect in found
        if suspect.in_name
        or not incomplete.covers(suspect.start, suspect.end)
        or _is_forbidden(suspect, vocabulary)
    )


def suspects(chunk: str, vocabulary: Vocabulary, is_name: bool = False) -> Iterator[Suspect]:
    """The words that are forbidden or unknown, in order."""
    is_short_word = len(chunk) < _SHORTEST_HASH and chunk.isascii() and chunk.isalpha()
    if is_short_word and not vocabulary.forbids(chunk):
        return iter(_in_short_word(chunk, vocabulary, is_name))
    found = list(_suspects_as_written(chunk, vocabulary, is_name))
    if is_name or not found or chunk.isalpha():
        return iter(found)
    if LINE_BREAK in chunk:
        return _across_lines(chunk, found, vocabulary)
    right = Spans(_right_in_pieces(chunk, vocabulary))
    return (
        suspect
        for suspect in found
        if not right.covers(suspect.start, suspect.end) or _is_forbidden(suspect, vocabulary)
    )


def _in_short_word(word: str, vocabulary: Vocabulary, is_name: bool) -> list[Suspect]:
    """The usual case, which can be neither a compound nor machine text."""
    is_right = vocabulary.accepts_run(word) or (is_name and vocabulary.accepts_in_any_case(word))
    if is_right or not is_checked(word, vocabulary.scripts):
        return []
    found = _suspect_parts(Span(0, word), is_name, vocabulary)
    return [part for part in found if not vocabulary.excuses(part.text)]


def _is_forbidden(suspect: Suspect, vocabulary: Vocabulary) -> bool:
    return vocabulary.forbids(normalize(suspect.text))


def _right_in_pieces(chunk: str, vocabulary: Vocabulary) -> Iterator[tuple[int, int]]:
    for broken in in_pieces(chunk):
        if vocabulary.accepts_in_any_case(normalize(broken.joined)):
            yield broken.start, broken.end
        elif broken.ending.lower() in _PLURAL_ENDINGS or any(
            vocabulary.accepts_in_any_case(normalize(form)) for form in broken.inflected
        ):
            yield broken.start + len(broken.stem), broken.end  # The stem is a word by itself.


def _across_lines(chunk: str, joined: list[Suspect], vocabulary: Vocabulary) -> Iterator[Suspect]:
    """A word that is not right when joined is a slip for one word, or else a compound."""
    apart = [
        suspect._replace(start=piece.start() + suspect.start)
        for piece in CHUNK.finditer(parted_at_lines(chunk))
        for suspect in suspects(piece[0], vocabulary)
    ]
    starts = [suspect.start for suspect in apart]
    for word in joined:
        pieces = apart[bisect_left(starts, word.start) : bisect_left(starts, word.end)]
        is_whole = LINE_BREAK in word.text and (
            _is_forbidden(word, vocabulary) or (pieces and _is_nearly_a_word(word.text, vocabulary))
        )
        yield from [word] if is_whole else pieces


def _is_nearly_a_word(word: str, vocabulary: Vocabulary) -> bool:
    """Whether one edit makes it right."""
    key = normalize(word).lower()
    if len(key) > _LONGEST_BROKEN:
        return False
    letters = ["", *{*ascii_lowercase, *key}]
    for at in range(len(key) + 1):
        head, tail = key[:at], key[at:]
        tails = [letter + rest for letter in letters for rest in (tail, tail[1:])]
        tails.append(tail[1:2] + tail[:1] + tail[2:])
        if any(vocabulary.accepts_in_any_case(head + rest) for rest in tails):
            return True
    return False


def _suspects_as_written(chunk: str, vocabulary: Vocabulary, is_name: bool) -> Iterator[Suspect]:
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
                    yield from (
                        suspect
                        for suspect in found
                        if not vocabulary.excuses(normalize(suspect.text))
                    )
            first = last + 1


def _is_in_name(word: Span, chunk: str) -> bool:
    starts = range(max(word.start - 2, 0), word.start)
    before = (_BEFORE_NAME.match(chunk, start) for start in starts)
    return any(mark and mark.end() == word.start for mark in before) or bool(
        _AFTER_NAME.match(chunk, word.end)
    )


def _is_bound_form(word: Span, chunk: str, vocabulary: Vocabulary) -> bool:
    """Lexicons list these with the mark that they need: pre-, -ish, 'tis."""
    with_mark = (chunk[max(word.start - 1, 0) : word.end], chunk[word.start : word.end + 1])
    return any(
        vocabulary.accepts_in_any_case(normalize(form)) for form in with_mark if form != word.text
    )


def _suspect_parts(word: Span, in_name: bool, vocabulary: Vocabulary) -> list[Suspect]:
    pieces = parts(word)
    is_miscased = vocabulary.accepts_in_any_case(normalize(word.text))
    if is_miscased and (in_name or vocabulary.any_case):
        return []
    is_elided = len(pieces) == 2 and vocabulary.clitics.elided and not pieces[0].text[-1].isalpha()
    if (len(pieces) == 1 or is_elided) and not in_name:  # `l'Italia` is no name in code.
        return [Suspect(*word, False)]
    unfit = [piece for piece in pieces if not is_fit_part(normalize(piece.text), vocabulary)]
    if is_miscased and (unfit or any(len(piece.text) == 1 for piece in pieces)):
        return [Suspect(*word, False)]  # Not a name, but Shift at the wrong moment: `THe`, `hEllo`.
    return [Suspect(*piece, True) for piece in unfit]


def is_fit_part(part: str, vocabulary: Vocabulary) -> bool:
    """Inside a name, case separates the parts and says nothing about the spelling: baseUrl."""
    return (
        not vocabulary.forbids(part)
        and (
            len(part) < SHORTEST_PART
            or vocabulary.accepts_in_any_case(part)
            or vocabulary.accepts(part)
            or not is_checked(part, vocabulary.scripts)
            # What looks like a plural may be an acronym and a word: exportPDFAsImage.
            or (part.endswith(("As", "Is")) and is_fit_part(part[:-2], vocabulary))
        )
    )
