"""What fuzz/run.py has found. Each file here has a right checksum."""

import zlib

import pytest

from wordmend import Checker
from wordmend._errors import DataFileError
from wordmend.automata._builder import build
from wordmend.automata._file import write_file
from wordmend.models._trigram_file import FORMAT
from wordmend.models._trigrams import TrigramModel


def induced(folder, size, rows):
    path, body = folder / "a.lexicon", rows.encode()
    path.write_bytes(f"wordmend-lexicon 1 {size} {zlib.crc32(body)}\n".encode() + body)
    return Checker(str(path))


@pytest.mark.parametrize(
    ("size", "rows"),
    [
        (9, "\t5 1 6 6 0 0 0 0 0\n"),
        (9, "cat\t-5 1 6 6 0 0 0 0 0\n"),
        (9, f"cat\t{'9' * 400} 1 6 6 0 0 0 0 0\n"),
        (-9, "cat\t5 1 6 6 0 0 0 0 0\n"),
    ],
    ids=["no word", "negative count", "huge count", "negative size"],
)
def test_an_induced_lexicon_with_a_senseless_row(tmp_path, size, rows):
    with pytest.raises(DataFileError, match=r"a\.lexicon: this lexicon is damaged"):
        induced(tmp_path, size, rows).check("cat cta")


def test_a_model_with_fewer_ids_than_words(tmp_path):
    write_file(tmp_path / "a", FORMAT, build(["cat"]), [b""] * 12)
    with pytest.raises(DataFileError, match="damaged"):
        TrigramModel(tmp_path / "a")
