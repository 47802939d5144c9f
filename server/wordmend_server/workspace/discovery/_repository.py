"""Reads all the text of the repository that a file is in, so that links to it can be found.

No setting narrows this, and neither does a file's name or size. Only what git ignores is left out.
"""

import errno
import os
import time
from collections.abc import Iterator
from pathlib import Path

from wordmend_server.workspace import _disk, _places
from wordmend_server.workspace.decoding import sniff

_SECONDS = 10.0
_PIECE, _OVERLAP = 1 << 20, 512  # Bytes. Each is a whole number of characters in UTF-32.
_VERSION_CONTROL = (".git", ".hg", ".jj", ".svn")


def other_texts(path: Path, root: Path) -> Iterator[str]:
    """In pieces. It raises `OSError` if a file cannot be read, or if the time runs out.

    `root` is the project's, which counts where no repository holds the file.
    """
    from wordmend_server.workspace.discovery._git import view_of  # Few checks need it.

    deadline, path = time.monotonic() + _SECONDS, _disk.real_path(path)
    waiting = [view_of(_top(path.parent, _disk.real_path(root)), lambda _problem: None)]
    while waiting:
        view = waiting.pop()
        if view.repository.is_sparse:
            raise OSError(errno.ENOENT, "Not all of the repository is checked out")
        with os.scandir(view.folder) as listing:
            entries = [entry for entry in listing if entry.name not in _VERSION_CONTROL]
        for entry in entries:
            is_folder = entry.is_dir(follow_symlinks=False)
            if view.ignores(entry.name, is_folder) or entry.path == str(path):
                continue
            if is_folder:
                waiting.append(view.inside(entry.name))
            for text in _pieces(Path(entry.path)) if entry.is_file(follow_symlinks=False) else [""]:
                if time.monotonic() > deadline:
                    raise TimeoutError
                yield text


def _top(folder: Path, root: Path) -> Path:
    """A submodule's is that of the repository around it. Without one, the outermost project's."""
    top = None
    for above in _places.upwards(folder):
        if any(os.path.lexists(above / name) for name in _VERSION_CONTROL):
            if top and not (above / ".gitmodules").exists():
                break
            top = above
    if top:
        return top
    marked = [above for above in _places.upwards(folder) if _places.is_marked(above)]
    tops = [above for above in (*marked, root) if above != Path.home() and above != above.parent]
    return min(tops or [root], key=lambda above: len(above.parts))


def _pieces(path: Path) -> Iterator[str]:
    with _disk.open_regular(path, "r") as file:
        data = file.read(_PIECE)
        codec, _ = sniff(data)
        text = data.decode(codec, "ignore")
        if "\0" in text and "\ufffd" in data[:4096].decode(codec, "replace")[:-1]:
            text, data = "", b""  # It is binary.
        yield text
        while data and (more := file.read(_PIECE)):
            data = data[-_OVERLAP:] + more
            yield data.decode(codec, "ignore")
