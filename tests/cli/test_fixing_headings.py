"""A heading is changed only when the whole repository is known not to link to it."""

import pytest

PAGE = "## The keybaord is new\n\n## The wnidow is old\n"
LINK = "See [it](docs/a.md#the-keybaord-is-new).\n"
MENDED = PAGE.replace("wnidow", "window")


@pytest.fixture
def fix(cli, project):
    """Fixes docs/a.md, in a folder that has a word list of its own. Gives its text afterwards."""

    def run(files, page=PAGE, name="a.md"):
        files = {"docs/.wordmend-words.txt": "", f"docs/{name}": page} | files
        for path, content in files.items():
            (project / path).parent.mkdir(parents=True, exist_ok=True)
            (project / path).write_bytes(content if type(content) is bytes else content.encode())
        run.said = cli("check", "--fix", name, cwd=project / "docs").stderr
        return (project / "docs" / name).read_text()

    return run


@pytest.mark.parametrize(
    "files",
    [
        pytest.param({"docs/b.md": LINK}, id="beside it"),
        pytest.param({"README.md": LINK}, id="above the word list"),
        pytest.param({"docs/.site/.menu": LINK}, id="hidden"),
        pytest.param(
            {"docs/b.md": LINK, "docs/wordmend.toml": 'exclude = ["b.md"]'}, id="excluded"
        ),
        pytest.param({"docs/b.md": "a" * ((2 << 20) - 30) + LINK}, id="large"),
        pytest.param({"docs/a.min.js": LINK}, id="generated"),
        pytest.param({"docs/b.md": LINK.encode("utf-16")}, id="UTF-16"),
        pytest.param({"docs/b.md": LINK + "\0"}, id="with a stray byte"),
        pytest.param({"docs/.git": "", ".gitmodules": "", "b.md": LINK}, id="around a submodule"),
    ],
)
def test_a_link_is_found_in_any_file(fix, files):
    assert fix(files) == MENDED
    assert "in a heading that something may link to: keybaord" in fix.said


@pytest.mark.parametrize(
    "link",
    [
        "`The\nkeybaord is new`_",
        "[[a#The keybaord is new]]",
        "<<_the_keybaord_is_new>>",
        "a.md#The%20keybaord%20is%20new",
        "a.html#thekeybaordisnew",
        "#TheKeybaordIsNew",
    ],
)
def test_a_link_is_found_in_any_spelling(fix, link):
    assert fix({"b.txt": link}) == MENDED


@pytest.mark.parametrize(
    "files",
    [
        pytest.param({"b.md": "My old keybaord broke, as all keybaords do."}, id="in a sentence"),
        pytest.param({"b.md": "## The keybaord is new\n"}, id="in another heading"),
        pytest.param({".gitignore": "site/", "site/a.html": LINK}, id="not in the repository"),
        pytest.param({"docs/wordmend.toml": "learn = false"}, id="without an index"),
    ],
)
def test_what_is_no_link_holds_nothing_back(fix, files):
    assert fix(files) == MENDED.replace("keybaord", "keyboard")


@pytest.mark.parametrize(
    ("name", "page"),
    [
        ("a.md", "The keybaord\nis new\n======\n"),
        ("a.md", "- ## The keybaord is new\n"),
        ("a.md", "<h2>The keybaord is new</h2>\n"),
        ("a.rst", "The keybaord is new\n===================\n"),
        ("a.rs", "/// # The keybaord is new\nfn f() {}\n"),
    ],
)
def test_any_kind_of_heading_counts(fix, name, page):
    assert fix({}, page, name) == page.replace("keybaord", "keyboard")
    assert fix({"b.md": LINK}, page, name) == page


def test_a_heading_does_not_become_the_twin_of_a_later_one(fix):
    page = "## The keybaord\n\nOne.\n\n## The keyboard\n\nTwo.\n"
    assert fix({}, page) == page


def test_where_not_all_can_be_read_no_heading_is_changed(fix, time_limits):
    assert fix({".git/config": "[core]\nsparseCheckout = true\n"}) == PAGE
    assert "not every file could be searched" in fix.said
    time_limits(links=-1)
    assert fix({".git/config": ""}) == PAGE
