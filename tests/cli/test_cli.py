import json
import os
import re
import subprocess
import sys

import pytest


def rows(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_version_names_the_kernel(cli):
    assert re.fullmatch(
        r"wordmend \S+ \((compiled|interpreted) kernel\)\n", cli("--version").stdout
    )


def test_the_command_line_does_not_import_the_protocol():
    script = (
        "import sys, wordmend_server.cli._main; print({'pygls', 'lsprotocol'} & {*sys.modules})"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"


def test_check_reports_as_text_and_json(cli, project):
    (project / "docs").mkdir()
    (project / "docs/a.txt").write_bytes("fine\r\n😀 é wnidow\rzxqvw".encode())
    done = cli("check", "docs/a.txt")
    assert done.returncode == 1
    assert done.stdout.startswith("docs/a.txt:2:5: misspelling: wnidow -> window")

    first, second = rows(cli("check", "--format", "json", str(project / "docs")))
    assert first.pop("suggestions")[0] == "window"
    place = {"path": "docs/a.txt", "line": 2, "column": 5}
    assert 0.5 <= first.pop("probability") <= 1
    assert first.pop("message") == 'Misspelled word: "wnidow"'
    assert first == place | {"word": "wnidow", "code": "misspelling", "rule": "typo", "fails": True}
    assert (second["line"], second["column"], second["code"]) == (3, 1, "unknown-word")


@pytest.mark.parametrize(
    ("text", "flags", "status"),
    [
        ("all fine", [], 0),
        ("", [], 0),
        ("wnidow", [], 1),
        ("zxqvw", [], 0),
        ("zxqvw", ["--strict"], 1),
        ("colour", ["--language", "en-US"], 1),
        ("colour", ["--strict", "--language", "en-GB"], 0),
        ("fine", ["--language", "tlh"], 2),
    ],
)
def test_check_exit_status(cli, text, flags, status):
    assert cli("check", "-", *flags, stdin=text.encode()).returncode == status


def test_check_goes_on_after_a_file_that_it_cannot_read(cli, project):
    (project / "mixed.txt").write_bytes(b"caf\xc3\xa9\ncaf\xe9")
    (project / "typo.txt").write_text("wnidow")
    done = cli("check", "absent.txt", "mixed.txt", "typo.txt")
    assert done.returncode == 2
    assert "absent.txt: cannot be read: No such file" in done.stderr
    assert "mixed.txt:2: not valid UTF-8" in done.stderr
    assert "typo.txt:1:1" in done.stdout


def test_check_walks_the_current_folder_past_what_is_not_prose(cli, project):
    (project / ".git/config").write_text("wnidow")
    (project / "image.png").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR wnidow")
    (project / "sound.mp3").write_bytes(b"\xff\xfe\x00\xd8\x01\x00\x00\x00")
    (project / "loop").symlink_to(project)
    os.mkfifo(project / "pipe")
    (project / "typo.txt").write_text("wnidow")
    done = cli("check", "--format", "json")
    assert ([row["path"] for row in rows(done)], done.stderr) == (["typo.txt"], "")


@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_check_reads_files_as_people_save_them(cli, codec):
    (row,) = rows(cli("check", "-", "--format", "json", stdin="café’s wnidow".encode(codec)))
    assert (row["word"], row["column"]) == ("wnidow", 8)


def test_a_file_name_cannot_act_on_the_terminal(cli, project):
    (project / "a\x1b[2J\nb.txt").write_text("wnidow")
    assert cli("check").stdout.startswith("a\\x1b[2J\\nb.txt:1:1")


def test_check_obeys_settings_and_fails_on_bad_ones(cli, project):
    (project / "wordmend.toml").write_text('severities.misspelling = "off"')
    done = cli("check", "-", stdin=b"wnidow")
    assert (done.returncode, done.stdout) == (0, "")
    (project / "wordmend.toml").write_text("colours = 1")
    done = cli("check", "-", stdin=b"fine")
    assert done.returncode == 2
    assert "wordmend.toml: unknown setting 'colours'" in done.stderr


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16"])
def test_suggest_answers_each_word_in_order(cli, codec):
    done = cli("suggest", "--format", "json", "fine", "-", stdin="wnidow\r\n\ncafé".encode(codec))
    assert done.returncode == 0
    fine, typo, cafe = rows(done)
    assert fine == {"word": "fine", "known": True, "suggestions": []}
    assert (typo["word"], typo["known"], typo["suggestions"][0]) == ("wnidow", False, "window")
    assert cafe["known"]


def test_suggest_explains(cli):
    lines = cli("suggest", "--explain", "wnidow").stdout.splitlines()
    lines = [line for line in lines if "a slip" not in line]
    assert lines[1].endswith("window")
    assert re.search(r'"w?nid?" -> "w?ind?" by \S+>\S+ \(\w+\.rules:\d+\)', lines[2])
    (row,) = rows(cli("suggest", "--explain", "--format", "json", "wnidow"))
    assert [it["text"] for it in row["explanations"]] == row["suggestions"]
    assert row["explanations"][0]["edits"][0]["typed"].strip("wd") == "ni"


def test_a_closed_pipe_is_not_an_error_message(project):
    done = subprocess.run(
        "yes wnidow | wordmend suggest - | head -n 1", shell=True, cwd=project, capture_output=True
    )
    assert done.stdout.startswith(b"wnidow -> window")
    assert done.stderr == b""


def test_words_add_list_and_remove(cli, personal):
    assert cli("words", "add", "zorvik", "Zarv").stdout.startswith(f"zorvik: added to {personal}")
    assert rows(cli("words", "add", "--format", "json", "Zarv")) == [
        {"word": "Zarv", "changed": False, "path": str(personal)}
    ]
    assert cli("suggest", "zorvki").stdout.startswith("zorvki -> zorvik")
    assert cli("words", "remove", "zorvik").returncode == 0
    assert cli("words", "list").stdout == "Zarv\n"


def test_workspace_words_go_to_the_top_of_the_project(cli, project):
    (project / "deep").mkdir()
    cli("words", "add", "--workspace", "zorvik", cwd=project / "deep")
    path = project / ".wordmend-words.txt"
    assert path.read_text() == "zorvik\n"
    path.write_text("zorvik\n!utilize\n")
    assert rows(cli("words", "list", "--workspace", "--format", "json"))[1] == {
        "word": "utilize",
        "forbidden": True,
        "path": str(path),
        "line": 2,
    }
    done = cli("check", "-", stdin=b"zorvik utilize", cwd=project / "deep")
    assert done.returncode == 1
    assert done.stdout.startswith("-:1:8: forbidden-word: utilize")


def test_adding_a_word_that_another_list_forbids_warns(cli, project):
    (project / ".wordmend-words.txt").write_text("!zorvik\n")
    done = cli("words", "add", "zorvik", "--format", "json", "zarvik")
    assert [row["changed"] for row in rows(done)] == [True, True]
    assert done.stderr == "wordmend: warning: another list forbids 'zorvik' here\n"


def test_one_bad_word_stops_the_whole_addition(cli, personal):
    done = cli("words", "add", "zorvik", "two\nlines")
    assert done.returncode == 2
    assert "line break" in done.stderr
    assert not personal.exists()
