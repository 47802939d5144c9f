"""What the samples of catalogues, diffs and mail cannot show."""

import pytest

from wordmend.checking import Document, finished
from wordmend.text import Guard, ParseRisk
from wordmend.text.formats import choose_format

ENTRY = 'msgid "Message {0}"\nmsgstr "Translation {0}"\n\n'


def catalogue(language, entries=1):
    header = f'msgid ""\nmsgstr ""\n"Language: {language}\\n"\n\n'
    return header + "".join(map(ENTRY.format, range(entries)))


@pytest.mark.parametrize(
    ("written", "tags"),
    [("fr", ["fr"]), ("pt_BR", ["pt-BR"]), ("sr@latin", ["sr-Latn"]), ("", []), ("French", [])],
)
def test_a_translation_is_in_the_catalogue_s_language(written, tags):
    text = catalogue(written)
    assert [it.language for it in choose_format("po", None, text).read(text)] == ["", *tags]


def test_each_section_of_a_catalogue_knows_its_language():
    document = Document()
    for language in ("fr", "it"):
        text = catalogue(language, 1000)
        form = choose_format(None, "a.po", text)
        finished(document.cut(text, form))
        *earlier, last = document._sections.values()
        assert earlier
        assert {it.language for it in form.read(last.text)} == {"", language}


def test_a_change_of_language_is_a_change_of_format():
    assert len({choose_format("po", None, catalogue(it)).name for it in ("fr", "it")}) == 2


@pytest.mark.parametrize(
    "text",
    [
        "Hello: a wnidow.\n\n> A keybiard.\n",
        "A wnidow.\n\n-----Original Message-----\nA keybiard.\n",
        "A wnidow.\n\nFrom: A Keybiard\nSent: Monday\n\nA keybiard.\n",
        "A Keybiard <a@example.org> writes:\n> A keybiard.\n\nA wnidow.\n",
    ],
)
def test_a_draft_needs_no_headers(checker, text):
    assert [it.word for it in checker.check(text, language_id="mail")] == ["wnidow"]


def test_the_parts_of_a_mail_nest_only_so_deep():
    text = "".join(f"Content-Type: multipart/mixed; boundary=b{n}\n\n--b{n}\n" for n in range(2000))
    risks = []
    assert list(choose_format("mail", None).read(text, Guard(report=risks.append))) == []
    assert risks == [ParseRisk.NESTING]


def test_the_messages_of_a_log_are_read_despite_their_indent(checker):
    text = "commit 0123abc\nAuthor: A Keybiard\nDate:   Mon\n\n    Open the wnidow\n"
    assert [it.word for it in checker.check(text, language_id="diff")] == ["wnidow"]
