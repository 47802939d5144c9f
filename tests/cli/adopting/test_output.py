"""What a report lists, what fails, and the flags that choose the input."""

import json

import pytest

MIXED = "We recieve mail from Zxqvw.\n\nOpen the the door.\n"


def unknown_words(count):
    return "".join(f"Ask zxq{chr(97 + at % 26)}{chr(97 + at // 26)}vw.\n\n" for at in range(count))


def test_the_summary_says_what_fails_what_does_not_and_what_to_try(write, cli):
    write({"a.md": MIXED})
    assert cli("check").stderr.splitlines() == [
        "wordmend: 2 findings fail, in 1 file: 1 misspelling, 1 wrong-word",
        "wordmend: 1 finding does not fail",
        "  1 unknown-word: such words are often right; --strict makes them fail",
        "wordmend: next: `wordmend review` goes through them",
    ]


def test_a_large_run_only_counts_what_does_not_fail(write, cli, rows):
    write({"a.md": unknown_words(30), "b.md": "We recieve mail.\n"})
    done = cli("check", "--format", "brief")
    assert done.stdout.startswith("b.md:1:4: misspelling: recieve -> receive")
    assert (done.stdout.count("\n"), "--all lists the 30 not shown" in done.stderr) == (1, True)
    assert cli("check", "--pre-commit", "a.md").stdout == ""
    assert len(rows()) == cli("check", "--all", "--format", "brief").stdout.count("\n") == 31
    assert cli("check", "--format", "brief", "a.md").stdout.count("\n") == 30


def test_quiet_prints_only_what_fails(write, cli):
    write({"a.md": MIXED, "b.md": "Ask Zxqvw.\n"})
    done = cli("check", "--quiet", "--format", "brief")
    assert (done.stdout.count("\n"), done.stderr, done.returncode) == (2, "", 1)
    done = cli("check", "-q", "b.md")
    assert (done.stdout, done.stderr, done.returncode) == ("", "", 0)


def test_the_list_of_words_can_be_added(write, cli, project):
    write({"a.md": f"{MIXED}\nRecieve it.\n"})
    listed = cli("check", "--format", "words").stdout
    assert [" ".join(line.split()) for line in listed.splitlines()] == [
        "recieve # 2 misspelling -> receive",
        "# the the # 1 wrong-word -> the",
        "Zxqvw # 1 unknown-word",
    ]
    assert cli("words", "add", "--workspace", "-", stdin=listed.encode()).returncode == 0
    assert (project / ".wordmend-words.txt").read_text() == "recieve\nZxqvw\n"


def test_one_bad_line_adds_no_word(cli, personal):
    assert cli("words", "add", "-", stdin=b"zorv\ntwo words\n").returncode == 2
    assert not personal.exists()


@pytest.mark.parametrize(
    ("codes", "flags", "words"),
    [
        ([], [], []),
        (["misspelling"], [], ["recieve"]),
        (["misspelling"], ["--strict"], ["recieve", "Zxqvw"]),
        (["unknown-word", "doubled-word"], [], ["Zxqvw", "the the"]),
        (["grammar"], [], ["a"]),
    ],
)
def test_fail_on_chooses_what_fails(write, rows, codes, flags, words):
    write({"a.md": f"{MIXED}\nIt is a apple.\n", "wordmend.toml": f"fail-on = {json.dumps(codes)}"})
    assert [row["word"] for row in rows(*flags) if row["fails"]] == words


def test_github_gets_failures_first_and_no_more_than_it_shows(write, cli, project):
    write({"docs/a.md": unknown_words(12), "docs/b.md": "Open the the door.\n\n" * 12})
    lines = cli("check", "--format", "github", cwd=project / "docs").stdout.splitlines()
    assert [line.split(",")[0].split(":1")[0].split(":2")[0] for line in lines] == [
        *["::error file=docs/b.md"] * 10, *["docs/b.md"] * 2,
        *["::warning file=docs/a.md"] * 10, *["docs/a.md"] * 2,
    ]  # fmt: skip


def test_sarif_likewise(write, cli, project):
    write({"docs/a.md": "Ask Zxqvw to recieve it.\n"})
    (run,) = json.loads(cli("check", "--format", "sarif", cwd=project / "docs").stdout)["runs"]
    assert [result["level"] for result in run["results"]] == ["error", "warning"]
    place = run["results"][0]["locations"][0]["physicalLocation"]
    assert place["artifactLocation"] == {"uri": "docs/a.md"}


def test_exclude(write, failing):
    write(dict.fromkeys(["a.md", "a.txt", "old/b.md"], "We recieve mail.\n"))
    assert failing("--exclude", "old/", "--exclude", "*.txt", ".", "a.txt") == ["a.md:1 recieve"]


def test_config_takes_the_place_of_the_project_s_settings(write, failing, cli):
    write(dict.fromkeys(["a.md", "old/b.md"], "We recieve a wnidow.\n"))
    write({"wordmend.toml": 'words = ["recieve"]', "ci/ours.txt": "wnidow"})
    write({"ci/spelling.toml": 'exclude = ["/old/"]\nword-lists = ["ours.txt"]\n# A keybiard.'})
    assert failing() != failing("--config", "ci/spelling.toml") == ["a.md:1 recieve"]
    done = cli("check", "--config", "nowhere.toml")
    assert (done.returncode, "nowhere.toml" in done.stderr) == (2, True)


def test_stdin_filename_chooses_the_format_and_the_settings(write, failing, cli, project):
    write({"src/.wordmend-words.txt": "keybiard", "src/a.py": "# Agian.\n"})
    code, flags = (
        b"os.recieve()  # A keybiard and a wnidow.\n",
        ("-", "--stdin-filename", "src/a.py"),
    )
    assert failing(*flags, stdin=code) == ["src/a.py:1 wnidow"]
    assert cli("check", "--fix", *flags, stdin=code).stdout == code.decode().replace("wni", "win")
    assert cli("check", "--fix", *flags, "--exclude", "src", stdin=code).stdout == code.decode()
    assert (project / "src/a.py").read_text() == "# Agian.\n"


def test_names_are_checked_once_and_never_changed(write, failing, cli, project):
    names = ["maintainance/a.md", "maintainance/setUpEnviroment.png", "fr/developpement.md"]
    write(dict.fromkeys(names, "\0"))
    expected = ["maintainance:0 maintainance", "maintainance/setUpEnviroment.png:0 Enviroment"]
    assert failing() == failing("--fix") == expected
    assert all((project / name).exists() for name in names)
    assert "maintainance: misspelling: maintainance -> maintenance" in cli("check").stdout
    write({"wordmend.toml": 'words = ["maintainance"]\nignore-words = ["enviroment"]'})
    assert failing() == []
