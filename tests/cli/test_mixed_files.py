"""Notebooks and templates on the command line: where findings are, and what `--fix` changes."""

import json
import subprocess
import sys

import pytest

from wordmend.service import ignore_directive, written_text
from wordmend.text import Guard
from wordmend.text.formats import choose_format
from wordmend_server.workspace.index import _index, _records

MAIN = "from wordmend_server.cli._main import main; raise SystemExit(main())"
SLIP = "We recieve the letter today."
MENDED = SLIP.replace("recieve", "receive")


def notebook(*cells, language="python", indent=1, output=""):
    made = [
        {"cell_type": kind, "outputs": [{"text": output}], "source": source.splitlines(True)}
        for kind, source in cells
    ]
    metadata = {"kernelspec": {"language": language}}
    return json.dumps({"cells": made, "metadata": metadata}, indent=indent)


@pytest.fixture
def check(tmp_path):
    """Checks a folder with one file. Gives the report, and the file's text afterwards."""

    def run(name, text, *flags):
        (tmp_path / name).write_bytes(text.encode())
        command = [sys.executable, "-c", MAIN, "check", *flags]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
        assert done.returncode in (0, 1), done.stderr
        return done.stdout, (tmp_path / name).read_bytes().decode()

    return run


@pytest.mark.parametrize("indent", [1, None])
def test_a_finding_has_its_place_in_the_file_and_its_cell(check, indent):
    text = notebook(("code", ""), ("markdown", f'"Café"\n{SLIP}'), indent=indent)
    row = json.loads(check("a.ipynb", text, "--format", "json")[0])
    assert row["cell"] == 2
    assert text.splitlines()[row["line"] - 1][row["column"] - 1 :].startswith("recieve")


@pytest.mark.parametrize("report", ["text", "github", "sarif"])
def test_every_report_names_the_cell(check, report):
    assert "(cell 1)" in check("a.ipynb", notebook(("markdown", SLIP)), "--format", report)[0]


def test_outputs_count_neither_as_words_nor_towards_the_size(check, tmp_path):
    (tmp_path / "wordmend.toml").write_text("[limits]\ndocument-megabytes = 1\n")
    text = notebook(("markdown", SLIP), output="wordmend:disable " * 100_000)
    assert written_text(text, "a.ipynb") == SLIP
    assert "recieve" in check("a.ipynb", text)[0]


@pytest.mark.parametrize("indent", [1, None])
def test_a_fix_keeps_every_other_byte(check, indent):
    cells = ("markdown", f"Café\n{SLIP}"), ("code", f"%time f()\n# {SLIP}\n")
    text = notebook(*cells, indent=indent) + "\r\n"
    assert check("a.ipynb", text, "--fix")[1] == text.replace("recieve", "receive")


@pytest.mark.parametrize(
    "cells",
    [
        [("markdown", f'He wrote "{SLIP}"')],
        [("markdown", "Intro"), ("markdown", f"---\ntitle: {SLIP}\n---\n")],
        [("markdown", f"Intro\n# {SLIP}\n"), ("markdown", "[Go](#we-recieve-the-letter-today)")],
        [("code", f"# {SLIP}"), ("code", "f()\nrecieve()")],
        [("code", f"f()\n# CHECK: {SLIP}")],
        [("code", f"%%writefile a.md\n{SLIP}")],
    ],
)
def test_protections_hold_in_cells(check, cells):
    text = notebook(*cells)
    report, after = check("a.ipynb", text, "--fix")
    assert "recieve" in report
    assert after == text


@pytest.mark.parametrize(
    ("name", "text", "is_changed"),
    [
        ("a.html.twig", "<p>@</p>", True),
        ("a.py.j2", "a = {{ b }}\n# @\n", True),
        ("a.html.erb", "<%# @ %>", True),
        ("a.vue", "<script>\n// @\n</script>", True),
        ("a.php", "<?php f() ?><p>@</p>", True),
        ("a.j2", "@", False),
        ("a.html", "{% blocktrans %} @ {% endblocktrans %}", False),
        ("a.xml.j2", "<a>@</a>", False),
        ("LICENSE.txt.j2", "@", False),
        ("a.html", "<script>f('@')</script>", False),
    ],
)
def test_only_known_prose_and_comments_are_changed(check, name, text, is_changed):
    report, after = check(name, text.replace("@", SLIP), "--fix")
    assert after == text.replace("@", MENDED if is_changed else SLIP)
    assert is_changed or "recieve" in report


def words(text, name):
    read = choose_format(None, name, text).read(text)
    return [" ".join(it.text.split()) for it in read if it.text]


def test_a_sentence_runs_across_the_strings_of_a_source():
    assert words(notebook(("markdown", "One\ntwo\n\nthree")), "a.ipynb") == ["One two", "three"]


def test_code_is_read_in_the_language_of_the_kernel():
    assert words(notebook(("code", "// a note"), language="C++17"), "a.ipynb") == ["a note"]
    assert words(notebook(("code", "# a note"), language="unheard of"), "a.ipynb") == []


def test_the_third_notebook_format_is_read():
    cells = [{"cell_type": "code", "language": "python", "input": ["# a note"]}]
    assert words(json.dumps({"worksheets": [{"cells": cells}]}), "a.ipynb") == ["a note"]


def test_a_broken_notebook_is_read_with_a_warning():
    text, risks = notebook(("markdown", "One")).replace("[\n", "[\n=======\n", 1), []
    read = choose_format(None, "a.ipynb", text).read(text, Guard(report=risks.append))
    assert [it.text for it in read if it.text] == ["One"]
    assert risks


def test_a_cell_that_an_editor_sends_alone_is_not_a_notebook():
    assert choose_format("plaintext", "a.ipynb", SLIP).name == "plain"


@pytest.mark.parametrize(
    "directive", ["wordmend:ignore recieve", "wordmend:disable-next-line", "wordmend:disable"]
)
def test_a_directive_in_a_cell_ends_with_its_own_line(check, directive):
    source = f"# {directive}\n# {SLIP}\n# wordmend:enable\n# It is neccessary here.\n"
    report = check("a.ipynb", notebook(("code", source), indent=None), "--format", "json")[0]
    assert json.loads(report)["word"] == "neccessary"


@pytest.mark.parametrize(
    ("name", "text", "comment"),
    [
        ("a.php", "<?php\nf();\n", "// "),
        ("a.php", "<p><?php f();\n", "// "),
        ("a.php", "<?php f() ?>\n<p>\n", "<?php /* "),
        ("a.py.j2", "", "{# "),
        ("a.liquid", "", "{% comment %} "),
        ("a.hbs", "", "{{! "),
        ("a.ejs", "", "<%# "),
    ],
)
def test_a_directive_is_a_comment_where_it_is_put(name, text, comment):
    _, added = ignore_directive("zorvik", text, None, name)
    assert added.lstrip().startswith(f"{comment}wordmend:ignore zorvik")
    assert words(text + added, name) == ["wordmend:ignore zorvik"]


def test_the_index_counts_the_sources_of_a_large_notebook(tmp_path, monkeypatch):
    counted = []
    monkeypatch.setattr(
        _records.Record, "add_to", lambda record, _: counted.extend(filter(None, [record.text]))
    )
    (tmp_path / "a.ipynb").write_text(notebook(("markdown", SLIP), output="A" * 2_000_000))
    _index.index_project(tmp_path, lambda *_: None)
    assert counted == [SLIP]
