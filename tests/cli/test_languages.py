import json

import pytest

from hunspell_files import write_dictionary
from wordmend_server.workspace._places import dictionary_folder


def found(done):
    return [(it["word"], it["suggestions"][0]) for it in map(json.loads, done.stdout.splitlines())]


def check(cli, *arguments):
    return cli("check", "--format", "json", *arguments)


def test_a_dictionary_is_compiled_once_and_again_when_it_changes(cli, project, spanish):
    (project / "wordmend.toml").write_text('languages = ["es-ES"]')
    (project / "a.txt").write_text("Una cancion de la playas.")
    assert found(check(cli)) == [("cancion", "canción")]
    (cache,) = dictionary_folder().glob("*.hunspell")
    written = cache.stat().st_mtime_ns
    assert found(check(cli)) == [("cancion", "canción")]
    assert cache.stat().st_mtime_ns == written
    spanish.write_text(spanish.read_text("utf-8") + "cancion\n", "utf-8")
    assert check(cli).returncode == 0


def test_a_truncated_cache_is_named_and_built_again(cli, spanish):
    cli("suggest", "--language", "es-ES", "nino")
    (cache,) = dictionary_folder().glob("*.hunspell")
    cache.write_bytes(cache.read_bytes()[:100])
    done = cli("suggest", "--language", "es-ES", "nino")
    assert done.stdout.startswith("nino -> niño")
    assert "this cache is damaged" in done.stderr


def test_a_cache_that_cannot_be_written_costs_only_time(cli, home, spanish):
    (home / ".cache").write_text("")
    done = cli("suggest", "--language", "es", "nino")
    assert done.stdout.startswith("nino -> niño")
    assert "cannot be written" in done.stderr


def test_a_missing_language_is_one_error_and_no_findings(cli, project):
    (project / "wordmend.toml").write_text('languages = ["en-US", "tlh"]')
    for name in "abc":
        (project / f"{name}.txt").write_text("nuqneH wrod")
    done = cli("check")
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr.count("\n") == done.stderr.count("hunspell-tlh") == 1


def test_a_file_in_a_missing_language_is_passed_over_with_a_warning(cli, project):
    for name in "ab":
        (project / f"{name}.txt").write_text("wordmend:language tlh\nnuqneH wrod")
    (project / "c.txt").write_text("A wnidow.")
    done = check(cli)
    assert (done.returncode, found(done)) == (1, [("wnidow", "window")])
    assert done.stderr.count("warning: no dictionary for tlh") == 1


def test_cspell_s_languages_count_if_they_are_there(cli, project, spanish):
    (project / "cspell.json").write_text('{"language": "en,es,tlh"}')
    (project / "a.txt").write_text("The canciones, the wnidow.")
    done = check(cli, "a.txt")
    assert found(done) == [("wnidow", "window")]
    assert "tlh is skipped" in done.stderr


def test_lexicons_are_built_from_lists_and_dictionaries(cli, project, spanish):
    (project / "terms.txt").write_text("# Ours.\nzorvik\nMcZorv\n!zorvic\n")
    assert cli("lexicon", "build", "terms.txt", "-o", "t.lexicon").stdout == "t.lexicon: 2 words\n"
    assert cli("lexicon", "build", "es-ES", "-o", "es.lexicon").returncode == 0
    spanish.unlink()
    (project / "a.txt").write_text("Zorvik, mczorv, canciones, zorvic")
    done = check(cli, "--language", "t.lexicon", "--language", "es.lexicon", "a.txt")
    assert found(done) == [("mczorv", "McZorv"), ("zorvic", "zorvik")]
    assert json.loads(cli("lexicon", "info", "t.lexicon", "--format", "json").stdout)["words"] == 2


@pytest.mark.parametrize(
    ("source", "output", "complaint"),
    [
        ("absent.txt", "a.lexicon", "no such word list"),
        ("lone.dic", "a.lexicon", "lone.aff: cannot be read"),
        ("lone.dic", "lone.txt", "must end in .lexicon"),
        ("empty.txt", "a.lexicon", "it has no words"),
        ("es-ES", "absent/a.lexicon", "cannot be written"),
    ],
)
def test_a_build_that_cannot_be_done_says_why(cli, project, spanish, source, output, complaint):
    (project / "lone.dic").write_text("1\nword\n")
    (project / "empty.txt").touch()
    done = cli("lexicon", "build", source, "-o", output)
    assert done.returncode == 2
    assert complaint in done.stderr


def test_a_pattern_is_never_known(cli):
    answer = json.loads(cli("suggest", "--format", "json", "the*ist").stdout)
    assert not answer["known"]
    assert "therapist" in answer["suggestions"]


def test_rules_and_the_keyboard_come_from_settings(cli, project):
    settings = 'keyboard = "azerty"\nrules = ["ocr", "mine.rules"]\nwords = ["xqzjvk", "xqzjwk"]'
    (project / "wordmend.toml").write_text(settings)
    (project / "mine.rules").write_text("xq$>1ment\n", "utf-16")
    done = cli("suggest", "--format", "json", "governxq", "vvorcl", "xqzjxk")
    assert [fix for _, fix in found(done)] == ["government", "word", "xqzjwk"]
    (project / "mine.rules").write_text("\nxq>ment\n")
    done = cli("suggest", "wrod")
    assert done.returncode == 2
    assert "mine.rules:2: expected a cost" in done.stderr


FRENCH = "Nous avons ouvert la porte, et nous attendons le train dans cette gare.\n"
GERMAN = "Der Zug ist heute noch nicht hier, und wir warten auf das Frühstcük.\n"


def test_a_run_gets_one_hint_for_all_its_languages_and_that_never_fails(cli, project):
    for name, text in {"a.md": FRENCH, "b.md": GERMAN, "c.md": FRENCH}.items():
        (project / name).write_text(text, "utf-8")
    for _ in ("checked", "from the cache"):
        done = cli("check", "--strict")
        assert (done.returncode, done.stdout.count("unknown-word")) == (0, 1)
        assert "In 3 files, text in French and German" in done.stdout
        assert "`wordmend languages add fr-FR de-DE` (9 MB)" in done.stdout


def test_a_dictionary_on_the_machine_turns_no_build_red(cli, project, german):
    (project / "locale/de").mkdir(parents=True)
    (project / "a.md").write_text(GERMAN, "utf-8")
    catalogue = 'msgid ""\nmsgstr "Language: de\\n"\n\nmsgid "A wnidow"\nmsgstr "Ein Fenstre"\n'
    (project / "locale/de/app.po").write_text(catalogue)
    done = cli("check", "--fix")
    assert done.returncode == 0
    assert "Frühstcük -> Frühstück" in done.stdout
    assert "Fenstre -> Fenster" in done.stdout
    assert cli("check", "--language", "de").returncode == 1


def test_the_projects_own_pairs_rank_a_menu(cli, project, tmp_path):
    dic = write_dictionary(tmp_path, "sv", stems="en gul blå katt hatt")

    def first_fix(usual, other):
        (project / "a.txt").write_text(
            f"en gul {usual}, en blå {other}\n" * 8 + "en gul xatt\n", "utf-8"
        )
        done = cli("check", "--format", "json", "--language", str(dic))
        return json.loads(done.stdout)["suggestions"][0]

    assert (first_fix("katt", "hatt"), first_fix("hatt", "katt")) == ("katt", "hatt")
