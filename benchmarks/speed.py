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

import wordmend
from corpora import read_list
from editor import URI, Editor
from wordmend.resources import shipped_lexicon

BARE_SERVER = "from pygls.lsp.server import LanguageServer as S; S('bare', '1').start_io()"
Row = tuple[str, str, str]  # What, the two figures, and their ratio.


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
        if done.returncode > (2 if command[0] == "typos" else 1):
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
    return [it.typed for it in read_list(options.corpora / "wikipedia.dat") if " " not in it.typed]


def suggesting(options: argparse.Namespace) -> Iterator[Row]:
    words = misspellings(options)
    lines, aspell = "\n".join(words) + "\n", ("aspell", "-a", "--master=en_US", "--sug-mode=normal")
    commands = (("wordmend", "suggest", "-"), aspell)
    times = medians(*(lambda it=it: run(*it, stdin=lines)[0] for it in commands))
    yield ratio("`suggest -` : `aspell -a`", *times, "s")

    checker, lexicon = wordmend.Checker(), shipped_lexicon("en-US")
    each = sorted(seconds_of(partial(checker.suggest, word)) * 1000 for word in words)
    slowest, middle = each[len(each) * 99 // 100], each[len(each) // 2]
    yield ratio("A menu, the 99th percentile : the median", slowest, middle, "ms")
    known = list(lexicon.forward.automaton)
    lookups = (lexicon.accepts, set(known).__contains__)
    times = [seconds_of(lambda it=it: list(map(it, known))) * 1e6 / len(known) for it in lookups]
    yield ratio("Looking up a word : a Python `set`", *times, "µs")


def seconds_of(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def checking(options: argparse.Namespace) -> Iterator[Row]:
    for number, tree in enumerate(options.trees):
        copy = Path(shutil.copytree(tree, f"project-{number}")).resolve()
        time.sleep(2)  # Until then, the times of a file are not relied on.
        name = tree.parent.name if tree.name == "tree" else tree.name
        yield from ((f"{name}: {what}", *figures) for what, *figures in checking_one(copy))


def checking_one(tree: Path) -> Iterator[Row]:
    def seconds(*command: object) -> float:
        return run(*command, cwd=tree, is_warm=True)[0]

    check, typos = partial(seconds, "wordmend", "check"), partial(seconds, "typos", "--isolated")
    times = medians(partial(check, "--no-cache"), typos, runs=3)
    yield ratio("`check --no-cache` : `typos`", *times, "s")
    check()
    yield ratio("`check`, nothing changed : `typos`", *medians(check, typos), "s")

    files = sorted((it for it in tree.rglob("*") if it.is_file()), key=os.path.getsize)
    one, other = files[len(files) // 2], files[len(files) * 3 // 4]

    def after_edit() -> float:
        with other.open("a") as file:
            file.write("\nA few more words.\n")
        return check(one)

    times = medians(after_edit, partial(check, one))
    yield ratio("One file after an edit elsewhere : after none", *times, "s")
    indexing = run(sys.executable, "-m", "wordmend_server._helper", "index", tree, "[]")
    yield "Peak memory of the index process, from nothing", f"{indexing[1]:.0f} MB", ""
    with Editor(root=tree) as editor:
        editor.open(other.read_text("utf-8", "replace"), "markdown")
        time.sleep(5)  # The index is cached, so it has come by then.
        editor.edit(0, 0, "Teh first wrod. ")  # wordmend:disable-line
        yield "Peak memory of the server", f"{editor.megabytes():.0f} MB", ""


def starting(_options: argparse.Namespace) -> Iterator[Row]:
    def ours() -> float:
        with Editor() as editor:
            editor.open("# Notes\n\nWe recieve it.\n", "markdown")  # wordmend:disable-line
            return time.perf_counter() - editor.started

    def bare() -> float:
        with Editor(sys.executable, "-c", BARE_SERVER) as editor:
            return time.perf_counter() - editor.started

    yield ratio("Start to first diagnostics : bare pygls", *medians(ours, bare, runs=11), "s")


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


def scaling(options: argparse.Namespace) -> Iterator[Row]:
    def both(label: str, large: tuple[float, float], small: tuple[float, float]) -> Iterator[Row]:
        yield ratio(f"Ten times the {label}: time", large[0], small[0], "s")
        yield ratio(f"Ten times the {label}: memory", large[1], small[1], "MB")

    texts = (markdown(options, size) for size in (10**6, 10**5))
    yield from both("text", *(run("wordmend", "check", "-", stdin=text) for text in texts))
    files = sorted(it for it in options.trees[0].rglob("*") if it.is_file())
    for name, share in (("large", files), ("small", files[::10])):
        os.mkdir(name)
        for number, path in enumerate(share):
            shutil.copy(path, f"{name}/{number}-{path.name}")
    yield from both("workspace", *(run("wordmend", "check", it) for it in ("large", "small")))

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


def interpreting(options: argparse.Namespace) -> Iterator[Row]:
    binaries = shutil.ignore_patterns("*.so")
    shutil.copytree(Path(wordmend.__file__).parent, "interpreted/wordmend", ignore=binaries)
    commands = [("env", "PYTHONPATH=interpreted", "wordmend", "serve"), ("wordmend", "serve")]
    text, words = markdown(options, 20_000), misspellings(options)[::40]
    edits = (typing(text, "markdown", command)[0] for command in commands)
    yield ratio("Edit to diagnostics, interpreted : compiled", *edits, "ms")

    def menu(command: tuple[str, ...]) -> float:
        with Editor(*command) as editor:
            found = editor.open("".join(f"It was {word} then.\n" for word in words), "plaintext")
            ask = partial(editor.request, "textDocument/codeAction", textDocument={"uri": URI})
            asks = (partial(ask, range=it["range"], context={"diagnostics": []}) for it in found)
            return statistics.median(map(seconds_of, asks)) * 1000

    yield ratio("A menu in the editor, interpreted : compiled", *map(menu, commands), "ms")


PARTS = {
    it.__name__: it
    for it in (suggesting, checking, starting, editing, scaling, lasting, interpreting)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=lambda it: Path(it).resolve(), help="with wikipedia.dat")
    parser.add_argument("trees", nargs="+", type=lambda it: Path(it).resolve(), help="of source")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    options = parser.parse_args()
    print("| Work | Figures | Ratio |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.update(XDG_CACHE_HOME=f"{scratch}/cache", XDG_CONFIG_HOME=f"{scratch}/config")
        os.environ["HOME"] = scratch  # So that it is not taken for a project.
        os.chdir(scratch)
        for part in options.only:
            for row in PARTS[part](options):
                print("|", " | ".join(row), "|", flush=True)


if __name__ == "__main__":
    main()
