"""benchmarks/write_tables.py, with stand-ins for the benchmarks, and the pages that it writes."""

import importlib
import re
import shutil
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).parents[1]
PAGE, README = CHECKOUT / "docs/benchmarks.md", CHECKOUT / "README.md"


@pytest.fixture
def script(monkeypatch, tmp_path):
    """The module, set to write copies of the pages and to run scripts in `tmp_path`."""
    monkeypatch.syspath_prepend(CHECKOUT / "benchmarks")
    monkeypatch.delenv("PYTHONSAFEPATH", raising=False)  # wordmend's `main` sets it for good.
    module = importlib.import_module("write_tables")
    for name, path in (("PAGE", PAGE), ("README", README)):
        monkeypatch.setattr(module, name, Path(shutil.copy(path, tmp_path)))
    monkeypatch.setattr(module, "SCRIPTS", tmp_path)
    shutil.copy(CHECKOUT / "benchmarks/tables.py", tmp_path)
    return module


def stand_in(script, file_name, code):
    (script.SCRIPTS / file_name).write_text(f"import sys\nfrom tables import *\n{code}\n", "utf-8")


def tables_of(script, path):
    return script.read_tables(path.read_text("utf-8"))


def prose_of(path):
    table = re.compile(r"<!-- table: .*?<!-- end of table -->", re.DOTALL)
    return table.split(path.read_text("utf-8"))


def test_the_readme_has_the_figures_of_the_page(script):
    script.main(["--only"])
    assert script.README.read_text("utf-8") == README.read_text("utf-8")


def test_each_table_and_each_benchmark_stands_once_in_the_page(script):
    tables = tables_of(script, PAGE)
    assert re.findall(r"<!-- table: (.*) -->", PAGE.read_text("utf-8")) == list(tables)
    assert [row[0].strip("`") for row in tables["machines"].rows] == list(script.BENCHMARKS)
    for name, (header, rows) in tables.items():
        assert {len(row) for row in rows} == {len(header)}, name


def test_only_the_measured_table_changes(script, monkeypatch):
    monkeypatch.setattr(script, "machine", lambda: ["Abacus", "1", "3.99"])
    stand_in(script, "growth.py", "print('noise'); print_table('growth', ['', 'a'], [['b', '9×']])")
    script.main(["--only", "growth"])
    before, after = tables_of(script, PAGE), tables_of(script, script.PAGE)
    assert {name for name in before if before[name] != after[name]} == {"growth", "machines"}
    assert after["growth"] == (["", "a"], [["b", "9×"]])
    machines = [row for row in after["machines"].rows if row not in before["machines"].rows]
    assert machines == [["`growth`", "Abacus", "1", "3.99"]]
    assert prose_of(script.PAGE) == prose_of(PAGE)


def test_a_skipped_peer_keeps_its_figures_and_the_readme_follows(script):
    before = tables_of(script, PAGE)["aspell"]
    rows = [[label, *["1.5"] * 6] for label in ("Aspell", "wordmend, as shipped")]
    rows += [[label, *["skipped"] * 6] for label in ("Hunspell", "A new peer")]
    check = "assert sys.argv[1:] == ['lists', '--quick']"
    stand_in(script, "accuracy.py", f"{check}; print_table('aspell', {before.header}, {rows})")
    script.main(["--only", "accuracy", "--corpora", "lists", "--quick"])
    after = tables_of(script, script.PAGE)["aspell"]
    assert after.row("Hunspell") == before.row("Hunspell") != {}
    assert set(after.row("A new peer").values()) == {"not measured"}
    assert after.row("cspell") == {}
    headline = tables_of(script, script.README)["right-word-first"]
    assert headline.row("wordmend")["aspell.dat"] == "1.5"


def test_an_unfinished_table_is_not_written_and_the_next_benchmark_runs(script):
    stand_in(script, "growth.py", "print_table('growth', ['a'], ([str(1 / n)] for n in (1, 0)))")
    stand_in(script, "grammars.py", "print_table('grammars', ['a'], [['b']])")
    with pytest.raises(SystemExit, match="failed: growth;"):
        script.main(["--only", "growth", "grammars"])
    after = tables_of(script, script.PAGE)
    assert after["growth"] == tables_of(script, PAGE)["growth"]
    assert after["grammars"].rows == [["b"]]


def test_a_table_without_markers_in_the_page_is_an_error(script):
    stand_in(script, "growth.py", "print_table('novel', ['a'], [['b']])")
    with pytest.raises(LookupError, match="no markers for novel"):
        script.main(["--only", "growth"])
    assert script.PAGE.read_text("utf-8") == PAGE.read_text("utf-8")


def test_a_missing_option_is_named_before_anything_runs(script):
    stand_in(script, "accuracy.py", "print_table('growth', ['a'], [['b']])")
    with pytest.raises(SystemExit, match="speed-checking needs --projects"):
        script.main(["--only", "accuracy", "speed", "--corpora", "lists"])
    assert script.PAGE.read_text("utf-8") == PAGE.read_text("utf-8")
