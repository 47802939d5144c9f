"""A walk against real git, which is the reference for what is ignored."""

import os
import random
import shutil
import subprocess

import pytest

from wordmend_server.workspace import files_under

GIT = shutil.which("git")
pytestmark = pytest.mark.skipif(not GIT, reason="needs git")

NAMES = ["a", "b", "ab", "Ba", "a.md", "b.MD", "é", "a b", "a ", "#a", "!a", "[a]", "-", "1", "a*"]
PIECES = r"""
    * * * ? a b B .md é \# \! \* \[ \a \B \ [ ] [ab] [!a] [^a] [a-c] [A-C] [c-a] []a] [a-] [!]] [B]
    [\]a] [a/b] [[:alpha:]] [[:upper:]] [![:digit:]] [[:punct:]-b] [[:no:]] [[:a] [a-c-1] [é] \/
""".split()


@pytest.fixture(autouse=True)
def _own_git_settings(monkeypatch):
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")


def git(folder, *arguments):
    command = [GIT, "-c", "user.name=A", "-c", "user.email=a@example.com", *arguments]
    return subprocess.run(command, cwd=folder, check=True, capture_output=True).stdout


def write(root, contents):
    for name, text in contents.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(text.encode())


def repository(root, contents, *flags):
    root.mkdir(parents=True, exist_ok=True)
    git(root, "init", "-q", "-b", "main", *flags)
    write(root, contents)
    return root


def walked(top, problems=None):
    report = [].append if problems is None else problems.append
    return {it.relative_to(top).as_posix() for it in files_under(top, lambda *_: False, report)}


def listed(top):
    output = git(top, "ls-files", "-z", "--cached", "--others", "--exclude-standard")
    return {it for it in output.decode().split("\0") if it and "/." not in f"/{it}"}


def random_line(chance):
    def name():
        pieces = "".join(chance.choices(PIECES, k=chance.randint(1, 3)))
        # Releases of git differ on `a**`.
        return chance.choice([pieces.replace("**", "*?"), chance.choice(NAMES), "*", "**"])

    glob = "/".join(name() for _ in range(chance.choice([1, 1, 1, 2, 2, 3])))
    start = chance.choice(["", "", "", "/", "!", "!", "!/"])
    return start + glob + chance.choice(["", "", "", "/", "/", "  ", "\\ ", "\r"])


def random_tree(chance, folder, depth):
    for name in chance.sample(NAMES, 6):
        if depth and chance.random() < 0.4:
            yield from random_tree(chance, f"{folder}{name}/", depth - 1)
        else:
            yield folder + name


@pytest.mark.parametrize("seed", range(20))
def test_a_walk_finds_what_git_lists(tmp_path, home, seed):
    chance = random.Random(seed)
    files = list(random_tree(chance, "", 3))
    root = repository(tmp_path / "tree", dict.fromkeys(files, ""))
    git(root, "--literal-pathspecs", "add", "--", *chance.sample(files, 3))
    git(root, "config", "core.ignoreCase", str(seed % 3 == 0))
    folders = sorted({os.path.dirname(it) for it in files})
    inner = [os.path.join(it, ".gitignore") for it in chance.choices(folders, k=3)]
    for _ in range(15):
        lists = {
            name: "\n".join(random_line(chance) for _ in range(chance.randint(0, 4)))
            for name in (".gitignore", *inner, ".git/info/exclude", home / ".config/git/ignore")
        }
        write(root, lists)
        for top in (root, root / chance.choice(folders)):
            assert walked(top) == listed(top), lists


@pytest.mark.parametrize("hashes", ["sha1", "sha256"])
@pytest.mark.parametrize("form", ["--index-version=2", "--index-version=4", "--split-index"])
def test_tracked_files_are_found_in_every_form_of_index(tmp_path, hashes, form):
    files = [f"out/{'long' * 40 * (number % 2)}{number}" for number in range(300)]
    contents = {".gitignore": "out/", **dict.fromkeys([*files, "out/new", "out/meant"], "")}
    root = repository(tmp_path / "tree", contents, f"--object-format={hashes}")
    git(root, "config", "splitIndex.maxPercentChange", "100")
    git(root, "add", "-f", *files)
    git(root, "update-index", form)
    git(root, "rm", "--cached", files[1], *files[::2])
    git(root, "add", "-f", "--intent-to-add", "out/meant")
    assert walked(root) == listed(root) == {*files[3::2], "out/meant"}


def test_a_damaged_index_is_named(tmp_path):
    root = repository(tmp_path / "tree", {".gitignore": "a", "a": "", "b": ""})
    git(root, "add", "-f", "a")
    (root / ".git/index").write_bytes((root / ".git/index").read_bytes()[:40])
    assert walked(root, problems := []) == {"b"}
    assert "index: cannot be read" in problems[0].message


@pytest.mark.parametrize(
    ("settings", "is_read"),
    [
        ("[core]\nexcludesFile = ~/my list", True),
        ('\ufeff[CORE] ExcludesFile="~/my "li\\\r\nst ; why\r\n', True),
        ("[core]\nexcludesFile = ../home/my list # from the work tree", True),
        ('[core "x"]\nexcludesFile = ~/my list', False),
        ("[include]\npath = more", True),
        ("[include]\npath = more\n[core]\nexcludesFile =", False),
        ('[includeIf "gitdir:tree/"]\npath = ~/more', True),
        ('[includeIf "gitdir:TREE/"]\npath = ~/more', False),
        ('[includeIf "gitdir/i:TREE/"]\npath = ~/more', True),
        ('[includeIf "onbranch:ma*"]\npath = more', True),
        ('[includeIf "onbranch:other"]\npath = more', False),
        ('[remote "o"]\nurl = a/b\n[includeIf "hasconfig:remote.*.url:a/**"]\npath = more', True),
    ],
)
def test_the_users_own_list_is_found_as_git_finds_it(tmp_path, home, settings, is_read):
    root = repository(tmp_path / "tree", {"a": "", "b": ""})
    more = "[core]\nexcludesFile = ~/my list"
    write(home, {".gitconfig": settings, "my list": "\ufeffa", "more": more})
    assert walked(root) == listed(root) == ({"b"} if is_read else {"a", "b"})


def test_a_linked_work_tree_has_its_own_index_and_shares_the_rest(tmp_path):
    root = repository(tmp_path / "tree", {".git/info/exclude": "*.log", "a.log": ""})
    git(root, "add", "-f", "a.log")
    git(root, "commit", "-m", "First")
    git(root, "worktree", "add", linked := tmp_path / "linked")
    write(linked, {"b.log": "", "c.log": ""})
    git(linked, "add", "-f", "b.log")
    assert walked(linked) == listed(linked) == {"a.log", "b.log"}


def test_a_nested_repository_has_its_own_rules(tmp_path):
    root = repository(tmp_path / "tree", {".gitignore": "*.log\nout*", "false/.git/a": ""})
    write(root, {"false/a.log": ""})
    for name in ("in", "out", "out-but-tracked"):
        repository(root / name, {".gitignore": "*.txt", "a.log": "", "a.txt": ""})
        git(root / name, "commit", "--allow-empty", "-m", "First")
    git(root, "add", "-f", "out-but-tracked")
    assert walked(root) == {"in/a.log", "out-but-tracked/a.log"}


def test_a_linked_ignore_file_is_not_followed(tmp_path):
    root = repository(tmp_path / "tree", {"list": "*"})
    (root / ".gitignore").symlink_to("list")
    assert walked(root) == listed(root) == {"list"}


def test_an_ignored_folder_that_is_named_is_not_skipped_in_silence(tmp_path):
    root = repository(tmp_path / "tree", {".gitignore": "out", "out/a": ""})
    assert walked(root / "out", problems := []) == set()
    assert "git ignores this folder" in problems[0].message


def test_no_program_is_needed_or_run(tmp_path, monkeypatch):
    root = repository(tmp_path / "tree", {".gitignore": "*", "a": "", "b": ""})
    git(root, "add", "-f", "a")
    git(root, "config", "core.fsmonitor", "touch ran #")
    git(root, "config", "include.path", "config")
    assert walked(root) == {"a"}
    assert not (root / "ran").exists()
    monkeypatch.setenv("PATH", "")
    assert walked(root) == {"a"}


def test_no_pattern_takes_exponential_time(tmp_path):
    name = "a/" * 40 + "a" * 200
    root = repository(tmp_path / "tree", {".gitignore": f"{'*a' * 40}b\n{'**/a/' * 20}b", name: ""})
    assert walked(root) == {name}
