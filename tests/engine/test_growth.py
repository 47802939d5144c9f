"""A reader's work grows no faster than its text. benchmarks/growth.py measures the time."""

import itertools
from types import SimpleNamespace

import pytest

from wordmend.checking import finished
from wordmend.text import USUAL_NESTING, Guard, ParseRisk, _sections, read_directives
from wordmend.text._passages import PAUSE, passages
from wordmend.text.formats import _clock, _syntax, choose_format, section_end
from wordmend.text.formats.markup import html

HUNK = "@@ -1 +1 @@\n+int a; // note {0}\n"
EXPRESSION = "<p>Row {0}</p>{{rows.map((row) => <li>Some words</li>)}}\n"


def section_sizes(text, form):
    sizes, start = [], 0
    while start < len(text):
        end, _ = finished(section_end(text, start, form, USUAL_NESTING))
        sizes.append(end - start)
        start = end
    return sizes


@pytest.fixture
def clock(monkeypatch):
    """The readers' clock, which only the test moves."""
    clock = SimpleNamespace(now=0)
    monkeypatch.setattr(_clock, "time", SimpleNamespace(thread_time=lambda: clock.now))
    return clock


@pytest.mark.parametrize(
    ("name", "head", "unit"),
    [
        ("a.astro", "", EXPRESSION),
        ("a.html", "", "<p>Row {0}</p><script>f(); // a note</script>\n"),
        ("a.diff", "", "diff a{0}.c a{0}.c\n" + HUNK),
        ("a.diff", "diff a.c a.c\n", HUNK),
        ("a.md", "", "Row {0}.\n\n```c\nf(); // a note\n```\n\n"),
    ],
)
def test_cutting_does_not_parse_the_parts_before_a_cut(monkeypatch, name, head, unit):
    parses, real = [], _syntax.risk_before
    monkeypatch.setattr(_syntax, "risk_before", lambda *given: parses.append(1) or real(*given))
    text = head + "".join(map(unit.format, range(6000)))
    assert len(section_sizes(text, choose_format(None, name))) >= len(parses) / 5


@pytest.mark.parametrize(
    ("name", "unit"),
    [
        ("a.diff", "diff a.c a.c\n" + HUNK),
        ("a.md", "Some words.\n\n"),
        ("a.astro", '<script src="a" />\n' + EXPRESSION),
    ],
)
def test_a_text_that_repeats_itself_is_cut(name, unit):
    assert max(section_sizes(unit * (400_000 // len(unit)), choose_format(None, name))) < 128_000


def test_a_slow_text_without_seams_is_read_at_most_twice_to_cut_it(monkeypatch, time_limits, clock):
    def reader(text, _guard):
        clock.now += len(text)
        return passages(text)

    monkeypatch.setattr(_sections, "_LONG", 1000)
    time_limits(prose=5000)
    text = "word " * 20_000
    assert len(section_sizes(text, choose_format(None, "a.txt")._replace(reader=reader))) > 1
    assert clock.now < 2.1 * len(text)


def test_a_reader_that_pauses_is_not_cut_for_its_length(monkeypatch, time_limits, clock):
    def reader(text, _guard):
        for _ in text[::100]:
            clock.now += 100
            yield PAUSE

    monkeypatch.setattr(_sections, "_LONG", 1000)
    time_limits(prose=5000)
    form = choose_format(None, "a.txt")._replace(reader=reader)
    assert len(section_sizes("word " * 20_000, form)) == 1


def test_a_lexer_that_falls_behind_is_replaced_by_a_scan(monkeypatch, time_limits):
    time_limits(lexer=1)
    ticks = itertools.count()
    monkeypatch.setattr(_clock, "time", SimpleNamespace(thread_time=ticks.__next__))
    risks, text = [], "a { b: c }\n" * 1000 + "/* A note */"
    read = choose_format("css", None).read(text, Guard(report=risks.append))
    assert [passage.text for passage in read if passage.text] == ["A note"]
    assert risks == [ParseRisk.ERRORS]
    assert next(ticks) < 10


def test_time_in_a_pause_is_not_the_lexer_s(time_limits, clock):
    time_limits(lexer=1)
    risks = []
    for _ in choose_format("css", None).read("a { b: c }\n" * 100, Guard(report=risks.append)):
        clock.now += 10
    assert not risks


@pytest.mark.parametrize(
    ("pattern", "name"), [("_BUTTON", "value"), ("_DESCRIBES_PAGE", "content")]
)
def test_a_tag_is_searched_once_for_all_its_attributes(monkeypatch, pattern, name):
    searches = []
    monkeypatch.setattr(html, pattern, SimpleNamespace(search=lambda *_: searches.append(1)))
    html.mask_html("<a" + f' {name}="b"' * 100 + ">")
    assert len(searches) == 1


# `re` does not tell its steps. At this size, quadratic work would not end within hours.
@pytest.mark.parametrize(
    ("name", "head", "unit"),
    [
        ("a.adoc", "link:a[", "b"),
        ("a.qmd", "```{r, a=", '\\"'),
        ("a.typ", "#f(", '\\"'),
        ("a.typ", "#f(", "\\$"),
    ],
)
def test_what_is_not_closed_is_not_tried_again_from_each_character(name, head, unit):
    text = head + unit * 2_000_000 + "\n"
    assert all(passage.start < len(text) for passage in choose_format(None, name).read(text))


def test_a_directive_looks_back_no_further_than_the_last():
    class CountingText(str):
        searched = 0

        def rfind(self, mark, start, end):
            self.searched += end - start
            return super().rfind(mark, start, end)

    text = CountingText("a  # cspell:disable-line\n" * 100)
    assert len(read_directives(text).skipped) == 100
    assert text.searched < 2 * len(text)
