"""Reads a published book from its XML, as Markdown."""

from pathlib import Path
from xml.etree import ElementTree

from history import files_at

_NOT_RUNNING_TEXT = ("math", "figure", "table", "footnote", "media")


def edited_pages(clone: Path, commit: str) -> dict[str, str]:
    pages = files_at(clone, commit, (".cnxml", ".xhtml"))
    return {f"{path}.md": _markdown(page) for path, page in pages}


def _markdown(page: str) -> str:
    elements = ElementTree.fromstring(page).iter()
    paragraphs = (_text_of(element) for element in elements if _name(element) in ("para", "p"))
    return "\n\n".join(" ".join(text.replace("\u2060", "").split()) for text in paragraphs)


def _text_of(element: ElementTree.Element) -> str:
    if _name(element) in _NOT_RUNNING_TEXT:
        return " `x` "
    inner = "".join(_text_of(child) + (child.tail or "") for child in element)
    return (element.text or "") + inner or "`x`" * (_name(element) == "link")


def _name(element: ElementTree.Element) -> str:
    return element.tag.rpartition("}")[2]
