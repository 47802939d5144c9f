"""Renames in the menu, and the command with which a client has its own rename checked."""

import re
from collections.abc import Iterable

from wordmend import WordmendError
from wordmend.service import Names, Source
from wordmend_server.lsp._arguments import Argument, uri_in
from wordmend_server.lsp._document import Document, path_of
from wordmend_server.lsp._session import Session

_CELL = re.compile(r"^[\w-]*(?:notebook|interactive)[\w-]*:|\.ipynb\b")


def names_in(document: Document, documents: Iterable[Document]) -> Names:
    """An editor opens every cell of a notebook, under URIs that differ only in their fragment."""
    if not _CELL.search(document.uri):
        return Names(_source(document))
    notebook = document.uri.partition("#")[0]
    cells = (cell for cell in documents if cell.uri.partition("#")[0] == notebook)
    return Names(_source(document), [_source(cell) for cell in cells if cell is not document])


def rename_title(uri: str, old: str, new: str, *, is_own_edit: bool, is_shared: bool) -> str:
    remarks = ["changes this file only"] if is_own_edit else []
    if is_shared:
        remarks.append(f"other {'cells' if _CELL.search(uri) else 'files'} may use it")
    return f'Rename "{old}" to "{new}"' + (f" ({'; '.join(remarks)})" if remarks else "")


async def check_rename(_session: Session, argument: Argument) -> bool:
    """Whether the new name is free in one file that the client's rename would change."""
    path = path_of(uri_in(argument))
    match [argument.get(key) for key in ("text", "languageId", "name", "newName")]:
        case [str(text), str(language_id), str(old), str(new)] if old and new:
            source = Source(text, language_id, path.name if path else None)
            return not Names(source).clashes(old, new)
    raise WordmendError("text, languageId, name and newName must be strings, and no name is empty")


def _source(document: Document) -> Source:
    name = document.path.name if document.path else None
    return Source(document.text.content, document.language_id, name)
