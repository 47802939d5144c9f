import gzip

import pytest

from package_index import packed_frequencies
from wordmend._errors import DataFileError
from wordmend.lexicon.hunspell._frequencies import rarities_in


def test_each_word_has_the_rarity_of_its_band(tmp_path):
    many, long = [f"år{it}" for it in range(20)], "ö" * 20
    (tmp_path / "a").write_bytes(packed_frequencies({150: ["och"], 420: many, 700: [long]}))
    expected = [("och", 1.5), *((it, 4.2) for it in many), (long, 7.0)]
    assert list(rarities_in(tmp_path / "a")) == expected


@pytest.mark.parametrize(
    "data",
    [b"", b"text", gzip.compress(b"\x91" + b"?" * 30), packed_frequencies({9: ["a", "b"]})[:-16]],
    ids=["empty", "plain", "other header", "cut"],
)
def test_a_damaged_file_is_named(tmp_path, data):
    (tmp_path / "a").write_bytes(data)
    with pytest.raises(DataFileError, match="add it again"):
        list(rarities_in(tmp_path / "a"))
