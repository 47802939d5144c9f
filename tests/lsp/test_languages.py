from hunspell_files import write_dictionary
from wordmend_server.workspace import _disk
from wordmend_server.workspace._places import dictionary_folder

URI, OTHER = "untitled:one", "untitled:two"


def test_the_editor_is_served_while_a_dictionary_compiles(start, spanish):
    client = start(capabilities={"window": {"workDoneProgress": True}})
    dictionary_folder().mkdir(parents=True)
    with _disk.locked(dictionary_folder() / "compiling"):
        client.open(URI, "wordmend:language es\nUna cancion.")
        client.open(OTHER, "A wnidow.")
        client.expect(OTHER, ["wnidow"])
        assert client.diagnostics(URI) == client.actions(URI, 26) == []
        (begin,) = client.wait(lambda: client.sent("$/progress")[:1])
        assert begin["params"]["value"]["title"] == "Compiling the dictionary es_ES"
    client.expect(URI, ["cancion"])
    assert client.actions(URI, 26)[0]["title"].endswith('" with "canción"')
    assert "es-ES" in client.command("wordmend.describe", {"uri": URI})["available"]


def test_a_missing_language_is_one_message_until_it_is_installed(start, spanish):
    client = start(initializationOptions={"languages": ["tlh"]})
    for uri in (URI, OTHER):
        client.open(uri, "Una cancion.")
        client.edit(uri, 0, 0, "\n")
        assert client.diagnostics(uri) == []
    (message,) = client.shown()
    assert "hunspell-tlh" in message
    for ending in (".dic", ".aff"):
        spanish.with_suffix(ending).rename(spanish.with_name(f"tlh{ending}"))
    client.edit(URI, 0, 0, "\n")
    client.expect(URI, ["cancion"])


def test_a_refusal_is_shown_once(start, tmp_path):
    dic = write_dictionary(tmp_path, "xx", stems="")
    client = start(initializationOptions={"languages": [str(dic)]})
    client.open(URI, "kot")
    client.expect_message("has no words")
    client.edit(URI, 0, 0, "\n")
    assert client.diagnostics(URI) == []
    assert len(client.shown()) == 1


def test_english_is_checked_while_a_detected_language_compiles(start, german):
    client = start()
    dictionary_folder().mkdir(parents=True)
    text = (
        "A wnidow is open in the room.\n\nDer Zug ist heute nicht hier, und wir warten im Gatren."
    )
    with _disk.locked(dictionary_folder() / "compiling"):
        client.open(URI, text)
        client.expect(URI, ["wnidow"])
    client.expect(URI, ["wnidow", "Gatren"])
    assert any(own["title"].endswith('"Garten"') for own in client.actions(URI, len(text) - 3))


def test_a_short_line_follows_its_neighbours_as_they_change(start):
    client, french = start(), "Nous avons ouvert la porte, et nous attendons le train.\n\n"
    client.open(URI, "Adresse\n\n")
    client.expect(URI, ["Adresse"])
    client.edit(URI, 0, 0, french)
    assert [own["range"]["start"]["character"] for own in client.diagnostics(URI)] == [5]  # A hint.
    assert "French is not checked" in client.command("wordmend.status", {"uri": URI})["text"]
    client.edit(URI, 0, len(french), "")
    client.expect(URI, ["Adresse"])
