"""Which project a path belongs to on the command line, and the long work before a check."""

import tempfile
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from wordmend_server.cli._output import Problems, Progress
from wordmend_server.cli._parallel import each_in_a_process
from wordmend_server.workspace import (
    WORKSPACE_WORDS,
    Postpone,
    Problem,
    cache_trouble,
    compile_once,
    guessed_root,
    index_project,
    is_marked,
    project_root,
    read_bytes,
)


def root_for(
    folder: Path, named: Path | None = None, is_top: Callable[[Path], bool] = is_marked
) -> Path | None:
    """The marked project; else the current folder if it holds this one; else the `named` folder.

    Without any of those, its own folder, as in an editor.
    So a file has the same root whether it is checked alone or with all the others.
    """
    here = Path.cwd()
    is_project_like = here not in (Path.home(), Path(here.anchor), _temporary_folder())
    return project_root(folder, is_top) or (
        here if is_project_like and folder.is_relative_to(here) else named or guessed_root(folder)
    )


def project_words(file: Path | None = None) -> Path:
    """The list for new words of the current folder's project, unless `file` lies outside that."""
    top = project_root(Path.cwd()) or Path.cwd()
    if file and not file.is_relative_to(top):
        top = project_root(file.parent) or file.parent
    return top / WORKSPACE_WORDS


def _temporary_folder() -> Path | None:
    """There is none on a disk that is full or read-only."""
    with suppress(OSError):
        return Path(tempfile.gettempdir())
    return None


def stored_corpus(
    root: Path,
    problems: Problems,
    *,
    is_cached: bool = True,
    read: Callable[[Path], bytes] = read_bytes,
    paths: Iterable[Path] | None = None,
    postpone: Postpone | None = None,
) -> bytes:
    with Progress("Learning") as progress:
        index = index_project(
            root,
            progress.show,
            is_cached=is_cached,
            read=read,
            paths=paths,
            spread=each_in_a_process,
            postpone=postpone,
        )
    if index.warning:
        problems(Problem(index.warning, is_error=False))
    note_cache_trouble(problems)
    return index.data


def note_cache_trouble(problems: Problems) -> None:
    if trouble := cache_trouble():
        problems(Problem(trouble, is_error=False))


def compile_with_progress(dic: Path, output: Path) -> None:
    with Progress(f"Compiling the dictionary {dic.stem}") as progress:
        compile_once(dic, output, progress.show)
