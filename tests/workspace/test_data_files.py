"""Files full of distinct tokens do not blow up a project's index."""

import random
import string
import tracemalloc

import pytest

from wordmend.service.index import is_bulk_data
from wordmend_server.workspace import index_project
from wordmend_server.workspace.index import _index, _index_store

PROSE = "The Zorvik sleeps, and then the Zorvik eats.\n"


def table(rows, seed=0, rest=""):
    letters = random.Random(seed)
    names = ("".join(letters.choices(string.ascii_lowercase, k=7)) for _ in range(rows))
    return "".join(f"{name},{rest}\n" for name in names)


def index(project, **options):
    return index_project(project, lambda *_: None, **options).data


@pytest.mark.parametrize(
    ("text", "is_data"),
    [
        pytest.param(table(6000), True, id="ids"),
        pytest.param(table(41_000, rest="north,red,yes"), True, id="a column of ids"),
        pytest.param(table(2000), False, id="a short list"),
        pytest.param(table(6000) + PROSE * 2000, False, id="a book with many names"),
    ],
)
def test_what_counts_as_data(text, is_data):
    assert is_bulk_data(text) == is_data


def test_data_is_not_counted(project):
    (project / "a.md").write_text(PROSE)
    without = index(project)
    (project / "ids.csv").write_text(table(6000) + "Zorvik\n")
    assert index(project) == without


@pytest.mark.parametrize("postpone", [None, print])
def test_many_small_tables_are_counted_exactly_in_less_memory(project, monkeypatch, postpone):
    for number in range(30):
        (project / f"{number}.csv").write_text(table(300, number % 29) + PROSE)

    def traced(**options):
        tracemalloc.start()
        try:
            return index(project, **options), tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    at_once, most = traced(is_cached=False)
    monkeypatch.setattr(_index_store, "_KEYS_AT_ONCE", 500)
    monkeypatch.setattr(_index, "_MOST_BYTES_AT_ONCE", 50_000)
    in_parts, less = traced(postpone=postpone)
    assert in_parts == at_once
    assert less < most / 2
