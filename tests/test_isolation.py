"""No process of ours imports a module of the checked project."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from wordmend_server import _isolation

PLUGIN = Path(__file__).parents[1] / "editors/neovim"
LIBRARIES = {"wordmend", "pip", "pygls", "regex", "platformdirs"}
# Python and the script that pip writes import others before any code of ours runs.
IMPORTED_BY_US = LIBRARIES | {"argparse", "asyncio", "multiprocessing", "signal", "sqlite3"}
DRIVER = """
import multiprocessing, sys
from wordmend_server import _cores
_cores.cores = lambda: 2
from wordmend_server.cli._main import main
if __name__ == "__main__":
    multiprocessing.set_start_method(sys.argv[1])
    sys.exit(main(["check", "notes"]))
"""


@pytest.fixture
def plant(project, tmp_path):
    """Puts modules into a folder. Gives a function that lists those that were run."""
    log = tmp_path / "imported"
    log.touch()
    (project / "notes").mkdir()
    for number in range(20):
        (project / f"notes/{number}.md").write_text("The wnidow is open.\n")

    def plant_modules(names, folder=project):
        folder.mkdir(exist_ok=True)
        for name in names:
            (folder / f"{name}.py").write_text(f"print({name!r}, file=open({str(log)!r}, 'a'))\n")
        return lambda: log.read_text().split()

    return plant_modules


def test_workers_import_nothing_from_the_current_folder(cli, plant, start_method):
    imported = plant(sys.stdlib_module_names | LIBRARIES | {"sitecustomize"})
    done = cli("check", "notes")
    assert (imported(), done.returncode, done.stdout.count("notes/")) == ([], 1, 20)


def test_nor_do_they_when_python_ignores_the_environment(project, plant, tmp_path, start_method):
    """pipx runs its programs with -E."""
    imported = plant(sys.stdlib_module_names | LIBRARIES)
    (tmp_path / "driver.py").write_text(DRIVER)
    command = [sys.executable, "-E", tmp_path / "driver.py", start_method]
    done = subprocess.run(command, cwd=project, capture_output=True, text=True)
    assert (imported(), done.stdout.count("notes/")) == ([], 20)
    assert [line[:9] for line in done.stderr.splitlines()] == ["wordmend:"] * 2  # The summary.


@pytest.mark.parametrize("entry", ["", "src", "{project}/src"])
def test_a_python_path_into_the_project_is_not_followed(
    cli, plant, project, monkeypatch, start_method, entry
):
    imported = plant(IMPORTED_BY_US, project / "src" if entry else project)
    path = os.environ["PYTHONPATH"] + os.pathsep + entry.format(project=project)
    monkeypatch.setenv("PYTHONPATH", path)
    done = cli("check", "notes")
    assert (imported(), done.stdout.count("notes/")) == ([], 20)


def test_libraries_that_are_installed_beside_us_stay_on_the_path(project, monkeypatch):
    own, libraries = str(Path(_isolation.__file__).parents[1]), str(project / "libraries")
    monkeypatch.chdir(project)
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join([own, "", libraries]))
    monkeypatch.setattr(sys, "path", [own, str(project), libraries])
    _isolation.drop_project_from_python_path()
    assert sys.path == os.environ["PYTHONPATH"].split(os.pathsep) == [own, libraries]


def test_the_servers_processes_and_pip_import_nothing_from_it(
    start, plant, project, monkeypatch, package_index
):
    imported = plant(IMPORTED_BY_US)
    (project / "a.md").write_text("The Zorvik sleeps. Our Zorvik eats. A Zorvik sings.\n" * 3)
    (project / "b.md").write_text("The Zorvik runs, and then the Zorvik rests.\n" * 3)
    monkeypatch.setenv("PYTHONPATH", os.environ["PYTHONPATH"] + os.pathsep)
    monkeypatch.chdir(project)
    client = start(roots=[project])
    uri = (project / "c.md").as_uri()
    client.open(uri, "The Zorvik has a wnidow.")
    client.expect(uri, ["wnidow"])  # So the index has been made.
    client.command("wordmend.addLanguage", {"tag": "sv"})
    assert imported() == []


def test_neovim_keeps_a_project_off_the_path_from_the_start(plant, project, tmp_path, monkeypatch):
    imported = plant({"sitecustomize", "re"})
    monkeypatch.setenv("PYTHONPATH", os.pathsep + os.environ["PYTHONPATH"])
    (tmp_path / "script.lua").write_text(f"""
        vim.opt.runtimepath:append([[{PLUGIN}]])
        vim.lsp.enable('wordmend')
        local editor = dofile([[{Path(__file__).parent / "editors/editor.lua"}]])
        editor.open('notes/0.md')
        editor.expect({{ 'wnidow' }})
        vim.cmd.checkhealth('wordmend')
    """)
    # Where Neovim comes from a wheel, its command is a Python script, which is not ours.
    launch = f"vim.env.PYTHONPATH = [[{os.environ['PYTHONPATH']}]]"
    monkeypatch.delenv("PYTHONPATH")
    command = ["nvim", "--clean", "-n", "--headless", "--cmd", f"lua {launch}"]
    done = subprocess.run(
        [*command, "-l", tmp_path / "script.lua"], cwd=project, capture_output=True, text=True
    )
    assert (imported(), done.returncode) == ([], 0), done.stderr
