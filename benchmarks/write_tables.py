"""Run benchmarks, and write their tables into docs/benchmarks.md and the headlines into README.md.

Only what stands between a table's markers changes; tables.py describes them. The pages are written
after each benchmark, so a later failure or an interruption loses nothing.
"""

import argparse
import os
import platform
import re
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Sequence
from pathlib import Path

from headlines import headlines
from tables import Table, read_tables, replace_tables

SCRIPTS = Path(__file__).resolve().parent
PAGE, README = SCRIPTS.parent / "docs/benchmarks.md", SCRIPTS.parent / "README.md"
TIMED_PROJECTS = ("celery", "helm", "fastify", "rubocop")

# Each command is a script of this folder. `arguments_by_name` fills in the words in capitals.
BENCHMARKS = {
    "slips": "slips.py BOOKS --model MODEL QUICK",
    "edited-books": "edited_books.py BOOKS",
    "accuracy": "accuracy.py CORPORA QUICK",
    "choices": "choices.py CORPORA",
    "false-alarms": "false_alarms.py /usr/share/doc/python3/html/_sources",
    "projects": "projects.py PROJECTS --folds FOLDS QUICK",
    "adopting": "adopting.py CLONES",
    "model-menus": "language_model.py CORPORA MODEL ONE_TREE",
    "incomplete": "incomplete.py",
    "languages": "languages.py",
    "language-ranking": "language_ranking.py",
    "translations": "translations.py TRANSLATIONS",
    "induced": "induced.py SCRATCH",
    "speed-checking": "speed.py CORPORA TREES QUICK --only checking",
    "speed-stages": "stages.py TREES",
    "speed-suggesting": "speed.py CORPORA TREES --only suggesting",
    "speed-starting": "speed.py CORPORA TREES --only starting",
    "speed-editing": "speed.py CORPORA TREES --only editing",
    "speed-sentences": "speed.py CORPORA TREES --only sentences",
    "speed-scaling": "speed.py CORPORA TREES --only scaling",
    "speed-lasting": "speed.py CORPORA TREES --only lasting",
    "speed-interpreting": "speed.py CORPORA TREES --only interpreting",
    "growth": "growth.py",
    "grammars": "grammars.py",
}
GROUPS = ("model", "speed")  # Each stands for the benchmarks whose names start with it.


def arguments_by_name(options: argparse.Namespace, scratch: str) -> dict[str, list[object]]:
    """What each word in capitals stands for. One whose option was not given is left out."""
    arguments: dict[str, list[object]] = {"QUICK": ["--quick"] * options.quick}
    arguments["SCRATCH"] = [scratch]
    for name in ("books", "clones", "corpora", "folds", "model", "translations"):
        if folder := getattr(options, name):
            arguments[name.upper()] = [folder]
    if options.projects:
        trees = [options.projects / name / "tree" for name in TIMED_PROJECTS]
        projects = sorted(truth.parent for truth in options.projects.glob("*/truth.json"))
        arguments |= {"PROJECTS": projects, "TREES": trees, "ONE_TREE": trees[1:2]}
    return arguments


def command_of(name: str, arguments: dict[str, list[object]]) -> list[str]:
    script, *words = BENCHMARKS[name].split()
    command = [sys.executable, str(SCRIPTS / script)]
    for word in words:
        if word.isupper() and word not in arguments:
            raise SystemExit(f"{name} needs --{'projects' if 'TREE' in word else word.lower()}")
        command += map(str, arguments.get(word, [word]))
    return command


def run(command: list[str]) -> tuple[dict[str, Table], bool]:
    """Show the output as it comes. Return the tables that were finished, and whether all passed."""
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
    environment, lines = os.environ | {"PATH": path, "PYTHONIOENCODING": "utf-8"}, []
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, encoding="utf-8", env=environment
    ) as process:
        for line in process.stdout:
            print(line, end="", flush=True)
            lines.append(line)
    return read_tables("".join(lines)), process.returncode == 0


def machine() -> list[str]:
    """The processor, the number of cores, and Python's version."""
    details = Path("/proc/cpuinfo")
    model = details.exists() and re.search(r"model name\s*: (.*)", details.read_text())
    processor = model[1] if model else platform.machine()
    return [processor, str(os.cpu_count()), "{}.{}".format(*sys.version_info)]


def write_page(name: str, tables: dict[str, Table]) -> None:
    """Write one benchmark's tables, and note the machine that it ran on."""
    page = PAGE.read_text("utf-8")
    header, rows = read_tables(page)["machines"]
    by_label = {cells[0]: cells for cells in rows} | {f"`{name}`": [f"`{name}`", *machine()]}
    machines = Table(header, list(by_label.values()))
    PAGE.write_text(replace_tables(page, tables | {"machines": machines}), "utf-8")


def write_readme() -> None:
    tables = headlines(read_tables(PAGE.read_text("utf-8")))
    README.write_text(replace_tables(README.read_text("utf-8"), tables), "utf-8")


def parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--only",
        nargs="*",
        choices=[*BENCHMARKS, *GROUPS],
        default=list(BENCHMARKS),
        metavar="NAME",
        help=f"of {', '.join([*BENCHMARKS, *GROUPS])}; with no name, only the README is written",
    )
    parser.add_argument("--quick", action="store_true", help="keep the figures of slow peers")
    parser.add_argument("--corpora", type=Path, help="the folder that holds the error corpora")
    parser.add_argument("--books", type=Path, help="the folder that holds the books")
    parser.add_argument("--translations", type=Path, help="the same for the translated books")
    parser.add_argument("--projects", type=Path, help="the folder that holds the 18 projects")
    parser.add_argument("--clones", type=Path, help="checkouts of projects with another checker")
    parser.add_argument("--folds", type=Path, help="the work folder of training/train.py")
    parser.add_argument("--model", type=Path, help="from `wordmend model install -o`")
    return parser.parse_args(argv)


def main(argv: Sequence[str] | None = None) -> None:
    options, failed = parse(argv), []
    names = [name for name in BENCHMARKS if {name, name.partition("-")[0]} & {*options.only}]
    with tempfile.TemporaryDirectory() as scratch:
        arguments = arguments_by_name(options, scratch)
        # All are made first, so that a missing option stops the run at once.
        commands = {name: command_of(name, arguments) for name in names}
        write_readme()
        for name, command in commands.items():
            tables, has_passed = run(command)
            if tables:
                write_page(name, tables)
                write_readme()
            if not (tables and has_passed):
                failed.append(name)
    if failed:
        raise SystemExit(f"failed: {', '.join(failed)}; only finished tables were written")


if __name__ == "__main__":
    main()
