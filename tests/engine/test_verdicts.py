"""The kinds of word that the judge must leave alone, each beside a typo that it must not."""

import pytest

from wordmend import Checker, WordList
from wordmend._errors import DataFileError
from wordmend.lexicon import Source
from wordmend.models import Forest
from wordmend.resources import shipped_attested, shipped_letters, shipped_lexicon


def found(checker, text, **options):
    return [(it.word, it.code) for it in checker.check(text, **options)]


@pytest.mark.parametrize(
    ("text", "typo"),
    [
        ("Many thanks to Ondrej and to Sanne Verhoeven for the pathc.", "pathc"),
        ("Copyright 2019 Tuomas Zorvathsky. All rights resrved.", "resrved"),
        ("Patch by Ilkka Vextromsson, on Thrusday.", "Thrusday"),
        ("The office moved from Tromsø to Guanajuato in Septmber.", "Septmber"),
        ("It runs under valgrind and uvicorn, and retries on EWOULDBLOCK or a timout.", "timout"),
        (
            "Their utilizations and precomputations were unreviewed, and inconsistant.",
            "inconsistant",
        ),
        ("The tarball's checksum and the other's signature were seperated.", "seperated"),
        ("The patellar and calcaneal tendons were examind.", "examind"),
        ("The estoppel claim of the podcaster was dismised.", "dismised"),
    ],
)
def test_only_the_typo_is_reported(checker, text, typo):
    assert found(checker, text) == [(typo, "misspelling")]


def test_a_list_of_people_is_left_alone(checker):
    people = "Anders Holmqvist\nMarten Bakker\nPriyanka Vextrom\nJoao Teles\nKaren Lindqvist"
    assert (
        found(checker, "\n".join(f"- {it}" for it in people.split("\n")), language_id="markdown")
        == []
    )


def test_a_pronoun_has_no_possessive(checker):
    assert [word for word, _ in found(checker, "It is our's, or anybody's, or their's.")] == [
        "our's",
        "their's",
    ]


def test_a_rare_word_is_accepted_and_suggested(checker):
    assert checker.knows("calcaneal")
    assert checker.suggest("calcanael")[0].text == "calcaneal"


@pytest.mark.parametrize("word", ["unwold", "degrig", "resard"])
def test_nothing_is_derived_from_a_short_rare_word(checker, word):
    assert not checker.knows(word)


def test_the_code_follows_the_probability():
    checker = Checker(word_lists=[WordList(forbidden=["utilize"])])
    typo, unknown, forbidden = checker.check("The keybaord of zxqvw, which we utilize.")
    assert (typo.code, unknown.code) == ("misspelling", "unknown-word")
    assert unknown.probability < 0.5 <= typo.probability <= 1
    assert forbidden.probability is None


def test_no_slur_is_offered_in_any_case_or_inflection(checker):
    lexicon = shipped_lexicon("en-US")
    for slur in ("Jap", "Japs", "Negroes", "Gypsies", "faggoting"):
        assert checker.knows(slur)
        assert not lexicon.offers(slur.lower())
    assert not {"Jap", "Japs"} & {it.text for it in checker.suggest("Japp")}
    assert lexicon.offers("assess")


FOREST = """
# Two trees.
0:length<=4 -2000 500:uses<=0 3000 -1000
100
"""


@pytest.mark.parametrize(
    ("evidence", "probability"), [((4, 0), 0.13), ((5, 0), 0.957), ((5, 1), 0.289)]
)
def test_a_forest_sums_one_leaf_of_each_tree(evidence, probability):
    assert Forest(FOREST, ("length", "uses")).probability(evidence) == probability


def test_a_forest_credits_each_step_to_its_feature():
    assert Forest(FOREST, ("length", "uses")).contributions((5, 1)) == {
        "length": 500,
        "uses": -1500,
    }


@pytest.mark.parametrize("text", ["0:other<=1 1 2", "0:length<=1 1", "leaf"])
def test_a_damaged_forest_is_refused(text):
    with pytest.raises(DataFileError, match="damaged"):
        Forest(text, ("length",))


def test_verdicts_are_the_same_without_a_compiler(compiled, interpreted):
    text = "Thanks to Ondrej, the keybaord is bigger then a zxqvw."
    one, other = (
        [(it.word, it.probability) for it in form.Checker().check(text)]
        for form in (compiled, interpreted)
    )
    assert one == other
    assert len(one) == 3


def test_attestation_is_found_for_any_string():
    attested = shipped_attested()
    assert attested.of("the").frequency > attested.of("patellar").frequency > 0
    assert Source.SOFTWARE in attested.of("valgrind").sources
    assert dict(attested.of("avec").abroad)["fr"] > 60
    for absent in ("", "\0", "zzzzzqx", "\ud800", "\U0010ffff"):
        assert attested.of(absent) == (0, Source(0), ())


def test_english_letters_cost_less_than_scrambled_ones():
    letters = shipped_letters()
    assert 2 * sum(letters.costs("blanding")) < sum(letters.costs("bldnaign"))
