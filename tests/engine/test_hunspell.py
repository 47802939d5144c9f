import itertools
import random
from pathlib import Path

import pytest

from hunspell_files import write_dictionary, write_endless_dictionary
from wordmend import Checker, WordList, WordmendError
from wordmend.automata._algebra import END, Algebra
from wordmend.automata._builder import build
from wordmend.lexicon.hunspell._building import build_from_dictionary
from wordmend.lexicon.hunspell._lexicon import HunspellLexicon
from wordmend.resources._installed import find_dictionary, what_to_install

PLURAL = "SFX S Y 1;SFX S 0 s .;"
# Affixes, stems, right words, and wrong words.
CASES = {
    "conditions": (
        "SFX S Y 2;SFX S y ies [^aeiou]y;SFX S 0 s [aeiou]y",
        "fly/S toy/S",
        "fly flies toys Flies FLIES",
        "flys toies fLies",
    ),
    "cross product": (
        PLURAL + "PFX R Y 1;PFX R 0 re .;PFX U N 1;PFX U 0 un .",
        "tie/SRU",
        "retie reties untie",
        "unties reuntie",
    ),
    "prefix strips": ("PFX I Y 1;PFX I l ill l[ei]", "legal/I loyal/I", "illegal", "illoyal"),
    "continuation": (
        PLURAL + "SFX E Y 1;SFX E 0 er/S .",
        "paint/E",
        "painter painters",
        "paints paintser",
    ),
    "long flags": ("FLAG long;SFX Ab Y 1;SFX Ab 0 s .", "cat/XxAb dog/xAbX", "cats", "dogs"),
    "numbers": ("FLAG num;SFX 12 Y 1;SFX 12 0 s .", "cat/7,12 dog/1,2", "cats", "dogs"),
    "UTF-8 flags": ("FLAG UTF-8;SFX é Y 1;SFX é 0 s .", "cat/é dog/è", "cats", "dogs"),
    "aliases": ("AF 2;AF X;AF S;" + PLURAL, "cat/2 dog/1", "cats dog", "dogs"),
    "NEEDAFFIX": ("NEEDAFFIX N;" + PLURAL, "scissor/SN", "scissors", "scissor"),
    "CIRCUMFIX": (
        "CIRCUMFIX C;PFX G Y 1;PFX G 0 ge/C .;SFX T Y 1;SFX T 0 t/GC .",
        "sag/T",
        "sag gesagt",
        "sagt gesag",
    ),
    "FORBIDDENWORD": ("FORBIDDENWORD F;" + PLURAL, "sheep/S sheeps/F", "sheep", "sheeps Sheeps"),
    "first entry": ("FORBIDDENWORD F", "ewe ewe/F ram/F ram", "ewe", "ram"),
    "KEEPCASE": ("KEEPCASE K", "km/K Oslo", "km Oslo OSLO", "Km KM oslo"),
    "CHECKSHARPS": ("CHECKSHARPS", "groß", "groß GROSS", "gross"),
    "ICONV": ("ICONV 1;ICONV ij ĳ", "vrĳ", "vrij vrĳ", "vri"),
    "IGNORE": ("IGNORE ·", "col·legi", "collegi col·legi", "colegi"),
    "BREAK": ("BREAK 1;BREAK +", "left right", "left+right", "left-right left+wrong"),
    "COMPOUNDFLAG": (
        "COMPOUNDFLAG Z;COMPOUNDMIN 3;COMPOUNDWORDMAX 3;CHECKCOMPOUNDDUP",
        "sun/Z day/Z up/Z moon",
        "sunday daysunday",
        "sunup moonday daysundaysun sunsun",
    ),
    "places in compounds": (
        "COMPOUNDBEGIN B;COMPOUNDEND E;ONLYINCOMPOUND O;COMPOUNDPERMITFLAG P;"
        "SFX L Y 1;SFX L 0 s/BOP .",
        "Arbeit/L zeit/EO",
        "Arbeit Arbeitszeit",
        "Arbeits zeit Arbeitzeit zeitArbeit",
    ),
    "CHECKCOMPOUNDTRIPLE": (
        "COMPOUNDFLAG Z;CHECKCOMPOUNDTRIPLE",
        "bell/Z line/Z",
        "linebell",
        "bellline",
    ),
    "CHECKCOMPOUNDPATTERN": (
        "COMPOUNDFLAG Z;CHECKCOMPOUNDPATTERN 1;CHECKCOMPOUNDPATTERN e e",
        "zee/Z eend/Z",
        "eendzee",
        "zeeeend",
    ),
    "COMPOUNDRULE": (
        "COMPOUNDRULE 1;COMPOUNDRULE A?B*C",
        "twee/A honderd/B tal/C",
        "tweehonderdtal honderdhonderdtal",
        "taltwee tweehonderd tweetweetal",
    ),
}


def compiled(dic):
    build_from_dictionary(dic, dic.with_suffix(".lexicon"), lambda *_: None)
    return HunspellLexicon(dic.with_suffix(".lexicon"))


def menu(checker, word):
    return [fix.text for fix in checker.suggest(word)]


@pytest.mark.parametrize("case", CASES)
def test_the_options_mean_what_the_manual_says(tmp_path, case):
    affixes, stems, right, wrong = CASES[case]
    lexicon = compiled(write_dictionary(tmp_path, "xx", f"SET UTF-8;{affixes}", stems))
    assert list(filter(lexicon.accepts, f"{right} {wrong}".split())) == right.split()


@pytest.mark.parametrize(
    ("declared", "codec", "word"),
    [
        ("SET ISO8859-2", "iso8859-2", "żółw"),
        ("SET KOI8-R", "koi8-r", "кот"),
        ("SET microsoft-cp1251", "cp1251", "кот"),
        ("SET UTF-8", "utf-8-sig", "año"),
        ("", "latin-1", "año"),
        ("SET ISO8859-2", "utf-8", "żółw"),
    ],
)
def test_encodings(tmp_path, declared, codec, word):
    dic = write_dictionary(tmp_path, "xx", f"{declared};{PLURAL}", f"{word}/S", codec)
    assert Checker(str(dic)).suggest(word + "ss")[0].text == word + "s"


@pytest.mark.parametrize(
    ("affixes", "codec", "complaint"),
    [
        ("SET UTF-8;SFX S Y many", "utf-8", r"xx\.aff:2: cannot be understood"),
        ("SET EBCDIC", "utf-8", "EBCDIC is not supported"),
        ("SET UTF-8", "latin-1", r"xx\.dic:2: not in the encoding"),
        ("SET UTF-8;SFX S Y 1;SFX S 0 és .", "latin-1", r"xx\.aff: not in the encoding"),
        ("SET UTF-8", "utf-16", "not a Hunspell file"),
    ],
)
def test_a_bad_file_is_named(tmp_path, affixes, codec, complaint):
    with pytest.raises(WordmendError, match=complaint):
        compiled(write_dictionary(tmp_path, "xx", affixes, "año", codec))


def test_a_dictionary_with_too_many_forms_is_joined_for_each_word(tmp_path):
    checker = Checker(str(write_endless_dictionary(tmp_path, "xx")))
    lexicon = checker._engine.pipeline().context.language.lexicon
    assert list(filter(lexicon.accepts, ["kotx7", "kotx7x999", "kotx7x8x9", "kotx"])) == [
        "kotx7",
        "kotx7x999",
    ]


@pytest.fixture
def joined(monkeypatch):
    monkeypatch.setattr("wordmend.lexicon.hunspell._joining._MOST_CLASSES", 0)


@pytest.mark.parametrize("case", CASES)
def test_they_mean_the_same_where_stems_and_affixes_are_joined(tmp_path, joined, case):
    test_the_options_mean_what_the_manual_says(tmp_path, case)
    assert (tmp_path / "xx.lexicon").read_bytes().startswith(b"WORDMENDJOIN")


HUNGARIAN = (
    "SET UTF-8;COMPOUNDFLAG Y;COMPOUNDMIN 2;COMPOUNDWORDMAX 2;COMPOUNDSYLLABLE 4 aáeéioó;"
    "PFX M Y 1;PFX M 0 meg .;SFX K Y 2;SFX K a ák/B a;SFX K 0 ak/B [^a];SFX B Y 1;SFX B 0 ban ."
)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("almákbna", "almákban"),
        ("hazakban", "házakban"),
        ("meghazak", "megházak"),
        ("almahzá", "almaház"),
        ("Pestbna", "Pestban"),
    ],
)
def test_the_search_joins_them_too(tmp_path, joined, typed, meant):
    checker = Checker(str(write_dictionary(tmp_path, "xx", HUNGARIAN, "alma/KY ház/KMY Pest/B")))
    assert menu(checker, typed)[0] == meant
    assert all(checker.knows(word) for fix in menu(checker, typed) for word in fix.split())


def test_a_compound_of_few_syllables_may_have_more_parts(tmp_path, joined):
    lexicon = compiled(write_dictionary(tmp_path, "xx", HUNGARIAN, "alma/Y ház/BY fa/Y"))
    words = ["almafaház", "almafaházban", "almafaalma", "almaalma"]
    assert list(filter(lexicon.accepts, words)) == ["almafaház", "almafaházban", "almaalma"]


def test_the_joined_format_1_still_opens():
    checker = Checker(str(Path(__file__).with_name("joined-format-1.lexicon")))
    assert [it.word for it in checker.check("Almákban, megházak, almaház, almaak")] == ["almaak"]


@pytest.mark.parametrize("seed", range(20))
def test_joined_sets_are_the_minimal_automaton(seed):
    chance, algebra = random.Random(seed), Algebra(10_000)

    def words():
        return {"".join(chance.choices("abc", k=chance.randint(1, 3))) for _ in range(6)}

    starts, ends, others = words(), words(), words()
    tails, more = (algebra.of(sorted((f"{it}~", END) for it in part)) for part in (ends, others))
    whole = algebra.union(algebra.of(sorted((it, tails) for it in starts)), more)
    listed = build(sorted({*map("".join, itertools.product(starts, ends)), *others}))
    assert algebra.tables(whole, "~") == listed


def test_suggestions_restore_accents_and_use_the_dictionary_s_hints(spanish):
    checker = Checker("es-ES")
    assert menu(checker, "cancion")[0] == "canción"
    assert menu(checker, "Arboles")[0] == "Árboles"
    assert menu(checker, "ninos")[0] == "niños"
    assert menu(checker, "can*nes")[0] == "canciones"
    assert (
        Checker(str(write_dictionary(spanish.parent, "xx"))).suggest("plallas")[0].edits[0].source
        == "dictionary REP"
    )


def test_a_compound_is_suggested_and_a_nosuggest_word_is_not(tmp_path):
    dic = write_dictionary(tmp_path, "xx", "COMPOUNDFLAG Z;NOSUGGEST N", "zon/Z licht/Z vloek/N")
    checker = Checker(str(dic))
    assert menu(checker, "zonlihct")[0] == "zonlicht"
    assert checker.knows("vloek")
    assert "vloek" not in menu(checker, "vleok")


def test_several_languages_add_up(spanish):
    checker = Checker(["en-US", "es-ES"])
    found = checker.check("La casa es bonita, and much better then my wnidow. Una cancion.")
    assert [(it.word, checker.fixes("", it)[0].text) for it in found] == [
        ("then", "than"),
        ("wnidow", "window"),
        ("cancion", "canción"),
    ]


def test_an_elided_article_goes_with_a_listed_word_and_hides_no_slip(spanish):
    checker = Checker("es-ES", word_lists=[WordList(["Ozrik"])])
    assert [it.word for it in checker.check("l'Ozrik l'Italia l'Itlaia")] == ["l'Itlaia"]


@pytest.mark.parametrize(
    ("head", "flagged"),
    [
        ("---\nlang: es\n---\n", ["cancion"]),
        ('+++\nlanguage = "es-ES"\n+++\n', ["cancion"]),
        ("<!-- wordmend:language es_es -->\n", ["cancion"]),
        ("---\nlang: [es, en]\n---\n", ["cancion"]),
        ("---\nlang: en\n---\n", ["canciones", "cancion"]),
        ("---\nlanguage: go\n---\n", ["canciones", "cancion"]),
    ],
)
def test_a_document_chooses_its_language(spanish, head, flagged):
    found = Checker("en-GB").check(f"{head}\ncanciones, colour, cancion", language_id="markdown")
    assert [it.word for it in found] == flagged


def test_a_dictionary_is_found_by_a_looser_tag(spanish):
    plain = write_dictionary(spanish.parent, "tlh")
    assert find_dictionary("es") == find_dictionary("ES-es") == spanish
    assert find_dictionary("tlh-QO") == plain
    assert find_dictionary("zxx") is None


@pytest.mark.parametrize(
    ("platform", "advice"),
    [("linux", "hunspell-pt-pt"), ("darwin", "~/Library/Spelling"), ("win32", "%APPDATA%")],
)
def test_the_advice_fits_the_platform(platform, advice):
    assert advice in what_to_install("pt-PT", platform)


def test_format_1_still_opens():
    checker = Checker(str(Path(__file__).with_name("compiled-format-1.lexicon")))
    assert [it.word for it in checker.check("Árboles, canciones, casaplaya, casass")] == ["casass"]
    assert menu(checker, "plalla")[0] == "playa"
