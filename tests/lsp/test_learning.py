from learned_project import write_project


def test_the_server_learns_in_the_background_with_progress_and_follows_saves(start, project):
    write_project(project)
    client = start(roots=[project], capabilities={"window": {"workDoneProgress": True}})
    uri = (project / "notes.md").as_uri()
    client.answers_requests = False  # The index is not taken until its progress token is accepted.
    client.open(uri, "Use quarbix, not vextrom.", "markdown")
    client.expect(uri, ["quarbix", "vextrom"])
    (request,) = client.wait(lambda: client.sent("window/workDoneProgress/create"))
    client.answers_requests = True
    client.send(id=request["id"], result=None)
    client.expect(uri, ["vextrom"])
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


def test_an_editor_that_never_accepts_progress_gets_the_index(start, project, time_limits):
    time_limits(progress=0.01)
    write_project(project)
    client = start(roots=[project], capabilities={"window": {"workDoneProgress": True}})
    client.answers_requests = False
    client.open(uri := (project / "notes.md").as_uri(), "Use quarbix, not vextrom.", "markdown")
    client.expect(uri, ["vextrom"])
