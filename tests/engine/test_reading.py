"""In each text, every `wnidow` must be found, and nothing else: no `keybiard`, no word's piece."""

import json
import re

import pytest

from wordmend.checking import origin_of
from wordmend.text import JOIN
from wordmend.text.formats import choose_format


@pytest.fixture
def assert_read(checker):
    def check(name, text):
        findings = checker.check(text, file_name=name)
        found = [
            (finding.start, finding.word)
            for finding in findings
            if not origin_of(finding).passage.is_mention
        ]
        assert found == [(word.start(), word[0]) for word in re.finditer("(?i)wnidow", text)]

    return check


def notebook(source, language=None, kernel="python"):
    metadata = {"vscode": {"languageId": language}} if language else {}
    cell = {"cell_type": "code", "metadata": metadata, "source": source}
    return json.dumps({"cells": [cell], "metadata": {"kernelspec": {"language": kernel}}})


@pytest.mark.parametrize(
    "text",
    [
        notebook("keybiard()  # A wnidow", "plaintext"),
        notebook("keybiard()  # A wnidow", "no-such-language"),
        notebook("keybiard(); // A wnidow", "plaintext", kernel="java"),
        notebook("keybiard -- A wnidow", "sql"),
        notebook("Open the wnidow before you start.", "plaintext"),
        notebook("keybiard # Open the wnidow first", kernel="no-such-language"),
        notebook("%%no_such_magic\nkeybiard # Open the wnidow first"),
    ],
)
def test_no_cell_is_skipped_for_its_language(assert_read, text):
    assert_read("a.ipynb", text)


FLOWED = 'From: keybiard\nContent-Type: text/plain; format=Flowed; DelSp="Yes"\n'
QUOTED = "Content-Transfer-Encoding: quoted-printable\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    "text",
    [
        "From: keybiard\nContent-Transfer-Encoding: quoted-printable (as ever)\n\nestab=\nlished",
        *(
            f"{name}: keybiard\nTo: keybiard\n\nA wnidow.\n"
            for name in ("X-A+B", "$x/y!", "X-Old ")
        ),
        f"{FLOWED}\nIt was estab \nlished by the  \nwnidow, and estab \n lished again.\n",
        f"{FLOWED}\n> A keybiard \nwnidow \n> keybiard\nwnidow \n-- \nkeybiard\n",
        f"{FLOWED}{QUOTED}\nIt was estab=20\nlished by the =20\nwnidow.\n--=20\nkeybiard\n",
        "From: keybiard\nContent-Type: text/plain; format=flowed\n\nThe open \nwnidow.\n",
        "Content-Type: text/markdown\n\nA wnidow.\n",
        "Content-Type: multipart/alternative; boundary=b\n\n--b\n\n\n"
        "--b\nContent-Type: text/html\n\n<p>A wnidow.</p>\n--b--\n",
    ],
)
def test_mail(assert_read, text, line_end):
    assert_read("a.eml", text.replace("\n", line_end))


@pytest.mark.parametrize(
    "text",
    [
        f"From: a\n{QUOTED}\nIt isn=e2=80=99t na=c3=Afve\n",
        "Subject: =?utf-8*en?q?It_isn=e2=80=99t_na=c3=afve?=\n\n",
    ],
)
def test_quoted_printable_may_be_in_lower_case(text):
    (passage,) = choose_format("mail", None).read(text)
    assert passage.text.replace(JOIN, "").split() == ["It", "isn’t", "naïve"]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.hs", 'a = """\n  The "wnidow" -- or\n  wnidow\n  """ ++ keybiard\nwnidow = 1\n'),
        ("a.hs", 'a = \'"\'\n-- """\n{- {- -} """ -}\nb = keybiard """\nA wnidow""" keybiard\n'),
        ("a.hs", 'a = [sql|"""|]\nb = keybiard\n'),
        ("a.hs", 'a = "Open the \\\n  \\typical wnidow"\n'),
        ("a.hs", "a = [r|A wnidow|]\nb = [sql|A keybiard|]\n"),
        ("a.hs", "type family Wnidow a\npattern Wnidow a = Keybiard a\n"),
        ("a.dart", "extension type Wnidow(Keybiard wnidow) implements Keybiard {}"),
        ("a.dart", "extension type const A<Wnidow>.wnidow(int b) {}"),
        ("a.dart", "class A { A.wnidow(); factory A.wnidow() = B.keybiard; }"),
        ("a.dart", "f() { var (wnidow, b) = keybiard; try {} catch (wnidow) {} }"),
        ("a.kt", 'class A<Wnidow>\nval b = $$"The wnidow costs $5"\n'),
        ("a.c", "#error Shut the wnidow\n#pragma mark - A wnidow\n#pragma keybiard\n"),
        ("a.cpp", "template <typename Wnidow> concept Wnidow = keybiard;"),
        ("a.cpp", "void f() { auto [wnidow, b] = keybiard; for (auto wnidow : keybiard) {} }"),
        ("a.ts", "namespace Wnidow { const {keybiard: wnidow} = a; }"),
        ("A.java", "class A<Wnidow> { B b = wnidow -> a instanceof Keybiard wnidow; }"),
        ("a.py", "type Wnidow = Keybiard\ndef f[Wnidow](): pass\n"),
        ("a.go", "package a\ntype Wnidow = Keybiard\ntype A[Wnidow any] int\n"),
        ("a.rs", "trait A<Wnidow> { type Wnidow: Keybiard; }"),
        ("a.swift", "struct A<Wnidow: Keybiard> {}"),
        ("a.py", "wnidow_cafe\u0301_wnidow = 1"),
        ("a.ex", 'a = ~c"A wnidow"'),
    ],
)
def test_the_strings_and_names_of_newer_syntax(assert_read, name, text):
    assert_read(name, text)


@pytest.mark.parametrize(
    "text",
    [
        r"\chapterid{keybiard}{keybiard} \setkey[keybiard]{keybiard}",
        r"\topic{thm}{hom-alg} \topic{sec:keybiard} \topic[size=keybiard]{A wnidow}",
        r"A ring\entry{ring} is a group ring\bookindex{group ring!wnidow}.",
        r"\begin{result}{A wnidow}{cohom} It holds. \end{result}",
        r"A \term{wnidow}, \aside{Wnidow}, \aside{an \term{open wnidow}}, \define{grp}{a wnidow}.",
        r"\dataset{An open wnidow} \tikzset{every keybiard/.style={a}} \lstset{keybiard}",
        "% A ring\\entry{ring} by the wnidow.",
    ],
)
@pytest.mark.parametrize("name", ["a.tex", "a.Rnw"])
def test_the_keys_of_a_book_s_own_commands(assert_read, name, text):
    assert_read(name, text)


@pytest.mark.parametrize("command", [r"\entry{ring}", r"\bookindex{group ring}", r"\a[ring]{b}"])
def test_a_key_is_no_word_of_its_sentence(command):
    sentence, *_ = choose_format("latex", None).read(f"It is an{command} ideal.")
    assert re.findall(r"\w+", sentence.text) == ["It", "is", "an", "ideal"]


@pytest.mark.parametrize(
    "text",
    [
        r"See \emph{zqxjkv}.",
        r"See \aside{the zqxjkv}.",
        r"See \person{Zqxjkv}.",
        r"\begin{lemma}[zqxjkv]",
    ],
)
def test_prose_in_a_command_stays_prose(checker, text):
    assert [finding.code for finding in checker.check(text, file_name="a.tex")] == ["unknown-word"]


def test_the_notes_of_a_bibliography(assert_read):
    assert_read(
        "a.bib",
        "@comment{Shut the wnidow}\n@Comment{jabref-meta: keybiard;}\n"
        "@misc{a, note = {A wnidow by Zqxjkv}, howpublished = {On a wnidow}, annote = {A wnidow},\n"
        "  type = {keybiard}, type = {A wnidow}, publisher = {Keybiard}}\n",
    )


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.jsx", "a = <p>It wasn&rsquo;t a na&iuml;ve wnidow&nbsp;or wnidow</p>"),
        ("a.tsx", 'a = <p title="It doesn&#39;t">&Eacute;clair wnidow</p>'),
        ("a.jsx", 'a = <p>The wnidow doesn{"\'"}t shut{" "}wnidow{" "}{"a wnidow"}</p>'),
        ("a.jsx", 'a = <p><u>S</u>ettings wnidow propert{many ? "ies" : "y"}</p>'),
        ("a.py", 'a = "The wnidow doesn&apos;t, <b>S</b>ettings"'),
        ("A.java", "/** The wnidow doesn&#39;t, <b>S</b>ettings. */"),
        ("a.html", "<p>An estab<wbr>lished wnidow</p>"),
    ],
)
def test_markup_within_a_word(assert_read, name, text):
    assert_read(name, text)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        *(
            ("a.md", f"Write {opener} in the wnidow.\n\nA wnidow.\n")
            for opener in ("<script>", "\\<pre>", "<!--", "<?", "<style> or <pre> or <br/>")
        ),
        ("a.md", "A <script>keybiard</script> <!-- keybiard --> wnidow.\n"),
        ("a.md", "<script>\n\nkeybiard\n\n</script>\n\nA wnidow.\n"),
        ("a.rst", ".. reminder:: Always shut the wnidow.\n\n.. setting:: keybiard\n"),
        ("a.rst", ".. dropdown:: A wnidow\n\n.. versionremoved:: 2 A wnidow\n"),
        ("a.adoc", "[1] A wnidow, as in [2]\n\n[keybiard]\n"),
    ],
)
def test_markup_does_not_swallow_the_prose_after_it(assert_read, name, text):
    assert_read(name, text)


MACROS = [
    ("a.c", "#define A 1 // Shut the wnidow\n"),
    ("a.c", '#define A \'"\' "// a b" // Shut the wnidow\n'),
    ("a.c", '#define A "a \\\n // b" // Shut the wnidow\n'),
    ("a.c", "#define A(b) do { \\\n  f(b); /* Shut the wnidow */ \\\n} while (0)\nint c;\n"),
    ("a.c", "#define A /* Shut the wnidow */ 1\n"),
    ("a.c", "/*\n#define A 1 /* b */\nint c; // Shut the wnidow\n"),
    ("a.cpp", '#define A R"(" // b c)" // Shut the wnidow\n'),
    ("a.c", '#define A LETTER"(" // Shut the wnidow\n'),
    ("a.cpp", "#pragma once // Shut the wnidow\n"),
    ("a.cs", "#define KEYBIARD // Shut the wnidow\n"),
]


@pytest.mark.parametrize(("name", "text"), MACROS)
def test_a_comment_in_a_directive_is_as_sure_as_any(name, text):
    read = list(choose_format(None, name).read(text))
    comments = [passage.text for passage in read if passage.kind == "comments"]
    assert [comment for comment in comments if "define" not in comment] == ["Shut the wnidow"]
    assert not any(passage.is_unparsed for passage in read)


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("a.asc", "Some words.\n\n== A title\n", "asciidoc"),
        ("a.asc", "-----BEGIN PGP SIGNED MESSAGE-----\n\n== A title\n", "ascii armored"),
        ("a.asc", "ncols 4\nnrows 6\n", "ascii armored"),
        ("a.mdwn", "", "markdown"),
        ("a.resx", '<?xml version="1.0"?>\n<root/>', "xml"),
        ("a.xaml", '<Page\n  xmlns="a"/>', "xml"),
        ("a.webmanifest", '{\n  "name": "a"}', "json strings"),
        ("a.txt", '{"name": "a"}', "plain"),
        ("a.notes", "<Ann> Some words.", "plain"),
    ],
)
def test_the_text_decides_what_a_name_does_not(name, text, expected):
    assert choose_format(None, name, text).name == expected
