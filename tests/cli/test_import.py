import pytest


@pytest.mark.parametrize(
    ("name", "content", "lines"),
    [
        (
            "en.utf-8.add",
            b"/encoding=latin1\nz\xf6rv\n#arv\nbad/!\nRare/?\nExact/=\n",
            "zörv !bad Rare Exact",
        ),
        (".hunspell_en_US", b"zorv\n*bad\nzarv/model\n", "zorv !bad zarv"),
        ("own.dic", b"2\r\nzorv/S\r\nzarv\r\n", "zorv zarv"),
        (".aspell.en.pws", b"personal_ws-1.1 en 2 utf-8\nz\xc3\xb6rv\nzarv\n", "zörv zarv"),
        ("project-words.txt", b"# Ours\n*zorv+\n~zarv\n!bad\n", "zorv zarv !bad"),
        (
            "cspell.json",
            b'{"words": ["Zorv"], "flagWords": ["bad->good"], "ignoreWords": ["zarv"]}',
            "Zorv zorv !bad->good zarv",
        ),
        ("dictionary.txt", "zorv\nZarv".encode("utf-16"), "zorv Zarv"),
        ("codebook.toml", b'words = ["zorv"]\nflag_words = ["bad"]', "zorv !bad"),
        ("_typos.toml", b'[default.extend-words]\nzorv = "zorv"\nbad = "good"', "zorv !bad->good"),
        ("pyproject.toml", b'[tool.typos.default.extend-words]\nzorv = "zorv"', "zorv"),
    ],
)
def test_each_checker_s_list_is_imported_once(cli, project, personal, name, content, lines):
    (project / name).write_bytes(content)
    personal.write_text("# Mine\nqwyn")
    for _ in range(2):
        assert cli("words", "import", name).returncode == 0
        written = personal.read_text().replace(" -> ", "->").splitlines()
        assert written == ["# Mine", "qwyn", *lines.split()]
    assert (project / name).read_bytes() == content


def test_an_ambiguous_list_is_not_guessed_at(cli, project, personal):
    (project / "words").write_text("*bad\ntwo words\n")
    done = cli("words", "import", "words")
    assert (done.returncode, personal.exists()) == (2, False)
    assert "--from" in done.stderr
    assert (
        "'two words' is not one word"
        in cli("words", "import", "--from", "hunspell", "words").stderr
    )
    assert personal.read_text() == "!bad\n"


def test_an_import_names_each_word_that_it_took(cli, project, personal):
    personal.write_text("zarvik\n")
    (project / "en.utf-8.add").write_text("zorvik\nzarvik\nutilize/!\n")
    assert cli("words", "import", "en.utf-8.add").stdout.splitlines()[:-1] == [
        f"zorvik: added to {personal}",
        f"utilize: forbidden in {personal}",
    ]
