"""The language model's menus, time and memory, beside the plain ones. See docs/benchmarks.md."""

import argparse
import json
import os
import statistics
import tempfile
import time
from pathlib import Path

from corpora import Error, is_non_word, is_real_word, read_tagged
from editor import URI, Editor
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


def menus(prose: list[Error]) -> tuple[list[list[str]], dict[str, str]]:
    """Return a row of accuracy for each kind of error, and the costs by their labels."""
    accuracy, costs = [], {}
    with Editor() as editor:
        line = "We were wating for it."  # wordmend:disable-line
        menu(editor, Error("", frozenset(), line, 8))
        time.sleep(3)  # It loads on first use.
        for kind, is_scored in (("non-words", is_non_word), ("real words", is_real_word)):
            errors = list(filter(is_scored, prose))
            found, times = zip(*(menu(editor, error) for error in errors), strict=True)
            pairs = list(zip(errors, found, strict=True))
            hits = (
                sum(not error.meant.isdisjoint(fixes[:rank]) for error, fixes in pairs)
                for rank in RANKS
            )
            shares = (f"{100 * count / len(errors):.1f}" for count in hits)
            accuracy.append([f"Holbrook {kind} ({len(errors)})", *shares])
            if is_scored is is_non_word:
                middle, *_, slow = statistics.quantiles(times, n=20)[9:]
                label = "A non-word's menu, median / 95th percentile"
                costs[label] = f"{middle * 1e3:.0f} / {slow * 1e3:.0f} ms"
        costs["Peak memory of the server"] = f"{editor.megabytes():.0f} MB"
        helpers = editor.megabytes_of_helpers()
        costs["Peak memory of the model's process"] = f"{helpers:.0f} MB" if helpers else ""
    return accuracy, costs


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
            of_menus.append(menus(prose))
            if options.tree:
                of_checks.append(checks(options.tree))
    (_, plain), (accuracy, with_model) = of_menus
    print_table("model-menus", ["With the model", *(f"top-{rank}" for rank in RANKS)], accuracy)
    costs = [[label, plain[label], with_model[label]] for label in plain]
    costs += check_rows(*of_checks) if of_checks else []
    print_table("model-costs", ["", "Plain", "With the model"], costs)


if __name__ == "__main__":
    main()
