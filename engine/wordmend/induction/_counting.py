"""Counts raw text into a `Corpus`, in one pass and in bounded memory.

Only tokens and pairs of tokens are counted as the text goes by, by _token_table.py.
All else follows from those counts at the end.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import pairwise
from typing import TypeVar

from wordmend.induction._corpus import DEPENDENCY, FILE_NAME, Corpus
from wordmend.induction._ledger import Entry, is_name, post
from wordmend.induction._token_table import TokenTable
from wordmend.lexicon import POSSESSIVE, normalize
from wordmend.text import WORD, Span, ascii_parts, code_tokens, lazy_pattern, parts

_LONGEST = 40
_MOST_TOKENS = 400_000
_MOST_PAIRS = 1_000_000
# Data has over 40,000 distinct words in one file, or over 5,000 and most of them only once.
_MOST_DISTINCT, _FEWEST_DISTINCT, _MOST_NEW_SHARE = 40_000, 5000, 0.6
_SHORTEST_DATA = 30_000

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
    if token.isascii() and token.isidentifier():
        return [part.lower() for part in ascii_parts(token) if len(part) <= _LONGEST]
    pieces = (piece for piece in _JOINTS.split(normalize(token)) if WORD.fullmatch(piece))
    found = (part.text.lower() for piece in pieces for part in parts(Span(0, piece)))
    return [word.removesuffix(POSSESSIVE) for word in found if len(word) <= _LONGEST]


def name_key(name: str) -> str:
    """The same for `parseURL`, `ParseUrl` and `parse_url`."""
    return "_".join(words_in(name))


def is_bulk_data(text: str) -> bool:
    """Whether it has more distinct tokens than any language would: a table of ids, or sequences.

    Its words say nothing of a project's, and each would cost a kilobyte to count.
    """
    if len(text) < _SHORTEST_DATA:
        return False
    tokens = code_tokens(text)
    words = {token for token in set(tokens) if token[:1].isalpha()}
    return len(words) > _MOST_DISTINCT or (
        len(words) > _FEWEST_DISTINCT
        and len(words) > _MOST_NEW_SHARE * sum(token in words for token in tokens)
    )


class _WordsByToken(dict[str, list[str]]):
    """Splits a token when it is first asked for, so a later look-up runs no Python code."""

    def __missing__(self, token: str) -> list[str]:
        words = self[token] = words_in(token) if len(token) <= 4 * _LONGEST else []
        return words


class Counting:
    """Accumulates counts file by file. A table that outgrows its limit loses its rarer half.

    With `is_exact` none does, and the caller has to keep the text small.
    """

    def __init__(self, *, is_exact: bool = False) -> None:
        self._is_exact = is_exact
        self._table = TokenTable({}, {})
        self._files: Counter[str] = Counter()
        self._named: defaultdict[int, Counter[str]] = defaultdict(Counter)  # By standing.
        self._words = _WordsByToken()

    @property
    def distinct_tokens(self) -> int:
        return self._table.token_count

    def add_file(self, pieces: Iterable[str]) -> None:
        """A file's text, whole or in pieces that end between words."""
        present: set[str] = set()
        for piece in pieces:
            present.update(*map(self._words.__getitem__, self._table.add(code_tokens(piece))))
            if self._is_exact:
                continue
            if self._table.token_count > _MOST_TOKENS:
                tokens = _without_rarest(dict(self._table.tokens()))
                self._table = TokenTable(tokens, dict(self._table.pairs()))
                self._words.clear()
                kept = {word for token in tokens for word in self._words[token]}
                self._files = Counter({word: self._files[word] for word in kept})
                present &= kept
            if self._table.pair_count > _MOST_PAIRS:
                pairs = _without_rarest(dict(self._table.pairs()))
                self._table = TokenTable(dict(self._table.tokens()), pairs)
        self._files.update(present)

    def add_name(self, name: str, standing: int) -> None:
        """Record the words in the name of a file or of a dependency."""
        for token in code_tokens(name):
            self._named[standing].update(words_in(token))

    def entries(self) -> dict[str, Entry]:
        """The counts of each word, and of each name of several words."""
        entries: defaultdict[str, Entry] = defaultdict(Entry)
        words_of, names = self._words, {}
        for token, count in self._table.tokens():
            words = self._words[token]
            if len(words) == 1:
                entry = entries[words[0]]
                entry.uses += count
                entry.uses_capitalised += count * token.istitle()
            elif words:
                name = names[token] = entries["_".join(words)]
                name.uses += count
                for word in words:
                    entries[word].uses += count
                    entries[word].uses_as_code += count
                for word, following in pairwise(words):
                    next_parts = entries[word].next_parts
                    next_parts[following] = next_parts.get(following, 0) + count

        for (left, right), count in self._table.pairs():
            lefts, rights = words_of.get(left, ()), words_of.get(right, ())
            if len(lefts) == 1 and right in _AFTER_CODE:
                entries[lefts[0]].uses_as_code += count
            elif len(rights) == 1 and left in _BEFORE_CODE:
                entries[rights[0]].uses_as_code += count
            elif len(lefts) == len(rights) == 1:
                next_words = entries[lefts[0]].next_words
                next_words[rights[0]] = next_words.get(rights[0], 0) + count
            elif left in names and right in _AFTER_CODE:
                names[left].uses_as_code += count
                names[left].declarations += count * (right == "=")
            elif right in names and (left in _BEFORE_CODE or left == "import"):
                names[right].uses_as_code += count
            elif right in names and left in _DECLARING:
                names[right].declarations += count
            if left in _DECLARING:
                for word in rights:
                    entries[word].declarations += count

        for word, count in self._files.items():
            entries[word].files = count
        for word, count in self._named[FILE_NAME].items():
            entries[word].file_names = count
        for word, count in self._named[DEPENDENCY].items():
            entries[word].dependencies = count
        return entries

    def corpus(self, fewest_uses: int, fewest_pairs: int, *, with_names: bool = False) -> Corpus:
        """Without the words and the pairs that are rarer than these thresholds."""
        ledger: defaultdict[str, Entry] = defaultdict(Entry)
        post(self.entries(), 1, ledger)
        words = {key: it for key, it in ledger.items() if not is_name(key)}
        return Corpus(
            {word: it.tally() for word, it in words.items() if it.is_kept(fewest_uses)},
            {
                f"{word} {following}": count
                for word, it in words.items()
                for following, count in it.next_words.items()
                if count >= fewest_pairs
            },
            sum(it.uses for it in words.values()),
            {key: it.tally() for key, it in ledger.items() if with_names and is_name(key)},
        )


def _without_rarest(counts: dict[_Key, int]) -> dict[_Key, int]:
    """Drop at least half. What is frequent comes back, and so survives."""
    median = sorted(counts.values())[len(counts) // 2]
    return {key: count for key, count in counts.items() if count > median}
