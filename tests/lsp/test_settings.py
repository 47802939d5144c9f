from lsp_client import flagged

URI = "untitled:one"
TEXT = "color colour"
BRITISH = {"languages": ["en-GB"]}
ASKS = {"workspace": {"configuration": True}}


def push(client, settings):
    client.notify("workspace/didChangeConfiguration", {"settings": {"wordmend": settings}})


def test_pushed_settings_apply_live(start):
    client = start(initializationOptions=BRITISH)
    client.open(URI, TEXT)
    client.expect(URI, ["color"])
    loud = {"misspelling": "error", "unknown-word": "error"}
    push(client, {"languages": ["en-US"], "severities": loud})
    assert client.expect(URI, ["colour"])[0]["severity"] == 1
    push(client, {"severities": dict.fromkeys(loud, "off")})
    client.expect(URI, [])


def test_bad_settings_are_shown_and_the_last_good_ones_stay(start):
    client = start()
    push(client, BRITISH)
    push(client, {"languages": ["Klingon"]})
    client.expect_message("editor settings: languages: 'Klingon' is not a language tag")
    client.open(URI, TEXT)
    client.expect(URI, ["color"])


def test_settings_are_pulled_for_each_folder_before_the_first_check(start, tmp_path):
    one, two = tmp_path / "one", tmp_path / "two"
    client = start(initialize=False)
    client.configuration = {one.as_uri(): BRITISH}
    client.initialize(roots=[one, two], capabilities=ASKS)
    in_one, in_two = (one / "a.txt").as_uri(), (two / "a.txt").as_uri()
    client.open(in_one, TEXT)
    client.open(in_two, TEXT)
    client.expect(in_one, ["color"])
    client.expect(in_two, [])
    assert flagged(client.publications(in_one)[0]) == ["color"]

    client.configuration = {two.as_uri(): BRITISH}
    client.notify("workspace/didChangeConfiguration", {"settings": None})
    client.expect(in_one, [])
    client.expect(in_two, ["color"])


def test_an_editor_that_is_slow_with_its_settings_gets_findings_meanwhile(start, time_limits):
    time_limits(settings=0.01)
    client = start(initialize=False)
    client.answers_requests = False
    client.initialize(capabilities=ASKS)
    client.open(URI, TEXT)
    client.expect(URI, [])
    (request,) = client.wait(lambda: client.sent("workspace/configuration"))
    client.send(id=request["id"], result=[BRITISH])
    client.expect(URI, ["color"])


def test_a_settings_file_applies_live(start, project):
    client = start(roots=[project])
    uri = (project / "a.txt").as_uri()
    client.open(uri, TEXT)
    client.expect(uri, [])
    (project / "wordmend.toml").write_text('languages = ["en-GB"]')
    client.expect(uri, ["color"])


def test_cspell_settings_and_their_word_files_apply_live(start, project):
    client = start(roots=[project])
    uri = (project / "a.txt").as_uri()
    client.open(uri, "zorvik zarvik")
    client.expect(uri, ["zorvik", "zarvik"])
    (project / ".vscode").mkdir()
    (project / ".vscode/cspell.json").write_text(
        '{"words": ["zorvik"], "dictionaryDefinitions": [{"path": "a.txt", "addWords": true}]}'
    )
    client.expect(uri, ["zarvik"])
    (project / ".vscode/a.txt").write_text("zarvik")
    client.expect(uri, [])
