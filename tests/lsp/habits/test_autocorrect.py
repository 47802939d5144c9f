"""Correcting as a user types, through a real server."""

import pytest

from lsp_client import position

URI, ON = "untitled:one", {"autocorrect": True}


def ask(client, separator, uri=URI):
    text = client.texts[uri]
    params = {"textDocument": {"uri": uri}, "position": position(text, len(text)), "ch": separator}
    options = {"tabSize": 4, "insertSpaces": True}
    return client.begin("textDocument/onTypeFormatting", params | {"options": options})


def press(client, key, uri=URI):
    """At the end of the text."""
    client.edit(uri, len(client.texts[uri]), len(client.texts[uri]), key)
    client.apply(uri, client.answer(ask(client, key[0], uri)) or [])
    return client.texts[uri]


def typed(client, text, key=" ", language="markdown", uri=URI):
    client.open(uri, text, language)
    return press(client, key, uri)


def test_a_clear_typo_is_corrected_at_each_separator(start):
    client = start(initializationOptions=ON)
    provider = client.capabilities["documentOnTypeFormattingProvider"]
    for key in (provider["firstTriggerCharacter"], *provider["moreTriggerCharacter"], "\n  "):
        assert typed(client, "😀 It is definately", key) == f"😀 It is definitely{key}"
    assert typed(client, "It is *definately*") == "It is *definitely* "
    assert typed(client, "x = 1  # It is definately", language="python").endswith("definitely ")


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("markdown", "It is definately so"),  # Only the last word counts.
        ("markdown", "We met Zorvikal"),
        ("markdown", "It is much better then"),
        ("markdown", "Run `git definately"),
        ("markdown", "Let $x + definately"),
        ("markdown", 'He said "it is definately'),
        ("markdown", "```\nit is definately"),
        ("python", 'x = "it is definately'),
        ("python", "definately"),
    ],
)
def test_all_else_stays(start, language, text):
    assert typed(start(initializationOptions=ON), text, language=language) == f"{text} "


@pytest.mark.parametrize(
    "settings", ["", "autocorrect = true", '[[overrides]]\nfiles = ["*"]\nautocorrect = true']
)
def test_only_the_user_turns_it_on(start, project, personal, settings):
    (project / "wordmend.toml").write_text(settings)
    client, uri = start(roots=[project]), (project / "a.md").as_uri()
    assert typed(client, "It is definately", uri=uri) == "It is definately "
    personal.with_name("wordmend.toml").write_text("autocorrect = true")
    assert typed(client, "It is definately", uri=uri) == "It is definitely "


@pytest.mark.parametrize(
    ("lines", "outcome"),
    [
        (["zxqw -> otherwise"], "zxqw"),
        (["zxqw -> otherwise"] * 2, "otherwise"),
        (["zxqw -> otherwise", "zxqw -> anyway"] * 2, "zxqw"),
    ],
)
def test_a_fix_that_was_chosen_twice_is_made_too(start, record, lines, outcome):
    record.write_text("\n".join(lines))
    assert typed(start(initializationOptions=ON), "We go zxqw") == f"We go {outcome} "


def test_a_clear_fix_is_not_made_against_the_user_s_choice(start, record):
    record.write_text("definately -> defiantly\n")
    assert typed(start(initializationOptions=ON), "Definately") == "Definately "


def test_after_an_undo_the_word_is_left_alone(start, record):
    client = start(initializationOptions=ON)
    typed(client, "It is definately")
    client.edit(URI, 6, 16, "definately")
    client.edit(URI, 16, 17, "")
    assert press(client, ".") == "It is definately."
    client.edit(URI, 17, 17, " We recieve")
    assert (press(client, " "), record.exists()) == ("It is definately. We receive ", False)


def test_a_word_that_is_deleted_and_typed_again_is_corrected_again(start):
    client = start(initializationOptions=ON)
    typed(client, "It is definately")
    client.edit(URI, 6, 17, "")
    client.edit(URI, 6, 6, "definately")
    assert press(client, " ") == "It is definitely "


def test_the_answer_holds_when_more_was_typed_meanwhile(start):
    client = start(initializationOptions=ON)
    client.open(URI, "A plain line.\n\n" * 500 + "It is definately ", "markdown")
    request = ask(client, " ")
    for key in "so":
        client.edit(URI, len(client.texts[URI]), len(client.texts[URI]), key)
    (edit,) = client.answer(request)
    assert (edit["range"]["start"], edit["newText"]) == (
        {"line": 1000, "character": 6},
        "definitely",
    )
