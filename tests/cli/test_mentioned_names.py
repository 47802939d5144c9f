"""Names where they are used or mentioned, in a project that has an index."""

import json

import pytest

LIBRARY = (
    "def refresh_window(window):\n    return window\n\n\ndef keyboard():\n    return keyboard()\n"
)


def found(cli, project, name, text):
    (project / "screen.py").write_text(LIBRARY)
    (project / name).write_text(text)
    rows = map(json.loads, cli("check", "--format", "json").stdout.splitlines())
    return [(it["word"], it["code"], it["suggestions"][0]) for it in rows]


@pytest.mark.parametrize(
    ("name", "text", "word", "fix"),
    [
        ("a.py", "# Call refresh_wnidow first.\n", "wnidow", "window"),
        ("a.py", "refresh_wnidow(1)\n", "wnidow", "window"),
        ("a.js", "screen.refreshWnidow(1)\n", "Wnidow", "Window"),
        ("a.md", "Call `refresh_wnidow` first.\n", "wnidow", "window"),
        ("a.md", "```\nrefresh_wnidow(1)\n```\n", "wnidow", "window"),
        ("a.rst", "Call :func:`screen.refresh_wnidow` first.\n", "wnidow", "window"),
        ("a.py", "print(keybaord())\n", "keybaord", "keyboard"),
        ("a.md", "Set it to `enviornment` first.\n", "enviornment", "environment"),
    ],
)
def test_a_slip_for_one_of_the_projects_names_is_found_and_never_fixed(
    cli, project, name, text, word, fix
):
    assert found(cli, project, name, text) == [(word, "misspelling", fix)]
    cli("check", "--fix")
    assert (project / name).read_text() == text


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.py", "desktop.close_wnidow()\n"),
        ("a.py", "# So close_wnidow comes first.\ndesktop.close_wnidow()\n"),
        ("a.py", "desktop.keybaord()\n"),
        ("a.py", "re.compile(r'[Kk]eyboard|keyboar\\w')\n"),
        ("a.py", "from desktop import mouse, keybaord\n\nkeybaord()\n"),
        ("a.md", "Call `close_wnidow` first.\n"),
        ("a.md", "See [the page](https://example.org/refresh_wnidow).\n"),
        ("a.md", "```\nIt shouldn't end.\n```\n"),
        ("a.py", "refresh_wnidow(1)  # wordmend:disable-line\n"),
    ],
)
def test_someone_elses_name_stays_quiet(cli, project, name, text):
    assert found(cli, project, name, text) == []
