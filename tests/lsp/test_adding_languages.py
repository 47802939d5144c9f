import pytest

from lsp_client import RequestError
from wordmend_server.workspace import _disk, language_folder

URI, OTHER = "untitled:one", "untitled:two"
TITLE = "Download the Swedish dictionary"
IN_SWEDISH = {"languages": ["sv"]}


def installable(client):
    return client.command("wordmend.describe", {"uri": URI})["installable"]


def test_the_command_adds_a_language_while_the_editor_is_served(start, package_index):
    client = start(capabilities={"window": {"workDoneProgress": True}})
    client.open(URI, "wordmend:language sv\nEn trädgådr.")
    client.expect_message("`wordmend languages add sv-SE`")
    assert "sv-SE" in installable(client)
    language_folder().mkdir(parents=True)
    with _disk.locked(language_folder() / ".lock"):
        params = {"command": "wordmend.addLanguage", "arguments": [{"tag": "sv"}]}
        requests = [client.begin("workspace/executeCommand", params) for _ in range(2)]
        client.open(OTHER, "A wnidow.")
        client.expect(OTHER, ["wnidow"])
    assert [client.answer(it) for it in requests] == ["sv-SE", "sv-SE"]
    client.expect(URI, ["trädgådr"])
    assert len([it for it in client.shown() if "LGPL 3" in it]) == 1
    assert "sv-SE" not in installable(client)
    steps = [it["params"]["value"] for it in client.sent("$/progress")]
    assert [it["title"] for it in steps if "title" in it] == ["Adding the Swedish dictionary"]
    assert steps[-1]["kind"] == "end"


@pytest.mark.parametrize("is_pressed", [True, False])
def test_the_message_for_a_missing_language_has_a_button(start, package_index, is_pressed):
    client = start(capabilities={"window": {"showMessage": {}}}, initializationOptions=IN_SWEDISH)
    client.answers_requests = False
    client.open(URI, "En trädgådr.")
    (offer,) = client.wait(lambda: client.sent("window/showMessageRequest"))
    assert offer["params"]["actions"] == [{"title": TITLE}]
    client.send(id=offer["id"], result={"title": TITLE} if is_pressed else None)
    if is_pressed:
        client.expect(URI, ["trädgådr"])
    else:
        client.edit(URI, 0, 0, "\n")
        assert client.diagnostics(URI) == client.shown() == []
        assert not language_folder().exists()


def test_the_hint_on_a_paragraph_offers_the_dictionary(start, package_index):
    client = start()
    client.open(URI, "Det är en vacker trädgård och jag har inte en katt som är på trädgådr.")
    (hint,) = client.diagnostics(URI)
    at = hint["range"]["start"]["character"]
    client.choose(URI, at, TITLE)
    client.expect(URI, ["trädgådr"])


def test_a_change_on_the_command_line_reaches_the_editor(start, cli, package_index):
    client = start(initializationOptions=IN_SWEDISH)
    client.open(URI, "En trädgådr.")
    client.expect(URI, [])
    cli("languages", "add", "sv")
    client.expect(URI, ["trädgådr"])
    cli("languages", "remove", "sv")
    client.expect(URI, [])


def test_a_failure_is_shown_and_may_be_tried_again(start, package_index):
    client = start()
    for tag, reason in ((7, "must be a string"), ("tlh", "no dictionary to add")):
        with pytest.raises(RequestError, match=reason):
            client.command("wordmend.addLanguage", {"tag": tag})
    whole = package_index.dictionaries.read_bytes()
    package_index.dictionaries.write_bytes(whole + b"\0")
    with pytest.raises(RequestError, match="wrong checksum"):
        client.command("wordmend.addLanguage", {"tag": "sv"})
    client.expect_message("wrong checksum")
    package_index.dictionaries.write_bytes(whole)
    assert client.command("wordmend.addLanguage", {"tag": "sv"}) == "sv-SE"
