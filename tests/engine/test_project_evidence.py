"""What a project's or a language's corpus changes in the verdict on a word."""

import operator

import pytest

from wordmend import Checker
from wordmend.checking import CheckerInputs, Document, Engine, ScanOptions, finished
from wordmend.project import Counting, ProjectIndex
from wordmend.resources import DictionaryCache, shipped_rules

COMPANY = "red blue old new big tall small green".split()


def corpus_of(files):
    counting = Counting()
    for text in files:
        counting.add_file([text])
    return counting.corpus(1, 1)


def in_varied_company(*words):
    return [f"{other} {word} {other}." for word in words for other in COMPANY]


def findings(corpus, text, language=None):
    inputs = CheckerInputs(("en-US",), (), (shipped_rules("qwerty"),), project=ProjectIndex(corpus))
    engine = Engine(inputs, DictionaryCache(None))
    return finished(engine.scan(text, ScanOptions(language), Document())).findings()


def codes(corpus, text):
    return {it.word: it.code for it in findings(corpus, text)}


def test_the_use_that_gets_a_term_accepted_does_not_excuse_a_copied_typo():
    typos = ["wnidow", "tomorow", "skool", "watr", "infrmaton"]
    corpus = corpus_of(in_varied_company("quarbix", *typos))
    assert list(codes(corpus, ", ".join(["quarbix", *typos]))) == typos


def test_a_compound_of_the_projects_own_words_is_less_likely_a_typo():
    def chances(compounds, *, uses_halves=True):
        words = [compound.replace(" ", "") for compound in compounds]
        files = [f"def {word}(): pass" for word in words] * 30
        files += in_varied_company(*" ".join(compounds).split()) * 3 * uses_halves
        corpus = corpus_of(files)
        return [
            sum(found.probability for found in findings(corpus, f"Call {word} now."))
            for word in words
        ]

    own = ["add option", "ts range", "set tinge", "off fence"]
    assert all(map(operator.lt, chances(own), chances(own, uses_halves=False)))
    # Thirty files define each of these as a name, and still none is accepted.
    typos = chances(["use full", "success full", "thresh hold"])
    assert min(typos) > 0
    assert max(typos) >= 0.5


def test_a_term_must_pass_the_zipf_filter_however_often_it_is_repeated():
    assert codes(corpus_of(in_varied_company("quarbix")), "quarbix") == {}
    assert list(codes(corpus_of(["red quarbix red."] * len(COMPANY)), "quarbix")) == ["quarbix"]


def test_the_agreement_of_tiscs_levels_shows_a_slip():
    # They run from plain to far-fetched, so that the test rests on no one word's odds.
    slips = "gardn gardin gorden garben garxen gurdon gardxn gaden barden gardem jarden".split()
    corpus = corpus_of(["the walled garden gate."] * 3)
    text = " ".join(f"The walled {slip} gate." for slip in slips)

    def chances(corpus):
        return [it.probability for it in findings(corpus, text)]

    pairs = list(zip(chances(corpus), chances(corpus._replace(pairs={})), strict=True))
    assert all(agreed >= alone for agreed, alone in pairs)
    assert any(agreed > alone for agreed, alone in pairs)


@pytest.fixture
def german(tmp_path):
    path = tmp_path / "german.lexicon"
    files = [*in_varied_company("flaschen", "zug"), *["red korken red."] * 20]
    path.write_bytes(corpus_of([*files, *in_varied_company("halter")]).to_bytes())
    return Checker(str(path))


def test_an_induced_language_accepts_a_compound_of_words_that_pass(german):
    assert german.check("flaschenhalter halterflaschen") == []
    assert [it.word for it in german.check("korkenhalter")] == ["korkenhalter"]


def test_a_project_makes_no_compounds_in_prose():
    corpus = corpus_of(in_varied_company("flaschen", "halter"))
    assert list(codes(corpus, "flaschenhalter")) == ["flaschenhalter"]


@pytest.mark.parametrize(("uses", "found"), [(1, ["dont"]), (10, [])])
def test_a_bare_contraction_that_many_strings_hold_is_a_name(uses, found):
    text = "run('if it then dont end')\n"
    assert [it.word for it in findings(corpus_of([text] * uses), text, "python")] == found
