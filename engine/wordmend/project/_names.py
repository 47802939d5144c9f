"""Splits a token into the words that the counts are kept for."""

from wordmend.lexicon import POSSESSIVE, normalize
from wordmend.text import WORD, Span, ascii_parts, code_tokens, lazy_pattern, parts

_LONGEST = 40
LONGEST_TOKEN = 4 * _LONGEST
# Data has over 40,000 distinct words in one file, or over 5,000 and most of them only once.
_MOST_DISTINCT, _FEWEST_DISTINCT, _MOST_NEW_SHARE = 40_000, 5000, 0.6
_SHORTEST_DATA = 30_000

_JOINTS = lazy_pattern("[_0-9]+")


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
