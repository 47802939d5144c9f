"""The hover, the command that explains a word, and what the commands for words say."""

import pytest

from lsp_client import RequestError, position
from wordmend.detectors import CODES, RULES

URI = "untitled:one"


def at(text, word):
    return position(text, text.index(word) + 1)


def explained(client, text, word, language="markdown"):
    client.open(URI, text, language)
    return client.command("wordmend.explain", {"uri": URI, "position": at(text, word)})


def test_a_hover_says_why_a_word_is_underlined(start):
    client, text = start(), "Open the the wnidow, Zxqvw."
    client.open(URI, text)

    def hover(word):
        params = {"textDocument": {"uri": URI}, "position": at(text, word)}
        answer = client.request("textDocument/hover", params)
        return answer and answer["contents"]["value"].partition(" is underlined, because ")[::2]

    assert hover("wnidow")[1] == 'no dictionary has it, and it is probably a typo for "window".'
    assert hover("the the") == ('"the the"', "the same word stands twice.")
    assert (hover("Zxqvw")[0], hover("Open")) == ('"Zxqvw"', None)


def test_every_rule_has_a_reason_that_ends_one_sentence():
    for rule in RULES.values():
        reason = (rule.reason or CODES[rule.code].reason).format(for_fix="")
        assert reason[0].islower(), rule.id
        assert not {*".!?"} & {*reason}, rule.id


STORY = "We met Ysolmar at dawn. Then we let Ysolmar pass. So long, Ysolmar!"


@pytest.mark.parametrize(
    ("settings", "text", "word", "reason"),
    [
        ({}, "Open the window.", "window", "it is in the dictionary"),
        ({"words": ["zxqvw"]}, "Open the zxqvw.", "zxqvw", "it is in a word list"),
        ({}, "We run valgrind here.", "valgrind", "it is a software term"),
        ({}, STORY, "Ysolmar", "this document uses it"),
        ({}, "Run `zxqvw` now.", "zxqvw", "it is code, markup or an address"),
        ({}, "See src/zxqvw/a.txt now.", "zxqvw", "a path"),
        (
            {},
            "A wnidow. <!-- wordmend:disable-line -->\n\nMore.",
            "wnidow",
            "a directive in this file skips",
        ),
        ({}, "A wnidow.\n\n<!-- wordmend:ignore wnidow -->", "wnidow", "in this file ignores it"),
        ({"ignore-patterns": ["wn.dow"]}, "A wnidow.", "wnidow", "a pattern in the settings"),
        ({"ignore-words": ["wnidow"]}, "A wnidow.", "wnidow", "it is ignored"),
        ({"severities": {"misspelling": "off"}}, "A wnidow.", "wnidow", "its rule, `typo`, off"),
        ({"comments": False}, "```py\n# Open the wnidow.\n```", "wnidow", "`comments` is off"),
        (
            {},
            "Nous avons ouvert la porte, et nous attendons le train.",
            "attendons",
            "no dictionary",
        ),
    ],
)
def test_a_command_says_why_one_is_not(start, settings, text, word, reason):
    sentence = explained(start(initializationOptions=settings), text, word)
    assert sentence.startswith(f'"{word}" is not underlined, because ')
    assert reason in sentence


def test_or_that_there_is_no_word_or_no_check(start):
    client = start()
    assert explained(client, "a ---- b", "---") == "There is no word at the cursor."
    skipped = explained(client, "<!-- wordmend:locale tlh -->\nA wnidow.", "wnidow")
    assert skipped.startswith("This document is not checked: no dictionary for tlh")


def test_removing_a_word_says_if_it_still_passes(start, personal):
    personal.write_text("Ysolmar\nzxqvw\n")
    client = start()
    client.open(URI, f"{STORY} A zxqvw.")
    for word in ("zxqvw", "Ysolmar"):
        client.command("wordmend.removeWord", {"uri": URI, "word": word})
    plain, still = client.shown()
    assert plain.endswith('removed "zxqvw" from the personal dictionary')
    assert "but it still passes, because this document uses it" in still


def test_adding_a_word_says_if_it_is_still_forbidden(start):
    client = start(initializationOptions={"forbidden-words": ["zxqvw"]})
    client.command("wordmend.addWord", {"word": "zxqvw"})
    client.expect_message("but another list or a setting forbids it here")


def test_a_word_that_is_wrong_only_in_its_place_is_not_added(start, personal):
    client, text = start(), "It is much better then that."
    client.open(URI, text)
    with pytest.raises(RequestError, match="was not added"):
        client.command(
            "wordmend.addWord", {"uri": URI, "word": "then", "position": at(text, "then")}
        )
    assert not personal.exists()


def test_a_word_is_forbidden_from_the_menu(start, personal):
    client, title = start(), 'Forbid "utilize" in the personal dictionary'
    client.open(URI, "Utilize it.")
    assert client.actions(URI, 1, triggerKind=2) == []
    (action,) = client.actions(URI, 1, triggerKind=1)
    for _ in range(2):
        client.command(action["command"]["command"], *action["command"]["arguments"])
    client.expect(URI, ["Utilize"])
    assert (action["title"], personal.read_text()) == (title, "!utilize\n")
    assert ["already" in message for message in client.shown()] == [False, True]


def test_ignoring_for_now_can_be_undone(start):
    client = start()
    client.open(URI, "A wnidow.")
    client.choose(URI, 3, 'Ignore "wnidow" for now')
    client.expect(URI, [])
    client.choose(URI, 3, 'Stop ignoring "wnidow"')
    client.expect(URI, ["wnidow"])


def test_settings_for_one_document(start):
    client = start()
    client.command("wordmend.configureDocument", {"uri": URI, "settings": {"comments": False}})
    for uri in (URI, "untitled:two"):
        client.open(uri, "# A wnidow.\n", "python")
    client.expect("untitled:two", ["wnidow"])
    assert client.diagnostics(URI) == []
    client.command("wordmend.configureDocument", {"uri": URI, "settings": {}})
    client.expect(URI, ["wnidow"])
