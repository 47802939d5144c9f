"""The language model's menus, time and memory, beside the plain ones. See docs/benchmarks.md."""

import argparse
import json
import os
import statistics
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from corpora import Error, is_non_word, is_real_word, read_tagged
from editor import URI, Editor
from speed import run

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
    edits = (it["edit"]["changes"][URI] for it in actions if it["title"].startswith('Replace "'))
    return [edit["newText"].lower() for edit, *_ in edits], seconds


def menus(prose: list[Error]) -> Iterator[tuple[str, str]]:
    with Editor() as editor:
        line = "We were wating for it."  # wordmend:disable-line
        menu(editor, Error("", frozenset(), line, 8))
        time.sleep(3)  # It loads on first use.
        for label, is_scored in (("non-words", is_non_word), ("real words", is_real_word)):
            errors = list(filter(is_scored, prose))
            found, times = zip(*(menu(editor, it) for it in errors), strict=True)
            pairs = list(zip(errors, found, strict=True))
            hits = (sum(not it.meant.isdisjoint(own[:n]) for it, own in pairs) for n in RANKS)
            shares = " / ".join(f"{100 * it / len(errors):.1f}" for it in hits)
            yield f"Holbrook {label} ({len(errors)}), top-1 / 3 / 5", shares
            middle, *_, slow = statistics.quantiles(times, n=20)[9:]
            yield (
                "Their menus, median / 95th percentile",
                f"{middle * 1e3:.0f} / {slow * 1e3:.0f} ms",
            )
        yield "Peak memory of the server", f"{editor.megabytes():.0f} MB"
        yield "Peak memory of the model's process", f"{editor.megabytes_of_helpers():.0f} MB"


def checks(tree: Path) -> Iterator[tuple[str, str]]:
    size = sum(it.stat().st_size for it in tree.rglob("*") if it.is_file()) / 1e6
    seconds, megabytes = run("wordmend", "check", cwd=tree)
    yield f"A first `check` of {size:.0f} MB", f"{seconds:.0f} s"
    yield "Peak memory of one of its processes", f"{megabytes:.0f} MB"
    again, _ = run("wordmend", "check", cwd=tree, is_warm=True)
    yield "Again, with nothing changed", f"{again:.2f} s"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path, help="the folder that holds the error corpora")
    parser.add_argument("model", type=Path, help="from `wordmend model install -o`")
    parser.add_argument("tree", type=Path, nargs="?", help="a project to check")
    options = parser.parse_args()
    prose, columns = read_tagged(options.corpora / "holbrook-tagged-part.dat"), []
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(XDG_CACHE_HOME=f"{home}/cache", XDG_CONFIG_HOME=home)
        Path(home, "wordmend").mkdir()
        for setting in (False, str(options.model.resolve())):
            Path(home, "wordmend/wordmend.toml").write_text(f"model = {json.dumps(setting)}")
            columns.append([*menus(prose), *(checks(options.tree) if options.tree else ())])
    print("| | Plain | With the model |\n|---|---|---|")
    for (label, plain), (_, with_model) in zip(*columns, strict=True):
        print(f"| {label} | {plain} | {with_model} |")


if __name__ == "__main__":
    main()
