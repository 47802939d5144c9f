from learned_project import write_project


def test_the_server_learns_in_the_background_with_progress_and_follows_saves(start, project):
    write_project(project)
    client = start(roots=[project], capabilities={"window": {"workDoneProgress": True}})
    uri = (project / "notes.md").as_uri()
    client.open(uri, "Use quarbix, not vextrom.", "markdown")
    client.expect(uri, ["vextrom"])
    assert len(client.publications(uri)[0]) == 2, "the first findings waited for the index"
    kinds = [message["params"]["value"]["kind"] for message in client.sent("$/progress")]
    assert (kinds[0], kinds[-1]) == ("begin", "end")

    (project / "vextrom.md").touch()
    change = {"uri": (project / "vextrom.md").as_uri(), "type": 1}
    client.notify("workspace/didChangeWatchedFiles", {"changes": [change]})
    client.expect(uri, [])
    (project / "vextrom.md").unlink()
    client.notify("textDocument/didSave", {"textDocument": {"uri": uri}})
    client.expect(uri, ["vextrom"])

    client.notify("workspace/didChangeConfiguration", {"settings": {"wordmend": {"learn": False}}})
    client.expect(uri, ["quarbix", "vextrom"])
    assert client.shown() == []
