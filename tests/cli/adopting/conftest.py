import json
import subprocess

import pytest


@pytest.fixture
def write(project):
    def write_files(files):
        for name, text in files.items():
            (project / name).parent.mkdir(parents=True, exist_ok=True)
            (project / name).write_bytes(text.encode())

    return write_files


@pytest.fixture
def git(project, monkeypatch):
    """Makes the project a real repository, and runs git in it."""
    for role in ("AUTHOR", "COMMITTER"):
        monkeypatch.setenv(f"GIT_{role}_NAME", "a")
        monkeypatch.setenv(f"GIT_{role}_EMAIL", "a@example.org")

    def run(*arguments, cwd=project):
        return subprocess.run(["git", *arguments], cwd=cwd, capture_output=True, check=True).stdout

    run("init", "-q", "-b", "main")
    return run


@pytest.fixture
def commit(git, write):
    def commit_files(files=None, message="Work"):
        write(files or {})
        git("add", "-A")
        git("commit", "-q", "--allow-empty", "-m", message)

    return commit_files


@pytest.fixture
def rows(cli):
    def check(*arguments, **options):
        done = cli("check", "--format", "json", *arguments, **options)
        found = [json.loads(line) for line in done.stdout.splitlines()]
        assert done.returncode == any(row["fails"] for row in found), done.stderr
        return found

    return check


@pytest.fixture
def failing(rows):
    """Each as `path:line word`."""

    def check(*arguments, **options):
        found = rows(*arguments, **options)
        return [f"{row['path']}:{row['line']} {row['word']}" for row in found if row["fails"]]

    return check
