"""Counts raw text into `Counts`, in one pass over the ids of its chunks.

A distinct chunk is split into tokens once, and a distinct token into words once.
This module is compiled with Cython; its C types are in the .pxd file.
"""

from collections.abc import Iterable

from wordmend.induction import Corpus, corpus_from
from wordmend.project._counts import (
    AS_CODE,
    CAPITALISED,
    DECLARATIONS,
    DEPENDENCIES,
    FILE_NAMES,
    FILES,
    LAST_FILE,
    USES,
    Counts,
)
from wordmend.project._names import LONGEST_TOKEN, words_in
from wordmend.text import code_tokens
from wordmend.text._token_table import TokenTable

_CHUNKS_KEPT = 60_000
_MOST_KEYS = 400_000
_MOST_PAIRS = 1_000_000

_BEFORE_CODE = frozenset({".", "->", "::", "$"})
_AFTER_CODE = frozenset({".", "->", "::", "(", "="})
_DECLARING = frozenset(
    [
        "class",
        "const",
        "def",
        "define",
        "enum",
        "fn",
        "func",
        "function",
        "import",
        "let",
        "mod",
        "struct",
        "typedef",
        "var",
    ]
)


class _Token:
    """A word, a name or a mark, with its counts so far. `word` and `name` are ids, or else -1."""

    def __init__(self, text: str, counts: Counts) -> None:
        keys = words_in(text) if len(text) <= LONGEST_TOKEN else []
        self.words = [counts.id_of(key) for key in keys]
        self.word = self.words[0] if len(keys) == 1 else -1
        self.name = counts.id_of("_".join(keys)) if len(keys) > 1 else -1
        self.is_capitalised = text.istitle()
        self.is_before_code, self.is_after_code = text in _BEFORE_CODE, text in _AFTER_CODE
        self.declares, self.imports, self.assigns = (
            text in _DECLARING,
            text == "import",
            text == "=",
        )
        self.uses = self.declarations = self.last_file = 0


class Counting:
    """Takes a text file by file. Unless `is_exact`, a table that outgrows its limit is halved."""

    def __init__(self, *, is_exact: bool = False) -> None:
        self._is_exact = is_exact
        self._counts = Counts()
        self._files = 0
        self._chunks = TokenTable()
        self._tokens_of: list[list[_Token]] = []  # By a chunk's id.
        self._tokens: dict[str, _Token] = {}

    @property
    def distinct_keys(self) -> int:
        return len(self._counts.keys)

    def add_file(self, pieces: Iterable[str]) -> None:
        """A file's text, whole or in pieces that end between words."""
        self._files += 1
        for piece in pieces:
            self._add_text(piece)
            if self._chunks.weight > _CHUNKS_KEPT:
                self._flush()
            if not self._is_exact:
                self._keep_within_limits()

    def add_names(self, path: str, dependencies: Iterable[str]) -> None:
        """A file's path in its project, and the packages that it names if it is a manifest."""
        self._add_name(path, FILE_NAMES)
        for name in dependencies:
            self._add_name(name, DEPENDENCIES)

    def counts(self) -> Counts:
        self._flush()
        return self._counts

    def corpus(self, fewest_uses: int, fewest_pairs: int, *, with_names: bool = False) -> Corpus:
        """Without the words and the pairs that are rarer than these thresholds."""
        return corpus_from(
            self.counts().stored(fewest_uses, fewest_pairs, with_names), "the counts"
        )

    def _add_name(self, name: str, column: int) -> None:
        for token in code_tokens(name):
            for key in words_in(token):
                self._counts.add(self._counts.id_of(key), column, 1)

    def _add_text(self, text: str) -> None:
        chunks, left = self._chunks.cut(text, 0, len(text))[0], None
        for number in range(len(self._tokens_of), len(self._chunks.texts)):
            self._tokens_of.append(self._split(self._chunks.texts[number]))
        for number in chunks:
            tokens = self._tokens_of[number]
            for right in tokens:
                right.uses += 1
                if right.last_file != self._files:
                    self._note_file(right)
                if left is not None:
                    self._add_pair(left, right)
                left = right

    def _split(self, chunk: str) -> list[_Token]:
        tokens = []
        for text in code_tokens(chunk):
            if (token := self._tokens.get(text)) is None:
                token = self._tokens[text] = _Token(text, self._counts)
            tokens.append(token)
        return tokens

    def _note_file(self, token: _Token) -> None:
        token.last_file = self._files
        for word in token.words:
            if files_since := self._files - self._counts.get(word, LAST_FILE):
                self._counts.add(word, LAST_FILE, files_since)
                self._counts.add(word, FILES, 1)

    def _add_pair(self, left: _Token, right: _Token) -> None:
        counts = self._counts
        if left.word >= 0 and right.word >= 0:
            counts.next_words.add(left.word, right.word, 1)
        elif right.is_after_code and (left.word >= 0 or left.name >= 0):
            counts.add(max(left.word, left.name), AS_CODE, 1)
            if left.name >= 0 and right.assigns:
                counts.add(left.name, DECLARATIONS, 1)
        elif right.word >= 0 and left.is_before_code:
            counts.add(right.word, AS_CODE, 1)
        elif right.name >= 0 and (left.is_before_code or left.imports):
            counts.add(right.name, AS_CODE, 1)
        elif right.name >= 0 and left.declares:
            counts.add(right.name, DECLARATIONS, 1)
        right.declarations += left.declares

    def _flush(self) -> None:
        """Pass each token's counts on to its words, and forget the chunks and the tokens."""
        counts = self._counts
        for token in self._tokens.values():
            if token.name >= 0:
                counts.add(token.name, USES, token.uses)
            elif token.word >= 0 and token.is_capitalised:
                counts.add(token.word, CAPITALISED, token.uses)
            previous = -1
            for word in token.words:
                counts.add(word, USES, token.uses)
                counts.add(word, DECLARATIONS, token.declarations)
                if token.name >= 0:
                    counts.add(word, AS_CODE, token.uses)
                if previous >= 0:
                    counts.next_parts.add(previous, word, token.uses)
                previous = word
        self._chunks, self._tokens_of, self._tokens = TokenTable(), [], {}

    def _keep_within_limits(self) -> None:
        """Drop at least half. What is frequent comes back, and so survives."""
        keys, pairs = len(self._counts.keys), self._counts.next_words.size
        if keys <= _MOST_KEYS and pairs <= _MOST_PAIRS:
            return
        old, self._counts = self.counts(), Counts()
        uses = [old.get(number, USES) for number in range(keys)]
        pair_uses = [old.next_words.count(row) for row in range(pairs)]
        self._counts.add_packed(
            old.packed(), _above_median(uses, _MOST_KEYS), _above_median(pair_uses, _MOST_PAIRS)
        )


def _above_median(counts: list[int], most: int) -> int:
    """The fewest uses that survive."""
    return sorted(counts)[len(counts) // 2] + 1 if len(counts) > most else 0
