"""Gathers the examples of every source, and keeps each scene's in a file of the work folder."""

import pickle
import tomllib
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from books import BOOK_SCENES, BookScene, BookScenes, read_book
from errors import Errors, read_errors
from examples import Example
from foreign import foreign_examples
from history import read_project
from holbrook import HOLBROOK, holbrook_examples
from lone_words import lone_examples, word_lists
from scenes import SCENES, Scene, Scenes
from sentence_model.sources import BOOKS, EDITED, PROJECTS, Source, listed_sources

_LONE_WORDS = "lone-words"


class Inputs(NamedTuple):
    """All that a training reads."""

    corpora: Path
    typo_list: Path
    clones: Path
    work: Path
    projects: dict[str, str]  # A commit, by the name of the clone.
    languages: dict[str, str]  # A dictionary, by the language's code.
    books: dict[str, Source]  # By the name of the clone.

    @property
    def errors(self) -> Errors:
        return read_errors(self.corpora, self.typo_list)


def read_inputs(corpora: Path, typo_list: Path, clones: Path, work: Path, *lists: Path) -> Inputs:
    """The first of `lists` names the languages."""
    sources = listed_sources(*lists)
    projects = {own.name: own.version for own in sources if own.group == PROJECTS}
    books = {own.name: own for own in sources if own.group in (BOOKS, EDITED)}
    languages = tomllib.loads(lists[0].read_text("utf-8")).get("languages", {})
    return Inputs(corpora, typo_list, clones, work.absolute(), projects, languages, books)


def gather(inputs: Inputs, *, reuse: bool) -> dict[str, list[Example]]:
    """By the name of their source. With `reuse`, only the missing files are made."""
    folder = inputs.work / "examples"
    folder.mkdir(parents=True, exist_ok=True)
    for path in () if reuse else list(folder.iterdir()):
        path.unlink()
    sources = [*inputs.projects, *inputs.books, *inputs.languages, HOLBROOK, _LONE_WORDS]
    word_lists()  # It takes seconds, and forked workers inherit it.
    with ProcessPoolExecutor() as pool:
        paths = dict(zip(sources, pool.map(partial(_gather_source, inputs), sources), strict=True))
    return {
        source: [example for path in paths[source] for example in pickle.loads(path.read_bytes())]
        for source in sources
    }


def _gather_source(inputs: Inputs, source: str) -> list[Path]:
    errors = inputs.errors

    @cache
    def scenes() -> Scenes:
        return Scenes(source, read_project(inputs.clones / source, inputs.projects[source]), errors)

    @cache
    def book_scenes() -> BookScenes:
        group, _, commit = inputs.books[source]
        texts = read_book(inputs.clones / source, commit, is_edited=group == EDITED)
        return BookScenes(source, texts, errors, "edited" if group == EDITED else "book")

    def kept(name: str, make: Callable[[], Iterable[Example]]) -> Path:
        path = inputs.work / "examples" / name
        if not path.exists():
            draft = path.with_name(f"{name}.part")
            draft.write_bytes(pickle.dumps(list(make())))
            draft.replace(path)
            print("gathered", name, flush=True)
        return path

    def of_scene(scene: Scene) -> list[Example]:
        return scenes().examples(scene)

    def of_book(scene: BookScene) -> list[Example]:
        return book_scenes().examples(scene)

    if source in inputs.books:
        return [kept(f"{source}.{own.__name__}", partial(of_book, own)) for own in BOOK_SCENES]
    if source in inputs.projects:
        return [kept(f"{source}.{scene.__name__}", partial(of_scene, scene)) for scene in SCENES]
    if dictionary := inputs.languages.get(source):
        return [kept(source, lambda: foreign_examples(source, dictionary, errors, inputs.work))]
    if source == HOLBROOK:
        return [kept(source, lambda: holbrook_examples(inputs.corpora))]
    return [kept(source, lambda: lone_examples(errors))]
