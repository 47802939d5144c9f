"""Hunspell's WORDCHARS."""

import json

import pytest

from hunspell_files import write_dictionary

STEMS = "una la col col·lecció l'il·lusió EU:s i o"


@pytest.mark.parametrize("is_built", [False, True])
def test_a_listed_mark_holds_a_word_together(cli, tmp_path, is_built):
    language = write_dictionary(tmp_path, "ca", "SET UTF-8;WORDCHARS ·-'.:/]^0123456789", STEMS)
    if is_built:
        cli("lexicon", "build", language, "-o", language := tmp_path / "ca.lexicon")
    text = "Una col·lecció, (COL·LECCIÓ) l’il·lusió la·. EU:s una:la i/o una col·leció la col·la"
    done = cli("check", "-", "--format", "json", "--language", language, stdin=text.encode())
    rows = [json.loads(line) for line in done.stdout.splitlines()]
    assert [row["word"] for row in rows] == ["col·leció", "col·la"]
    assert rows[0]["suggestions"][0] == "col·lecció"


def test_a_mark_that_is_not_listed_parts_words(cli, tmp_path):
    language = write_dictionary(tmp_path, "ca", "SET UTF-8", STEMS)
    assert not cli("check", "-", "--language", language, stdin="col·la".encode()).stdout
