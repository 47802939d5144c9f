"""What most commands take from their one argument."""

from typing import Any

from lsprotocol import types

from wordmend import WordmendError
from wordmend_server.lsp._document import Document
from wordmend_server.lsp._session import Session

Argument = dict[str, Any]

LAST_LINE = 2**31 - 1  # In the protocol.


def uri_in(argument: Argument) -> str | None:
    uri = argument.get("uri")
    if not isinstance(uri, str | None):
        raise WordmendError(f"a uri must be a string, not {uri!r}")
    return uri


def document_in(session: Session, argument: Argument) -> Document:
    if document := session.documents.get(uri_in(argument) or ""):
        return document
    raise WordmendError(f"{uri_in(argument)} is not open")


def offset_in(document: Document, argument: Argument) -> int:
    match argument.get("position"):
        case {"line": int(line), "character": int(column)} if min(line, column) >= 0:
            place = types.Position(min(line, LAST_LINE), min(column, LAST_LINE))
            return document.text.offset(place)
        case other:
            raise WordmendError(f"a position must have a line and a character, not {other!r}")


def words_in(argument: Argument) -> list[str] | None:
    words = argument.get("words")
    if words is None or (isinstance(words, list) and all(isinstance(own, str) for own in words)):
        return words
    raise WordmendError(f"words must be a list of strings, not {words!r}")
