"""Small projects, and the words that fail in each. cspell 9 reports the same ones."""

import json

import pytest

TYPO = "We recieve mail.\n"
WORDS = {"words": ["recieve"]}
DEFINED = {"dictionaryDefinitions": [{"name": "d", **WORDS}]}

# Settings for cspell.json, the other files, and the findings as `path:word`.
CASES = {
    "nested settings add to the root's": (
        WORDS,
        {
            "p/cspell.json": {"words": ["wnidow"]},
            "p/a.md": "We recieve a wnidow.",
            "b.md": "A wnidow.",
        },
        ["b.md:wnidow"],
    ),
    "settings in between do not count": (
        {},
        {"p/cspell.json": WORDS, "p/q/cspell.json": {}, "p/q/a.md": TYPO},
        ["p/q/a.md:recieve"],
    ),
    "noConfigSearch": (
        {"noConfigSearch": True},
        {"p/cspell.json": {"ignorePaths": ["a.md"]}, "p/a.md": TYPO},
        ["p/a.md:recieve"],
    ),
    "a nested file turns on the root's dictionary": (
        DEFINED,
        {"p/cspell.json": {"dictionaries": ["d"]}, "p/a.md": TYPO, "a.md": TYPO},
        ["a.md:recieve"],
    ),
    "a dictionary from an import": (
        {"import": "./c/base.json", "dictionaries": ["d"]},
        {
            "c/base.json": {"dictionaryDefinitions": [{"name": "d", "path": "../.w.txt"}]},
            ".w.txt": "recieve",
            "a.md": TYPO,
        },
        [],
    ),
    "an import from a package": (
        {"import": ["ours/cspell.json"]},
        {"node_modules/ours/cspell.json": WORDS, "a.md": TYPO},
        [],
    ),
    "a dictionary in an override": (
        {"overrides": [{"filename": "a.md", "dictionaries": ["d"], **DEFINED}]},
        {"p/a.md": TYPO, "b.md": TYPO},
        ["b.md:recieve"],
    ),
    "a negated dictionary": (
        {
            "dictionaries": ["!d", "d"],
            **DEFINED,
            "overrides": [{"filename": "b.md", "dictionaries": ["!!d"]}],
        },
        {"a.md": TYPO, "b.md": TYPO},
        ["a.md:recieve"],
    ),
    "the dictionaries directive": (
        DEFINED,
        {"a.md": f"<!-- cspell:dictionaries x, d -->\n{TYPO}", "b.md": TYPO},
        ["b.md:recieve"],
    ),
    "files": (
        {"files": ["*.md", "docs", "**/*.txt", "!x/**"]},
        dict.fromkeys(["a.md", "p/a.md", "docs/a.rst", "p/a.txt", "x/a.txt"], TYPO),
        ["a.md:recieve", "docs/a.rst:recieve", "p/a.txt:recieve"],
    ),
    "extended globs": (
        {"ignorePaths": ["*.@(md|txt)", "p/!(keep).rst", "*.(tex|adoc)", "./q/", "r # Why."]},
        dict.fromkeys("p/a.md p/a.rst p/keep.rst a.tex q/a.rst p/q/a.rst p/r/a.rst".split(), TYPO),
        ["p/keep.rst:recieve", "p/q/a.rst:recieve"],
    ),
    "negated globs": (
        {"ignorePaths": ["*.md", "!a.md"]},
        {
            "a.md": TYPO,
            "p/cspell.json": {"ignorePaths": ["!a.txt", "*.txt"]},
            "p/a.txt": TYPO,
            "p/b.txt": TYPO,
        },
        ["p/a.txt:recieve"],
    ),
    "an override turns checking on again": (
        {"enabled": False, "overrides": [{"filename": "p/**", "enabled": True}]},
        {"a.md": TYPO, "p/a.md": TYPO},
        ["p/a.md:recieve"],
    ),
    "languageSettings": (
        {
            "languageSettings": [
                {"languageId": "markdown,python", **WORDS},
                {"languageId": "restructuredtext", "enabled": False},
                {"languageId": "*", "locale": "fr", **WORDS},
            ],
            "overrides": [{"filename": "b.txt", "languageId": "markdown"}],
        },
        dict.fromkeys(["a.md", "a.rst", "a.txt", "b.txt"], TYPO),
        ["a.txt:recieve"],
    ),
    "what only editors read": (
        {"enabledFileTypes": {"markdown": False}},
        {
            ".vscode/settings.json": {"cSpell.enabled": False, "cSpell.flagWords": ["mail"]},
            "a.md": TYPO,
        },
        ["a.md:recieve"],
    ),
    "the next line after an empty one": (
        {},
        {"a.md": f"<!-- cspell:disable-next-line -->\n\n{TYPO}A wnidow."},
        ["a.md:wnidow"],
    ),
    "case and accents are free": (
        {"words": ["Recieve", "wnidöw"]},
        {"a.md": "We recieve a wnidow on monday, in london's park."},
        [],
    ),
    "caseSensitive": (
        {"caseSensitive": True, "words": ["Recieve"]},
        {"a.md": TYPO, "b.md": f"<!-- cspell:disableCaseSensitive -->\n{TYPO}"},
        ["a.md:recieve"],
    ),
    "a dictionary adds its dialect": (
        {"language": "en-GB", "dictionaries": ["en_us"]},
        {"a.md": "The behavior of a colour."},
        [],
    ),
    "minWordLength": (
        {"minWordLength": 7, "flagWords": ["mail"]},
        {"a.md": "We recieve mail at a wnidow."},
        ["a.md:mail", "a.md:recieve"],
    ),
    "allowCompoundWords": (
        {"allowCompoundWords": True},
        {
            "a.md": "A pickleladder.",
            "b.md": "<!-- cspell:disableCompoundWords -->\nA pickleladder.",
        },
        ["b.md:pickleladder"],
    ),
    "patterns by name": (
        {"import": "./base.json", "ignoreRegExpList": ["Both"]},
        {
            "base.json": {
                "patterns": [
                    {"name": "both", "pattern": ["one", "/A \\w+/g"]},
                    {"name": "one", "pattern": "/We \\w+/g"},
                    {"name": "spare", "pattern": "/My \\w+/g"},
                ]
            },
            "a.md": f"<!-- cspell:ignoreRegExp spare -->\n{TYPO}A wnidow. My wnidow. Our keybiard.",
        },
        ["a.md:keybiard"],
    ),
    "includeRegExpList": (
        {"includeRegExpList": ["/^We.*/gm"]},
        {"a.md": f"A wnidow.\n{TYPO}A wnidow."},
        ["a.md:recieve"],
    ),
}


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        text = content if isinstance(content, str) else json.dumps(content)
        (folder / name).write_text(text, "utf-8")


@pytest.mark.parametrize("name", CASES)
def test_the_words_that_cspell_reports(cli, project, name):
    settings, files, expected = CASES[name]
    write(project, {"cspell.json": settings, "wordmend.toml": "learn = false", **files})
    done = cli("check", "--format", "json")
    rows = [json.loads(line) for line in done.stdout.splitlines()]
    found = [f"{it['path']}:{it['word']}" for it in rows if not it["path"].endswith(".json")]
    assert (sorted(found), done.stderr) == (expected, "")


def test_a_key_that_has_no_effect_is_named_once(cli, project):
    settings = {"version": "0.2", "usePnP": True, "overrides": [{"filename": "*", "usePnP": True}]}
    write(project, {"cspell.json": settings, "p/cspell.json": settings, "p/a.md": "", "a.md": ""})
    [warning] = cli("check").stderr.splitlines()
    assert "'usePnP' has no effect" in warning


def test_an_editor_heeds_the_switches_for_editors(start, project):
    client = start(roots=[project])
    uri = (project / "a.txt").as_uri()
    client.open(uri, "wnidow")
    for name, settings in (
        ("cspell.json", {"enabledFileTypes": {"*": False, "markdown": True}}),
        (".vscode/settings.json", {"cSpell.enabled": False}),
    ):
        client.expect(uri, ["wnidow"])
        write(project, {name: settings})
        client.expect(uri, [])
        (project / name).unlink()


DOUBTFUL = "It is bigger then yours.\n"
AMERICAN = {"cspell.json": {"language": "en-US"}}


@pytest.mark.parametrize(
    ("files", "text", "flags", "status"),
    [
        (AMERICAN, DOUBTFUL, [], 0),
        (AMERICAN, DOUBTFUL, ["--strict"], 1),
        (AMERICAN | {"wordmend.toml": "names = false"}, DOUBTFUL, [], 0),
        (AMERICAN | {"wordmend.toml": 'fail-on = ["confused-word"]'}, DOUBTFUL, [], 1),
        ({".vscode/settings.json": {"cSpell.words": []}}, DOUBTFUL, [], 1),
        (AMERICAN, "Make sure that it dose not fail.", [], 1),
        (AMERICAN, "Open the the door.", [], 1),
        (AMERICAN, "At the centre.", [], 0),
        (AMERICAN, "At the centre.", ["--language", "en-US"], 1),
        (AMERICAN | {"wordmend.toml": "names = false"}, "At the centre.", [], 0),
        (AMERICAN | {"wordmend.toml": 'languages = ["en-US"]'}, "At the centre.", [], 1),
        (AMERICAN, "We saw an elep hant.", [], 1),
        (AMERICAN, TYPO, [], 1),
        ({"cspell.json": {"flagWords": ["centre"]}}, "At the centre.", [], 1),
    ],
)
def test_beside_cspell_s_settings_only_a_sure_typo_fails(cli, project, files, text, flags, status):
    write(project, {**files, "a.md": text})
    done = cli("check", "--format", "json", *flags, "a.md")
    assert (done.returncode, done.stdout.count("\n")) == (status, 1)


@pytest.mark.parametrize(
    "settings",
    [
        {"words": ["Then"]},
        {"ignoreWords": ["then"]},
        {"dictionaries": ["d"], "dictionaryDefinitions": [{"name": "d", "path": "w.txt"}]},
    ],
)
def test_a_listed_word_is_never_a_wrong_word(cli, project, settings):
    text = "This is much better then the old one."
    write(project, {"cspell.json": settings, "w.txt": "then", "a.md": text})
    assert cli("check", "a.md").stdout == ""


def test_a_listed_word_is_no_part_of_a_wrong_pair_unless_it_is_doubled(cli, project):
    write(project, {"cspell.json": {"words": ["of"]}, "a.md": "We could of gone out of of it."})
    rows = cli("check", "--format", "json", "a.md").stdout.splitlines()
    assert [json.loads(it)["word"] for it in rows] == ["of of"]
