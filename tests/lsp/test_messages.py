import json

from wordmend.service import SectionCache, finished
from wordmend_server.lsp._diagnostics import Writer
from wordmend_server.workspace import Workspace

URI = "untitled:one"


def messages(diagnostics):
    return [it["message"] for it in diagnostics]


def advised(client, count):
    def latest():
        found = messages(client.diagnostics(URI))
        return found if sum("did you mean" in it for it in found) == count else None

    return client.wait(latest)


def test_a_message_names_the_first_entry_of_the_menu(start):
    client, text = start(), "Teh cat dosen’t recieve it, which is better then yours, Quillfeather."
    client.open(URI, text)
    assert advised(client, 4) == [
        "Teh: did you mean The?",
        "dosen’t: did you mean doesn’t?",
        "recieve: did you mean receive?",
        "then: did you mean than?",
        'Unknown word: "Quillfeather"',
    ]
    for item in client.diagnostics(URI)[:4]:
        first = client.actions(URI, item["range"]["start"]["character"])[0]
        assert item["message"] == "{}: did you mean {}?".format(*first["title"].split('"')[1::2])


def test_the_underline_does_not_wait_for_the_fix_and_an_edit_keeps_it(start):
    client = start()
    client.open(URI, "We recieve it.")
    advised(client, 1)
    assert messages(client.publications(URI)[0]) == ['Misspelled word: "recieve"']
    client.edit(URI, 0, 0, "Now ")
    client.diagnostics(URI)
    assert messages(client.publications(URI)[0]) == ["recieve: did you mean receive?"]


def test_every_message_of_a_long_document_gets_its_fix(start, patch_programs):
    patch_programs("wordmend_server.lsp._session", "_ADVICE_BATCH = 2")
    client = start()
    client.open(URI, "We recieve it.\n\n" * 5)
    advised(client, 5)


def test_a_fix_that_is_overruled_while_others_are_named_costs_no_underline(project):
    setup = Workspace(print).setup(project, None)._replace(model="any")
    scan = finished(setup.scan("We recieve teh wnidow.", SectionCache()))
    writer = Writer("utf-16")
    steps = writer.advise("We recieve teh wnidow.", scan, setup, 10)
    next(steps)
    writer.overrule(next(scan.findings()), "relieve")
    assert finished(steps)
    items, _ = finished(writer.array(scan, setup))
    assert messages(json.loads(items)) == [
        "recieve: did you mean relieve?",
        "teh: did you mean the?",
        "wnidow: did you mean window?",
    ]


def test_an_editor_that_pulls_is_asked_again_for_the_fixes(start):
    workspace = {"diagnostics": {"refreshSupport": True}}
    client = start(capabilities={"textDocument": {"diagnostic": {}}, "workspace": workspace})
    client.open(URI, "We recieve it.")
    client.wait(lambda: client.sent("workspace/diagnostic/refresh"))
    assert messages(client.pull(URI)) == ["recieve: did you mean receive?"]
