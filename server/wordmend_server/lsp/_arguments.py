"""What most commands take from their one argument."""

from typing import Any

from wordmend import WordmendError
from wordmend_server.lsp._document import Document
from wordmend_server.lsp._session import Session

Argument = dict[str, Any]


def uri_in(argument: Argument) -> str | None:
    uri = argument.get("uri")
    if not isinstance(uri, str | None):
        raise WordmendError(f"a uri must be a string, not {uri!r}")
    return uri


def document_in(session: Session, argument: Argument) -> Document:
    if document := session.documents.get(uri_in(argument) or ""):
        return document
    raise WordmendError(f"{uri_in(argument)} is not open")
