"""The language model's menus, time and memory, beside the plain ones. See docs/benchmarks.md."""

import argparse
import json
import os
import statistics
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from corpora import Error, is_non_word, is_real_word, read_tagged
from editor import URI, Editor
from projects import output_of
from speed import run
from tables import print_table

RANKS = (1, 3, 5)


def menu(editor: Editor, error: Error) -> tuple[list[str], float]:
    """Asked for as soon as the line is underlined, so none has been prepared. With its seconds."""
    editor.open(error.line, "plaintext")
    place = {"line": 0, "character": error.column + 1}
    started = time.perf_counter()
    actions = editor.request(
        "textDocument/codeAction",
        textDocument={"uri": URI},
        range={"start": place, "end": place},
        context={"diagnostics": []},
    )
    seconds = time.perf_counter() - started
    edits = (
        action["edit"]["changes"][URI]
        for action in actions
        if action["title"].startswith('Replace "')
    )
    return [edit["newText"].lower() for edit, *_ in edits], seconds


def accuracy_row(kind: str, errors: list[Error], found: Sequence[list[str]]) -> list[str]:
    pairs = list(zip(errors, found, strict=True))
    hits = (
        sum(not error.meant.isdisjoint(fixes[:rank]) for error, fixes in pairs) for rank in RANKS
    )
    shares = (f"{100 * count / len(errors):.1f}" for count in hits)
    return [f"Holbrook {kind} ({len(errors)})", *shares]


def menus(errors: list[Error]) -> tuple[list[str], dict[str, str]]:
    """For non-words. Return a row of accuracy, and the costs by their labels."""
    with Editor() as editor:
        line = "We were wating for it."  # wordmend:disable-line
        menu(editor, Error("", frozenset(), line, 8))
        time.sleep(3)  # It loads on first use.
        found, times = zip(*(menu(editor, error) for error in errors), strict=True)
        middle, *_, slow = statistics.quantiles(times, n=20)[9:]
        waits = f"{middle * 1e3:.0f} / {slow * 1e3:.0f} ms"
        costs = {
            "A non-word's menu, median / 95th percentile": waits,
            "Peak memory of the server": f"{editor.megabytes():.0f} MB",
            "Peak memory of the models' processes": f"{editor.megabytes_of_helpers():.0f} MB",
        }
    return accuracy_row("non-words", errors, found), costs


def real_words(errors: list[Error], model: Path) -> list[str]:
    """By `check`, which waits for the models' verdicts. Each line is a file by itself."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "wordmend.toml").write_text("learn = false")
        for number, error in enumerate(errors):
            Path(folder, f"{number}.txt").write_text(error.line)
        printed = output_of(Path(folder), "wordmend", "check", "--format", "json", model=model)
    fixes = {
        (row["path"], row["column"] - 1): [fix.lower() for fix in row["suggestions"]]
        for row in map(json.loads, printed)
    }
    found = [fixes.get((f"{number}.txt", error.column), []) for number, error in enumerate(errors)]
    return accuracy_row("real words", errors, found)


def checks(tree: Path) -> tuple[float, float, float]:
    """Return the seconds and peak MB of a first check, and the seconds of a second one."""
    first = run("wordmend", "check", cwd=tree)
    return *first, run("wordmend", "check", cwd=tree, is_warm=True)[0]


def check_rows(plain: tuple[float, ...], with_model: tuple[float, ...]) -> list[list[str]]:
    """Times are relative, since speed.py gives the plain ones."""
    first, memory, again = zip(plain, with_model, strict=True)
    return [
        ["Time of a first `check`", "1×", f"{first[1] / first[0]:.1f}×"],
        ["Peak memory of one of its processes", *(f"{size:.0f} MB" for size in memory)],
        ["Time of a `check` with nothing changed", "1×", f"{again[1] / again[0]:.1f}×"],
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path, help="the folder that holds the error corpora")
    parser.add_argument("model", type=Path, help="from `wordmend model install -o`")
    parser.add_argument("tree", type=Path, nargs="?", help="a project to check")
    options = parser.parse_args()
    prose = read_tagged(options.corpora / "holbrook-tagged-part.dat")
    of_menus, of_checks = [], []
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(XDG_CACHE_HOME=f"{home}/cache", XDG_CONFIG_HOME=home)
        Path(home, "wordmend").mkdir()
        for setting in (False, str(options.model.resolve())):
            Path(home, "wordmend/wordmend.toml").write_text(f"model = {json.dumps(setting)}")
            of_menus.append(menus(list(filter(is_non_word, prose))))
            if options.tree:
                of_checks.append(checks(options.tree))
    (_, plain), (non_words, with_model) = of_menus
    accuracy = [non_words, real_words(list(filter(is_real_word, prose)), options.model)]
    print_table("model-menus", ["With the model", *(f"top-{rank}" for rank in RANKS)], accuracy)
    costs = [[label, plain[label], with_model[label]] for label in plain]
    costs += check_rows(*of_checks) if of_checks else []
    print_table("model-costs", ["", "Plain", "With the model"], costs)


if __name__ == "__main__":
    main()
