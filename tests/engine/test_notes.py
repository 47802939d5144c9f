"""A block in no known language is read if it holds sentences, and not if it holds anything else."""

import pytest

NOTES = [
    "Never open the wnidow in a storm.",
    "**Note:** see [the wnidow](keybiard) and `zq.xj()` for\nmore of this.",
    "WARNING: A wnidow may break!",
    "title: Take care\nThe wnidow is not locked.",
    "There are two steps to it.\n\n- Shut the wnidow\n- Lock it",
    "Never leave a wnidow open when you go out",
    "Shut the wnidow with this command, as follows.\n\n    keybiard = shut(1)",
    "Run this before you leave the house at night.\n\nkeybiard()  # Shut the wnidow first",
    "Description: It is the wnidow that opens.\n50% of them do.",
    "It was made for Doctor Keybiard, with a wnidow.",
]
NOT_NOTES = [
    "$ shut --all\nCould not find the keybiard here.",
    "2020-01-02 10:11:12 The keybiard was plugged in.",
    "[INFO] The keybiard was plugged in.",
    "ValueError: The keybiard is not plugged in.",
    "main.c:3: The keybiard is not declared here.",
    "Name    The keybiard of it.\nSize    Not known at all.",
    "Let the keybiard = the other one.",
    "SELECT a keybiard FROM b",
    "open the keybiard and type.",
    "Print the keybiard.\n\n" + "let a be b\n" * 5,
    "Shut the door {\n  Lock the keybiard first.\n}",
]


def words(checker, text, name="a.md"):
    return [finding.word for finding in checker.check(text, file_name=name)]


@pytest.mark.parametrize("language", ["", "caution", "text", "{sidenote}"])
@pytest.mark.parametrize("note", NOTES)
def test_sentences_are_checked(checker, language, note):
    assert words(checker, f"```{language}\n{note}\n```\n") == ["wnidow"]


@pytest.mark.parametrize("language", ["", "caution", "text"])
@pytest.mark.parametrize("block", NOT_NOTES)
def test_code_logs_and_output_are_not(checker, language, block):
    assert words(checker, f"```{language}\n{block}\n```\n") == []


@pytest.mark.parametrize("language", ["console", "python", "output"])
def test_a_known_language_decides(checker, language):
    assert words(checker, f"```{language}\n{NOTES[0]}\n```\n") == []


@pytest.mark.parametrize(
    ("name", "host"),
    [
        ("a.md", "> ~~~tip\n> {}\n> ~~~\n"),
        ("a.rst", ".. code-block:: none\n\n   {}\n"),
        ("a.adoc", "....\n{}\n....\n"),
        ("a.org", "#+begin_example\n{}\n#+end_example\n"),
        ("a.xml", "<a><![CDATA[<p>{}</p>]]></a>"),
    ],
)
def test_in_other_hosts(checker, name, host):
    assert words(checker, host.format(NOTES[0]), name) == ["wnidow"]


def test_only_a_misspelling_is_reported(checker):
    assert words(checker, "```note\nNever feed the zqxjkv at night.\n```\n") == []


def test_fix_leaves_a_note(cli, project):
    text = "It is definately shut.\n\n```note\nIt is definately not locked.\n```\n"
    (project / "a.md").write_text(text)
    assert "definately" in cli("check", "--fix").stdout
    assert (project / "a.md").read_text() == text.replace("definately", "definitely", 1)
