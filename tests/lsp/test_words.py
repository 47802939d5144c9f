import pytest

from lsp_client import RequestError

URI = "untitled:one"
ADD = "wordmend.addWord"


def test_an_added_word_is_on_disk_clears_every_document_and_is_there_tomorrow(start, personal):
    client = start()
    client.open(URI, "zorvik wrod")
    client.open("untitled:two", "Zorvik's")
    client.choose(URI, 0, 'Add "zorvik" to the personal dictionary')
    assert personal.read_text() == "zorvik\n"
    client.expect(URI, ["wrod"])
    client.expect("untitled:two", [])
    client.kill()

    tomorrow = start()
    tomorrow.open(URI, "zorvik zorvki")
    tomorrow.expect(URI, ["zorvki"])
    assert tomorrow.actions(URI, 8)[0]["title"].endswith('" with "zorvik"')


def test_two_editors_add_at_once_and_see_each_other(start, personal):
    clients = {"zorv": start(), "zarv": start()}
    asked = []
    for letter in "abcdefghij":
        for stem, client in clients.items():
            arguments = {"command": ADD, "arguments": [{"word": stem + letter, "scope": "user"}]}
            asked.append((client, client.begin("workspace/executeCommand", arguments)))
    for client, number in asked:
        client.answer(number)
    assert len(set(personal.read_text().split())) == 20
    for client in clients.values():
        client.open(URI, "zorvj zarvj wrod")
        client.expect(URI, ["wrod"])


def test_an_edit_from_outside_takes_effect_through_a_link(start, personal, tmp_path):
    target = tmp_path / "dotfiles.txt"
    personal.symlink_to(target)
    client = start()
    client.open(URI, "zorvik zarvik window")
    client.expect(URI, ["zorvik", "zarvik"])
    target.write_text("zorvik\n")
    client.expect(URI, ["zarvik"])
    (tmp_path / "new").write_text("zarvik\n!window\n")
    (tmp_path / "new").replace(target)
    client.expect(URI, ["zorvik", "window"])
    target.unlink()
    client.expect(URI, ["zorvik", "zarvik"])


def test_each_workspace_folder_has_its_own_words(start, tmp_path):
    one, two = tmp_path / "one é", tmp_path / "two"
    inner = two / "inner"
    inner.mkdir(parents=True)
    one.mkdir()
    client = start(roots=[one, two])
    in_one, in_two, in_inner = ((root / "docs/a.txt").as_uri() for root in (one, two, inner))
    for uri in (in_one, in_two, in_inner, URI):
        client.open(uri, "zorvik zarvik zirvik")
    client.choose(in_two, 0, 'Add "zorvik" to the workspace dictionary')
    client.choose(URI, 7, 'Add "zarvik" to the workspace dictionary')
    added = [{"uri": inner.as_uri(), "name": "inner"}]
    client.notify("workspace/didChangeWorkspaceFolders", {"event": {"added": added, "removed": []}})
    client.choose(in_inner, 14, 'Add "zirvik" to the workspace dictionary')

    lists = [(root / ".wordmend-words.txt").read_text() for root in (one, two, inner)]
    assert lists == ["zarvik\n", "zorvik\n", "zirvik\n"]
    client.expect(in_one, ["zorvik", "zirvik"])
    client.expect(URI, ["zorvik", "zirvik"])
    client.expect(in_two, ["zarvik", "zirvik"])
    client.expect(in_inner, ["zarvik"])


def test_a_lone_file_belongs_to_the_project_that_it_lies_in(start, project):
    uri = (project / "docs/a.txt").as_uri()
    start().command(ADD, {"word": "zorvik", "scope": "workspace", "uri": uri})
    assert (project / ".wordmend-words.txt").read_text() == "zorvik\n"


def test_bad_arguments_are_refused_and_shown(start, personal):
    client = start()
    for arguments, complaint in [
        ([{"word": None, "scope": "user"}], "must be a string, not None"),
        ([{"word": "two\nlines", "scope": "user"}], "line break"),
        ([{"word": "", "scope": "user"}], "cannot be empty"),
        ([{"word": "zorvik", "scope": "galaxy"}], "not 'galaxy'"),
        ([{"word": "zorvik", "scope": "workspace", "uri": URI}], "in no workspace"),
        ([{"word": "zorvik", "scope": "workspace", "uri": 7}], "not 7"),
        (["zorvik"], "takes one object"),
    ]:
        with pytest.raises(RequestError, match=complaint):
            client.command(ADD, *arguments)
        client.expect_message(complaint)
    with pytest.raises(RequestError, match="no command"):
        client.command("wordmend.other", {})
    assert not personal.exists()


def test_an_unreadable_list_is_reported_and_a_failed_save_is_shown(start, personal):
    damaged = b"caf\xc3\xa9\ncaf\xe9\n"
    personal.write_bytes(damaged)
    client = start()
    client.open(URI, "zorvik")
    client.expect_message(f"{personal}:2: not valid UTF-8")
    with pytest.raises(RequestError):
        client.choose(URI, 0, 'Add "zorvik" to the personal dictionary')
    client.expect_message("cannot add 'zorvik'")
    client.expect(URI, ["zorvik"])
    assert personal.read_bytes() == damaged


def test_adding_all_unknown_words_leaves_the_misspellings(start, personal):
    client = start()
    client.open(URI, "Vextrom, vextrom, Quillfeather’s wnidow")
    client.choose(URI, 0, "Add all unknown words in this file to the personal dictionary")
    assert personal.read_text() == "vextrom\nQuillfeather\n"
    client.expect(URI, ["wnidow"])


CHAPTER = """\
The quorvandelith guards the gate, and it has a grimblewort.

Here the osteoclsts break the bone down, and it is nessasery for growth.
"""


def test_adding_all_unknown_words_leaves_those_with_a_plausible_fix(start, personal):
    client = start()
    client.open(URI, CHAPTER)
    listed = client.command("wordmend.listUnknownWords", {"uri": URI})
    right = ["quorvandelith", "grimblewort"]
    assert {row["word"]: row["fix"] for row in listed} == {
        "nessasery": "necessary"
    } | dict.fromkeys(right)
    assert not personal.exists()
    assert client.command("wordmend.addUnknownWords", {"scope": "user", "uri": URI}) == right
    assert personal.read_text().split() == right
    message = client.expect_message('added "quorvandelith", "grimblewort" to the personal')
    assert "nessasery" in message.partition("left out")[2]


def test_a_forbidden_word_is_not_named_as_a_fix(start, personal):
    personal.write_text("!necessary\n")
    client = start()
    client.open(URI, CHAPTER)
    listed = client.command("wordmend.listUnknownWords", {"uri": URI})
    assert {row["word"]: row["fix"] for row in listed}["nessasery"] != "necessary"


def test_only_the_ticked_words_are_added(start, personal):
    client = start()
    client.open(URI, CHAPTER)
    for words in ([], ["osteoclsts"]):
        assert client.command("wordmend.addUnknownWords", {"uri": URI, "words": words}) == words
    for words in ("zorvik", ["zorvik", "two\nlines"], [7]):
        with pytest.raises(RequestError):
            client.command("wordmend.addUnknownWords", {"uri": URI, "words": words})
    assert personal.read_text() == "osteoclsts\n"


@pytest.mark.parametrize("takes_notes", [False, True])
def test_each_command_says_which_word_it_took(start, personal, takes_notes):
    client = start(capabilities={"experimental": {"wordmendNotes": takes_notes}})
    commands = ("addWord", "addWord", "forbidWord", "removeWord", "removeWord", "ignoreWord")
    for command in commands:
        client.command(f"wordmend.{command}", {"word": "zorvik"})
    notes = [f"wordmend: {note['params']['message']}" for note in client.sent("wordmend/note")]
    assert (client.shown() if takes_notes else notes) == []
    assert (notes or client.shown()) == [
        'wordmend: added "zorvik" to the personal dictionary',
        'wordmend: "zorvik" is already in the personal dictionary',
        'wordmend: forbade "zorvik" in the personal dictionary',
        'wordmend: removed "zorvik" from the personal dictionary',
        'wordmend: "zorvik" is not in the personal dictionary',
        'wordmend: ignoring "zorvik" until the server stops',
    ]


def test_forbidding_and_removing(start, personal, project):
    personal.write_text("zorvik  # mine\n")
    client = start(roots=[project])
    client.open(URI, "zorvik, window")
    client.command("wordmend.forbidWord", {"word": "window", "scope": "workspace", "uri": URI})
    assert client.expect(URI, ["window"])[0]["code"] == "forbidden-word"
    assert client.command("wordmend.removeWord", {"word": "window", "scope": "workspace"}) is True
    assert client.command("wordmend.removeWord", {"word": "window"}) is False
    client.command("wordmend.removeWord", {"word": "zorvik"})
    client.expect(URI, ["zorvik"])
    assert personal.read_text() == "# mine\n"
    facts = client.command("wordmend.describe", {"uri": URI})
    assert "en-GB" in facts.pop("available")
    assert "sv-SE" in facts.pop("installable")
    assert facts == {
        "languages": ["en-US"],
        "isAnyEnglish": True,
        "isChosenByProject": False,
        "ignored": [],
        "model": {"state": "none"},
        "excluded": False,
        "user": str(personal),
        "workspace": str(project / ".wordmend-words.txt"),
    }


def test_a_word_that_was_added_by_mistake_is_removed_from_the_menu(start, project, personal):
    personal.write_text("wnidow\n!table\n")
    (project / ".wordmend-words.txt").write_text("vextrom\n")
    client = start(roots=[project])
    client.open(URI, "Wnidow’s vextrom, a table")
    client.expect(URI, ["table"])
    assert client.actions(URI, 2, triggerKind=2) == [], "only for a menu that was asked for"
    client.choose(URI, 2, 'Remove "wnidow" from the personal dictionary')
    client.choose(URI, 10, 'Remove "vextrom" from the workspace dictionary')
    client.choose(URI, 22, 'Remove the ban on "table" from the personal dictionary')
    client.expect(URI, ["Wnidow’s", "vextrom"])
