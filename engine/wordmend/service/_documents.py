"""What a front end needs to know of a document's format."""

from wordmend.checking import Finding, Scan
from wordmend.text import notebook_in
from wordmend.text.formats import choose_format, ignoring


def ignore_directive(
    word: str, text: str, language_id: str | None, file_name: str | None
) -> tuple[int, str] | None:
    """Where to insert what, so that a document ignores a word. None if it can hold no comment."""
    return ignoring(word, text, choose_format(language_id, file_name, text))


def cell_number(text: str, scan: Scan, finding: Finding) -> int | None:
    """Counted from 1. None unless the text is a notebook."""
    is_notebook = scan.form.name == "notebook"
    return notebook_in(text).cell_at(finding.start).number if is_notebook else None


def written_text(text: str, file_name: str) -> str:
    """What people wrote of a file: of a notebook only the sources, and else all."""
    if (
        file_name.lower().endswith(".ipynb")
        and choose_format(None, file_name, text).name != "plain"
    ):
        return notebook_in(text).sources()
    return text
