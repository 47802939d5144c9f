import pytest

from lsp_client import position, span

URI = "untitled:one"


def completions(client, offset):
    where = {"textDocument": {"uri": URI}, "position": position(client.texts[URI], offset)}
    return (client.request("textDocument/completion", where) or {"items": []})["items"]


@pytest.mark.parametrize(
    ("language", "text", "pattern", "word"),
    [
        ("plaintext", "A 😀 Psy*gist came.", "Psy*gist", "Psychologist"),
        ("plaintext", "Is it a rest??rant?", "rest??rant", "restaurant"),
        ("markdown", "A **psy*gist** came.", "psy*gist", "psychologist"),
        ("markdown", "A psy*gist at a rest*rant.", "psy*gist", "psychologist"),
        ("markdown", "It is *cessary to go.", "*cessary", "necessary"),
        ("python", "x = 1  # An embar*ment.", "embar*ment", "embarrassment"),
    ],
)
def test_the_menu_and_completion_fill_in_a_pattern(start, language, text, pattern, word):
    client = start()
    client.open(URI, text, language)
    assert client.diagnostics(URI) == []
    low, high = text.index(pattern), text.index(pattern) + len(pattern)
    actions = client.actions(URI, low + 1)
    assert [it for it in actions if it.get("isPreferred")] == actions[:1]
    item = completions(client, high)[0]
    assert item["filterText"] == pattern
    assert item["textEdit"] == {"range": span(text, low, high), "newText": word}
    client.choose(URI, low + 1, actions[0]["title"])
    assert client.texts[URI] == text.replace(pattern, word)


def test_the_neighbours_choose_the_completion(start):
    client = start()
    for text, word in (("a cup of cof*e now", "coffee"), ("in the United Sta*s", "States")):
        client.open(URI, text)
        assert completions(client, text.index("*"))[0]["label"] == word
    client.open(URI, "the moon and the st*rs. He went up the st*rs")
    assert [completions(client, at)[0]["label"] for at in (19, 41)] == ["stars", "stairs"]


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("markdown", "A *really* good day"),
        ("markdown", "A **really** good day"),
        ("markdown", "Is really? good"),
        ("markdown", "A `rest*rant` here"),
        ("plaintext", "In tests/rest*rant.py"),
        ("python", "a=rest*rant"),
    ],
)
def test_emphasis_questions_globs_and_code_get_nothing(start, language, text):
    client = start()
    client.open(URI, text, language)
    assert client.diagnostics(URI) == []
    assert client.actions(URI, text.index("re") + 1) == []


def test_a_question_keeps_its_mark_unless_completion_is_asked_for(start):
    client = start()
    client.open(URI, "A bad headach?")
    titles = [it["title"] for it in client.actions(URI, 8)]
    assert titles[0].endswith('" with "headache"')
    assert 'Replace "headach?" with "headache"' in titles
    assert completions(client, 14)[0]["label"] == "headache"


def test_an_ordinary_word_gets_no_completion(start):
    client = start()
    client.open(URI, "A restau")
    assert completions(client, 8) == []
