"""The fixes that a user chooses, through a real server."""

import json
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

URI, TEXT = "untitled:one", "Open the wnidow now.\n"
AT, WIDOW = TEXT.index("wnidow"), 'Replace "wnidow" with "widow"'


def fixes(client, text, word, uri="untitled:two"):
    client.open(uri, text)
    titles = (action["title"] for action in client.actions(uri, text.index(word)))
    return [title.split('"')[3] for title in titles if title.startswith('Replace "')]


def choices(record):
    return [line for line in record.read_text().splitlines() if not line.startswith("#")]


def remember(client, typed, chosen):
    return client.command("wordmend.rememberChoice", {"typed": typed, "chosen": chosen})


def test_a_chosen_fix_leads_next_time_in_any_editor(start, record):
    client, other = start(), start()
    assert fixes(other, TEXT, "wnidow")[0] == "window"
    client.open(URI, TEXT)
    client.choose(URI, AT, WIDOW)
    assert (client.texts[URI], choices(record)) == ("Open the widow now.\n", ["wnidow -> widow"])
    assert fixes(other, "Wnidow is the word.", "Wnidow")[:2] == ["Widow", "Window"]
    other.wait(lambda: "mean Widow?" in str(other.publications("untitled:two")[-1:]))


def test_unless_the_sentence_clearly_wants_another(start, record):
    record.write_text("peice -> piece\n")
    client = start()
    assert fixes(client, "We live in peice and quiet.", "peice")[:2] == ["peace", "piece"]


def test_a_fix_that_no_search_finds_leads_too_unless_it_is_no_word_here(start, record):
    record.write_text("zxqw -> otherwise\nculler -> colour\ncolur -> colour\n")
    client = start(initializationOptions={"languages": ["en-US"]})
    assert fixes(client, "Zxqw we go.", "Zxqw")[0] == "Otherwise"
    assert "colour" not in fixes(client, "A colur of paint.", "colur")


def test_other_slips_of_the_same_kind_gain(start, record):
    client, text = start(), "The word is feory."
    assert fixes(client, text, "feory")[0] != "theory"
    for typed in ("fousand", "fird", "fursday", "fread", "frough", "fank"):
        remember(client, typed, f"th{typed[1:]}")
    assert fixes(client, text, "feory")[0] == "theory"


@pytest.mark.parametrize("is_whole_text", [False, True])
def test_a_choice_that_is_undone_at_once_is_not_kept(start, record, is_whole_text):
    record.write_text("teh -> the\nwnidow -> widow\n")
    client = start()
    client.open(URI, TEXT)
    client.choose(URI, AT, WIDOW)
    client.edit(URI, 0, 0, "So. ")
    if is_whole_text:
        client.change(URI, {"text": f"So. {TEXT}"})
    else:
        client.edit(URI, AT + 4, AT + 4 + len("widow"), "wnidow")
    assert [own["count"] for own in client.command("wordmend.listChoices", {})] == [1, 1]
    assert choices(record) == ["teh -> the", "wnidow -> widow"]


def test_the_same_slip_much_later_is_no_undo(start, record):
    client = start()
    client.open(URI, TEXT)
    client.choose(URI, AT, WIDOW)
    for _ in range(12):
        client.edit(URI, len(client.texts[URI]), len(client.texts[URI]), "a")
    client.edit(URI, AT, AT + len("widow"), "wnidow")
    assert len(client.command("wordmend.listChoices", {})) == 1


def test_replacing_all_and_renaming_are_choices_too(start, record):
    client = start()
    client.open(URI, TEXT * 2)
    client.choose(URI, AT, 'Replace all 2 of "wnidow" with "window"')
    client.open(URI, "def f():\n    myKeybiard = 1\n", "python")
    client.choose(URI, 18, 'Rename "myKeybiard" to "myKeyboard" (changes this file only)')
    assert choices(record) == ["wnidow -> window", "keybiard -> keyboard"]


def test_so_is_a_fix_in_an_editor_that_takes_only_commands(start, record):
    client = start(
        capabilities={"textDocument": {"codeAction": {}}, "workspace": {"applyEdit": True}}
    )
    client.open(URI, TEXT)
    (command,) = (own for own in client.actions(URI, AT) if own["title"] == WIDOW)
    client.command(command["command"], *command["arguments"])
    assert choices(record) == ["wnidow -> widow"]


def test_an_older_plugin_gets_no_command_that_it_would_run_in_place_of_the_edit(start):
    client = start(capabilities={"experimental": {"wordmendNotes": True}})
    client.open(URI, TEXT)
    assert client.actions(URI, AT)[0].keys() & {"edit", "command"} == {"edit"}


def test_one_setting_turns_it_off_and_no_project_turns_it_on(start, record, project):
    record.write_text("wnidow -> widow\n")
    record.with_name("wordmend.toml").write_text("remember-choices = false")
    (project / "wordmend.toml").write_text("remember-choices = true")
    client, uri = start(roots=[project]), (project / "a.txt").as_uri()
    assert fixes(client, TEXT, "wnidow", uri)[0] == "window"
    client.choose(uri, AT, WIDOW)
    assert choices(record) == ["wnidow -> widow"]


def test_it_changes_no_report_and_no_fix(record, project, cli):
    (project / "a.md").write_text(TEXT)
    before = cli("check", "--format", "json", "--no-cache").stdout
    record.write_text("wnidow -> widow\n" * 5)
    assert cli("check", "--format", "json", "--no-cache").stdout == before
    cli("check", "--fix")
    assert (project / "a.md").read_text() == "Open the window now.\n"


def test_no_other_text_is_kept(start, record):
    client = start()
    for typed in ("a whole piece of text", "a\x1bb", "a -> b", "#a", ""):
        assert remember(client, typed, "word") is False
    assert not record.exists()


def test_two_editors_lose_no_choice_and_the_record_stays_small(start, record):
    record.write_text("oldest -> word\n" + "teh -> the\n" * 2480 + "halfa")  # As after a kill.
    words = [f"wrod{letter}" for letter in "abcdefghijklmnopqrst"]

    def choose_all(client, fix):
        return [remember(client, word, fix) for word in words]

    with ThreadPoolExecutor() as pool:
        list(pool.map(choose_all, (start(), start()), ("word", "world")))
    lines = choices(record)
    assert {f"{word} -> {fix}" for word in words for fix in ("word", "world")} <= {*lines}
    assert (len(lines) < 2100, "oldest -> word" in lines) == (True, False)


def test_a_newer_record_is_never_written(start, record):
    record.write_text(newer := "# wordmend choices, format 2.\nwnidow\twidow\n")
    client = start()
    assert remember(client, "teh", "the") is False
    client.expect_message("needs a newer wordmend")
    assert (record.read_text(), fixes(client, TEXT, "wnidow")[0]) == (newer, "window")


def test_format_1_is_listed_and_forgotten(record, cli, start):
    shutil.copy(Path(__file__).with_name("format-1.choices"), record)
    listed = "london -> London\nalot -> a lot\nwnidow -> widow (2 times)\n"
    assert cli("choices", "list").stdout == listed
    assert cli("choices", "forget", "Widow").stdout.startswith("forgot 2 choices")
    assert start().command("wordmend.forgetChoices", {"words": ["alot"]}) == 1
    row = json.loads(cli("choices", "list", "--format", "json").stdout)
    assert row == {"typed": "london", "chosen": "London", "count": 1}
    cli("choices", "forget")
    assert (choices(record), "# A remark." in record.read_text()) == ([], True)
