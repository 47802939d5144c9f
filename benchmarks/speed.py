"""Speed and memory, as ratios in one run. docs/benchmarks.md gives the method."""

import argparse
import os
import random
import shutil
import statistics
import subprocess
import sys
import sysconfig
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

import wordmend
from corpora import read_list
from editor import URI, Editor
from projects import CSPELL, CSPELL_ARGUMENTS
from tables import NOT_MEASURED, SKIPPED, print_table
from wordmend.resources import shipped_lexicon

BARE_SERVER = "from pygls.lsp.server import LanguageServer as S; S('bare', '1').start_io()"
STATUS_OF_FINDINGS = {"typos": 2, "codespell": 65}  # For the other programs it is 1.
# The number makes each sentence new to the model.
PARAGRAPH = (
    "The first {0} samples were taken from the river in the morning, and kept cold. Each of the {0}"
    " was weighed twice before it was dried. We then compared the {0} results with those of the"
    " year before. In step {0} you will need extract the files from the archive."
)
Row = tuple[str, str, str]  # What, the two figures, and their ratio.


class Build(NamedTuple):
    """An installed wordmend with a cache of its own, since each discards the other's results."""

    program: Path
    cache: Path

    def command(self, *arguments: object) -> tuple[str, ...]:
        return ("env", f"XDG_CACHE_HOME={self.cache}", str(self.program), *map(str, arguments))


def ratio(label: str, ours: float, other: float, unit: str) -> Row:
    return label, f"{ours:.3g} : {other:.3g} {unit}", f"{ours / other:.2f}×"


def medians(*measures: Callable[[], float], runs: int = 5) -> list[float]:
    """Taken in turn, so that a busy moment costs each alike."""
    rounds = [[measure() for measure in measures] for _ in range(runs)]
    return [statistics.median(column) for column in zip(*rounds, strict=True)]


def run(
    *command: object, cwd: Path | None = None, stdin: str = "", is_warm: bool = False
) -> tuple[float, float]:
    """Seconds and peak MB."""
    if not is_warm:
        shutil.rmtree(os.environ["XDG_CACHE_HOME"], ignore_errors=True)
    with tempfile.TemporaryFile("w+") as words, tempfile.NamedTemporaryFile("r") as report:
        words.write(stdin)
        words.seek(0)
        timed = ["/usr/bin/time", "-f", "%M", "-o", report.name, *map(str, command)]
        started = time.perf_counter()
        done = subprocess.run(timed, cwd=cwd, stdin=words, stdout=subprocess.DEVNULL)
        seconds = time.perf_counter() - started
        if done.returncode not in (0, STATUS_OF_FINDINGS.get(command[0], 1)):
            raise SystemExit(f"{command} failed")
        return seconds, int(report.read().split()[-1]) / 1024


def joined(paths: Iterable[Path], size: int) -> str:
    text = "\n\n".join(path.read_text("utf-8", "replace") for path in sorted(paths))
    if len(text) < size:
        raise SystemExit(f"there is less than {size} characters of text to measure on")
    return text[: text.rindex("\n\n", 0, size) + 1]


def markdown(options: argparse.Namespace, size: int) -> str:
    return joined((path for tree in options.trees for path in tree.rglob("*.md")), size)


def python(_options: argparse.Namespace, size: int) -> str:
    return joined(Path(sysconfig.get_path("stdlib")).glob("*.py"), size)


def misspellings(options: argparse.Namespace) -> list[str]:
    return [
        error.typed
        for error in read_list(options.corpora / "wikipedia.dat")
        if " " not in error.typed
    ]


def suggesting(options: argparse.Namespace) -> Iterator[Row]:
    words = misspellings(options)
    lines, aspell = "\n".join(words) + "\n", ("aspell", "-a", "--master=en_US", "--sug-mode=normal")
    commands = (("wordmend", "suggest", "-"), aspell)
    times = medians(
        *(lambda command=command: run(*command, stdin=lines)[0] for command in commands)
    )
    yield ratio("`suggest -` : `aspell -a`", *times, "s")

    checker, lexicon = wordmend.Checker(), shipped_lexicon("en-US")
    each = sorted(seconds_of(partial(checker.suggest, word)) * 1000 for word in words)
    slowest, middle = each[len(each) * 99 // 100], each[len(each) // 2]
    yield ratio("A menu, the 99th percentile : the median", slowest, middle, "ms")
    known = list(lexicon.forward.automaton)
    lookups = (lexicon.accepts, set(known).__contains__)
    times = [
        seconds_of(lambda look_up=look_up: list(map(look_up, known))) * 1e6 / len(known)
        for look_up in lookups
    ]
    yield ratio("Looking up a word : a Python `set`", *times, "µs")


def seconds_of(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def install_cspell(folder: Path) -> Path:
    """Return its program. Through `npx`, the time would include that of finding the package."""
    command = ["npm", "install", "--silent", "--no-audit", "--no-fund", "--prefix", folder, CSPELL]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return folder / "node_modules/.bin/cspell"


def copies(trees: list[Path], folder: str) -> Iterator[tuple[str, Path]]:
    """Yield each project's name, and a copy that may be edited."""
    for number, tree in enumerate(trees):
        copy = Path(shutil.copytree(tree, f"{folder}/project-{number}")).resolve()
        time.sleep(2)  # Until then, the times of a file are not relied on.
        yield tree.parent.name if tree.name == "tree" else tree.name, copy


def two_files(tree: Path) -> tuple[Path, Path]:
    """Return a file of middling size to check, and a larger one to edit."""
    files = sorted((path for path in tree.rglob("*") if path.is_file()), key=os.path.getsize)
    return files[len(files) // 2], files[len(files) * 3 // 4]


def append_words(path: Path) -> None:
    with path.open("a") as file:
        file.write("\nA few more words.\n")


def server_megabytes(tree: Path, opened: Path, command: tuple[str, ...] = ()) -> float:
    with Editor(*command, root=tree) as editor:
        editor.open(opened.read_text("utf-8", "replace"), "markdown")
        time.sleep(5)  # The index is cached, so it has come by then.
        editor.edit(0, 0, "Teh first wrod. ")  # wordmend:disable-line
        return editor.megabytes()


def print_checking(options: argparse.Namespace) -> None:
    """A column for each project."""
    names, columns = [], []
    for name, tree in copies(options.trees, "checking"):
        names.append(name)
        columns.append(dict(checking(tree, options.cspell)))
    rows = ([label, *(column[label] for column in columns)] for label in columns[0])
    print_table("speed-checking", ["", *names], rows)


def checking(tree: Path, cspell: Path | None) -> Iterator[tuple[str, str]]:
    def seconds(*command: object, is_warm: bool = True) -> float:
        return run(*command, cwd=tree, is_warm=is_warm)[0]

    check, typos = partial(seconds, "wordmend", "check"), partial(seconds, "typos", "--isolated")
    no_cache, of_typos, of_codespell, first = medians(
        partial(check, "--no-cache"),
        typos,
        partial(seconds, "codespell"),
        partial(check, is_warm=False),  # It comes last, and so leaves a cache for the rows below.
        runs=3,
    )
    of_cspell = cspell and seconds(cspell, *CSPELL_ARGUMENTS)
    yield "`check --no-cache`", f"{no_cache:.1f} s"
    yield "No cache, against `typos`", f"{no_cache / of_typos:.1f}×"
    yield "No cache, against `codespell`", f"{no_cache / of_codespell:.1f}×"
    # A ratio from an earlier run would be that of an earlier wordmend, so only the time is kept.
    yield "No cache, against `cspell`", f"{no_cache / of_cspell:.2f}×" if cspell else NOT_MEASURED
    yield "`cspell`, one run", f"{of_cspell:.1f} s" if cspell else SKIPPED
    yield "A first `check`, which writes the cache", f"{first:.1f} s"

    unchanged, of_typos = medians(check, typos)
    yield "`check`, nothing changed", f"{unchanged:.2f} s"
    yield "Nothing changed, against `typos`", f"{unchanged / of_typos:.1f}×"

    one, other = two_files(tree)

    def after_edit() -> float:
        append_words(other)
        return check(one)

    edited, unedited = medians(after_edit, partial(check, one))
    yield "One file after an edit elsewhere", f"{edited:.2f} s"
    yield "One file, against no edit", f"{edited / unedited:.2f}×"
    indexing = run(sys.executable, "-m", "wordmend_server._helper", "index", tree, "[]")
    yield "Peak memory of the index process", f"{indexing[1]:.0f} MB"
    yield "Peak memory of the server", f"{server_megabytes(tree, other):.0f} MB"


def seconds_to_start(command: tuple[str, ...] = ()) -> float:
    with Editor(*command) as editor:
        editor.open("# Notes\n\nWe recieve it.\n", "markdown")  # wordmend:disable-line
        return time.perf_counter() - editor.started


def starting(_options: argparse.Namespace) -> Iterator[Row]:
    def bare() -> float:
        with Editor(sys.executable, "-c", BARE_SERVER) as editor:
            return time.perf_counter() - editor.started

    times = medians(seconds_to_start, bare, runs=11)
    yield ratio("Start to first diagnostics : bare pygls", *times, "s")


def typing(text: str, language: str, command: tuple[str, ...] = ()) -> tuple[float, float]:
    """The median ms from an edit to its diagnostics, and the peak MB. Some edits add a line."""
    chance, times = random.Random(0), []
    with Editor(*command) as editor:
        editor.open(text, language)
        lines = [at for at, line in enumerate(text.split("\n")) if line.strip()[:1].isalpha()]
        for line in sorted(chance.choices(lines, k=30), reverse=True):
            for typed in ("a", "n", "\n"):
                times.append(seconds_of(partial(editor.edit, line, 0, typed)) * 1000)
        return statistics.median(times), editor.megabytes()


def editing(options: argparse.Namespace) -> Iterator[Row]:
    for source in (markdown, python):
        name = source.__name__
        large, small = (typing(source(options, size), name) for size in (10**6, 10**5))
        yield ratio(f"Edit to diagnostics, {name.title()}, 1 MB : 100 KB", large[0], small[0], "ms")
        yield f"Peak memory, 1 MB of {name.title()} open", f"{large[1]:.0f} MB", ""


def sentences(options: argparse.Namespace) -> Iterator[Row]:
    text = markdown(options, 10**6)
    thorough, plain = (
        run("wordmend", "check", "-", *flags, stdin=text) for flags in (["--thorough"], [])
    )
    yield ratio("1 MB of Markdown, `--thorough` : plain `check`", thorough[0], plain[0], "s")
    yield ratio("The same: peak memory", thorough[1], plain[1], "MB")
    with Editor() as editor:

        def milliseconds(number: int) -> tuple[float, float]:
            """To the plain check's diagnostics, and to those with the slip of the last sentence."""
            started = time.perf_counter()
            editor.open(PARAGRAPH.format(number), "plaintext")
            checked = time.perf_counter()
            while not editor.diagnostics():
                pass
            return (time.perf_counter() - started) * 1000, (checked - started) * 1000

        first, *later = map(milliseconds, range(21))
        yield ratio(
            "A new paragraph in an editor, read : checked",
            *map(statistics.median, zip(*later, strict=True)),
            "ms",
        )
        yield "The first one, with the model's start", f"{first[0]:.0f} ms", ""
        editor.open(text, "markdown")
        time.sleep(10)
        yield "Peak memory of the model's process", f"{editor.megabytes_of_helpers():.0f} MB", ""


def scaling(options: argparse.Namespace) -> Iterator[Row]:
    def both(label: str, large: tuple[float, float], small: tuple[float, float]) -> Iterator[Row]:
        yield ratio(f"Ten times the {label}: time", large[0], small[0], "s")
        yield ratio(f"Ten times the {label}: memory", large[1], small[1], "MB")

    texts = (markdown(options, size) for size in (10**6, 10**5))
    yield from both("text", *(run("wordmend", "check", "-", stdin=text) for text in texts))
    files = sorted(path for path in options.trees[0].rglob("*") if path.is_file())
    for name, share in (("large", files), ("small", files[::10])):
        os.mkdir(name)
        for number, path in enumerate(share):
            shutil.copy(path, f"{name}/{number}-{path.name}")
    yield from both(
        "workspace", *(run("wordmend", "check", folder) for folder in ("large", "small"))
    )

    chance, results = random.Random(0), []
    personal = Path(os.environ["XDG_CONFIG_HOME"], "wordmend/words.txt")
    personal.parent.mkdir(parents=True, exist_ok=True)
    stems = list(filter(str.isalpha, shipped_lexicon("en-US").forward.automaton))
    for count in (10**5, 10**4):
        words = (chance.choice(stems)[:5] + chance.choice(stems)[-5:] for _ in range(count))
        personal.write_text("".join(f"{word}\n" for word in words))
        with Editor() as editor:
            editor.open("A vextrom came.", "plaintext")
            opening = time.perf_counter() - editor.started
            adding = {"command": "wordmend.addWord", "arguments": [{"word": "vextrom"}]}
            seconds = seconds_of(partial(editor.request, "workspace/executeCommand", **adding))
            results.append((opening, editor.megabytes(), seconds))
    personal.unlink()
    yield from both("personal dictionary", results[0][:2], results[1][:2])
    yield ratio("Adding a word to 100,000 : opening them", results[0][2], results[0][0], "s")


def lasting(options: argparse.Namespace) -> Iterator[Row]:
    chance, text, sizes = random.Random(0), markdown(options, 20_000), []
    words, lines = text.split(), text.count("\n")
    with Editor() as editor:
        editor.open(text, "markdown")
        for pair in range(10_000):
            line, word = chance.randrange(lines), chance.choice(words)
            typed = f"{word[: chance.randrange(9)]}{chance.choice('aeist')} ".encode(
                "ascii", "ignore"
            )
            editor.edit(line, 0, typed.decode())
            editor.edit(line, len(typed), "")
            if pair in (2499, 9999):
                sizes.append(editor.megabytes("VmRSS"))
        yield ratio("Memory after 20,000 edits : after 5,000", sizes[1], sizes[0], "MB")
        time.sleep(6)
        before = editor.processor_seconds()
        time.sleep(10)
        yield "Idle, share of a core", f"{(editor.processor_seconds() - before) / 10:.2%}", ""


def milliseconds_for_a_menu(words: list[str], command: tuple[str, ...]) -> float:
    with Editor(*command) as editor:
        found = editor.open("".join(f"It was {word} then.\n" for word in words), "plaintext")
        ask = partial(editor.request, "textDocument/codeAction", textDocument={"uri": URI})
        ask = partial(ask, context={"diagnostics": []})
        asks = (partial(ask, range=finding["range"]) for finding in found)
        return statistics.median(map(seconds_of, asks)) * 1000


def interpreting(options: argparse.Namespace) -> Iterator[Row]:
    text, words = markdown(options, 20_000), misspellings(options)[::40]
    # Not in the current folder: wordmend drops an entry of PYTHONPATH that leads there.
    with tempfile.TemporaryDirectory() as library:
        binaries = shutil.ignore_patterns("*.so")
        shutil.copytree(Path(wordmend.__file__).parent, f"{library}/wordmend", ignore=binaries)
        interpreted = ("env", f"PYTHONPATH={library}", "wordmend")
        if "interpreted" not in subprocess.check_output([*interpreted, "--version"], text=True):
            raise SystemExit("the copy without compiled modules is not the one that runs")
        servers = [(*interpreted, "serve"), ("wordmend", "serve")]
        edits = (typing(text, "markdown", server)[0] for server in servers)
        yield ratio("Edit to diagnostics, interpreted : compiled", *edits, "ms")
        menus = (milliseconds_for_a_menu(words, server) for server in servers)
        yield ratio("A menu in the editor, interpreted : compiled", *menus, "ms")


def comparing(options: argparse.Namespace) -> Iterator[Row]:
    """This environment's wordmend against the one in `--against`."""
    programs = (Path(shutil.which("wordmend")), options.against / "wordmend")
    builds = [
        Build(program, Path(f"cache-{number}").resolve()) for number, program in enumerate(programs)
    ]
    for name, tree in copies(options.trees, "comparing"):
        for label, *figures in comparing_checks(tree, builds):
            yield f"{name}: {label}", *figures
    servers = [build.command("serve") for build in builds]
    times = medians(*(partial(seconds_to_start, server) for server in servers), runs=11)
    yield ratio("Start to first diagnostics", *times, "s")
    for source in (markdown, python):
        name, text = source.__name__, source(options, 10**6)
        rounds = [[typing(text, name, server) for server in servers] for _ in range(3)]
        times, sizes = (
            [statistics.median(result[at] for result in own) for own in zip(*rounds, strict=True)]
            for at in (0, 1)
        )
        yield ratio(f"Edit to diagnostics, 1 MB of {name.title()}", *times, "ms")
        yield ratio(f"Peak memory, 1 MB of {name.title()} open", *sizes, "MB")


def comparing_checks(tree: Path, builds: list[Build]) -> Iterator[Row]:
    one, other = two_files(tree)

    def check(build: Build, *paths: Path) -> tuple[float, float]:
        return run(*build.command("check", *paths), cwd=tree, is_warm=True)

    def unchanged(build: Build) -> float:
        return check(build)[0]

    def after_edit(build: Build) -> float:
        append_words(other)
        return check(build, one)[0]

    times, sizes = zip(*map(check, builds), strict=True)
    yield ratio("a first `check`, one run", *times, "s")
    yield ratio("peak memory of one of its processes", *sizes, "MB")
    for label, measure in (
        ("`check`, nothing changed", unchanged),
        ("one file after an edit elsewhere", after_edit),
    ):
        yield ratio(label, *medians(*(partial(measure, build) for build in builds), runs=7), "s")
    sizes = (server_megabytes(tree, other, build.command("serve")) for build in builds)
    yield ratio("peak memory of the server", *sizes, "MB")


def print_rows(
    part: Callable[[argparse.Namespace], Iterator[Row]], options: argparse.Namespace
) -> None:
    figures = "This build : the other" if part is comparing else "Figures"
    print_table(f"speed-{part.__name__}", ["Work", figures, "Ratio"], part(options))


PARTS = {"checking": print_checking} | {
    part.__name__: partial(print_rows, part)
    for part in (
        suggesting,
        starting,
        editing,
        sentences,
        scaling,
        lasting,
        interpreting,
        comparing,
    )
}


def absolute(path: str) -> Path:
    return Path(path).resolve()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=absolute, help="with wikipedia.dat")
    parser.add_argument("trees", nargs="+", type=absolute, help="of source")
    parser.add_argument("--only", nargs="+", choices=PARTS)
    parser.add_argument("--quick", action="store_true", help="leave out cspell")
    parser.add_argument(
        "--against", type=absolute, metavar="BIN", help="the bin folder of a build to compare with"
    )
    options = parser.parse_args()
    parts = options.only or [part for part in PARTS if part != "comparing" or options.against]
    if "comparing" in parts and not (options.against and (options.against / "wordmend").exists()):
        parser.error("comparing needs --against, with a folder that holds `wordmend`")
    # The programs that are timed are those of this Python's environment.
    os.environ["PATH"] = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
    with tempfile.TemporaryDirectory() as scratch:
        needs_cspell = "checking" in parts and not options.quick
        options.cspell = install_cspell(Path(scratch, "cspell")) if needs_cspell else None
        for kind in ("cache", "config", "data"):
            os.environ[f"XDG_{kind.upper()}_HOME"] = f"{scratch}/{kind}"
        os.environ["HOME"] = scratch  # So that it is not taken for a project.
        os.chdir(scratch)
        for part in parts:
            PARTS[part](options)


if __name__ == "__main__":
    main()
