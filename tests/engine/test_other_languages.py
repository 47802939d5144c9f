"""Judging in a language with a Hunspell dictionary, and each language's own ways."""

import pytest

from hunspell_files import write_dictionary
from wordmend import Checker
from wordmend.languages import customs_of
from wordmend.resources import CATALOGUE


def mended(checker, text, name=None):
    for finding in reversed(checker.check(text, file_name=name)):
        text = text[: finding.start] + checker.fixes(text, finding)[0].text + text[finding.end :]
    return text


def words(checker, text, name=None):
    return [finding.word for finding in checker.check(text, file_name=name)]


@pytest.fixture
def language(tmp_path):
    """A checker whose dictionary has just the words of some text."""

    def make(code, text, affixes=""):
        stems = " ".join({word.strip(",.") for word in text.split()})
        return Checker(str(write_dictionary(tmp_path, code, f"SET UTF-8;{affixes}", stems)))

    return make


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Wonung", "Wohnung"),
        ("Fennster", "Fenster"),
        ("Strase", "Straße"),
        ("Zimmertur", "Zimmertür"),
    ],
)
def test_a_plain_typo_is_a_misspelling_and_its_fix_leads(german, typed, meant):
    checker, text = Checker("de-DE"), f"Dort ist die {typed}, und wir warten hier."
    (finding,) = checker.check(text)
    assert (finding.code, checker.fixes(text, finding)[0].text) == ("misspelling", meant)


@pytest.mark.parametrize(
    ("code", "right", "typed"),
    [
        ("de", "wir hoffen, dass sie bald kommt", "wir hoffen, das sie bald kommt"),
        ("es", "la llave está en el coche", "la llave esta en el coche"),
        ("es", "es el camino más corto", "es el camino mas corto"),
        ("fr", "on peut le donner à un ami", "on peut le donner a un ami"),
        ("fr", "il y a un chat ici", "il y à un chat ici"),
    ],
)
def test_a_word_for_its_lookalike_is_found(language, code, right, typed):
    checker = language(code, f"{right} {typed}")
    assert (mended(checker, typed), words(checker, right)) == (right, [])


@pytest.mark.parametrize(
    ("code", "text"),
    [
        ("de", "dort steht das Haus, das wir gekauft haben"),
        ("es", "me gusta esta casa de madera"),
        ("fr", "depuis hier Pierre a la fièvre"),
    ],
)
def test_the_rarer_of_two_lookalikes_passes_where_it_is_right(language, code, text):
    assert words(language(code, text), text) == []


def test_neighbours_rank_a_menu(language):
    checker = language("es", "por ejemplo en este caso la cada vez para")
    assert mended(checker, "en este cado") == "en este caso"
    assert mended(checker, "cado vez") == "cada vez"


@pytest.mark.parametrize(
    ("code", "text", "doubled"),
    [
        ("de", "wir warten warten dort", ["warten warten"]),
        ("de", "alle, die die Frage kennen", []),
        ("de", "wir wollen Fragen fragen dort", []),
        ("fr", "hier nous nous sommes vus", []),
        ("sv", "jag har en en katt", ["en en"]),
        ("it", "camminava piano piano con con lui", ["con con"]),
        ("tr", "yavaş yavaş ve ve sessizce", ["ve ve"]),
    ],
)
def test_doubled_words_but_for_those_that_a_language_doubles(language, code, text, doubled):
    assert words(language(code, text), text) == doubled


def test_compounds_may_share_a_part(german):
    checker = Checker("de-DE")
    assert words(checker, "Die Datenein- und -ausgabe ist hier.") == []
    assert words(checker, "Die Wohnungs-Einleitung ist hier.") == []
    assert words(checker, "Die Zimmre- und -ausgbae ist hier.") == ["Zimmre", "ausgbae"]


@pytest.mark.parametrize(
    "form", ["Ärzt*innen", "Ärzt:in", "Ärzt_innen", "ÄrztInnen", "Lehrer/-innen", "Lehrer(innen)"]
)
def test_gender_forms_pass(german, form):
    assert words(Checker("de-DE"), f"Die {form} sind hier.", "a.md") == []


def test_a_slip_in_one_does_not(german):
    assert words(Checker("de-DE"), "Die Lehrre:innen sind hier.") == ["Lehrre"]


def test_french_has_them_too(language):
    assert words(language("fr", "les amis amies sont ici ami"), "les ami·e·s sont ici") == []


def test_babels_shorthands_are_letters(german):
    checker, text = Checker("de-DE"), 'Die "Arztin ist m"ude, und die Stra"se ist sehr s"u"s.'
    assert words(checker, text, "a.tex") == []
    assert words(checker, 'Das Fr"uhstc"uk ist hier.', "a.tex") == ['Fr"uhstc"uk']
    assert words(Checker(), 'He said "open" and "use it".', "a.tex") == []


def test_greek_capitals_have_no_accents(language):
    checker = language("el", "καλός δρόμος προϊόν")
    assert words(checker, "ΚΑΛΟΣ ΔΡΟΜΟΣ, ΠΡΟΪΟΝ, Καλός") == []
    assert mended(checker, "καλός δρομος") == "καλός δρόμος"
    assert checker.suggest("ΔΡΟΟΜΟΣ")[0].text == "ΔΡΟΜΟΣ"


def test_russian_may_mark_its_stress_and_its_dots(language):
    checker = language("ru", "большая мука елка")
    assert words(checker, "Больша́я мука́, ёлка") == []
    assert mended(checker, "бальша́я мука") == "большая мука"


def test_turkish_has_two_letters_i(language):
    checker = language("tr", "iklim ırmak İzmir")
    assert words(checker, "İklim, Irmak, İZMİR, İKLİM, IRMAK") == []
    fixes = [
        checker.suggest(word)[0].text for word in ("İklmi", "Iklim", "İKLMİ", "irmak", "izmir")
    ]
    assert fixes == ["İklim", "İklim", "İKLİM", "ırmak", "İzmir"]


def test_the_customs_of_every_language_can_be_read():
    assert {
        code for code in (tag[:2] for tag in CATALOGUE) if customs_of(code).suspends_hyphens
    } >= {"de", "nl"}


@pytest.mark.parametrize(
    ("code", "stems", "right", "wrong"),
    [
        ("fr", "avec l' sortie", "avec l'ABI", "avec l'sorite"),
        ("fr", "il peut connaître", "il peut connaitre", "il peut connaitr"),
        ("fr", "il réglera", "il règlera", "il rêglera"),
        ("es", "ahora instala", "ahora instálalo", "ahora instalalo"),
        ("es", "puede instalar", "puede instalarlo", "puede instalárlo"),
        ("de", "ganz Zeit sparend Zeitsparend", "ganz zeitsparend", "ganz zeitsparen"),
        ("de", "ganz Zeit Punkt Zeitpunkt", "ganz Zeitpunkt", "ganz zeitpunkt"),
    ],
)
def test_a_right_form_that_the_dictionary_lacks_is_accepted(
    language, monkeypatch, code, stems, right, wrong
):
    monkeypatch.setattr("wordmend._policy.UNLIKELY_TYPO_ABROAD", 0)  # So only a rule accepts.
    checker = language(code, stems)
    assert (words(checker, right), words(checker, wrong)) == ([], wrong.split()[-1:])
