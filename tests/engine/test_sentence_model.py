"""The shipped sentence model, and how its verdicts become findings."""

import random

import pytest

from wordmend import WordList
from wordmend.checking import (
    CheckerInputs,
    Document,
    Engine,
    Reviewer,
    ScanOptions,
    finished,
    message_of,
    shipped_tagger,
)
from wordmend.detectors.sentence import slip_level
from wordmend.models.tagger import Edit, TaggerError, open_tagger
from wordmend.resources import TAGGER_FILE, DictionaryCache, shipped_rules

MISSING = "You will need extract the files from the archive."


def engine_for(*lists, languages=()):
    return Engine(
        CheckerInputs(languages, lists, (shipped_rules("qwerty"),)), DictionaryCache(None)
    )


@pytest.fixture(scope="module")
def plain_engine():
    return engine_for()


def scan_of(engine, text, language="markdown", document=None, is_thorough=True):
    options = ScanOptions(language, is_thorough=is_thorough)
    return finished(engine.scan(text, options, document or Document()))


def mended(engine, text, reviewer=None, **options):
    scan = (reviewer or Reviewer()).reviewed(scan_of(engine, text, **options))
    for finding in reversed(list(scan.findings())):
        text = text[: finding.start] + engine.fixes(text, finding)[0].text + text[finding.end :]
    return text


@pytest.mark.parametrize(
    ("text", "rule", "word", "fix", "message"),
    [
        (MISSING, "missing-word", "extract", "to extract", 'missing "to"?'),
        (
            "This function returns the a list of all the files.",
            *("extra-word", "a list", "list", 'extra "a"?'),
        ),
        (
            "This ensure that the file is closed at the end.",
            *("wrong-ending", "ensure", "ensures", 'ensure: wrong ending? "ensures"'),
        ),
        (
            "Then these files is removed when the program ends.",
            *("unfit-word", "is", "are", "is: did you mean are?"),
        ),
    ],
)
def test_each_kind_of_slip_has_its_fix_and_its_message(
    plain_engine, text, rule, word, fix, message
):
    (finding,) = Reviewer().reviewed(scan_of(plain_engine, text)).findings()
    assert (finding.code, finding.rule, finding.word) == ("grammar", rule, word)
    assert [own.text for own in plain_engine.fixes(text, finding)] == [fix]
    assert message_of(finding) == message
    assert 0 < finding.probability < 1
    assert mended(plain_engine, text, is_thorough=False) == text


@pytest.mark.parametrize(
    "text",
    [
        "# Need extract files from archive",
        "- need extract files\n- returns list of files",
        f"“{MISSING}”",
        f'He said: "{MISSING}"',
        "You will need `to` extract the files from the archive.",
        "You will need to extract the files from the archive, and then run the installer.",
    ],
)
def test_it_stays_quiet(plain_engine, text):
    assert mended(plain_engine, text) == text


@pytest.mark.parametrize("is_thorough", [False, True])
def test_a_confusion_fails_only_if_the_sentence_bears_it_out(plain_engine, is_thorough):
    text = "The nodes form the base of a tree. It is much bigger then yours."
    scan = scan_of(plain_engine, text, is_thorough=is_thorough)
    assert [finding.code for finding in scan.findings()] == ["wrong-word"] * 2
    findings = Reviewer().reviewed(scan).findings()
    assert [(finding.word, finding.rule) for finding in findings] == [("then", "confused-word")]


@pytest.mark.parametrize(
    ("log_odds", "rules"), [(1, ["confused-word"]), (-1, ["doubtful-word"]), (-2, [])]
)
def test_the_less_likely_a_confusion_the_less_is_said(checker, monkeypatch, log_odds, rules):
    monkeypatch.setattr("wordmend.checking._review.log_odds_of", lambda *_: log_odds)
    assert [finding.rule for finding in checker.check("It is bigger then yours.")] == rules


def test_an_article_needs_no_confirming(checker):
    assert [own.code for own in checker.check("He is an teacher at a school.")] == ["wrong-word"]


@pytest.fixture
def sure_of(monkeypatch):
    """A reviewer whose tagger gives one word one tag, which the trees then believe."""

    def reviewer(word, tag):
        def tagger(sentences):
            for words in sentences:
                yield tuple(Edit(at, tag, 90, 90) for at, own in enumerate(words) if own == word)

        return Reviewer(lambda: tagger)

    def log_odds(proposal, _level):
        return proposal.change.score / 10

    monkeypatch.setattr("wordmend.checking._review.log_odds_of", log_odds)
    return reviewer


@pytest.mark.parametrize(
    ("text", "word", "tag", "expected"),
    [
        ("We all saw apple on it.", "apple", "insert:a", "We all saw an apple on it."),
        ("We all like Python a lot.", "Python", "insert:the", "We all like the Python a lot."),
        ("We all saw [it](x) go by.", "it", "insert:that", "We all saw that [it](x) go by."),
        ("We *all saw* it go by.", "it", "insert:that", "We *all saw* that it go by."),
        ("We all want `x` done now.", "\x1a", "insert:the", "We all want the `x` done now."),
        ("We all saw to `x` go by.", "to", "delete", "We all saw `x` go by."),
        ("We all saw to\nit go by.", "to", "delete", "We all saw\nit go by."),
        ("The we all saw it go by.", "The", "delete", "We all saw it go by."),
        ("We saw `x` to `y` go by.", "to", "delete", None),
        ("Child go by the old mill.", "Child", "inflect:with_s", "Children go by the old mill."),
        ("We saw a by-pass go by.", "pass", "inflect:with_s", None),
        ("We saw Mill go by it.", "Mill", "inflect:with_s", None),
        ("We have a god idea of it.", "god", "respell", "We have a good idea of it."),
    ],
)
def test_a_fix_fits_its_place(plain_engine, sure_of, text, word, tag, expected):
    assert mended(plain_engine, text, sure_of(word, tag)) == (expected or text)


@pytest.mark.parametrize("words", [WordList(["mill"]), WordList(forbidden=["mills"])])
def test_the_users_lists_bind_it(plain_engine, sure_of, words):
    text, reviewer = "We saw two mill go by.", sure_of("mill", "inflect:with_s")
    assert mended(plain_engine, text, reviewer) != text
    assert mended(engine_for(words), text, reviewer) == text


def test_it_leaves_a_sentence_of_another_language_alone(sure_of, spanish):
    engine, reviewer = engine_for(languages=("en-US", "es-ES")), sure_of("casa", "insert:the")
    assert mended(engine, text := "La playa de una casa es bonita.", reviewer) == text
    text, reviewer = "We all like big house.", sure_of("house", "insert:the")
    assert mended(engine, text, reviewer) == "We all like big the house."


def test_it_leaves_the_word_beside_a_misspelling_alone(plain_engine, sure_of):
    reviewer = sure_of("mill", "inflect:with_s")
    assert mended(plain_engine, "We saw teh mill go by.", reviewer) == "We saw the mill go by."


def words_found(scan):
    findings = scan.reviewed(scan.terms(has_large_model=False)).findings()
    return [own.word for own in findings if own.code in ("grammar", "wrong-word")]


@pytest.mark.parametrize(
    ("edited", "standing"),
    [
        (f"First. {MISSING}", ["extract"]),
        (f"A new paragraph.\n\n{MISSING}", ["extract"]),
        (MISSING.replace("archive", "archi"), ["extract"]),
        (MISSING.replace("need", "need to"), []),
    ],
)
def test_a_verdict_outlives_an_edit_that_is_not_beside_it(plain_engine, edited, standing):
    document, tail = Document(), "\n\nThe nodes form the base of a tree."
    Reviewer().reviewed(scan_of(plain_engine, MISSING + tail, document=document))
    for text in (edited + tail, f"{edited}{tail} "):
        assert words_found(scan_of(plain_engine, text, document=document)) == standing


def test_once_it_has_read_an_edited_text_the_edits_that_led_there_do_not_matter(plain_engine):
    chance, document, reviewer = random.Random(0), Document(), Reviewer()
    words = f"{MISSING} The nodes form the base of a tree.\n\nThis ensure that it ends.".split(" ")
    for _ in range(15):
        words.insert(chance.randrange(len(words)), chance.choice(words))
        del words[chance.randrange(len(words))]
        edited, fresh = (
            scan_of(plain_engine, " ".join(words), document=own) for own in (document, None)
        )
        assert list(reviewer.reviewed(edited).findings()) == list(
            reviewer.reviewed(fresh).findings()
        )


def test_the_slip_level_rises_with_the_rate_of_misspellings():
    levels = [slip_level(count, 10_000) for count in (0, 1, 2, 5, 15, 50, 5000)]
    assert levels == [0, 0, 0, 1, 2, 3, 3]


def test_the_word_that_is_being_typed_makes_no_writer_careless(plain_engine):
    scan = scan_of(plain_engine, text := "We recieve it by the wnidow")
    levels = (
        scan.terms(has_large_model=False, typing_at=at).slip_level for at in (None, len(text))
    )
    assert list(levels) == [1, 0]


def test_a_sentence_has_the_same_likely_tags_in_any_company():
    sentences = [(*MISSING[:-1].split(), "."), ("Ωμέγα", "x" * 90, "\ud800"), ("Yes",) * 64] * 4
    together = list(shipped_tagger()(sentences))
    alone = [edits for words in sentences for edits in shipped_tagger()([words])]
    likely = [
        [[edit[:2] for edit in own if edit.score > 0] for own in run] for run in (together, alone)
    ]
    assert likely[0] == likely[1]
    assert likely[0][0] == [(3, "insert:to")]


def test_a_tagger_with_one_wrong_byte_is_refused(tmp_path):
    data = bytearray(TAGGER_FILE.read_bytes())
    data[15_000_000] ^= 1
    (path := tmp_path / "tagger.npz").write_bytes(data)
    with pytest.raises(TaggerError, match="Bad CRC"):
        open_tagger(path)


@pytest.mark.parametrize("size", [0, 1000, 10_000_000])
def test_a_damaged_tagger_is_an_error_that_names_its_file(tmp_path, size):
    (path := tmp_path / "tagger.npz").write_bytes(TAGGER_FILE.read_bytes()[:size])
    with pytest.raises(TaggerError, match=r"cannot be loaded from .*tagger\.npz"):
        open_tagger(path)
