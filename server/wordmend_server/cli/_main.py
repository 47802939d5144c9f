"""The `wordmend` command: its arguments, and how it ends."""

import argparse
import errno
import importlib
import io
import os
import sys
from collections.abc import Sequence

from wordmend_server._memory import lasting_imports

with lasting_imports():
    import wordmend
    from wordmend.service import COMPILED
    from wordmend.service.languages import language_name, source_of
    from wordmend_server._signals import stop_signals_as_interrupts
    from wordmend_server.cli._input import StandardInput
    from wordmend_server.cli._output import FAILED, Problems
    from wordmend_server.workspace import IMPORTERS, Problem

_INTERRUPTED, _PIPE_CLOSED = 130, 141  # As a shell reports these two signals.
_HOOK = ["check", "--pre-commit"]


def main(arguments: Sequence[str] | None = None) -> int:
    _prepare_streams()
    arguments = _with_safe_names(list(sys.argv[1:] if arguments is None else arguments))
    problems, source = Problems(), StandardInput()
    try:
        run = _run_as_filter if _is_filter(arguments) else _run
        with stop_signals_as_interrupts():
            status = run(arguments, source, problems)
            sys.stdout.flush()
    except KeyboardInterrupt:
        return _INTERRUPTED
    except OSError as error:
        # Python flushes once more as it exits, and would fail in the same way.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if _is_closed_pipe(error):
            return _PIPE_CLOSED
        problems(Problem(str(error)))
        return FAILED
    except Exception:  # Python's own status for it would be the one that means findings.
        sys.excepthook(*sys.exc_info())
        return FAILED
    return FAILED if problems.failed else status


def _prepare_streams() -> None:
    """A closed one becomes the null device. In this order, each takes its own descriptor."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            null = os.open(os.devnull, os.O_RDWR)
            setattr(sys, name, open(null, mode, closefd=False))  # noqa: SIM115 (It stays open.)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def _is_closed_pipe(error: OSError) -> bool:
    is_so_on_windows = error.errno == errno.EINVAL and error.filename is None
    return isinstance(error, BrokenPipeError) or (sys.platform == "win32" and is_so_on_windows)


def _run(arguments: list[str], source: StandardInput, problems: Problems) -> int:
    try:
        options = _parse(arguments)
    except SystemExit as end:  # What argparse printed is still to be flushed.
        return FAILED if end.code else 0
    options.standard_input = source
    try:
        module, function = options.run.split(":")
        # Each command pays only for its own; the server's take longest.
        with lasting_imports(make_cycles=function == "serve"):
            run = getattr(importlib.import_module(f"wordmend_server.{module}"), function)
        status: int = run(options, problems)
    except wordmend.WordmendError as error:
        problems(Problem(str(error)))
        return FAILED
    return status


def _is_filter(arguments: list[str]) -> bool:
    """Decided without the parser, whose errors must not cost an editor its text either."""
    flags = set(arguments[: arguments.index("--")] if "--" in arguments else arguments)
    is_fixing = arguments[:1] == ["check"] and "--fix" in flags
    return is_fixing and "-" in arguments and flags.isdisjoint(("-h", "--help"))


def _run_as_filter(arguments: list[str], source: StandardInput, problems: Problems) -> int:
    try:
        status = _run(arguments, source, problems)
    except Exception as error:
        source.pass_through()
        if isinstance(error, OSError) and _is_closed_pipe(error):
            raise
        problems(Problem(f"the text is unchanged, because of {error!r}"))
        return FAILED
    source.pass_through()
    return status


def _with_safe_names(arguments: list[str]) -> list[str]:
    """pre-commit puts file names right after the user's flags, with no `--` between them.

    So what looks like a flag is a file if there is one of that name. A file comes only once.
    """
    if arguments[: len(_HOOK)] != _HOOK:
        return arguments
    last = {it: at for at, it in enumerate(arguments) if at >= len(_HOOK)}
    return [
        f"./{it}" if it.startswith("-") and last.get(it) == at and os.path.lexists(it) else it
        for at, it in enumerate(arguments)
    ]


def _parse(arguments: Sequence[str]) -> argparse.Namespace:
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

    files = argparse.ArgumentParser(add_help=False)
    files.add_argument(
        "--since", metavar="REF", help="only the lines changed since the merge base with REF"
    )
    files.add_argument(
        "--exclude", action="append", metavar="GLOB", help="skip these, as in .gitignore"
    )
    files.add_argument("--config", metavar="FILE", help="in place of the project's wordmend.toml")
    files.add_argument(
        "--thorough",
        action="store_true",
        help="read whole sentences too, for missing, extra and wrong words; it is much slower",
    )
    files.add_argument(
        "--no-cache", dest="cache", action="store_false", help="read and write no cached result"
    )
    _add_check(command(commands, "check", "cli._check:run", "check files", languages, files))

    summary = "go through the findings in a terminal, and fix each"
    review = command(commands, "review", "cli.review:run", summary, languages, files)
    review.add_argument("paths", nargs="*", metavar="PATH", help="a file or a folder")
    review.set_defaults(pre_commit=False)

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
            action.add_argument("words", nargs="+", metavar="WORD", help="- reads a word list")

    choices = command(commands, "choices", None, "show or forget the fixes that you have chosen")
    actions = choices.add_subparsers(required=True, metavar="ACTION")
    command(actions, "list", "cli._choices:show", "print them, the newest last", formats)
    forget = command(actions, "forget", "cli._choices:forget", "forget some, or all")
    forget.add_argument("words", nargs="*", metavar="WORD", help="one that was typed or chosen")

    installed = command(commands, "languages", None, "add, list or remove languages")
    actions = installed.add_subparsers(required=True, metavar="ACTION")
    for name, summary in (
        ("add", "download a language's dictionary into your data folder"),
        ("remove", "remove a language that you added"),
    ):
        action = command(actions, name, f"cli._languages:{name}", summary)
        action.add_argument("tags", nargs="+", metavar="TAG", help="such as sv-SE, or sv")
    command(actions, "list", "cli._languages:show", "print what can be used or added", formats)

    model = command(commands, "model", None, "install the optional language model")
    actions = model.add_subparsers(required=True, metavar="ACTION")
    install = command(actions, "install", "cli._model:install", "download and convert it")
    install.add_argument("-o", "--output", metavar="DIR", help="in place of your data folder")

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


def _add_check(check: argparse.ArgumentParser) -> None:
    check.add_argument(
        "paths", nargs="*", metavar="PATH", help="a file, a folder, or - for standard input"
    )
    check.add_argument(
        "--format",
        choices=("text", "brief", "words", "json", "sarif", "github"),
        default="text",
        help="brief is one line for a finding, and words one for each distinct word",
    )
    changes = check.add_mutually_exclusive_group()
    changes.add_argument(
        "--fix", action="store_true", help="fix misspellings that have one clear fix"
    )
    changes.add_argument("--diff", action="store_true", help="show what --fix would change")
    check.add_argument(
        "--strict", action="store_true", help="fail on unknown and doubtful words too"
    )
    listed = check.add_mutually_exclusive_group()
    listed.add_argument("-q", "--quiet", action="store_true", help="print only what fails")
    listed.add_argument(
        "--all", action="store_true", help="list what does not fail, however much there is"
    )
    baseline = check.add_mutually_exclusive_group()
    baseline.add_argument(
        "--write-baseline", action="store_true", help="record the findings; later runs omit them"
    )
    baseline.add_argument(
        "--prune-baseline", action="store_true", help="drop its entries whose findings are gone"
    )
    baseline.add_argument(
        "--no-baseline", dest="baseline", action="store_false", help="report what it records too"
    )
    check.add_argument("--stdin-filename", metavar="NAME", help="check - as if it were this file")
    check.add_argument(
        "--pre-commit",
        action="store_true",
        help="skip the named files that checking the current folder would skip",
    )
    check.epilog = "Exit status: 0 clean, 1 findings, 2 could not do the job."
