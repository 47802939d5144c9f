"""The words that a document's settings and directives say not to report."""

from typing import NamedTuple

from wordmend.detectors import Origin
from wordmend.detectors.nonword import name_at
from wordmend.lexicon import bare_key
from wordmend.text import is_found_in


class Ignored(NamedTuple):
    """A pattern need match only a part of a word, or of the whole name that the word is in."""

    keys: frozenset[str] = frozenset()  # Bare ones.
    word_patterns: tuple[str, ...] = ()
    name_patterns: tuple[str, ...] = ()

    def covers(self, origin: Origin) -> bool:
        if bare_key(origin.typed) in self.keys:
            return True
        if any(is_found_in(origin.typed, pattern) for pattern in self.word_patterns):
            return True
        passage, fault = origin
        return any(
            is_found_in("".join(name_at(passage.text, fault.start, fault.end)), pattern)
            for pattern in self.name_patterns
        )
