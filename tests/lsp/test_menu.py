import pytest

from lsp_client import ENCODINGS, span

URI = "untitled:one"


def titles(actions):
    return [action["title"] for action in actions]


def test_the_menu_in_order_right_after_opening(start, project):
    client = start(roots=[project])
    client.open(URI, "a wnidow, a wnidow")
    actions = client.actions(URI, 3)
    replacements = [title for title in titles(actions) if title.startswith('Replace "')]
    assert titles(actions) == [
        'Replace "wnidow" with "window"',
        *replacements[1:],
        'Replace all 2 of "wnidow" with "window"',
        'Add "wnidow" to the personal dictionary',
        'Add "wnidow" to the workspace dictionary',
        "Ignore this line",
        'Ignore "wnidow" in this file',
        'Ignore "wnidow" for now',
        'Forbid "wnidow" in the personal dictionary',
    ]
    assert {action["kind"] for action in actions} == {"quickfix"}
    assert [action for action in actions if action.get("isPreferred")] == actions[:1]
    client.wait(lambda: actions[0]["diagnostics"] == client.diagnostics(URI)[:1])


@pytest.mark.parametrize(
    ("start_at", "end_at", "first"),
    [
        (0, 0, "window"),
        (6, 6, "window"),
        (7, 7, "keyboard"),
        (6, 10, "keyboard"),
        (0, 15, "window"),
        (18, 18, None),
    ],
)
def test_the_menu_is_for_the_finding_at_the_cursor(start, start_at, end_at, first):
    client = start()
    client.open(URI, "wnidow-keybiard is fine")
    actions = client.actions(URI, start_at, end_at, diagnostics=client.diagnostics(URI))
    assert [it.split('"')[3] for it in titles(actions)[:1]] == ([first] if first else [])


def test_only_is_honoured(start):
    client = start()
    client.open(URI, "wnidow")
    assert client.actions(URI, 0, only=["refactor", "source.organizeImports"]) == []
    assert client.actions(URI, 0, only=["quickfix"])


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_replace_all_keeps_each_case_and_apostrophe(start, encoding):
    client = start(encoding=encoding)
    client.open(URI, "😀 coudln't, Coudln’t\r\né COUDLN'T https://x.org/coudln't")
    client.choose(URI, 3, 'Replace all 3 of "coudln\'t" with "couldn\'t"')
    assert client.texts[URI] == "😀 couldn't, Couldn’t\r\né COULDN'T https://x.org/coudln't"
    assert client.diagnostics(URI) == []


def test_a_fix_inside_a_name_leaves_a_name(start):
    client = start()
    client.open(URI, "couldnt isCouldnt Couldnt, wnidow isWnidow is_wnidow")
    client.choose(URI, 30, 'Replace all 3 of "wnidow" with "window"')
    client.choose(URI, 0, 'Replace all 2 of "couldnt" with "couldn\'t"')
    assert client.texts[URI] == "couldn't isCouldnt Couldn't, window isWindow is_window"


def test_a_wrong_word_is_fixed_where_it_stands_and_cannot_be_added(start):
    client = start()
    client.open(URI, "It is better then that one, and the\nthe other is more then enough.")
    assert {item["code"] for item in client.diagnostics(URI)} == {"wrong-word"}
    assert not [
        it for it in titles(client.actions(URI, 14)) if it.startswith(("Add", "Replace all"))
    ]
    client.choose(URI, 14, 'Replace "then" with "than"')
    client.choose(URI, 33, 'Replace "the the" with "the"')
    assert client.texts[URI] == "It is better than that one, and the other is more then enough."


def test_an_edit_carries_the_version_where_the_editor_takes_one(start):
    client = start(capabilities={"workspace": {"workspaceEdit": {"documentChanges": True}}})
    client.open(URI, "wnidow")
    client.diagnostics(URI)
    version = client.sent("textDocument/publishDiagnostics")[0]["params"]["version"]
    assert client.actions(URI, 0)[0]["edit"] == {
        "documentChanges": [
            {
                "textDocument": {"uri": URI, "version": version},
                "edits": [{"range": span("wnidow", 0, 6), "newText": "window"}],
            }
        ]
    }


def test_the_menu_offers_only_what_can_work(start, personal):
    personal.write_text("!utilize\n")
    client = start()
    client.open(URI, "utilize Zorvik’s")
    assert not [title for title in titles(client.actions(URI, 0)) if title.startswith("Add")]
    assert [title for title in titles(client.actions(URI, 9)) if title.startswith("Add")] == [
        'Add "Zorvik" to the personal dictionary'
    ]


def test_ignoring_holds_everywhere_until_the_server_ends(start, personal):
    client = start()
    client.open(URI, "zorvik wrod")
    client.open("untitled:two", "Zorvik's")
    client.choose(URI, 0, 'Ignore "zorvik" for now')
    client.expect(URI, ["wrod"])
    client.expect("untitled:two", [])
    assert titles(client.actions(URI, 0)) == ['Stop ignoring "zorvik"']
    assert not personal.exists()


def test_a_fix_to_a_name_renames_it_in_this_file_and_says_so(start):
    client = start()
    client.open(URI, "def open_wnidow(): ...\nopen_wnidow(); reopen_wnidow()", "python")
    remark = "changes this file only; other files may use it"
    client.choose(URI, 10, f'Rename "open_wnidow" to "open_window" ({remark})')
    assert client.texts[URI] == "def open_window(): ...\nopen_window(); reopen_wnidow()"


@pytest.mark.parametrize("kind", ["source", "source.fixAll", "source.fixAll.wordmend"])
def test_fix_all_makes_the_fixes_that_the_command_line_makes(start, kind):
    client = start()
    text = 'keybiard = "a keybiard"  # a wnidow'
    client.open(URI, text, "python")
    (action,) = client.actions(URI, 0, only=[kind])
    assert action["kind"] == "source.fixAll.wordmend"
    assert action["edit"]["changes"][URI] == [{"range": span(text, 29, 35), "newText": "window"}]


@pytest.mark.parametrize(
    ("language", "text", "directive"),
    [
        ("markdown", "A zorvik, a zarvik.", "\n\n<!-- wordmend:ignore zarvik zorvik -->\n"),
        ("rst", "A zorvik, a zarvik.\r\n", "\r\n.. wordmend:ignore zarvik zorvik\r\n"),
        ("python", "# A zorvik, a zarvik.\n", "\n# wordmend:ignore zarvik zorvik\n"),
        ("rust", "// A zorvik, a zarvik.\n", "\n// wordmend:ignore zarvik zorvik\n"),
        ("css", "/* A zorvik, a zarvik. */\n", "\n/* wordmend:ignore zarvik zorvik */\n"),
        ("haskell", "-- A zorvik, a zarvik.\n", "\n-- wordmend:ignore zarvik zorvik\n"),
    ],
)
def test_ignoring_in_this_file_writes_a_comment_of_its_language(start, language, text, directive):
    client = start()
    client.open(URI, text, language)
    for word in ("zorvik", "zarvik"):
        client.choose(URI, text.index(word), f'Ignore "{word}" in this file')
    assert client.texts[URI] == text + directive
    assert client.diagnostics(URI) == []


def test_a_word_that_is_probably_right_has_add_first_and_no_poor_guesses(start, project):
    client = start(roots=[project])
    client.open(URI, "Ask Quillfeather if it is nessasery.")
    name, slip = client.actions(URI, 5), client.actions(URI, 28)
    assert titles(name)[:2] == [
        'Add "Quillfeather" to the personal dictionary',
        'Add "Quillfeather" to the workspace dictionary',
    ]
    assert not [it for it in name if it["title"].startswith("Replace") or it.get("isPreferred")]
    assert 'Replace "nessasery" with "necessary"' in titles(slip)[:3]


@pytest.mark.parametrize(("word", "stem"), [("vextroms", "vextrom"), ("quarbixes", "quarbix")])
def test_adding_a_singular_covers_its_plural(start, word, stem):
    client = start()
    client.open(URI, f"Both {word} and one {stem}.")
    client.expect(URI, [word, stem])
    client.choose(URI, 6, f'Add "{stem}" to the personal dictionary, which covers "{word}"')
    client.expect(URI, [])


def test_a_name_that_ends_in_s_is_no_plural(start):
    client = start()
    client.open(URI, "Ask Quillfeathers about it.")
    additions = [it for it in titles(client.actions(URI, 6)) if it.startswith("Add")]
    assert additions == ['Add "Quillfeathers" to the personal dictionary']
