"""A long text is read section by section. That must never show in its findings."""

import random
from pathlib import Path

import pytest

from wordmend.checking import Document, ScanOptions, finished
from wordmend.text import _sections
from wordmend.text.formats import _registry

FORMATS = Path(__file__).parent / "formats"
SNIPPETS = [
    "\n",
    "\n\n",
    "wnidow ",
    "```\n",
    '"""',
    "/*",
    "*/",
    "<!--",
    "-->",
    "# ",
    "`",
    "😀",
    "\r",
]
LANGUAGES = {
    "markdown": "sample.md",
    "python": "sample.py.txt",
    "rst": "sample.rst",
    "c": "sample.c",
    "html": "sample.html",
    "latex": "sample.tex",
    "plaintext": "sample.md",
}


@pytest.fixture(autouse=True)
def short_sections(monkeypatch):
    monkeypatch.setattr(_sections, "_SPACING", 200)
    monkeypatch.setattr(_sections, "_LONG", 4000)
    by_key = {
        key: form._replace(seams=form.seams._replace(shortest=100))
        for key, form in _registry._by_key().items()
    }
    monkeypatch.setattr(_registry, "_by_key", lambda: by_key)
    monkeypatch.setattr(_registry, "_known_as", by_key.get)
    monkeypatch.setattr(_registry, "PLAIN", by_key[".txt"])


def scan(checker, text, language, document=None):
    return finished(checker._engine.scan(text, ScanOptions(language), document or Document()))


def places(result):
    return [(it.start, it.end, it.code) for it in result.findings()]


def long_text(language):
    sample = (FORMATS / LANGUAGES[language]).read_text("utf-8")
    if language in ("markdown", "plaintext"):
        sample = sample.partition("\n---\n")[2]  # Front matter comes only once.
    endings = {"c": "\nint f(void) {\n}", "python": "\n\ndef f(): pass", "latex": "\nThe end."}
    ending = endings.get(language, "")
    return "\n\n".join(sample + ending for _ in range(12))


@pytest.mark.parametrize("language", LANGUAGES)
def test_sections_read_as_the_whole_does(checker, monkeypatch, language):
    text = long_text(language)
    in_sections = scan(checker, text, language)
    monkeypatch.setattr(_sections, "_places", lambda *_: ())
    whole = scan(checker, text, language)
    assert len(in_sections.sections) > len(whole.sections) == 1
    assert places(in_sections) == places(whole) != []


@pytest.mark.parametrize("language", LANGUAGES)
def test_after_edits_the_findings_are_those_of_a_fresh_check(checker, language):
    chance, text, document = random.Random(language), long_text(language), Document()
    for _ in range(40):
        start = chance.randrange(len(text))
        end = start + chance.choice([0, 0, 1, 5, 200])
        text = text[:start] + chance.choice(SNIPPETS) + text[end:]
        edited = scan(checker, text, language, document)
        assert places(edited) == places(scan(checker, text, language))


def test_an_edit_leaves_the_other_sections_unread(checker):
    text = "\n\n".join(f"Paragraph {number} has a wnidow in it." for number in range(300))
    document = Document()
    before = {section for _, section in scan(checker, text, "markdown", document).sections}
    edited = text.replace("Paragraph 150", "A new start.\n\nParagraph 150")
    after = {section for _, section in scan(checker, edited, "markdown", document).sections}
    assert len(after) > 20
    assert 1 <= len(after - before) <= 3
