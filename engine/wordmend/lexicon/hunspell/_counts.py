"""How often the web has a word, whether or not the dictionary does. It is for the judge."""

from array import array
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import accumulate

_RAREST = 7.0  # Once in ten million words. Some lists go further, and some end sooner.
_ZIPF_OF_ALL = 9


class WebCounts:
    """Sorted words in a compiled file. One that was built without frequencies has no sections."""

    def __init__(self, sections: Sequence[memoryview]) -> None:
        empty = memoryview(b""), memoryview(bytes(4)), memoryview(b"")
        self._text, starts, self._frequencies = sections or empty
        self._starts = starts.cast("i")
        if len(self._starts) != len(self._frequencies) + 1:
            raise ValueError("its sections differ in length")

    def __len__(self) -> int:
        return len(self._frequencies)

    def frequency(self, key: str) -> int:
        """As an `Attestation` has it."""
        word = key.casefold().encode(errors="replace")
        at = bisect_left(range(len(self)), word, key=self._word)
        return self._frequencies[at] if at < len(self) and self._word(at) == word else 0

    def _word(self, number: int) -> bytes:
        return bytes(self._text[self._starts[number] : self._starts[number + 1]])


def count_sections(rarities: Iterable[tuple[str, float]]) -> list[bytes]:
    """The words come with their case folded."""
    rows = sorted((word.encode(), rarity) for word, rarity in rarities if rarity < _RAREST)
    starts = array("i", accumulate((len(word) for word, _ in rows), initial=0))
    frequencies = bytes(round(10 * (_ZIPF_OF_ALL - rarity)) for _, rarity in rows)
    return [b"".join(word for word, _ in rows), starts.tobytes(), frequencies]
