"""The `wordmend` command: its arguments, and how it ends."""

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence

import wordmend
from wordmend.service import COMPILED, language_name, source_of
from wordmend_server._memory import lasting_imports
from wordmend_server.cli._output import FAILED, Problems
from wordmend_server.workspace import IMPORTERS, Problem

_INTERRUPTED, _PIPE_CLOSED = 130, 141  # As a shell reports these two signals.


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    options = _parse(arguments)
    sys.stdin = sys.stdin or open(os.devnull)  # noqa: SIM115 (It was closed, so it is empty.)
    problems = Problems()
    try:
        module, function = options.run.split(":")
        with lasting_imports():  # Each command pays only for its own; the server's take longest.
            run = getattr(importlib.import_module(f"wordmend_server.{module}"), function)
        status: int = run(options, problems)
        sys.stdout.flush()
    except wordmend.WordmendError as error:
        problems(Problem(str(error)))
        return FAILED
    except KeyboardInterrupt:
        return _INTERRUPTED
    except OSError as error:
        # Python flushes once more as it exits, and would fail in the same way.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return _PIPE_CLOSED
        problems(Problem(str(error)))
        return FAILED
    return FAILED if problems.failed else status


def _parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    """argparse alone refuses a path or a word that follows a flag: `check a --strict b`."""
    parser = _parser()
    options, more = parser.parse_known_args(arguments)
    operands = vars(options).get("paths", vars(options).get("words"))
    if more and (operands is None or any(it.startswith("-") and it != "-" for it in more)):
        parser.error(f"unrecognized arguments: {' '.join(more)}")
    if operands is not None:
        operands += more
    return options


def _language(written: str) -> str:
    try:
        name = language_name(written)
        source_of(name)
        return name
    except wordmend.WordmendError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def _parser() -> argparse.ArgumentParser:
    formats = argparse.ArgumentParser(add_help=False)
    formats.add_argument(
        "--format", choices=("text", "json"), default="text", help="json is one object a line"
    )
    languages = argparse.ArgumentParser(add_help=False)
    languages.add_argument(
        "--language",
        action="append",
        type=_language,
        metavar="TAG",
        help="a tag such as en-GB or es-ES, or a .lexicon or .dic file; repeat it for several",
    )

    parser = argparse.ArgumentParser(
        prog="wordmend", description="A spell checker for editors.", allow_abbrev=False
    )
    kernel = "compiled" if COMPILED else "interpreted"
    version = f"wordmend {wordmend.__version__} ({kernel} kernel)"
    parser.add_argument("--version", action="version", version=version)
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(
        group: "argparse._SubParsersAction[argparse.ArgumentParser]",
        name: str,
        run: str | None,
        summary: str,
        *parents: argparse.ArgumentParser,
    ) -> argparse.ArgumentParser:
        # An abbreviated flag would break as soon as a release added another like it.
        sub = group.add_parser(
            name, help=summary, description=summary, parents=parents, allow_abbrev=False
        )
        sub.set_defaults(run=run)
        return sub

    serve = command(commands, "serve", "lsp:serve", "run the language server")
    serve.add_argument("--stdio", action="store_true", help="the default, and the only transport")

    check = command(commands, "check", "cli._check:run", "check files", languages)
    check.add_argument("--format", choices=("text", "json", "sarif", "github"), default="text")
    changes = check.add_mutually_exclusive_group()
    changes.add_argument(
        "--fix", action="store_true", help="fix misspellings that have one clear fix"
    )
    changes.add_argument("--diff", action="store_true", help="show what --fix would change")
    check.add_argument(
        "paths", nargs="*", metavar="PATH", help="a file, a folder, or - for standard input"
    )
    check.add_argument("--strict", action="store_true", help="fail on unknown words too")
    check.epilog = "Exit status: 0 clean, 1 findings, 2 could not do the job."

    suggest = command(commands, "suggest", "cli._suggest:run", "suggest fixes", formats, languages)
    suggest.add_argument(
        "words",
        nargs="+",
        metavar="WORD",
        help="? is one unknown letter and * any run; - reads one word a line",
    )
    suggest.add_argument("--explain", action="store_true", help="show the rules behind each")

    words = command(commands, "words", None, "show or change a word list")
    actions = words.add_subparsers(required=True, metavar="ACTION")
    for name, run, summary in (
        ("add", "cli._words:add", "add words to your personal dictionary"),
        ("remove", "cli._words:remove", "remove words from it"),
        ("list", "cli._words:show", "print its words"),
        ("import", "cli._words:import_lists", "add the words of another checker's list to it"),
    ):
        action = command(actions, name, run, summary, formats)
        action.add_argument("--workspace", action="store_true", help="use the project's list")
        if name == "import":
            action.add_argument("paths", nargs="+", metavar="FILE")
            action.add_argument(
                "--from", dest="checker", choices=IMPORTERS, help="if the guess is wrong"
            )
        elif name != "list":
            action.add_argument("words", nargs="+", metavar="WORD")

    lexicon = command(commands, "lexicon", None, "make or inspect a lexicon")
    actions = lexicon.add_subparsers(required=True, metavar="ACTION")
    build = command(actions, "build", "cli._lexicon:build", "compile a word list or a dictionary")
    build.add_argument("source", metavar="FILE|TAG", help="a word list, or a Hunspell dictionary")
    build.add_argument("-o", "--output", required=True, metavar="NAME.lexicon")
    induce = command(actions, "induce", "cli._lexicon:induce", "make a lexicon from raw text")
    induce.add_argument("paths", nargs="+", metavar="PATH", help="a file, a folder, or -")
    induce.add_argument("-o", "--output", required=True, metavar="NAME.lexicon")
    induce.add_argument(
        "--threshold", type=int, default=2, metavar="N", help="drop what is rarer (default 2)"
    )
    info = command(actions, "info", "cli._lexicon:info", "print a lexicon's size", formats)
    info.add_argument("lexicon", metavar="TAG|FILE")
    return parser
