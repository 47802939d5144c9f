"""Jupyter notebooks: Markdown cells, and code cells in the kernel's language."""

import json
from collections.abc import Iterator

from wordmend.text._cells import Cell, notebook_in, sources_in_place
from wordmend.text._guard import Guard, ParseRisk
from wordmend.text._mask import paint
from wordmend.text._passages import PAUSE, Passage
from wordmend.text._regex import LINE_END, LINE_REST, LINE_START, lazy_pattern
from wordmend.text.formats._examples import read_example, read_note
from wordmend.text.formats._format import Format, whole_text
from wordmend.text.formats._nesting import format_named, read_part
from wordmend.text.formats._seams import UNCUT
from wordmend.text.formats._sentences import mask_sentences

__all__ = ["FORMATS", "NOTEBOOK", "is_notebook"]

_START = lazy_pattern(r'\ufeff?\s*+\{\s*+"(?:cells|worksheets|metadata|nbformat\w*+)"')
_CELL_MAGIC = lazy_pattern(rf"\s*+%%(?P<name>\w++)(?P<arguments>{LINE_REST})")
# IPython's and others' magics that run the cell in the kernel's own language.
_SAME_LANGUAGE = frozenset(["capture", "cython", "debug", "memit", "prun", "px", "time", "timeit"])
_MAGIC_LANGUAGES = {"bigquery": "sql", "sx": "sh", "system": "sh", "pypy": "python"}
_KERNEL_LANGUAGES = {"ipython": "python", "ir": "r", "pyspark": "python", "sage": "python"}
# A line for IPython itself: `%time f()`, `!ls`, `files = !ls`, `len?`.
_COMMAND = lazy_pattern(
    rf"""(?x) {LINE_START} [ \t]*+ (?P<hide>
        (?: [\w.]++ (?:,[ ]?\w++)*+ [ ]*+=[ ]*+ )? (?: %%?[A-Za-z] | !(?!=) | \?\??\w )
        (?: [^\r\n\\]++ | \\{LINE_END}? )*+
      | [\w.]++ \?\?? (?![^\r\n]) )"""
)
_LINE_MAGIC = lazy_pattern(rf"{LINE_START}(?P<blank>%[a-z]{LINE_REST})")


def is_notebook(text: str) -> bool:
    """An editor gives a single cell the name of its notebook too."""
    return bool(_START.match(text))


def _read(text: str, guard: Guard) -> Iterator[Passage]:
    try:
        json.loads(text.removeprefix("\ufeff"))
    except (ValueError, RecursionError):
        guard.report(ParseRisk.ERRORS)
    notebook = notebook_in(text)
    # With no metadata, Jupyter starts its default kernel.
    kernel = next(filter(None, map(_format_of, notebook.languages or ["python"])), None)
    for cell in notebook.cells:
        yield PAUSE
        for passage in _read_cell(cell, kernel, guard):
            if passage.text:
                yield passage._replace(
                    start=cell.to_file(passage.start),
                    text=cell.widened(passage.start, passage.text),
                )
            else:
                yield PAUSE


def _format_of(language: str) -> Format | None:
    name = language.lower()
    bare = name.rstrip("0123456789.-")  # `python3`, `julia-1.10`, `C++17`
    return format_named(_KERNEL_LANGUAGES.get(bare, bare)) or format_named(name)


def _read_cell(cell: Cell, kernel: Format | None, guard: Guard) -> Iterator[Passage]:
    form, start, is_data = None, 0, False
    if cell.kind in ("markdown", "heading"):
        form = format_named("markdown")
    elif cell.kind == "code":
        # VS Code writes `plaintext` on ordinary cells, and other extensions' ids mean nothing here.
        form = _format_of(cell.language)
        if cell.language and not form and (mask := mask_sentences(cell.text)):
            yield from read_note(mask, 0)
            return
        form = form or kernel
        while form and (magic := _CELL_MAGIC.match(cell.text, start)):
            name, start = magic["name"], magic.end()
            arguments = [arg for arg in magic["arguments"].split() if not arg.startswith("-")] or [
                ""
            ]
            if is_data := name in ("writefile", "file"):
                form = format_named(arguments[-1].strip("\"'").rpartition(".")[2])
            elif name == "script":
                form = _format_of(arguments[0].rpartition("/")[2])
            elif name not in _SAME_LANGUAGE:
                form = _format_of(_MAGIC_LANGUAGES.get(name, name))
            if name not in _SAME_LANGUAGE:
                break
    if form:
        source = cell.text[start:]
        if form.name == "python":
            source = paint(_COMMAND, source)
        elif form.is_code and not start:
            source = paint(_LINE_MAGIC, source)
        yield from read_part(source, start, form, guard, is_example=is_data)
    elif cell.kind == "code" and not is_data:
        yield from read_example(cell.text[start:], start, "", guard)


NOTEBOOK = Format(
    name="notebook",
    known_as="ipynb jupyter .ipynb",
    reader=_read,
    seams=UNCUT,  # The kernel is named at the end. Editors send each cell as a document.
    comments=(),
    unescaped=sources_in_place,
    names_in=whole_text,
    is_fixed_by_part=True,
)
FORMATS = [NOTEBOOK]

# wordmend:ignore prun memit
