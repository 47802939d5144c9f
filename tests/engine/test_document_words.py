"""What a document teaches of its own words."""

from random import Random

import pytest

from wordmend import Checker, WordList
from wordmend.checking import Document, ScanOptions, finished
from wordmend.project import DocumentWords, InDocument, Term, Use, _document

STORY = """\
Ysolmar left the harbour before noon. The guards let Ysolmar through, for Ysolmar had paid them.

"Wait for me, Ysolmar," the boy called. But Ysolmar did not look back.

"""
PAPER = """\
Each dravelet holds one charge. When a dravelet splits, the smaller dravelet keeps it.

We counted the dravelet by hand.

"""


def found(checker, text):
    return [(finding.word, finding.code) for finding in checker.check(text, wrong_words=False)]


def first_fix(checker, text):
    (finding,) = checker.check(text, wrong_words=False)
    return finding.code, checker.fixes(text, finding)[0].text


@pytest.mark.parametrize(("text", "word"), [(STORY, "Ysolmar"), (PAPER, "dravelet")])
def test_a_word_that_is_used_steadily_is_accepted_with_its_plural(checker, text, word):
    once = f"Then we saw the two {word}s again."
    assert [typed for typed, _ in found(checker, once)] == [f"{word}s"]
    assert found(checker, text + once) == []


@pytest.mark.parametrize(
    ("name", "is_told"), [("Thorncroft", False), ("Maelis", False), ("Nietzshe", True)]
)
def test_a_steady_name_is_told_only_beside_a_well_known_one(checker, name, is_told):
    assert bool(found(checker, STORY.replace("Ysolmar", name))) == is_told


def test_steady_use_shows_nothing_amid_many_typos(checker):
    text = PAPER.replace("\n", " ") + "It was vrey smal, and nobdy coud see it."
    assert ("dravelet", "unknown-word") in found(checker, text)


def test_a_copied_line_is_no_steady_use(checker):
    assert len(found(checker, "We sell the zorvikal here.\n\n" * 6)) == 6


@pytest.mark.parametrize(
    ("text", "last", "fix"),
    [
        (STORY, "That night Ysomlar was far away.", "Ysolmar"),
        (STORY, "Nobody took Ysolmr’s horse.", "Ysolmar’s"),
        (PAPER, "A dravelit may also fade.", "dravelet"),
        (PAPER, "Dravelt counts are in the table.", "Dravelet"),
    ],
)
def test_a_rare_twin_is_a_misspelling_of_the_steady_word(checker, text, last, fix):
    assert first_fix(checker, text + last) == ("misspelling", fix)


def test_a_word_that_is_used_once_is_offered_for_its_twin(checker):
    text = "We asked Ondravik for the key, and we thanked Ondrvaik for it."
    twin = checker.check(text)[-1]
    assert (twin.word, checker.fixes(text, twin)[0].text) == ("Ondrvaik", "Ondravik")


@pytest.mark.parametrize(("typed", "meant"), [("recieve", "receive"), ("cartilege", "cartilage")])
def test_a_mistake_that_is_made_every_time_is_still_told(checker, typed, meant):
    text = PAPER.replace("dravelet", typed)
    findings = checker.check(text, wrong_words=False)
    assert [checker.fixes(text, finding)[0].text for finding in findings] == [meant] * 4


def test_a_steady_typo_is_not_offered_for_its_twin(checker):
    text = "We recieve mail, you recieve parcels, and they recieve none. Who will recieev it?"
    fixes = [fix.text for fix in checker.fixes(text, checker.check(text)[-1])]
    assert fixes[0] == "receive"
    assert "recieve" not in fixes


def test_a_forbidden_word_is_neither_learned_nor_offered():
    words = WordList()
    words.forbid("Ysolmar")
    checker, text = Checker(word_lists=[words]), STORY + "That night Ysomlar was far away."
    *forbidden, twin = checker.check(text, wrong_words=False)
    assert [finding.code for finding in forbidden] == ["forbidden-word"] * STORY.count("Ysolmar")
    assert "Ysolmar" not in [fix.text for fix in checker.fixes(text, twin)]


def test_a_word_with_a_twin_is_held_back_from_being_added_in_bulk(checker):
    text = "A quorvandelith has a grimblewort, and a quorvandleith has none."
    fixes = [checker._engine.plausible_fix(finding) for finding in checker.check(text)]
    assert fixes == ["quorvandleith", None, "quorvandelith"]


def test_a_part_that_is_not_checked_teaches_nothing(checker):
    text = f"wordmend:disable\n\n{PAPER}wordmend:enable\n\nIt is a dravelet."
    assert found(checker, text) == [("dravelet", "unknown-word")]


def test_an_edited_document_gives_what_a_fresh_one_does(checker):
    chance, document, options = Random(0), Document(), ScanOptions("markdown")
    words = ["Ysolmar", "Ysomlar", "Ysolmars", "dravelet", "dravelit", "dravelets", "recieve"]
    filler = "Nothing else is said in this part of the book. " * 40

    def paragraph():
        before, after = chance.choice(["met", "saw", "left"]), chance.choice(["there", "again"])
        return f"We {before} {chance.choice(words)} {after}. {filler}"

    def outcome(own):
        scan = finished(checker._engine.scan("\n\n".join(parts), options, own))
        return [(found, found.probability, found._origin.fault.twins) for found in scan.findings()]

    parts, seen = [paragraph() for _ in range(12)], set()
    for _ in range(40):
        at = chance.randrange(len(parts))
        parts[at : at + chance.randrange(2)] = [paragraph()] * chance.randrange(len(parts) < 6, 3)
        given_up = checker._engine.scan("\n\n".join(parts[1:]), options, document)
        list(zip(range(chance.randrange(60)), given_up, strict=False))
        given_up.close()
        edited = outcome(document)
        assert edited == outcome(Document(is_edited=False))
        seen.add(len(edited))
    assert len(seen) > 3


def test_an_edit_that_leaves_the_counts_alone_outdates_nothing():
    words, uses = DocumentWords(), [Use("ysolmar", "Ysolmar", company) for company in range(4)]
    words.add([*uses, Use("ysomlar", "Ysomlar", 0), Use("dravelet", "dravelet", 0)])
    words.outdated()
    assert words.of("ysomlar") == InDocument(1, 1, (Term("Ysolmar", 3, 3),))
    assert (words.of("ysolmar"), words.of("dravelet")) == (InDocument(3, 3), InDocument())
    words.remove(uses)
    words.add(uses)
    assert words.outdated() == set()
    words.remove(uses[1:])
    assert words.outdated() == {"ysolmar", "ysomlar"}


def test_a_crowd_of_ids_has_no_twins(monkeypatch):
    monkeypatch.setattr(_document, "_CROWD", 3)
    words, uses = DocumentWords(), [Use(f"zq{letter}zq", f"zq{letter}zq", 0) for letter in "abcd"]
    words.add(uses[:3])
    words.outdated()
    assert len(words.of("zqazq").twins) == 2
    words.add(uses[3:])
    assert words.outdated() == {"zqazq"}
    assert words.of("zqazq").twins == ()
