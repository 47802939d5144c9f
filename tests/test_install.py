"""Installs the package as a user would, far from the checkout, and runs it there."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

pytestmark = pytest.mark.install

CHECKOUT = Path(__file__).parents[1]
REAL_ENVIRONMENT = dict(os.environ)  # pip needs the user's own settings to reach an index.


def run(*command, cwd, compiler=True):
    environment = REAL_ENVIRONMENT | ({} if compiler else {"CC": "/no/such/compiler"})
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def source(tmp_path):
    """A repository with the checkout's sources, and none of what has been built there."""
    folder = tmp_path / "source"
    listing = run("git", "ls-files", "-z", "-co", "--exclude-standard", cwd=CHECKOUT)
    for name in filter(lambda name: (CHECKOUT / name).is_file(), listing.split("\0")):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(CHECKOUT / name, folder / name)
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.org")
    for command in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Sources"]):
        run("git", *identity, *command, cwd=folder)
    return folder


def wheel(source):
    run(sys.executable, "-m", "build", cwd=source)  # Through an sdist, so that is tested too.
    (path,) = source.glob("dist/*.whl")
    assert path.stat().st_size < 55_000_000
    with zipfile.ZipFile(path) as archive:
        assert any(name.endswith("licenses/scowl.txt") for name in archive.namelist())
    return path


def sdist(source):
    run(sys.executable, "-m", "build", "--sdist", cwd=source)
    return next(source.glob("dist/*.tar.gz"))


def git_url(source):
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize(
    ("package", "compiler", "kernel"),
    [(wheel, False, "compiled"), (sdist, False, "interpreted"), (git_url, True, "compiled")],
)
def test_an_installed_copy_works(source, tmp_path, monkeypatch, start, package, compiler, kernel):
    scripts = tmp_path / "environment/bin"
    run(sys.executable, "-m", "venv", scripts.parent, cwd=tmp_path)
    install = (scripts / "pip", "install", "--no-cache-dir", package(source))
    run(*install, cwd=tmp_path, compiler=compiler)
    shutil.rmtree(source)
    monkeypatch.setenv("PATH", str(scripts))
    monkeypatch.chdir(tmp_path)

    assert f"({kernel} kernel)" in subprocess.check_output(["wordmend", "--version"], text=True)
    client = start(initializationOptions={"languages": ["en-GB"]})
    client.open("untitled:one", "The coluor of it")
    client.expect("untitled:one", ["coluor"])
    assert client.actions("untitled:one", 5)[0]["title"] == 'Replace "coluor" with "colour"'


def test_pre_commit_installs_and_runs_the_hook_of_the_manual(source, tmp_path, project):
    scripts = tmp_path / "environment/bin"
    run(sys.executable, "-m", "venv", scripts.parent, cwd=tmp_path)
    run(scripts / "pip", "install", "pre-commit", cwd=tmp_path)
    manual = (CHECKOUT / "docs/adopting.md").read_text("utf-8")
    hooks = manual.partition("# .pre-commit-config.yaml\n")[2].partition("```")[0]
    commit = run("git", "rev-parse", "HEAD", cwd=source).strip()
    hooks = hooks.replace("URL", str(source)).replace("COMMIT", f'"{commit}"')
    (project / ".pre-commit-config.yaml").write_text(hooks)
    (project / "a.md").write_text("Open the wnidow now.\n")
    for command in (["init"], ["add", "."]):
        run("git", *command, cwd=project)
    hook = ("env", f"PRE_COMMIT_HOME={tmp_path / 'hooks'}", scripts / "pre-commit")
    run(*hook, "install-hooks", cwd=project, compiler=False)

    done = subprocess.run([*hook, "run"], cwd=project, capture_output=True, text=True)
    assert (done.returncode, "a.md:1:10: misspelling: wnidow" in done.stdout) == (1, True)
    (project / "a.md").write_text("Open the window now.\n")
    assert subprocess.run([*hook, "run", "--all-files"], cwd=project).returncode == 0
