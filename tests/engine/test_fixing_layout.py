"""Fixes of every length keep a document's structure, as docutils and markdown-it read it."""

import io
import random
import re
import shutil
import subprocess

import pytest
from docutils import nodes
from docutils.core import publish_doctree
from markdown_it import MarkdownIt

from wordmend.checking import finished
from wordmend.fixing._alignment import aligned
from wordmend.fixing._edits import Change, changed
from wordmend.fixing._layout import columns_of
from wordmend.fixing._proof import is_harmless, read_whole
from wordmend.text.formats import format_for_language

WORDS = "on the old green window opens early tomorrow café 東京".split()
SLIP = re.compile(r"q+z\b")


def width(text):
    return columns_of(text)[-1]


def padded(text, size):
    return text + " " * (size - width(text))


class Writer:
    """Writes random blocks. A word such as `qqqz` stands for a slip."""

    def __init__(self, seed):
        self.random = random.Random(seed)

    def phrase(self):
        pick = self.random
        words = pick.choices(WORDS, k=pick.randint(1, 3))
        for _ in range(pick.choice((0, 1, 1, 2))):
            words.insert(pick.randint(0, len(words)), "q" * pick.randint(2, 8) + "z")
        return " ".join(words)

    def cells(self):
        count = self.random.randint(2, 3)
        rows = [[self.phrase() for _ in range(count)] for _ in range(3)]
        spare = (0, 0, 1, 2, 6)
        sizes = [
            max(map(width, cells)) + self.random.choice(spare) for cells in zip(*rows, strict=True)
        ]
        return [list(map(padded, row, sizes)) for row in rows], sizes

    def grid(self):
        rows, sizes = self.cells()
        borders = ["+" + "+".join(mark * (size + 2) for size in sizes) + "+" for mark in "-="]
        lines = [f"| {' | '.join(row)} |" for row in rows]
        if self.random.random() < 0.3:  # One cell spans all the columns.
            lines[2] = f"| {padded('on qqqz', width(lines[2]) - 4)} |"
        return [borders[0], lines[0], borders[1], lines[1], borders[0], lines[2], borders[0]]

    def simple(self, mark="="):
        rows, sizes = self.cells()
        gap = " " * self.random.randint(1, 3)
        ruler = gap.join(mark * size for size in sizes)
        head, one, two = (gap.join(row).rstrip() for row in rows)
        if mark == "=":
            return [ruler, head, ruler, one, *[""] * self.random.randint(0, 1), two, ruler]
        rule = "-" * len(ruler)
        multiline = [rule, head, ruler, one, "", two, rule]
        return self.random.choice([[head, ruler, one, two], [ruler, one, two, ruler], multiline])

    def pandoc(self):
        return self.simple("-")

    def title(self):
        text = self.phrase() + f" {self.random.getrandbits(30)}"
        rule = "=" * (width(text) + self.random.choice((0, 0, 1, 3, 20)))
        return [rule, text, rule] if self.random.random() < 0.3 else [text, rule]

    def pipes(self):
        rows, sizes = self.cells()
        rows.insert(1, ["-" * size for size in sizes])
        return [f"| {' | '.join(row)} |" for row in rows]

    def prose(self):
        return [f"- *{self.phrase()}* and **{self.phrase()}**", f"  {self.phrase()}."]

    def document(self, kinds):
        blocks = []
        for kind in self.random.choices(kinds, k=2):
            lines = getattr(self, kind)()
            if kind in ("grid", "simple") and self.random.random() < 0.3:
                lines = ["- Item", "", *(f"  {line}".rstrip() for line in lines)]
            blocks += ["\n".join(lines), "Between them."]
        return self.random.choice(["\n", "\n", "\r\n"]).join("\n\n".join(blocks).split("\n"))

    def fixes(self, text):
        return [
            Change(*slip.span(), "q" * self.random.randint(1, 12) + "z")
            for slip in SLIP.finditer(text)
        ]


def by_docutils(text):
    settings = {"warning_stream": io.StringIO(), "halt_level": 5}
    tree = publish_doctree(text, settings_overrides=settings)
    return [
        SLIP.sub("*", node) if isinstance(node, nodes.Text) else (node.tagname, len(node))
        for node in tree.findall()
    ]


def by_markdown_it(text):
    return SLIP.sub("*", MarkdownIt("commonmark").enable("table").render(text))


def by_pandoc(text):
    page = subprocess.check_output(["pandoc", "--wrap=none"], input=text, encoding="utf-8")
    return " ".join(SLIP.sub("*", page).split())


@pytest.mark.parametrize(
    ("name", "kinds", "parse", "count"),
    [
        ("rst", ("grid", "simple", "title", "prose"), by_docutils, 200),
        ("markdown", ("pipes", "title", "prose"), by_markdown_it, 50),
        pytest.param(
            *("markdown", ("grid", "pandoc"), by_pandoc, 40),
            marks=pytest.mark.skipif(not shutil.which("pandoc"), reason="it needs Pandoc"),
        ),
    ],
)
def test_fixes_keep_the_structure_and_the_proof_sees_any_damage(name, kinds, parse, count):
    made = wanted = damaged = 0
    for seed in range(count):
        writer = Writer(seed)
        text = writer.document(kinds)
        reading = finished(read_whole(text, format_for_language(name), 1000))
        structure, fixes = parse(text), writer.fixes(text)
        assert ("system_message", 2) not in list(structure), text

        fitting, fillers = aligned(reading.layout, fixes)
        result = changed(text, sorted(fitting + fillers))
        assert parse(result) == structure, result
        assert finished(is_harmless(reading, fitting, fillers)), result
        made, wanted = made + len(fitting), wanted + len(fixes)

        for alone in fixes[:3]:
            if parse(careless := changed(text, [alone])) != structure:
                damaged += 1
                assert not finished(is_harmless(reading, [alone])), careless
    assert made > wanted / 2
    assert damaged > count / 2 or parse is by_markdown_it


@pytest.mark.parametrize("fix", ["a | b", "*window*", "`window`", "a\n\nb", "<b>", "[a](b)"])
def test_the_proof_sees_markup_that_a_fix_would_bring(fix):
    text = "| on qqqz now | b |\n|--|--|\n| c | d |\n"
    reading = finished(read_whole(text, format_for_language("markdown"), 1000))
    change = Change(*SLIP.search(text).span(), fix)
    assert by_markdown_it(changed(text, [change])) != by_markdown_it(text)
    assert not finished(is_harmless(reading, [change]))


@pytest.mark.parametrize(
    ("name", "text", "result"),
    [
        ("rst", "A qqz\n=====\n", "A window\n========\n"),
        ("rst", "A qqqqqqqqz\n########\n", "A window\n########\n"),
        ("rst", "~~~~~~~~~~~\nA qqqqqqqqz\n~~~~~~~~~~~\n", "~~~~~~~~\nA window\n~~~~~~~~\n"),
        ("rst", "A qqz\n============\n", "A window\n============\n"),
        ("asciidoc", "A qqz\n------\n", "A window\n--------\n"),
        ("markdown", "A qqz\n=====\n", "A window\n=====\n"),
        ("python", '"""A qqz\n-----\n"""\n', '"""A window\n--------\n"""\n'),
        (
            "python",
            'def f():\n    """\n    qqz\n    """\n',
            'def f():\n    """\n    window\n    """\n',
        ),
        (
            "c",
            "// +----------+\n// | a qqz    |\n// | b qqz c  |\n// +----------+\n",
            "// +----------+\n// | a window |\n// | b qqz c  |\n// +----------+\n",
        ),
        ("rst", "==========  ==\na qqz\t    b\n==========  ==\n", None),
        *(
            (name, table.format("qqz   "), table.format("window"))
            for name, table in (
                (
                    "python",
                    '"""\n========  =\nx\n\na {}  b\n\nx\n========  =\n"""',
                ),
                ("c", "// ========  =\n// x         y\n//\n// a {}  b\n// ========  =\nint a;"),
            )
        ),
        ("org", "| a qqz | b | c |\n|---+---+---|\n", "| a window | b | c |\n|---+---+---|\n"),
    ],
)
def test_what_is_written(name, text, result):
    reading = finished(read_whole(text, format_for_language(name), 1000))
    fixes = [Change(*slip.span(), "window") for slip in SLIP.finditer(text)]
    fitting, fillers = aligned(reading.layout, fixes)
    assert changed(text, sorted(fitting + fillers)) == (result or text)
    assert finished(is_harmless(reading, fitting, fillers))
