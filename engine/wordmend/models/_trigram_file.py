"""The stored form of a trigram model. `TrigramModel` says what its columns mean."""

from array import array
from collections.abc import Mapping, Sequence
from pathlib import Path

from wordmend.automata import Format, build, write_file

FORMAT = Format("trigram model", b"TRIG", version=1)
COLUMNS = 11

SENTENCE_START, SENTENCE_END = "<s>", "</s>"

# A probability is stored in one byte, as -log10 in steps. A back-off weight can exceed one, so
# NO_WEIGHT is added to its steps.
STEPS_PER_DECADE = 16
NO_WEIGHT = 64


def write_trigrams(path: Path, ids: Mapping[str, int], columns: Sequence[bytes]) -> None:
    """Several spellings can share an id: `color` and `colour`."""
    words = sorted(ids)
    write_file(
        path, FORMAT, build(words), [array("H", [ids[word] for word in words]).tobytes(), *columns]
    )
