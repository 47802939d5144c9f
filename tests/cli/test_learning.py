import gzip
import json
import random
import sqlite3
from contextlib import closing

import pytest

from learned_project import write_project
from wordmend_server.workspace._places import cache_folder
from wordmend_server.workspace.index import _index
from wordmend_server.workspace.index._dependencies import dependencies_in

NOTES = (
    "Use quarbix, reqwest, zindlefrob and plomquist, not vextrom.\n\n"
    "You will recieve it, and can calcualte it with tokoi.\n"
)


@pytest.fixture
def check(cli, project):
    write_project(project)
    (project / "notes.md").write_text(NOTES)

    def findings(*arguments, **options):
        done = cli("check", "--format", "json", *arguments, **options)
        assert done.stderr == ""
        return [row for row in map(json.loads, done.stdout.splitlines()) if "notes" in row["path"]]

    return findings


def test_the_project_vouches_for_its_own_words_but_not_for_its_typos(check):
    rows = check()
    assert [(row["word"], row["code"]) for row in rows] == [
        ("vextrom", "unknown-word"),
        ("recieve", "misspelling"),
        ("calcualte", "misspelling"),
        ("tokoi", "misspelling"),
    ]
    assert rows[-1]["suggestions"][0] == "tokio"


def test_a_slip_in_a_widely_used_term_leads_to_it(check, project):
    (project / "notes.md").write_text("When quabrix starts")
    (row,) = check()
    assert (row["code"], row["suggestions"][0]) == ("misspelling", "quarbix")


@pytest.mark.parametrize("is_marked", [True, False])
def test_one_file_gives_the_findings_that_all_give(check, project, is_marked):
    if not is_marked:
        (project / ".git").rmdir()
    assert check("notes.md") == check() != []


def test_an_excluded_file_vouches_for_no_word(check, project):
    assert "plomquist" not in [row["word"] for row in check()]
    (project / "wordmend.toml").write_text('exclude = ["zindlefrob.py"]\n')
    assert "plomquist" in [row["word"] for row in check()]


def test_a_word_repeated_in_a_lone_file_is_still_reported(check, project):
    (project / "notes.md").write_text(
        "".join(f"a{n}x vextrom the wnidow b{n}x\n" for n in range(50))
    )
    assert [row["word"] for row in check()] == ["vextrom", "wnidow"] * 50


def test_one_setting_turns_it_off(check, project):
    (project / "wordmend.toml").write_text("learn = false")
    assert {"quarbix", "reqwest", "zindlefrob"} <= {row["word"] for row in check()}
    (cache,) = cache_folder().iterdir()
    with closing(sqlite3.connect(cache)) as database:
        assert database.execute("SELECT * FROM records").fetchall() == []


def test_the_cache_is_used_renewed_and_rebuilt(check, project):
    rows = check()
    (cache,) = cache_folder().iterdir()
    whole, inode = cache.read_bytes(), cache.stat().st_ino
    assert (check(), cache.stat().st_ino) == (rows, inode)
    cache.write_bytes(whole[: len(whole) // 2])
    assert check() == rows
    (project / "vextrom.txt").touch()
    assert check() == rows[1:]


@pytest.mark.parametrize(
    ("limit", "value", "words"),
    [("MOST_FILES", 2, "2 files"), ("MOST_BYTES", 10, " MB"), ("MOST_SECONDS", -1, "seconds")],
)
def test_a_limit_stops_the_index_and_is_named(project, monkeypatch, limit, value, words):
    write_project(project)
    monkeypatch.setattr(_index, limit, value)
    index = _index.index_project(project, lambda *_: None)
    assert words in index.warning
    assert b"zindlefrob" not in index.data


def test_explain_says_why_a_word_is_accepted(check, cli):
    lines = cli(
        "suggest", "--explain", "window", "quarbix", "reqwest", "plomquist", "wallpaperless"
    )
    assert [it for it in lines.stdout.splitlines() if not it.startswith(" ")] == [
        "window: known, because it is in the dictionary",
        "quarbix: known, because the project uses it 13 times in 7 files, in varied company",
        "reqwest: known, because it names a dependency of the project",
        "plomquist: known, because the project defines or imports it",
        'wallpaperless: known, because it is formed from "wallpaper"',
    ]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("package.json", '{"devDependencies": {"zorv": "1"}, "scripts": {"other": "x"}}'),
        ("pyproject.toml", '[project.optional-dependencies]\ntest = ["zorv>=1"]'),
        ("Cargo.toml", '[target.x.dependencies]\nzorv = { version = "1" }'),
        ("requirements-dev.txt", "# other\nzorv==1\n-r other"),
    ],
)
def test_dependencies_are_read_from_manifests(name, text):
    assert dependencies_in(name, text) == ["zorv"]
    assert dependencies_in(name, "{[") == []


@pytest.mark.parametrize(
    ("words", "typo", "fix"),
    [
        ("die Datei wird nicht gelesen Verzeichnis größer Befehl", "Verzeihcnis", "Verzeichnis"),
        ("этот файл может быть прочитан каталог больше команда", "катлаог", "каталог"),
    ],
)
def test_an_induced_lexicon_checks_a_language_with_no_dictionary(cli, project, words, typo, fix):
    text = " ".join(random.Random(1).choices(words.split(), k=3000))
    (project / "corpus.gz").write_bytes(gzip.compress(text.encode()))
    assert cli("lexicon", "induce", "corpus.gz", "-o", "own.lexicon").returncode == 0
    assert (
        json.loads(cli("lexicon", "info", "--format", "json", "own.lexicon").stdout)["words"] == 8
    )

    (project / "wordmend.toml").write_text('languages = ["own.lexicon"]')
    (project / "a.txt").write_text(f"{words} {typo}", "utf-8")
    (row,) = map(json.loads, cli("check", "--format", "json", "a.txt").stdout.splitlines())
    assert (row["word"], row["code"], row["suggestions"][0]) == (typo, "misspelling", fix)


def test_a_failed_induction_keeps_the_old_lexicon(cli, project):
    (project / "own.lexicon").write_text("old")
    for source in ("absent.txt", "-"):
        assert cli("lexicon", "induce", source, "-o", "own.lexicon", stdin=b"once").returncode == 2
    assert (project / "own.lexicon").read_text() == "old"
