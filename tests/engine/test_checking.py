import doctest
import itertools
import random

import pytest

import wordmend
from wordmend import Checker, WordList, WordmendError


def flagged(checker, text):
    findings = checker.check(text)
    assert all(text[finding.start : finding.end] == finding.word for finding in findings)
    return [finding.word for finding in findings]


@pytest.mark.parametrize(
    "text",
    [
        "They’ve said it isnʼt the dogs' bowl, 'quoted' or ‘curly’.",
        "A well-known, pre-war, blue-ish co‑op—really–so.",
        "nai\u0308ve cafe\u0301 naïve café cafe résumé façade",
        "ﬁne hy\u00adphen\u00adation",
        "The 1990s, 3rd, 10am, x86, e.g., i.e., U.S., 5km, (a), item(s)",
        "CPUs URLs PDFs CPU's NASA NASA's McDonald O'Brien I'm there'll",
        "’Tis de facto so, per se, says Smith et al., Ph.D.",
        "SHOUTING ISN'T RUDE IN PARIS",
        "世界 привет мир Ελλάδα שלום नमस्ते",
        "https://wrng.example/pth?qry=frg <ftp://hst/x> www.exmple.org/pth mailto:smone@hst",
        "smone.els+tg@exmple.org @usrnme git@hst.org:usr/rpo.git exmple.com/pth",
        r"/usr/lcl ~/dcs ./cnfgr ../up/nxt C:\Usrs\smone \\srvr\shr srcs/utls/hlprs $HME/bn",
        "srcs/mdl.rs nts.txt archv.tar.gz .bshrc bld/ (/etc/fstb), `/tmp/fle`",
        "4fdeab7 deadbeefcafebabe 0xffab #abcdef fedcbaab-abcd-4bcd-abcd-abcdefabcdef",
        "dGhpcyBpcyBub3QgYSB3b3Jk/QUJDZGVmZ2hpSktM+bW5vcA== fe80::abcd:efab:cdef &nbsp;",
        "parseURLsFromText exportPDFAsImage base_url XMLHttpRequest MAX_VALUE getXById",
    ],
)
def test_right_text_is_left_alone(checker, text):
    assert flagged(checker, text) == []


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("it dosen’t, 'wrod', the wrods' end", ["dosen’t", "wrod", "wrods"]),
        ("well-knwon, wrod—wrod, pre-wrod", ["knwon", "wrod", "wrod", "wrod"]),
        ("a cafe\u0301e here", ["cafe\u0301e"]),
        ("👩‍🔬wrod❤️ 这是wrod书", ["wrod", "wrod"]),
        ("wrod\r\nwrod\rwrod\fwrod\u2028wrod\u00a0wrod", ["wrod"] * 6),
        ("_wrod_ **wrod** [wrod](https://x.org) ...wrod", ["wrod"] * 4),
        ("read/wirte, and the end.Teh next.it", ["wirte", "Teh"]),
        ("the wrod: https://x.org/a, wrod", ["wrod", "wrod"]),
        ("[the wrod](docs/a.md) <b>wrod</b>", ["wrod", "wrod"]),
        ("loadHTMLDocumnet total_calcualte", ["Documnet", "calcualte"]),
        ("aVeryLongButQuiteOrdinaryNmae", ["Nmae"]),
        ("london Github THe nasa", ["london", "Github", "THe", "nasa"]),
        ("their's your's", ["their's", "your's"]),
        ("pаssword with a Cyrillic a", ["pаssword"]),
        ("tHe thE hEllo", ["tHe", "thE", "hEllo"]),
        ("https://a.org/x—wrod [a](https://a.org/b_(c)),wrod", ["wrod", "wrod"]),
        ("and tis so", ["tis"]),
        ("mis and un", ["mis", "un"]),
    ],
)
def test_non_words_are_found_with_exact_ranges(checker, text, words):
    assert flagged(checker, text) == words


def test_a_long_line_is_checked_to_its_end(checker):
    assert flagged(checker, "the wrod goes on " * 3000) == ["wrod"] * 3000


@pytest.mark.parametrize("unit", ["a", "a.", "a-", "a/", "a'", "aB", "a@", ".", "0:", "é", "a_"])
def test_a_huge_chunk_does_not_hide_what_follows(checker, unit):
    assert flagged(checker, unit * 50_000 + " wrod")[-1] == "wrod"


@pytest.mark.parametrize("seed", range(5))
def test_any_text_gives_ordered_findings(checker, seed):
    pieces = [*"aeTsZ'’-_./\\:@#1 \n\u0301\u00ad\ud800😀İßǅﬁ\0", "the", "http://", "'s"]
    text = "".join(random.Random(seed).choices(pieces, k=1000))
    findings = checker.check(text)
    assert flagged(checker, text)
    assert all(a.end <= b.start for a, b in itertools.pairwise(findings))


@pytest.mark.parametrize(
    ("word", "code"),
    [
        ("teh", "misspelling"),
        ("wnidow", "misspelling"),
        ("london", "misspelling"),
        ("Quillfeather", "unknown-word"),
        ("zxqvw", "unknown-word"),
        ("q" * 200, "unknown-word"),
    ],
)
def test_a_slip_is_told_from_an_unknown_word(checker, word, code):
    assert [finding.code for finding in checker.check(word)] == [code]


@pytest.mark.parametrize(
    ("languages", "words"),
    [
        ("en-US", ["colour", "organise", "tyre"]),
        ("en-GB", ["color"]),
        ("en_ca", ["organise", "tyre"]),
        ("en-AU", ["color"]),
        (["en-US", "en-GB"], []),
    ],
)
def test_each_language_has_its_own_spellings(languages, words):
    assert flagged(Checker(languages), "colour organise tyre color") == words


@pytest.mark.parametrize("languages", ["xx-YY", "../en-US", []])
def test_an_unknown_language_is_refused(languages):
    with pytest.raises(
        WordmendError, match=r"no dictionary for xx-YY|not a language tag|at least one"
    ):
        Checker(languages)


@pytest.mark.parametrize(
    ("entry", "accepted", "refused"),
    [
        ("zorv", "zorv Zorv ZORV zorv's Zorv’s ZORV'S ZORV's zorvs", "zorves"),
        ("Zorv", "Zorv ZORV Zorv's", "zorv zorv's zorvs"),
        ("child", "child", "childs"),
        ("ZRV", "ZRV ZRV's ZRVs", "Zrv zrv"),
        ("zoRvik", "zoRvik ZORVIK", "zorvik Zorvik"),
        ("zo\u0308rv’an", "zörv'an Zo\u0308rv’an", "zorv'an"),
        ("zorv-zarv", "zorv-zarv Zorv-zarv very-zorv-zarv-like", "zorv zarvs"),
    ],
)
def test_what_an_entry_accepts(entry, accepted, refused):
    checker = Checker(word_lists=[WordList([entry])])
    assert flagged(checker, accepted) == []
    assert [own for word in refused.split() for own in flagged(checker, word)] == refused.split()


def test_a_change_of_words_reaches_the_checker_at_once():
    words = WordList()
    checker = Checker(word_lists=[words])

    def codes():
        return [finding.code for finding in checker.check("zorvikal zorvikla")]

    assert codes() == ["unknown-word", "unknown-word"]
    words.add("zorvikal")
    assert codes() == ["misspelling"]
    words.forbid("zorvikal")
    assert codes() == ["forbidden-word", "unknown-word"]
    words.remove("zorvikal")
    assert codes() == ["unknown-word", "unknown-word"]


def test_removing_one_spelling_keeps_the_other():
    words = WordList(["zorv", "Zorv", "zorv's"])
    words.remove("zorv")
    checker = Checker(word_lists=[words])
    assert flagged(checker, "zorv Zorv zorv's") == ["zorv"]
    assert checker.suggest("Zovr")[0].text == "Zorv"


def test_forbidding_beats_every_list():
    lists = [WordList(["utilize"]), WordList(forbidden=["utilize", "e-mail"])]
    text = "Utilize e-mail-based, utilizeThis, re-utilize"
    assert flagged(Checker(word_lists=lists), text) == ["Utilize", "e-mail", "utilize", "utilize"]


@pytest.mark.parametrize("word", [None, 7, "", "two words", "a\nb", "a\u2028b", "a\0", "\ud800"])
def test_a_list_takes_only_words(word):
    with pytest.raises(WordmendError):
        WordList().add(word)


def test_the_example_in_the_package_holds():
    outcome = doctest.testmod(wordmend)
    assert outcome.attempted
    assert not outcome.failed
