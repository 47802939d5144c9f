"""A cut never changes how a text is read. The whole text's reading is the reference."""

import random

import pytest

from wordmend.checking import Document, finished
from wordmend.text import USUAL_NESTING, _sections
from wordmend.text.formats import _syntax, choose_format, section_end

BRACES = "// a note\nint f() {\n  g(1);\n}\n\n"
CLASS = "// a note\nclass A {\n}\n\n"
HASHES = "name = 1\n# a note\n\n"
PROSE = "Some words here.\n\n"
HEADED = "== A title\n\nSome words.\n\n"
SCRIPT = "// a note\nfunction f() {\n  g(1);\n}\n\n"
COMMENT = "/*\n@*/\n\n"
TEMPLATES = [COMMENT, "x = /`/;\ny = `\n@`;\n\n", "x = `${`\n@`} \\n @`;\n\n", "f(() => {\n@});\n"]
JSX = [*TEMPLATES, "x = <p>a ` b {`\n@`}</p>;\n\n"]
HTML = ["<!--\n@-->\n\n", "<pre>\n@</pre>\n\n", "{{ a\n@}}\n\n", "{% a\n@%}\n\n"]
PAGE = "<p>Some words</p>\n"
SCRIPTED = "<script>\n// a note\nx = `\n@`</script>\n"
MARKDOWN = [
    *HTML,
    "```\n@```\n\n",
    "- a\n\n  ```\n```\n@```\n\n",
    "<a b\n\n@c>\n\n",
    "a][b\n@]\n\n",
    "```{note}\n@```\n\n",
    "- a\n\n  ```\n```{note}\n@```\n\n",
    "::::{note}\n---\n@---\n:::{code} c\n@:::\n@::::\n\n",
    "!!! note\n\n" + "    Some words.\n\n" * 200,
    "\\begin{align}\n@\\end{align}\n\n",
]
# For each file: ordinary text, and constructs in which `@` stands for a lot more of that text.
# A NUL stands for `@` itself.
CASES = {
    "a.c": (BRACES, [COMMENT, "#if A\n@#endif\n\n", "// a \\\n/*\n@"]),
    "a.cpp": (BRACES, [COMMENT, 'auto s = R"x(\n@)" @)x";\n\n', "namespace a {\n@}\n\n"]),
    "a.go": ("// a note\nfunc f() {\n}\n\n", [COMMENT, "var s = `\n@`\n\n"]),
    "a.java": ("// a note\nclass A {\n}\n\n", [COMMENT, 'class B { String s = """\n@"""; }\n\n']),
    "a.js": (SCRIPT, JSX),
    "a.ts": (SCRIPT, TEMPLATES),
    "a.tsx": (SCRIPT, JSX),
    "a.rs": (
        "// a note\nfn f() {\n}\n\n",
        ['const S: T = r#"\n@" @"#;\n\n', 'const S: T = "\n@";\n\n', "/* /* */\n@*/\n",
         "m! {\n@}\n"],
    ),
    "a.lua": ("local name = 1\n-- a note\n\n", ["s = [==[ ]]\n@]==]\n\n", "--[=[ ]]\n@]=]\n\n"]),
    "a.py": (
        "def f(name):\n    pass\n# a note\n\n",
        ['s = """\n@\\n @"""\n\n', "s = f'''{\"'''\"}\n@'''\n\n",
         "s = (\n" + '"a b"\n' * 600 + ")\n",
         "f(\n" + "".join(f"a{n} = ['b'],  # c\n" for n in range(300)) + ")\n"],
    ),
    "a.rb": (
        HASHES,
        ["s = <<A\n@A\n\n", "f(<<~A, <<'B')\n@A\n@B\n\n", "s = %q(\n@)\n\n", "=begin\n@=end\n\n",
         's = "\n@"\n\n', "s = %w[\n@]\n\n", "s = /\n@/x\n\n", "__END__\n@"],
    ),
    "a.sh": (
        "name=1\n# a note\n\n",
        ["cat <<A\n@$b @A\n\n", "cat <<'A' | b\n@A\n\n", "s='\n@'\n\n", 's="\n@$b @"\n\n',
         "s=$'\n@'\n"],
    ),
    "a.toml": (HASHES, ['s = """\n@"""\n\n', "[t]\ns = '''\n@'''\n\n"]),
    "a.yaml": (
        "# a note\nname: some words\n\n",
        ["s: |\n" + "  # a: b\n\n" * 400, 's: "\n@"\n', "s: '\n@'\n", "--- |\n@---\n"],
    ),
    "a.pl": ("my $a = 1;\n# a note\n\n",
             ["print <<A;\n@A\n\n", "=pod\n\n@=cut\n\n", "q{\n@};\n\n"]),
    "a.php": (SCRIPT, [COMMENT, "$s = <<<A\n@A;\n\n", "$s = '\n@';\n\n", "class A {\n@}\n\n"]),
    "a.vue": (PAGE, [*HTML, SCRIPTED, "{{ {a: 1}\n@}}\n", "<i18n>\n@</i18n>\n"]),
    "a.svelte": (PAGE, [*HTML, SCRIPTED, "{f({a: 1},\n@)}\n", "{`}\n@`}\n"]),
    "a.astro": (PAGE, [SCRIPTED, "{a.map(b => <ul>\n@</ul>)}\n", "---\n@---\n"]),
    "a.html.j2": (PAGE, [*HTML, SCRIPTED, "{#\n@#}\n", "{% raw %}\n@{# a b #}{% endraw %}\n"]),
    "a.md.liquid": (PROSE, ["```\n@```\n\n", "{% comment %}\n\n@{% endcomment %}\n\n"]),
    "a.html.hbs": (PAGE, ["{{!-- }}\n@--}}\n", "{{#if\n@}}\n"]),
    "a.txt.erb": (PROSE, ["<%#\n\n@%>\n\n", "<% a\n\n@%>\n\n"]),
    "a.hs": ("f = 1\n-- a note\n\n", ["{- {- -}\n@-}\n\n", 's = """\n@"""\n\n']),
    "a.strings": ('/* a note */\n"a" = "Some words";\n', ['"a" = "b;\n@";\n', "/*\n@*/\n"]),
    "a.cs": (CLASS, [COMMENT, "namespace N {\n@}\n\n", 'class B { T s = """\n@"""; }\n\n']),
    "a.kt": (CLASS, [COMMENT, "/* /* */\n@*/\n", 'val s = """\n@"""\n\n']),
    "a.swift": (CLASS, [COMMENT, "/* /* */\n@*/\n", 'let s = #"""\n@"""#\n\n']),
    "a.scala": (CLASS, [COMMENT, "/* /* */\n@*/\n", 'val s = s"""\n@"""\n\n']),
    "a.dart": (CLASS, [COMMENT, "var s = '''\n@''';\n\n"]),
    "a.zig": ("// a note\nfn f() void {\n}\n\n", ["const A = struct {\n@};\n\n"]),
    "a.ex": (HASHES, ['s = """\n@"""\n\n', "s = ~S(\n@)\n\n", "defmodule A do\n@end\n\n"]),
    "a.po": ('#. a note\nmsgid "Some words"\nmsgstr "b"\n\n', ['msgid ""\nmsgstr "a"\n\n@']),
    "a.diff": (
        "diff a.c b.c\n@@ -1 +1,2 @@\n+// a note\n",
        ["From: a\nSubject: b\n\nc\n-- \n@", "GIT binary patch\n@", "```\n@```\n"],
    ),
    "a.md": (PROSE, MARKDOWN),
    "a.mdx": (PROSE, [*MARKDOWN, "{a(\n\n@)}\n\n"]),
    "a.html": (PAGE, [*HTML, SCRIPTED, '<a b="\n@">\n', "<code>\n@</code>\n"]),
    "a.rst": (PROSE, ["``a\n\n@b``\n\n", "`a\n\n@b`\n\n", "::\n\n" + "  code\n\n" * 500]),
    "a.tex": (PROSE, ["\\newcommand{\\a}{{\n@}}\n\n", "\\(\n@\\)\n\n", "\\cite[\n@]{a}\n\n"]),
    "a.Rnw": (PROSE, ["<<a>>=\n# a note\n@<<b>>=\n@\x00\n\n", "\\hyperlink{\n@}{a}\n\n"]),
    "a.bib": (
        "\x00book{a,\n  title = {Some words},\n}\n\n",
        ["\x00book{a, title = {\n@}}\n\n", '\x00book{a, note = "\n@"}\n\n', "a note\n@"],
    ),
    "a.org": (
        "Some words.\n\nMore words.\n\n",
        ["#+begin_src c\n@#+end_src\n\n", "\\begin{a}\n@\\end{a}\n\n", "=a\n\n@b=\n\n",
         "[[a\n\n@b]]\n\n", "#+begin_example\n@* A title\n@", "/a\n* b/ =c\n* d=\n" * 100],
    ),
    "a.roff": (
        ".PP\nSome words.\n",
        [".nf\n@.fi\n", ".ig\n@..\n", ".SH SYNOPSIS\n@.SH A\n", ".ds a \\\n@", ".TS\n@.TE\n"],
    ),
    "a.adoc": (HEADED, ["----\n----a\n\n@----\n\n", "`a\n\n@`\n\n", "pass:[\n\n@]\n\n"]),
    "a.typ": (HEADED, ["/*\n\n@*/\n\n", "$\n\n@$\n\n", '#f("\n\n@")\n\n', "#f([\n\n@], b)\n\n"]),
    "a.txt": (PROSE, ["Some words, " * 500 + "\n\n"]),
}  # fmt: skip


@pytest.fixture
def small(monkeypatch):
    """A format whose sections are short."""
    monkeypatch.setattr(_sections, "_SPACING", 100)
    monkeypatch.setattr(_sections, "_LONG", 1000)

    def form_of(name):
        form = choose_format(None, name)
        ahead = 200 if form.seams.ahead == 1000 else min(form.seams.ahead, 5000)
        return form._replace(seams=form.seams._replace(shortest=100, ahead=ahead))

    return form_of


def spans(text, form):
    start = 0
    while start < len(text):
        end, _ = finished(section_end(text, start, form, USUAL_NESTING))
        yield start, end
        start = end


def reading(text, form, parts):
    return [
        it._replace(start=start + it.start, is_unparsed=False)  # Only `--fix` asks, uncut.
        for start, end in parts
        for it in form.read(text[start:end])
        if it.text
    ]


def checked_spans(text, form):
    parts = list(spans(text, form))
    assert reading(text, form, parts) == reading(text, form, [(0, len(text))])
    return parts


@pytest.mark.parametrize("name", CASES)
def test_no_cut_changes_the_reading(small, name):
    chance, (usual, constructs) = random.Random(name), CASES[name]

    def some(most):
        numbers = chance.sample(range(1000), chance.randrange(most // 3, most))
        return "".join(usual.replace("words", f"w{n}").replace("note", f"n{n}") for n in numbers)

    sections = 0
    for construct in constructs * 3:
        text = some(30) + construct.replace("@", some(chance.choice([15, 90]))) + some(60)
        text = text.replace("\0", "@")
        sections += len(
            checked_spans(text.replace("\n", chance.choice(["\n", "\r\n"])), small(name))
        )
    assert sections > 6 * len(constructs)


@pytest.mark.parametrize(
    ("name", "construct"),
    [
        ("a.sh", "cat <<A\n@A\n\n"),
        ("a.rb", "s = <<A\n@A\n\n"),
        ("a.rs", 'const S: T = r#"\n@"#;\n\n'),
        ("a.cpp", 'auto s = R"(\n@)";\n\n'),
        ("a.js", "x = /`/;\ny = `\n@`;\n\n"),
        ("a.py", "s = (\n" + '    "some words that run on and on"\n' * 6000 + ")\n"),
        ("a.yaml", "s: |\n" + "  # some words that run on and on\n" * 6000),
    ],
    ids=lambda value: value[:5],
)
def test_a_long_literal_at_its_real_size(name, construct):
    usual = CASES[name][0]
    code = "".join(usual.replace("note", f"note {n} {'.' * 60}") for n in range(600))
    checked_spans(code + construct.replace("@", code * 3) + code, choose_format(None, name))


@pytest.fixture
def parsed(monkeypatch):
    """The size of each text that was given to tree-sitter."""
    sizes, real = [], _syntax.risk_before
    monkeypatch.setattr(
        _syntax, "risk_before", lambda twin, *rest: sizes.append(len(twin)) or real(twin, *rest)
    )
    return sizes


@pytest.mark.parametrize("typed", ["x", "(", "'", "[1, ", "if ", "def "])
@pytest.mark.parametrize(
    "unit", ["def f{0}(a):\n    return a\n\n", "    def f{0}(a):\n        b = a\n\n", "a{0} = 1\n"]
)
def test_an_edit_parses_only_what_is_near_even_if_it_breaks_the_code(parsed, unit, typed):
    text = "class A:\n    a = 1\n\n" + "".join(map(unit.format, range(8000)))
    form, document = choose_format("python", None), Document()
    finished(document.cut(text, form))
    parsed.clear()
    at = text.index("\n", text.index("2000")) + 1
    finished(document.cut(text[:at] + typed + text[at:], form))
    assert 0 < sum(parsed) < 40_000


def test_refused_seams_cost_linear_time(small, parsed):
    text = "cat <<A\n" + "".join(f"line {n}\n\n" for n in range(5000)) + "A\n"
    assert len(list(spans(text, small("a.sh")))) == 1
    assert sum(parsed) < 8 * len(text)


def test_a_text_that_is_checked_once_is_parsed_once(checker, parsed):
    text = CASES["a.py"][0] * 1000
    checker.check(text, language_id="python")
    assert parsed == [len(text)]


@pytest.mark.parametrize(("name", "garbage"), [("a.py", "("), ("a.md", "> ")])
def test_what_is_past_a_limit_is_cut_all_the_same(name, garbage):
    parts = spans(garbage * 400_000, choose_format(None, name))
    assert max(end - start for start, end in parts) <= 128_000


@pytest.mark.parametrize(("name", "limit"), [("a.js", "parser"), ("a.md", "prose")])
def test_what_is_too_slow_to_read_is_cut_all_the_same(small, time_limits, name, limit):
    time_limits(**{limit: -1})
    assert max(end - start for start, end in spans("a, " * 5000, small(name))) <= 1000


def test_garbage_is_cut_though_it_parses_in_time(small):
    text = "".join(random.Random(0).choices("ab(){};,+ \n", k=10_000))
    assert max(end - start for start, end in spans(text, small("a.js"))) <= 1000


def test_long_comments_do_not_hide_that_a_construct_is_open(small):
    body = "".join(f"int f{n}() {{\n}}\n\n" + f"// note {n}\n" * 40 for n in range(30))
    text = f"#ifndef A\nnamespace a {{\nnamespace b {{\n{body}}}\n}}\n#endif\n"
    assert len(checked_spans(text, small("a.cpp"))) == 1


def test_a_directive_stays_with_its_next_line(small):
    text = "".join(f"# cspell:disable-next-line\na{n} = 1\nb{n} = 1\n" for n in range(200))
    assert {text[start] for start, _ in spans(text, small("a.py"))} == {"#", "b"}
