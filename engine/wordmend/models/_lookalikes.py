"""Tells which of two words that look or sound alike a sentence wants: `das` or `dass`.

Each pair has a logistic regression on *cues*: the words and marks around it, their endings, and
their classes. training/README.md gives the format.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from itertools import takewhile
from typing import NamedTuple

from wordmend._errors import DataFileError
from wordmend.lexicon import normalize
from wordmend.models._forest import probability_of
from wordmend.text import lazy_pattern

WEIGHT_UNIT = 100
ENDING = "-"  # Before some letters, it makes them stand for every word that ends so.
CLASS = "="  # In place of a typed word, it starts a line with a class and its words.

_REACH = 90
_TOKEN = lazy_pattern(r"[^\W\d_]++(?:'|(?:-[^\W\d_]++)*+)|[\d\x1a_][\w\x1a]*+|\S")
_STOPS, _PAUSES = (".", "!", "?", ":", "^"), (",", ";", "(", ")")
_HIDDEN = re.compile(r"[\d\x1a_]")
_QUOTES = re.compile('[«»„“”"]')


class Lookalike(NamedTuple):
    """What a word may stand for. Both are keys, or both are endings."""

    typed: str
    meant: str


class Lookalikes:
    """A pair's weights are read when it is first met."""

    def __init__(self, text: str) -> None:
        rows = (line.split("\t", 2) for line in text.splitlines() if not line.startswith("#"))
        try:
            self._lines = {Lookalike(typed, meant): rest for typed, meant, rest in rows}
        except ValueError:
            raise DataFileError("a classifier is damaged; reinstall wordmend") from None
        self._classes = {
            word: pair.meant
            for pair in [pair for pair in self._lines if pair.typed == CLASS]
            for word in self._lines.pop(pair).split()
        }
        self._pairs: dict[str, list[Lookalike]] = {}
        for pair in self._lines:
            self._pairs.setdefault(pair.typed, []).append(pair)
        self._endings = tuple(typed[1:] for typed in self._pairs if typed.startswith(ENDING))
        self._weights = cache(self._read)

    def __contains__(self, key: object) -> bool:
        return key in self._pairs or str(key).endswith(self._endings)

    def of(self, key: str) -> Iterator[tuple[Lookalike, str]]:
        """Each pair that it is the typed one of, with the key that would be meant."""
        yield from ((pair, pair.meant) for pair in self._pairs.get(key, ()))
        for ending in filter(key.endswith, self._endings if key.isalpha() else ()):
            for pair in self._pairs[ENDING + ending]:
                yield pair, key.removesuffix(ending) + pair.meant[1:]

    def probability(self, pair: Lookalike, text: str, start: int, end: int) -> float:
        """That the other word was meant in this span."""
        weights, cues = self._weights(pair), cues_at(text, start, end, self._classes)
        return probability_of(sum(weights.get(cue, 0) for cue in cues) / WEIGHT_UNIT)

    def _read(self, pair: Lookalike) -> dict[str, int]:
        fields = self._lines[pair].split("\t")
        return dict(zip(fields[::2], map(int, fields[1::2]), strict=True))


def cues_at(text: str, start: int, end: int, classes: Mapping[str, str]) -> list[str]:
    """For the word that has this span. None of them depends on its own letters."""

    def class_of(token: str) -> str:
        return classes.get(token.lower()) or _shape(token, 2)

    def clause(tokens: Iterable[str]) -> Iterator[str]:
        return map(class_of, takewhile(lambda token: token not in _STOPS + _PAUSES, tokens))

    low = max(start - _REACH, 0)
    before = ["^", "^", "^", *cue_tokens(text[low:start])[bool(low) :]]
    after = [*cue_tokens(text[end : end + _REACH]), "$", "$"]
    old, left, right = before[-1], before[-1].lower(), after[0].lower()
    # The letters name the places: z, a and b before the word, and c and d after it.
    z, a, b, c, d = map(class_of, (*before[-3:], *after[:2]))
    cues = [
        "",  # The bias.
        *(f"b {left}", f"c {right}", f"B {b}", f"C {c}", f"A {a}", f"D {d}"),
        *(f"b- {_shape(old, 2)}", f"c- {_shape(after[0], 1)}", f"c- {_shape(after[0], 2)}"),
        *(f"bc {left} {right}", f"Bc {b} {right}", f"bC {left} {c}", f"BC {b} {c}"),
        *(f"ab {before[-2].lower()} {left}", f"Ab {a} {left}", f"AB {a} {b}", f"ZAB {z} {a} {b}"),
        *(f"cd {right} {after[1].lower()}", f"cD {right} {d}", f"CD {c} {d}"),
        f"case {_shape(before[-2], 0)} {_shape(old, 0)} {text[start].isupper():d}",
        f"case {_shape(after[0], 0)}",
        # A clause wants one verb, so what else it has says whether this may be it.
        *(f"earlier {own}" for own in clause(reversed(before[:-1]))),
        *(f"later {own}" for own in clause(after[1:])),
    ]
    if old in _PAUSES:  # A relative pronoun needs a noun before it.
        has_noun = _has_capital(before[:-1])
        cues += (f"n {old} {has_noun:d}", f"nc {has_noun:d} {right}")
    if next((token for token in after if token in _STOPS), "") == "?":
        cues.append(f"? {old in _STOPS or old == '¿':d}")
    return list(dict.fromkeys(cues))


def cue_tokens(text: str) -> list[str]:
    """Code, a formula and a number are all `_`."""
    found = _TOKEN.findall(_QUOTES.sub('"', normalize(text)))
    return ["_" if _HIDDEN.match(token) else token for token in found]


def _shape(token: str, size: int) -> str:
    """A word's case and last letters. A short word or a mark stands for itself."""
    if not token[0].isalpha():
        return token
    case = "X" if token[0].isupper() else "x"
    return token.lower() if size and len(token) < 4 else case + token[len(token) - size :].lower()


def _has_capital(tokens: list[str]) -> bool:
    """Whether their last clause has a capital that does not open a sentence, or some code."""
    for earlier, token in zip(reversed(tokens[:-1]), reversed(tokens), strict=False):
        if token in _STOPS or token in _PAUSES:
            break
        if token == "_" or (token[0].isupper() and earlier not in _STOPS and len(token) > 3):
            return True
    return False
