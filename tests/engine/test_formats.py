"""In each file under formats/, every `wnidow` must be found, and nothing else: no `keybiard`."""

import itertools
import random
import re
from pathlib import Path
from types import SimpleNamespace

import pytest

from wordmend.checking import origin_of
from wordmend.text._directives import read_directives
from wordmend.text._guard import Guard, ParseRisk
from wordmend.text.formats import _syntax, choose_format
from wordmend.text.formats._registry import all_formats

SAMPLES = sorted((Path(__file__).parent / "formats").iterdir())
each_sample = pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.name)


def name_of(path):
    return path.name.replace(".py.txt", ".py")  # The linters would not like them as .py.


def first_fix(checker, text, **options):
    (finding,) = checker.check(text, **options)
    return text[: finding.start] + checker.fixes(text, finding)[0].text + text[finding.end :]


@each_sample
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_only_language_is_checked(checker, path, line_end):
    text = path.read_text("utf-8").replace("\n", line_end)

    def shown(spans):
        return [(start, text[max(start - 12, 0) : end + 3]) for start, end in spans]

    # A plain slip in a code span is no work of the reader's.
    findings = checker.check(text, file_name=name_of(path))
    found = [(it.start, it.end) for it in findings if not origin_of(it).passage.is_mention]
    assert shown(found) == shown(it.span() for it in re.finditer("(?i)wnidow", text))


@each_sample
def test_a_mangled_file_is_checked_without_failing(checker, path):
    chance = random.Random(path.name)
    whole = path.read_text("utf-8")
    for _ in range(25):
        low, high = sorted(chance.choices(range(len(whole)), k=2))
        text = whole[:low] + chance.choice(["", "\ud800", "\0", "é", '"', "`", "\\"]) + whole[high:]
        findings = checker.check(text, file_name=name_of(path))
        assert all(text[it.start : it.end] == it.word != "" for it in findings)
        assert len({it.start for it in findings}) == len(findings)


@pytest.mark.parametrize(
    ("options", "is_code"),
    [
        ({"language_id": "python", "file_name": "a.md"}, True),
        ({"language_id": "ruby"}, True),
        ({"language_id": "plaintext", "file_name": "a.py"}, True),
        ({"file_name": "Makefile"}, True),
        ({"file_name": "script"}, True),
        ({"language_id": "no-such-language"}, False),
        ({"file_name": "a.txt"}, False),
        ({}, False),
    ],
)
def test_the_format_comes_from_the_id_the_name_or_the_first_line(checker, options, is_code):
    text = "#!/usr/bin/env python3\nkeybiard\n# a wnidow\n"
    found = [finding.word for finding in checker.check(text, **options)]
    assert found == ["keybiard", "wnidow"][is_code:]


def test_a_word_with_an_accent_command_or_an_entity_is_replaced_whole(checker):
    assert first_fix(checker, "A soufl\\'e.", language_id="latex") == "A soufflé."
    assert first_fix(checker, "<p>coudln&rsquo;t</p>", language_id="html") == "<p>couldn’t</p>"


def test_a_fix_never_ends_its_string(checker):
    assert first_fix(checker, "f('it couldnt be')", language_id="python") == "f('it couldn’t be')"
    assert first_fix(checker, 'f("it couldnt be")', language_id="python") == 'f("it couldn\'t be")'


def test_a_name_is_reported_only_as_a_misspelling(checker):
    text = "zxqvw_wnidow = 1  # zxqvw, a.zxqvw(), aZxqvw\n"
    found = [(it.start, it.code) for it in checker.check(text, language_id="python")]
    assert found == [(6, "misspelling"), (20, "unknown-word")]


def test_wrong_words_are_sought_in_comments_and_not_in_strings(checker):
    text = 'f("much bigger then yours")\n# It is much bigger\n# then yours, in the\n# the end.\n'
    assert [it.word for it in checker.check(text, language_id="python")] == ["then", "the\n# the"]


def test_software_words_hold_where_they_belong(checker):
    def unknown(text, language):
        return [it.word for it in checker.check(text, language_id=language)]

    assert unknown("Put the symlink in the monorepo.", "markdown") == []
    assert unknown("# On linux, call getattr here", "python") == []
    assert unknown("On linux, call getattr here", "markdown") == ["linux"]
    assert unknown("// forgotton and consistant", "cpp") == ["forgotton", "consistant"]


def test_no_two_formats_are_known_by_the_same_key():
    keys = [key for form in all_formats() for key in form.known_as.split()]
    assert sorted(keys) == sorted({key.lower() for key in keys})


@pytest.mark.parametrize(
    "form", [it for it in all_formats() if it.comments], ids=lambda form: form.name
)
def test_a_format_s_first_comment_is_read_back_as_a_directive(form):
    text = form.comments[0] % "wordmend:ignore zorvik" + "\n"
    assert read_directives(text).ignored == ["zorvik"]
    if form.is_code:
        assert [it.kind for it in form.read(text) if it.text] == ["comments"]


@pytest.mark.parametrize(("tick", "risks"), [(0, []), (1, [ParseRisk.ERRORS])])
def test_a_parser_that_falls_behind_is_replaced_by_a_scan(monkeypatch, time_limits, tick, risks):
    time_limits(parser=0.1)
    clock = itertools.count(0, tick).__next__
    monkeypatch.setattr(_syntax, "time", SimpleNamespace(thread_time=clock, monotonic=clock))
    reported = []
    read = choose_format("python", None).read("name = 1  # note\n", Guard(report=reported.append))
    assert [it.text.strip() for it in read if it.text] == (["note"] if risks else ["name", "note"])
    assert reported == risks


def test_time_that_passes_after_a_parse_changes_nothing(monkeypatch, time_limits):
    time_limits(parser=0.1)
    now = [0]
    clock = SimpleNamespace(thread_time=lambda: now[0], monotonic=lambda: now[0])
    monkeypatch.setattr(_syntax, "time", clock)
    read = choose_format("python", None).read("self.size = re.compile('a b')\n")
    assert not next(read).text  # The pause after the parse.
    now[0] = 1
    assert [it.text for it in read if it.text] == ["size"]


@pytest.mark.parametrize(("language", "unit"), [("elixir", "a-!"), ("swift", "-\n&")])
def test_what_would_stall_a_parser_is_scanned_instead(language, unit):
    form, reported = choose_format(language, None), []
    text = form.comments[0] % "note" + "\nb = " + unit * 160 + "a\n"
    read = form.read(text, Guard(report=reported.append))
    assert ([it.text for it in read], reported) == (["note"], [ParseRisk.ERRORS])
