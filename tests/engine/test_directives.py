from types import SimpleNamespace

import pytest

from wordmend import WordmendError
from wordmend.text import _patterns


@pytest.mark.parametrize("prefix", ["wordmend:", "cspell:", "cSpell: ", "spell-checker:", "SPELL:"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("wrod @disable wnidow|wnidow @enable keybiard", ["wrod", "keybiard"]),
        ("wrod|@disable|wnidow", ["wrod"]),
        ("wrod|wnidow @disable-line wnidow|keybiard", ["wrod", "keybiard"]),
        ("wrod @disable-next-line|wnidow|keybiard", ["wrod", "keybiard"]),
        ("Zorvik zarvik's wrod|<!-- @words zorvik, Zarvik -->", ["wrod"]),
        ("ZORVIK wrod|/* @ignore zorvik */", ["wrod"]),
        ("Window|@forbid window", ["Window"]),
        ("colour color|@locale en-GB", ["color"]),
        ("[[Wnidow]] wrod|@ignoreRegExp /\\[\\[.*?\\]\\]/g", ["wrod"]),
        ("Wnidow wrod|@ignoreRegExp wni\\w+", ["wrod"]),
    ],
)
def test_each_verb(checker, prefix, line_end, text, words):
    text = text.replace("@", prefix).replace("|", line_end)
    assert [finding.word for finding in checker.check(text)] == words


def test_words_are_suggested_and_ignored_words_are_not(checker):
    for line, is_offered in (("LocalWords: zorvik", True), ("wordmend:ignore zorvik", False)):
        text = f"zorvki\n{line}"
        (finding,) = checker.check(text)
        assert ("zorvik" in [fix.text for fix in checker.fixes(text, finding)]) == is_offered
    assert checker.check("zorvik"), "a directive holds for its own document only"


@pytest.mark.parametrize("pattern", ["(", "(a{1000}){1000}", "a{99999999}", "a" * 2000])
def test_a_pattern_that_is_bad_or_too_large_is_refused(pattern):
    with pytest.raises(WordmendError):
        _patterns.compile_pattern(pattern)


def test_a_pattern_that_would_hang_is_skipped_with_a_warning(monkeypatch, time_limits):
    time_limits(pattern=0.01)
    monkeypatch.setattr(_patterns, "time", SimpleNamespace(monotonic=lambda: 0))
    harmless = _patterns.compile_pattern("b")
    compiled = {
        "(a|aa)+$": _patterns.compile_pattern("(a|aa)+$"),  # No machine could finish it.
        "b": SimpleNamespace(finditer=lambda text, timeout: harmless.finditer(text)),
    }
    monkeypatch.setattr(_patterns, "compile_pattern", compiled.get)
    warnings = []
    spans = list(_patterns.matches(compiled, "a" * 80 + "b", warnings.append))
    assert spans == [(80, 81)]
    assert warnings == ["the pattern '(a|aa)+$' takes too long, so it is skipped"]


def test_all_the_patterns_share_one_deadline(monkeypatch):
    clock = iter([0, 0, 3 * _patterns._SECONDS, 5 * _patterns._SECONDS])
    monkeypatch.setattr(_patterns, "time", SimpleNamespace(monotonic=clock.__next__))
    warnings = []
    assert list(_patterns.matches("abcd", "abcd", warnings.append)) == [(0, 1), (1, 2)]
    assert warnings == ["the patterns to ignore take too long, so some are skipped"]
