"""Which language is this? By what the text declares, by its path, and by its words."""

from random import Random

import pytest

from wordmend import Checker, WordList
from wordmend.checking import Document, ScanOptions, finished, message_of
from wordmend.languages.identifying import claims_of
from wordmend.text import _sections

ENGLISH = "We open the door and then wait for the train to come to the station."
GERMAN = "Der Zug ist heute noch nicht hier, und wir warten auf die Ärztin."
WITH_SLIP = "Der Zug ist heute noch nicht hier, und wir warten auf das Frühstcük."
FRENCH = "Nous avons ouvert la porte, et nous attendons le train dans cette gare."
RUSSIAN = "Перед первым запуском нужно установить программу на свой сервер."
HINT, TYPO, TENTATIVE = "other-language", "typo", "typo-in-other-language"


def found(text, name="a.md", languages=None):
    return [(own.word, own.rule) for own in Checker(languages).check(text, file_name=name)]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.html", '<!doctype html><html lang="de"><p>Das Frühstcük</p></html>'),
        ("a.html", "<p>We ate a <i lang=de>Frühstcük</i> there.</p>"),
        ("a.html", '<div lang="de"><div><p>Haus</div><p>Frühstcük</div><p>The end</p>'),
        ("a.html", '<ul><li lang="de">Frühstcük<li>Window</ul>'),
        ("a.xml", '<book><para xml:lang="de-DE">Frühstcük</para><para>Window</para></book>'),
        ("a.md", 'We ate a <span lang="de">Frühstcük</span> there.'),
        ("a.md", "We ate a [Frühstcük]{lang=de} there."),
        ("a.tex", "% !TEX spellcheck = de_DE\nFrühstcük"),
        ("a.tex", "\\usepackage[english,ngerman]{babel}\nFrühstcük"),
        ("a.tex", "\\usepackage[main=ngerman,english]{babel}\nFrühstcük"),
        ("a.tex", "\\documentclass[ngerman]{book}\\usepackage{babel}\nFrühstcük"),
        ("a.tex", "\\setmainlanguage[spelling=new]{german}\nFrühstcük"),
        ("a.tex", "We ate \\foreignlanguage{ngerman}{ein \\emph{Frühstcük}} by the window."),
        ("a.tex", "We ate \\textgerman{ein Frühstcük} by the window."),
        ("a.tex", "\\begin{otherlanguage*}{german}Frühstcük\\end{otherlanguage*} by the window"),
        ("a.tex", "\\begin{german}Frühstcük\\end{german}\n\nThe window"),
        ("a.tex", "{\\selectlanguage{ngerman}\nHaus\n\nFrühstcük}\n\nThe window"),
        ("a.typ", '#set text(size: 11pt, lang: "de")\nFrühstcük'),
        ("a.typ", 'We ate #text(lang: "de")[ein Frühstcük] by the window.'),
        ("a.org", "#+language: de\n\nFrühstcük"),
        ("a.adoc", "= Haus\n:lang: de\n\nFrühstcük"),
    ],
)
def test_what_is_declared_is_checked_in_that_language(german, name, text):
    (finding,) = (checker := Checker()).check(text, file_name=name)
    assert (finding.word, finding.code) == ("Frühstcük", "misspelling")
    assert checker.fixes(text, finding)[0].text == "Frühstück"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.vue", '<template><p>A wnidow</p></template><style lang="it"></style>'),
        ("a.html", '<CodeBlock lang="cs">A wnidow</CodeBlock>'),
        ("a.html", '<!-- <p lang="de"> --><p>A wnidow</p>'),
        ("a.html", '<p><img lang="de" src="a.png"> A wnidow</p>'),
        ("a.html", '<html lang="de"><p>We open the wnidow and then wait for the train.</p></html>'),
        ("a.md", 'Write `<div lang="de">`, or <div lang="de"> for a wnidow.'),
        ("a.tex", "% \\usepackage[ngerman]{babel}\nA wnidow"),
        ("a.tex", "\\newcommand{\\de}{\\selectlanguage{ngerman}}\nA wnidow"),
    ],
)
def test_what_only_looks_declared_is_not(name, text):
    assert found(text, name) == [("wnidow", TYPO)]


def test_a_declared_dialect_is_followed():
    assert found('<html lang="en-GB"><p>The color</p></html>', "a.html") == [
        ("color", "other-dialect")
    ]
    assert found('<html lang="en"><p>The color, the colour</p></html>', "a.html") == []


@pytest.mark.parametrize(
    ("path", "tag", "is_strong"),
    [
        ("README.fr.md", "fr", True),
        ("docs/de/a.md", "de", False),
        ("app/i18n/nl/a.php", "nl", True),
        ("locales/pt-br.json", "pt-BR", True),
        ("it.lproj/Main.strings", "it", True),
        ("res/values-es-rMX/a.xml", "es-MX", True),
        ("res/values-b+sr+Latn/a.xml", "sr-Latn", True),
        ("messages_pt_BR.properties", "pt-BR", True),
        ("user_id.py", "id", False),
    ],
)
def test_a_path_names_a_language(path, tag, is_strong):
    *folders, name = path.split("/")
    assert claims_of(folders, name)[0] == (tag, is_strong)


@pytest.mark.parametrize("path", ["src/main.c", "values-night/a.xml", "lib/js/a.min.js", "a.md"])
def test_most_paths_name_none(path):
    *folders, name = path.split("/")
    assert claims_of(folders, name) == []


def test_a_path_holds_where_the_content_agrees():
    assert found("- Adresse\n- Imposible\n", "lang/es/a.md") == [("Adresse", HINT)]
    assert found("- Adresse\n- Imposible\n", "notes/a.md")[1] == ("Imposible", TYPO)
    for path in ("src/it/a.md", "README.fr.md"):
        assert found(f"{ENGLISH}\n\nA wnidow\n", path) == [("wnidow", TYPO)]


def test_a_path_holds_for_a_language_that_cannot_be_recognised():
    welsh = "Rhaid i chi osod y meddalwedd ar eich gweinydd cyn ei redeg am y tro cyntaf."
    assert found(welsh, "i18n/cy/a.md") == [("Rhaid", HINT)]


def test_nothing_fails_in_a_translation_until_its_language_is_on(german):
    text = f"{WITH_SLIP}\n\nWe open the wnidow and then wait for the train to come.\n"
    assert found(text, "docs/de/a.md") == [("Frühstcük", TENTATIVE), ("wnidow", TENTATIVE)]
    assert found(text, "docs/de/a.md", ["en", "de"]) == [("Frühstcük", TYPO), ("wnidow", TYPO)]


def test_detected_text_is_checked_if_its_dictionary_is_at_hand(german):
    text = f"{ENGLISH}\n\n{WITH_SLIP}\n"
    (finding,) = (checker := Checker()).check(text)
    assert (finding.rule, finding.code) == (TENTATIVE, "unknown-word")
    assert checker.fixes(text, finding)[0].text == "Frühstück"


def test_a_text_that_only_looks_like_that_language_is_not_judged_by_it(german):
    assert (
        found("Mir sin haut net do, an der Zuch ass och net mat der Auer komm und die Leit.") == []
    )


def test_a_file_gets_one_hint_for_all_that_is_not_checked():
    text = "\n\n".join(
        [ENGLISH, GERMAN, "Vielen Dank", GERMAN, FRENCH, RUSSIAN, ENGLISH, "A wnidow"]
    )
    hint, typo = Checker().check(text)
    assert (hint.rule, typo.word) == (HINT, "wnidow")
    assert "German, French and Russian" in message_of(hint)


def test_a_short_line_goes_with_its_neighbours():
    def between(before, after):
        return found(f"{ENGLISH}\n\n" * 5 + f"{before}\n\nAdresse\n\n{after}")

    assert ("Adresse", TYPO) in between(ENGLISH, ENGLISH)
    assert [rule for _, rule in between(FRENCH, FRENCH)] == [HINT]


def test_unless_its_own_words_say_otherwise():
    assert ("wnidow", TYPO) in found(f"{FRENCH}\n\nClose the wnidow\n\n{FRENCH}")


def test_a_document_of_short_lines_is_judged_as_a_whole():
    lines = ["Nouveau fichier", "Fermer", "Ouvrir avec", "Exemple", "Votre compte", "Toujours"]
    assert [rule for _, rule in found("\n\n".join(lines))] == [HINT]


def test_with_several_on_a_paragraph_is_judged_by_its_own(german):
    text = f"We open the door und then wait for the train, which ist late.\n\n{GERMAN}\n"
    assert [word for word, _ in found(text, languages=["en-US", "de-DE"])] == ["und", "ist"]


def test_but_it_may_quote_the_other(german):
    text = "We open the door of the Wohnung and then wait for das Frühstück to come."
    assert found(text, languages=["en-US", "de-DE"]) == []


def test_code_and_english_are_no_faults_in_another_language(german):
    text = f'# {GERMAN}\ndef read_config(groesse, strasse):\n    fail("The value is missing")\n'
    assert found(text, "a.py", "de-DE") == []
    assert found(f"{GERMAN}\n\n{ENGLISH}\n\nDer Scheduler ist im Garten.", languages="de-DE") == []


def test_a_forbidden_word_is_found_in_text_that_is_not_checked():
    checker = Checker(word_lists=[WordList(forbidden=["porte"])])
    assert [own.rule for own in checker.check(FRENCH)] == [HINT, "forbidden"]


@pytest.mark.parametrize("seed", range(4))
def test_languages_do_not_depend_on_cuts_or_on_earlier_versions(german, monkeypatch, seed):
    monkeypatch.setattr(_sections, "_SPACING", 60)
    pieces = [ENGLISH, WITH_SLIP, FRENCH, "Adresse", "Wohnnug", "wnidow", '<b lang="de">Hasu</b>']
    chance, engine, document = Random(seed), Checker()._engine, Document()
    parts = [piece for piece in chance.choices(pieces, k=60) for _ in range(2)]
    for _ in range(8):
        at = chance.randrange(len(parts))
        parts[at : at + 30] = chance.choices(chance.sample(pieces, 2), k=30)
        text, options = "\n\n".join(parts), ScanOptions("markdown")
        edited, whole = (
            finished(engine.scan(text, options, own))
            for own in (document, Document(is_edited=False))
        )
        assert len(edited.sections) > 1
        assert [(own, own.rule) for own in edited.findings()] == [
            (own, own.rule) for own in whole.findings()
        ]
