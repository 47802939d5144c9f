import json

import pytest

TEXT = "Café: a keybaord\r\nand it’s new.  Wnidow\r\rzxqvw, `mesage`, cta"
FIXED = "Café: a keyboard\r\nand it’s new.  Window\r\rzxqvw, `mesage`, cta"


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_fix_changes_the_words_and_no_other_byte(cli, project, codec):
    path = project / "a.md"
    path.write_bytes(TEXT.encode(codec))
    path.chmod(0o751)
    done = cli("check", "--fix")
    assert path.read_bytes() == FIXED.encode(codec)
    assert path.stat().st_mode & 0o777 == 0o751
    assert "fixed 2 words" in done.stderr
    assert "a.md:4:1: unknown-word: zxqvw" in done.stdout


def test_fix_leaves_strings_names_and_real_words_alone(cli, project):
    path = project / "a.py"
    code = 'keybiard = "a keybiard"  # A {}, a_keybiard, x.keybiard(): much bigger then yours.\n'
    path.write_text(code.format("wnidow"))
    assert cli("check", "--fix").returncode == 1
    assert path.read_text() == code.format("window")


def test_a_file_that_is_wholly_fixed_passes(cli, project, tmp_path):
    (project / "a.txt").write_text("a keybiard")
    (tmp_path / "outside.txt").write_text("a keybiard")
    (project / "link.txt").symlink_to(tmp_path / "outside.txt")
    assert cli("check", "--fix").returncode == 0
    assert (tmp_path / "outside.txt").read_text() == "a keybiard"


def test_the_summary_names_what_was_changed_and_why_the_rest_was_not(cli, project):
    (project / "a.md").write_text('A keybiard and a wnidow.\n\nIt says "we recieve it".\n')
    (project / "b.md").write_text("Open the wnidow now.\n")
    assert cli("check", "--fix", "--quiet").stderr.splitlines() == [
        "wordmend: fixed 3 words:",
        "  keybiard -> keyboard",
        "  wnidow -> window (2 times)",
        "wordmend: left alone, in speech or a quotation: recieve",
    ]


GRID = "+------------+---+\n| A keybord  | b |\n| A keybord. | c |\n+------------+---+\n"


@pytest.mark.parametrize("name", ["a.rst", "a.md"])
def test_a_table_stays_aligned(cli, project, name):
    (project / name).write_text(GRID)
    assert "in a table that the fix would put out of line: keybord" in cli("check", "--fix").stderr
    assert (project / name).read_text() == GRID.replace("keybord  ", "keyboard ")


def test_a_table_in_a_notebook_stays_as_it_is(cli, project):
    cells = [{"cell_type": "markdown", "source": f"{GRID}\nOpen the wnidow now."}]
    (project / "a.ipynb").write_text(text := json.dumps({"cells": cells}))
    cli("check", "--fix")
    assert (project / "a.ipynb").read_text() == text.replace("wnidow", "window")


def test_fix_filters_standard_input(cli):
    assert cli("check", "--fix", "-", stdin=b"a keybaord, zxqvw\n").stdout == "a keyboard, zxqvw\n"
