"""The pre-commit hook, called as pre-commit calls it: its entry, the user's `args`, the files."""

from pathlib import Path

import pytest
import yaml

(HOOK,) = yaml.safe_load((Path(__file__).parents[2] / ".pre-commit-hooks.yaml").read_text())
TYPO = "We recieve mail.\n"


@pytest.fixture
def hook(cli, project):
    def run(files, *args):
        for name, text in files.items():
            (project / name).parent.mkdir(parents=True, exist_ok=True)
            (project / name).write_text(text)
        return cli(*HOOK["entry"].split()[1:], *args, *files)

    return run


def test_it_takes_args(hook):
    assert hook({"a.md": "zxqvw"}).returncode == 0
    assert hook({"a.md": "zxqvw"}, "--strict", "--language", "en-GB").returncode == 1


def test_it_skips_what_a_walk_skips(hook, cli):
    names = ".a/a.md node_modules/a.md env/a.md a.lock a.snap vendor/a.md .github/a.md a/lock.md"
    files = dict.fromkeys(names.split(), TYPO) | {"env/pyvenv.cfg": "", "a.bin": "\0"}
    files |= {"wordmend.toml": 'exclude = ["vendor/"]', "a.js": "/* We recieve mail. */" * 500}
    done = hook(files, "--format", "json")
    assert (done.stdout.count("\n"), done.stderr) == (2, "")
    assert done.stdout == cli("check", "--format", "json").stdout


@pytest.mark.parametrize("name", [".git/COMMIT_EDITMSG", ".git/worktrees/a/MERGE_MSG"])
def test_a_commit_message_is_checked(hook, project, name):
    (project / "cspell.json").write_text('{"ignorePaths": [".git/**"]}')
    done = hook({name: f"{TYPO}\n# The keybaord is in a comment.\n"})
    assert (done.returncode, done.stdout.count("misspelling")) == (1, 1)


def test_a_file_is_never_taken_for_a_flag(hook, project):
    files = dict.fromkeys(["--fix", "-", "--", "-h", "--pre-commit", "--strict", "a.md"], TYPO)
    done = hook(files, "--strict", "--format", "json")
    assert (done.returncode, done.stdout.count("\n")) == (1, len(files))
    assert (project / "a.md").read_text() == TYPO
