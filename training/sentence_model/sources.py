"""Reads each source once, and says which of its files the tagger must not see."""

import pickle
import sys
import tomllib
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from edited import edited_pages
from history import files_at
from sentence_model.real_slips import ALL_ENDINGS, History, Restored, read_history, words_of
from wordmend.models.tagger import Words
from wordmend.text import Kind, Passage
from wordmend.text.formats import Format, choose_format

PROJECTS, BOOKS, EDITED, MANUALS = "projects", "books", "edited", "manuals"

_FILES_FOR_ONE_HELD_OUT = 8
_WHOLLY_HELD_OUT = "plfa.github.io"  # So that the trees also meet a field that the tagger has not.


class Source(NamedTuple):
    """`version` is a commit, or for a manual the pattern of its pages."""

    group: str
    name: str
    version: str


class Read(NamedTuple):
    """A source's files and slips, and the sentences that the tagger may learn from."""

    history: History
    clean: list[Words]


def listed_sources(*listings: Path) -> list[Source]:
    tables = [tomllib.loads(path.read_text("utf-8")) for path in listings]
    return [
        Source(group, name.rpartition("/")[2], version)
        for group in (BOOKS, PROJECTS, EDITED, MANUALS)
        for table in tables
        for name, version in table.get(group, {}).items()
    ]


def is_held_out(source: Source, path: str) -> bool:
    is_chosen = zlib.crc32(path.encode()) % _FILES_FOR_ONE_HELD_OUT == 0
    return source.group != MANUALS and (is_chosen or source.name == _WHOLLY_HELD_OUT)


def read_source(source: Source, clones: Path, work: Path) -> Read:
    """The result is kept in `work`."""
    kept = work / "sources" / source.name
    if not kept.exists():
        history = _history(source, clones / source.name, work)
        read = Read(history, list(dict.fromkeys(_clean_sentences(source, history))))
        kept.parent.mkdir(parents=True, exist_ok=True)
        kept.with_suffix(".part").write_bytes(pickle.dumps(read))
        kept.with_suffix(".part").replace(kept)
    found: Read = pickle.loads(kept.read_bytes())
    return found


def running_text(path: str, text: str) -> Iterator[tuple[Format, Passage]]:
    form = choose_format(None, path.rpartition("/")[2], text)
    for passage in form.read(text):
        is_example = passage.guest and passage.guest.is_example
        if passage.kind in (Kind.PROSE, Kind.COMMENT) and not is_example:
            yield form, passage


def slips_within(passage: Passage, restored: list[Restored]) -> list[Restored]:
    end = passage.start + len(passage.text)
    return [line for line in restored if passage.start - len(line.typed) < line.start < end]


def _history(source: Source, clone: Path, work: Path) -> History:
    if source.group == MANUALS:
        sys.path.insert(0, str(Path(__file__).parents[2] / "dictionaries"))
        from model.manuals import paragraphs, unpack

        text = "\n\n".join(paragraphs(unpack(source.name, work), [source.version]))
        return History({"manual.txt": text}, {}, [])
    if source.group == EDITED:
        return History(edited_pages(clone, source.version), {}, [])
    return read_history(clone, source.version, dict(files_at(clone, source.version, ALL_ENDINGS)))


def _clean_sentences(source: Source, history: History) -> Iterator[Words]:
    for path, text in history.files.items():
        if not is_held_out(source, path):
            for _, passage in running_text(path, text):
                if not slips_within(passage, history.restored.get(path, [])):
                    yield from words_of(passage.text)
