"""Decides which words of a chunk are not right, by the vocabulary alone."""

from collections.abc import Iterator

from wordmend.lexicon._spelling import normalize
from wordmend.lexicon._vocabulary import Vocabulary
from wordmend.text._words import Span, compounds, is_checked, parts, words

_SHORTEST_PART = 3  # Of a name in camelCase; shorter ones are mostly abbreviations.
_LONGEST_ENTRY = 4  # In words.


def suspects(chunk: str, vocabulary: Vocabulary) -> Iterator[Span]:
    """The words that are forbidden or unknown, in order."""
    for compound in compounds(chunk):
        members = words(compound)
        first = 0
        while first < len(members):
            # Lists hold compounds too: Vue.js, zig-zaggy, !e-mail. The longest counts.
            for last in reversed(range(first, min(first + _LONGEST_ENTRY, len(members)))):
                run = Span(members[first].start, chunk[members[first].start : members[last].end])
                plain = normalize(run.text)
                if vocabulary.forbids(plain):
                    yield run
                    break
                if vocabulary.accepts(plain):
                    break
            else:
                if is_checked(plain) and not _is_bound_form(run, chunk, vocabulary):
                    yield from _suspect_parts(run, "_" in compound.text, vocabulary)
            first = last + 1


def _is_bound_form(word: Span, chunk: str, vocabulary: Vocabulary) -> bool:
    """Lexicons list these with the mark that they need: pre-, -ish, 'tis."""
    with_mark = (chunk[max(word.start - 1, 0) : word.end], chunk[word.start : word.end + 1])
    return any(vocabulary.accepts_in_any_case(normalize(it)) for it in with_mark if it != word.text)


def _suspect_parts(word: Span, in_snake_case: bool, vocabulary: Vocabulary) -> list[Span]:
    pieces = parts(word)
    if len(pieces) == 1 and not in_snake_case:
        return [word]
    unfit = [piece for piece in pieces if not _is_fit_part(normalize(piece.text), vocabulary)]
    looks_broken = unfit or any(len(piece.text) == 1 for piece in pieces)
    if looks_broken and not in_snake_case and vocabulary.accepts_in_any_case(normalize(word.text)):
        return [word]  # Not a name, but Shift at the wrong moment: THe, hEllo.
    return unfit


def _is_fit_part(part: str, vocabulary: Vocabulary) -> bool:
    """Inside a name, case marks the joints and says nothing about the spelling: baseUrl."""
    return (
        not vocabulary.forbids(part)
        and (
            len(part) < _SHORTEST_PART
            or vocabulary.accepts_in_any_case(part)
            or vocabulary.accepts(part)
            or not is_checked(part)
            # What looks like a plural may be an acronym and a word: exportPDFAsImage.
            or (part.endswith(("As", "Is")) and _is_fit_part(part[:-2], vocabulary))
        )
    )
