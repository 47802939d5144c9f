"""What the samples under formats/ cannot show: how a format is chosen, and what a reader costs."""

import pytest

from wordmend.text import Guard
from wordmend.text.formats import choose_format
from wordmend.text.formats.markup import markdown

PAGE = '.\\" A note.\n.TH TOOL 1\n'


@pytest.mark.parametrize(
    ("name", "text", "is_roff"),
    [
        ("tool.1", PAGE, True),
        ("Tool.3pm", PAGE, True),
        ("tool.8.in", ".Dd May 1, 2001\n", True),
        ("server.log.1", "The server started.\n", False),
        ("notes.txt", PAGE, False),
    ],
)
def test_a_numbered_ending_is_a_manual_page_only_with_its_macros(name, text, is_roff):
    assert (choose_format(None, name, text).name == "roff") == is_roff


@pytest.mark.parametrize(
    ("text", "parses"),
    [
        ("Some {words}.\n\n```c\nf();\n```\n", 1),
        ("```{r}\nf()\n```\n", 1),
        ("!!! note\n\n    !!! tip\n\n        Some words.\n", 1),
        ("```{note}\nSome words.\n```\n" * 9, 2),
        ("".join("`" * n + "{note}\n" for n in range(40, 3, -1))
         + "".join("`" * n + "\n" for n in range(4, 41)), 7),
    ],
)  # fmt: skip
def test_only_a_level_of_directives_costs_another_parse(monkeypatch, text, parses):
    twins, real = [], markdown._events
    monkeypatch.setattr(markdown, "_events", lambda twin: twins.append(twin) or real(twin))
    list(choose_format("markdown", None).read(text, Guard()))
    assert len(twins) == parses


def test_a_fix_never_ends_a_caption(checker):
    text = "```{r, fig.cap='It couldnt be'}\n```\n"
    (finding,) = checker.check(text, language_id="rmd")
    assert checker.fixes(text, finding)[0].text == "couldn’t"


def test_a_title_s_word_is_found_with_the_braces_around_its_capital(checker):
    found = checker.check("@book{a, title = {The {W}nidow}}", file_name="a.bib")
    assert [it.word for it in found] == ["{W}nidow"]


def test_a_title_is_in_its_entry_s_language():
    text = "@book{a, title = {Ein Haus}, langid = {ngerman}}\n@book{b, title = {A house}}\n"
    assert [it.language for it in choose_format("bibtex", None).read(text)] == ["de", ""]
