"""The engine's options for a scan, its limit on findings, and what it keeps between scans."""

import pytest

from wordmend import WordList
from wordmend.checking import CheckerInputs, Document, Engine, ScanOptions, _pipeline, finished
from wordmend.resources import DictionaryCache, shipped_rules
from wordmend.text import Kind, Passage, memo

LONG = "\n\n".join(f"Page {number} wnidow {'.' * 900}" for number in range(20))


@pytest.fixture
def english():
    inputs = CheckerInputs(("en-US",), (WordList(["zorvik"]),), (shipped_rules("qwerty"),))
    return Engine(inputs, DictionaryCache(None))


def scan(engine, text, document=None, **options):
    return finished(engine.scan(text, ScanOptions(**options), document or Document()))


def words(outcome):
    return [it.word for it in outcome.findings()]


@pytest.mark.parametrize("most", [0, 1, 12, 19, 20, 21])
def test_a_scan_stops_at_its_limit_and_says_so(english, most):
    whole, limited = scan(english, LONG), scan(english, LONG, most_findings=most)
    assert len(whole.sections) > 1
    assert list(limited.findings()) == list(whole.findings())[:most]
    assert limited.is_whole == (most >= 20)


def test_a_section_that_was_cut_short_is_read_again(english):
    document = Document()
    scan(english, LONG, document, most_findings=1)
    assert len(words(scan(english, LONG, document))) == 20


@pytest.mark.parametrize("most", [20, 500])
def test_an_unchanged_section_is_the_same_object(english, most):
    document = Document()
    first, second = (scan(english, LONG, document, most_findings=most) for _ in range(2))
    assert second.sections == first.sections
    assert scan(english, LONG).sections != first.sections


def test_sections_that_only_moved_are_not_cut_again(english):
    document, text = Document(), LONG * 5
    form = scan(english, text, document).form
    assert len(list(Document().cut(text, form))) > 4
    assert len(list(document.cut(text, form))) == 0
    assert len(list(document.cut(f"So. {text}", form))) == 1
    assert len(list(document.cut(f"So. {text} So.", form))) == 1


@pytest.mark.parametrize(
    ("options", "found"),
    [
        ({"kinds": frozenset({Kind.COMMENT})}, ["Wnidow", "zxqvw"]),
        ({"kinds": frozenset({Kind.NAME})}, ["calcualte"]),
        ({"rules": frozenset({"unlisted-word"})}, ["zxqvw"]),
        ({"ignored_words": ["WNIDOW"]}, ["calcualte", "zxqvw"]),
        ({"ignored_patterns": ("zx.*",)}, ["calcualte", "Wnidow"]),
        ({"ignored_patterns": ("(?s).+",)}, []),
    ],
)
def test_a_change_of_options_reaches_a_document_that_was_checked(english, options, found):
    text, document = "calcualte = 1  # Wnidow, zxqvw", Document()
    assert len(words(scan(english, text, document, language_id="python"))) == 3
    assert words(scan(english, text, document, language_id="python", **options)) == found


@pytest.mark.parametrize("order", [1, -1])
def test_a_change_of_format_reaches_a_document_that_was_checked(english, order):
    document = Document()
    for language, found in [("markdown", []), ("plaintext", ["wnidow"])][::order]:
        assert words(scan(english, "a [b](wnidow)", document, language_id=language)) == found


@pytest.mark.parametrize(
    ("text", "language", "found"),
    [
        ("# She sat in the\n# the garden.", "python", ["the\n# the"]),
        ("<p>She sat in the\n<a href='x'>the</a> garden.</p>", "html", []),
    ],
)
def test_two_words_are_no_finding_across_markup(english, text, language, found):
    assert words(scan(english, text, language_id=language)) == found


def test_a_scan_gives_way_at_each_unknown_word(english):
    steps = english.scan("wnidow, " * 30, ScanOptions(), Document())
    assert len(list(steps)) >= 30


def test_the_twenty_pipelines_last_used_are_kept(english):
    usual = english.pipeline()

    def use_others(letters):
        for letter in letters:
            english.pipeline(usual.key._replace(words=(letter,)))

    for letters in ("abcdefghijklmnopqrs", "ABCDEFGHIJKLMNOPQRS"):
        use_others(letters)
        assert english.pipeline() is usual
    use_others("abcdefghijklmnopqrst")
    assert english.pipeline() is not usual


def test_a_passage_full_of_faults_fills_the_cache_sooner(english, monkeypatch):
    monkeypatch.setattr(_pipeline, "_CHARACTERS_KEPT", 1000)

    def faults(text):
        return finished(
            english.pipeline().detected(Passage(0, text, Kind.PROSE), frozenset())
        ).faults

    first = faults("keybiard")
    faults("zxqvw," * 30)
    faults("one more")
    assert faults("keybiard") is not first


def test_a_long_key_fills_a_memo_sooner():
    remembered = memo(10, list)
    first = remembered("a")
    remembered("b")
    assert remembered("a") is first
    remembered("a,row," * 20)
    remembered("c")
    assert remembered("a") is not first


def test_a_passages_faults_are_kept_until_the_cache_is_full(english, monkeypatch):
    monkeypatch.setattr(_pipeline, "_CHARACTERS_KEPT", 1000)

    def faults(text):
        return finished(
            english.pipeline().detected(Passage(0, text, Kind.PROSE), frozenset())
        ).faults

    first = faults("wnidow")
    faults("a short one")
    assert faults("wnidow") is first
    for number in range(5):
        faults(f"page {number}")
    second = faults("wnidow")
    assert second == first
    assert second is not first
    faults("a short one")
    assert faults("wnidow") is second


@pytest.mark.parametrize(
    ("word", "reason"),
    [
        ("Window", "it is in the dictionary"),
        ("zorvik", "it is in a word list"),
        ("stdin", "it is a software term"),
        ("gardenGate", "each of its parts is known, or is not checked"),
        ("umbrellaless", 'it is formed from "umbrella"'),
        ("window wnidow", None),
    ],
)
def test_why_a_word_is_known(english, word, reason):
    assert english.why_known(word) == reason


def test_a_directive_may_forbid_with_a_mark(english):
    (finding,) = scan(english, "A window.\ncspell:words !Window").findings()
    assert (finding.word, finding.code) == ("window", "forbidden-word")


def test_text_that_is_added_at_the_end_joins_the_last_section(english):
    document = Document()
    scan(english, "A wnid", document)
    assert words(scan(english, "A wnidow", document)) == ["wnidow"]
    assert words(scan(english, "A window", document)) == []
