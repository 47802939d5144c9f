"""Counts raw text into a `Corpus`, in one pass and in bounded memory.

Only tokens and pairs of tokens are counted as the text goes by, which the interpreter does in C.
All else follows from those two tables at the end.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import pairwise
from typing import TypeVar

from wordmend.induction._corpus import DECLARED, Corpus, Tally
from wordmend.lexicon import POSSESSIVE, normalize
from wordmend.text import WORD, WORD_CHARACTERS, Span, lazy_pattern, parts

_LONGEST = 40
_MOST_TOKENS = 400_000
_MOST_PAIRS = 1_000_000

# A name, a word, or a mark that shows code. Any run of other marks is one empty token.
_TOKEN = lazy_pattern(
    rf"([{WORD_CHARACTERS}_]++(?:['’][{WORD_CHARACTERS}]++)*+|->|::|\.(?=\w)|[(=$])"
    rf"|[^\w\s][^\w{WORD_CHARACTERS}.:(=$-]*+"
)
_BEFORE_CODE = frozenset({".", "->", "::", "$"})
_AFTER_CODE = frozenset({".", "->", "::", "(", "="})
_DECLARING = frozenset(
    "class const def define enum fn func function import let mod struct typedef var".split()
)
_JOINTS = lazy_pattern("[_0-9]+")

_Key = TypeVar("_Key")


def words_in(token: str) -> list[str]:
    """The lower-case words of a name, or the word itself."""
    if token.isascii() and token.isalpha() and token[1:].islower():
        return [token.lower()] if len(token) <= _LONGEST else []
    pieces = (piece for piece in _JOINTS.split(normalize(token)) if WORD.fullmatch(piece))
    found = (part.text.lower() for piece in pieces for part in parts(Span(0, piece)))
    return [word.removesuffix(POSSESSIVE) for word in found if len(word) <= _LONGEST]


def name_key(name: str) -> str:
    """The same for `parseURL`, `ParseUrl` and `parse_url`."""
    return "_".join(words_in(name))


class Counting:
    """Accumulates counts file by file. A table that outgrows its limit loses its rarer half."""

    def __init__(self) -> None:
        self._tokens: Counter[str] = Counter()
        self._pairs: Counter[tuple[str, str]] = Counter()
        self._files: Counter[str] = Counter()
        self._standing: dict[str, int] = {}
        self._words: dict[str, list[str]] = {}

    def add_file(self, pieces: Iterable[str]) -> None:
        """A file's text, whole or in pieces that end between words."""
        present: set[str] = set()
        for piece in pieces:
            tokens = _TOKEN.findall(piece)
            self._tokens.update(tokens)
            self._pairs.update(pairwise(tokens))
            present.update(*map(self._words_in, set(tokens)))
            if len(self._tokens) > _MOST_TOKENS:
                self._tokens = _without_rarest(self._tokens)
                self._words.clear()
                kept = {word for token in self._tokens for word in self._words_in(token)}
                self._files = Counter({word: self._files[word] for word in kept})
                present &= kept
            if len(self._pairs) > _MOST_PAIRS:
                self._pairs = _without_rarest(self._pairs)
        self._files.update(present)

    def add_name(self, name: str, standing: int) -> None:
        """Record the words in the name of a file or of a dependency."""
        for token in _TOKEN.findall(name):
            for word in words_in(token):
                self._standing[word] = max(standing, self._standing.get(word, 0))

    def corpus(self, fewest_uses: int, fewest_pairs: int) -> Corpus:
        """Without the words and the pairs that are rarer than these thresholds."""
        fields: defaultdict[str, Counter[str]] = defaultdict(Counter)
        standing = dict(self._standing)
        compounds: set[tuple[str, str]] = set()
        for token, count in self._tokens.items():
            words = self._words_in(token)
            compounds.update(pairwise(words))
            for word in words:
                fields["uses"][word] += count
                if len(words) > 1:
                    fields["uses_as_code"][word] += count
                elif token.istitle():
                    fields["uses_capitalised"][word] += count

        pairs: Counter[tuple[str, str]] = Counter()
        for (left, right), count in self._pairs.items():
            lefts, rights = self._words.get(left, ()), self._words.get(right, ())
            if len(lefts) == 1 and right in _AFTER_CODE:
                fields["uses_as_code"][lefts[0]] += count
            elif len(rights) == 1 and left in _BEFORE_CODE:
                fields["uses_as_code"][rights[0]] += count
            elif len(lefts) == len(rights) == 1:
                pairs[lefts[0], rights[0]] += count
            if left in _DECLARING:
                standing |= {word: standing.get(word, DECLARED) for word in rights}

        for kind, table in (("words", pairs), ("parts", compounds)):
            fields[f"before_{kind}"].update(left for left, _ in table)
            fields[f"after_{kind}"].update(right for _, right in table)
        fields["files"], fields["standing"] = self._files, Counter(standing)
        uses, columns = fields["uses"], [fields[name] for name in Tally._fields]
        kept = (
            it
            for it in uses.keys() | self._standing
            if uses[it] >= fewest_uses or it in self._standing
        )
        return Corpus(
            {word: Tally._make(column[word] for column in columns) for word in kept},
            {" ".join(pair): count for pair, count in pairs.items() if count >= fewest_pairs},
            uses.total(),
        )

    def names(self) -> dict[str, Tally]:
        """The names of several words: their uses, those as code, and whether they are defined."""
        keys = {it: "_".join(words) for it in self._tokens if len(words := self._words_in(it)) > 1}
        uses: Counter[str] = Counter()
        as_code: Counter[str] = Counter()
        defined = set()
        for token, key in keys.items():
            uses[key] += self._tokens[token]
        for (left, right), count in self._pairs.items():
            if left in keys and right in _AFTER_CODE:
                as_code[keys[left]] += count
                defined.update([keys[left]] * (right == "="))
            elif right in keys and (left in _BEFORE_CODE or left == "import"):
                as_code[keys[right]] += count
            elif right in keys and left in _DECLARING:
                defined.add(keys[right])
        return {
            key: Tally(count, uses_as_code=as_code[key], standing=DECLARED * (key in defined))
            for key, count in uses.items()
        }

    def _words_in(self, token: str) -> list[str]:
        words = self._words.get(token)
        if words is None:
            words = self._words[token] = words_in(token) if len(token) <= 4 * _LONGEST else []
        return words


def _without_rarest(counts: Counter[_Key]) -> Counter[_Key]:
    """Drop at least half. What is frequent comes back, and so survives."""
    median = sorted(counts.values())[len(counts) // 2]
    return Counter({key: count for key, count in counts.items() if count > median})
