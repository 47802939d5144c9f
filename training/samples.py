"""Labelled passages, and the engines that read them."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from wordmend import WordList
from wordmend.checking import CheckerInputs, Engine, Pipeline
from wordmend.detectors import CheckContext
from wordmend.project import Counting, ProjectIndex, open_index
from wordmend.resources import DictionaryCache, shipped_rules
from wordmend.text import Kind, Passage
from wordmend.text.formats import Format, choose_format

SOME_WORD = "?"  # What a typo was meant as, where that is not known.

_DICTIONARIES = DictionaryCache(None)


class Label(NamedTuple):
    """What is known of a word. `meant` is empty for one that is right as it stands."""

    meant: str
    origin: str


class Sample(NamedTuple):
    """A passage with the labels of some of its words, by their starts in it."""

    form: Format
    passage: Passage
    labels: dict[int, Label]
    path: str = ""  # Those in a row that have the same are read as one document.


def samples_of(path: str, text: str, typos: dict[int, str], origin: str) -> list[Sample]:
    """A file's passages. `typos` has the word that was meant, by its start in the file."""
    form = choose_format(None, path.rpartition("/")[2], text)

    def labels(passage: Passage) -> dict[int, Label]:
        return {
            start - passage.start: Label(meant, origin)
            for start, meant in typos.items()
            if 0 <= start - passage.start < len(passage.text)
        }

    return [
        Sample(form, passage, labels(passage), path) for passage in form.read(text) if passage.text
    ]


def plain_sample(text: str, label: Label | None = None) -> Sample:
    """Plain prose. The label is for its first word."""
    labels = {0: label} if label else {}
    return Sample(choose_format(None, None), Passage(0, text, Kind.PROSE), labels)


def index_of(files: dict[str, str]) -> ProjectIndex:
    counting = Counting()
    for path, text in files.items():
        counting.add_file([text])
        counting.add_names(path, ())
    return open_index(counting.corpus(2, 3, with_names=True).to_bytes(), "the index")


def engine_for(
    project: ProjectIndex | None, languages: tuple[str, ...] = (), words: Sequence[str] = ()
) -> Engine:
    lists = (WordList(words),) if words else ()
    inputs = CheckerInputs(languages, lists, (shipped_rules("qwerty"),), project=project)
    return Engine(inputs, _DICTIONARIES)


def pipeline_for(engine: Engine, form: Format, passage: Passage) -> Pipeline:
    key, guest = engine.vocabulary_key(form), passage.guest
    return engine.pipeline(key._replace(is_code=guest.is_code, terms=guest.terms) if guest else key)


@cache
def lone_engine() -> Engine:
    """For a file that belongs to no project."""
    return engine_for(None)


def lone_context() -> CheckContext:
    return lone_engine().pipeline().context
