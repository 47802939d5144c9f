"""Word frequencies, from a data file of wordfreq's or else from that package if it is installed.

The file is gzipped MessagePack: an array of a header, and then of one array of words for each
hundredth of a decade of rarity. So little of MessagePack occurs that it needs no library.
"""

import importlib.util
import math
import zlib
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path

from wordmend._errors import DataFileError

_HEADER = b"\x82\xa6format\xa2cB\xa7version\x01"
_LARGEST = 50_000_000  # Bytes, unpacked.
_GZIP = 31  # As zlib's `wbits`.

# The first byte of a value: those that hold its length, and those that give its length's width.
_ARRAY = range(0x90, 0xA0), {0xDC: 2, 0xDD: 4}
_STRING = range(0xA0, 0xC0), {0xD9: 1, 0xDA: 2}


def rarities_in(path: Path) -> Iterator[tuple[str, float]]:
    """Each word with -log10 of its frequency, commonest first."""
    try:
        stream = BytesIO(zlib.decompressobj(_GZIP).decompress(path.read_bytes(), _LARGEST))
        bands = _length(stream, *_ARRAY) - 1
        if stream.read(len(_HEADER)) != _HEADER:
            raise ValueError
        for band in range(bands):
            for _ in range(_length(stream, *_ARRAY)):
                yield stream.read(_length(stream, *_STRING)).decode(), band / 100
    except (OSError, ValueError, LookupError, zlib.error):
        raise DataFileError(
            f"{path}: cannot be read; remove the language and add it again"
        ) from None


def rarities_from_package(language: str) -> Iterator[tuple[str, float]]:
    if importlib.util.find_spec("wordfreq"):
        wordfreq = importlib.import_module("wordfreq")
        if language in wordfreq.available_languages():
            for word, frequency in wordfreq.get_frequency_dict(language).items():
                yield word, -math.log10(frequency)


def _length(stream: BytesIO, short: range, widths: dict[int, int]) -> int:
    first = stream.read(1)[0]
    return first - short.start if first in short else int.from_bytes(stream.read(widths[first]))
