"""The settings of typos and codespell are read as they are."""

import pytest

TEXT = "We recieve it agian.\n"
TYPOS = '[{0}files]\nextend-exclude = ["old/"]\n[{0}default.extend-words]\nrecieve = "recieve"\n'
CODESPELL = "[codespell]\nskip = *.po,\n  ./old\nignore-words-list = foo,recieve\n"
HOOK = "repos:\n- repo: x\n  hooks:\n  - id: {}\n    exclude: ^old/\n    args: {}\n"


@pytest.mark.parametrize(
    "settings",
    [
        *({name: TYPOS.format("")} for name in ("typos.toml", "_typos.toml", ".typos.toml")),
        {"pyproject.toml": TYPOS.format("tool.typos.")},
        {"Cargo.toml": TYPOS.format("workspace.metadata.typos.")},
        {"Cargo.toml": TYPOS.format("package.metadata.typos.")},
        {".codespellrc": CODESPELL},
        {"setup.cfg": CODESPELL},
        {
            "pyproject.toml": '[tool.codespell]\nskip = ["old"]\nignore-words = "w.txt"',
            "w.txt": "recieve\nteh",
        },
        {"setup.cfg": "[codespell]\nskip = ./a.md", ".codespellrc": CODESPELL},
        {".pre-commit-config.yaml": HOOK.format("codespell", '[-L, "foo,recieve"]')},
        {
            ".pre-commit-config.yaml": HOOK.format("typos", "[--config=ci/t.toml]"),
            "ci/t.toml": TYPOS.format(""),
        },
        {".ignore": "old\n", "typos.toml": 'default.extend-ignore-words-re = ["^reci"]'},
    ],
    ids=lambda settings: "+".join(settings),
)
def test_wherever_they_are(write, failing, cli, project, settings):
    write({"a.md": TEXT, "old/b.md": TEXT, **settings})
    assert failing() == ["a.md:1 agian"]
    assert cli("check", "--fix", ".", "old/b.md").returncode == 0
    assert (project / "a.md").read_text() == "We recieve it again.\n"
    assert (project / "old/b.md").read_text() == TEXT


def test_the_rest_of_a_shared_file_is_checked(write, failing):
    ours = '[tool.wordmend]\nignore-patterns = ["a keybiard"]\n'
    write({"pyproject.toml": f'{ours}[tool.codespell]\nskip = "definately"\n[a]\n# A wnidow.\n'})
    assert failing() == ["pyproject.toml:6 wnidow"]


@pytest.mark.parametrize(
    ("settings", "left"),
    [
        ('[default.extend-identifiers]\nopen_wnidow = "open_wnidow"', [2, 3]),
        ('[default]\nextend-ignore-identifiers-re = ["^shut_"]', [1, 3]),
        ("[default]\nextend-ignore-re = ['(?Rm)^.*# \\x{61}s it is$']", [1, 2]),
        ('[type.py.extend-words]\nWnidow = "Wnidow"', []),
        ('[type.rust.extend-words]\nwnidow = "wnidow"', [1, 2, 3]),
        ('[type.ours]\nextend-glob = ["a.*"]\ncheck-file = false', []),
    ],
)
def test_names_patterns_and_types_of_typos(write, rows, settings, left):
    code = "open_wnidow = 1\r\nshut_wnidow = 2\r\nx = 'A wnidow.'  # as it is\r\n"
    write({"a.py": code, "typos.toml": settings})
    assert [row["line"] for row in rows()] == left


def test_corrections_and_the_locale_of_typos(write, rows):
    settings = '[default]\nlocale = "en-us"\ncheck-filename = false\nextend-words.wrapper = "shell"'
    write({"enviroment.md": "Wrapper of colour.\n", "typos.toml": settings})
    assert [(row["suggestions"][0], row["fails"]) for row in rows()] == [
        ("Shell", True),
        ("color", True),
    ]


@pytest.mark.parametrize(
    ("settings", "left"),
    [
        ("ignore-regex = ^One.*$", [2, 3]),
        ("ignore-multiline-regex = One.*Two", [2, 3]),
        ("exclude-file = lines.txt", [1, 3]),
        ("ignore-sic =", [1, 2]),
    ],
)
def test_patterns_of_codespell(write, rows, settings, left):
    write({"a.md": "One wnidow.\nTwo (a) keybiard.\nThree agian [sic].\n"})
    write({".codespellrc": f"[codespell]\n{settings}", "lines.txt": "Two (a) keybiard.\n"})
    assert [row["line"] for row in rows("a.md")] == left


def test_comments_of_codespell(write, failing):
    lines = [
        "# A wnidow.  # codespell:ignore",
        "# A wnidow is definately here.  # codespell:ignore wnidow,foo",
        "# codespell:ignore-next-line keybiard",
        "# A keybiard, agian.",
        "# codespell:ignore-next-line",
        "# A wnidow.",
        "# We recieve it.",
    ]
    write({"a.py": "\n".join(lines)})
    assert failing() == ["a.py:2 definately", "a.py:4 agian", "a.py:7 recieve"]


def test_what_is_not_understood_is_named_once(write, cli):
    write({f"{number}/a.md": "Fine.\n" for number in range(20)})
    write({"typos.toml": '[default]\nnovel = 1\nextend-ignore-re = ["("]\nunicode = true'})
    write({".codespellrc": "[codespell]\nregex = a\ncount ="})
    for done in (cli("check"), cli("check")):
        keys = [line.split("'")[1] for line in done.stderr.splitlines()]
        assert (done.returncode, keys) == (0, ["novel", "extend-ignore-re", "regex"])


@pytest.mark.parametrize("name", ["typos.toml", "wordmend.toml"])
def test_nothing_is_fixed_under_settings_that_cannot_be_read(write, cli, project, name):
    write({name: "exclude = [", "a.md": TEXT})
    done = cli("check", "--fix")
    assert (done.returncode, name in done.stderr, (project / "a.md").read_text()) == (2, True, TEXT)


def test_a_change_to_a_named_file_is_seen(write, failing):
    write({"a.md": TEXT, ".codespellrc": "[codespell]\nignore-words = w.txt", "w.txt": "agian"})
    assert failing() == ["a.md:1 recieve"]
    write({"w.txt": "recieve"})
    assert failing() == ["a.md:1 agian"]


def test_a_file_outside_the_project_is_never_quoted(write, cli, home):
    (home / "secret").write_text("mail->hunter\n")
    write({"a.md": "Read the mail.\n", ".codespellrc": f"[codespell]\ndictionary = {home}/secret"})
    done = cli("check")
    assert (done.returncode, "hunter" in done.stdout + done.stderr) == (1, False)


def test_in_a_large_project_only_a_sure_typo_fails(write, rows, patch_programs):
    patch_programs("wordmend._policy", "FAILS_BESIDE_OTHER_CHECKER = 2")
    write({"a.md": TEXT, "typos.toml": ""})
    assert [row["fails"] for row in rows("a.md")] == [True, True]
    write({"b.md": "The mail comes to the town each day.\n\n" * 2000})
    assert [row["fails"] for row in rows("a.md")] == [False, False]
    assert [row["fails"] for row in rows("a.md", "--strict")] == [True, True]


@pytest.mark.parametrize(
    ("name", "doubtful", "plain"),
    [
        ("a.md", 'It says "bad wnidow" there.', "It's a bad wnidow, and it's shut."),
        ("a.md", "Run 'show the the' there.", "Run the the show there."),
        ("a.md", "We open the Wnidow here.", "It is shut. Wnidow is a word."),
        ("a.py", "def get_backrounds(): pass", "def get_wnidow(): pass"),
    ],
)
def test_nor_does_a_quotation_or_a_likely_name(write, rows, patch_programs, name, doubtful, plain):
    patch_programs(
        "wordmend._policy", "FAILS_BESIDE_OTHER_CHECKER = 0; NAME_FAILS_BESIDE_OTHER_CHECKER = 2"
    )
    write({name: f"{doubtful}\n\n{plain}\n", "typos.toml": ""})
    write({"b.md": "The mail comes to the town each day, with backgrounds.\n\n" * 2000})
    assert [row["fails"] for row in rows(name)] == [False, True]
    assert [row["fails"] for row in rows(name, "--strict")] == [True, True]


def test_nor_does_a_value_in_a_test(write, rows, patch_programs):
    patch_programs("wordmend._policy", "FAILS_BESIDE_OTHER_CHECKER = 0")
    code = 'check("bad wnidow", "It must open the wnidow.")\n'
    write({"a.py": code, "tests/a.py": code, "typos.toml": ""})
    write({"b.md": "The mail comes to the town each day.\n\n" * 2000})
    assert [row["fails"] for row in rows("a.py", "tests/a.py")] == [True, True, False, True]


@pytest.mark.parametrize("end", ["\r", "\r\n"])
def test_codespell_s_settings_may_have_any_line_ends(write, rows, end):
    write(
        {"a.md": "We recieve it.", ".codespellrc": f"[codespell]{end}ignore-words-list = recieve"}
    )
    assert rows() == []
