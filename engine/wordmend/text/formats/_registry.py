"""Chooses a format. To add one, write its module and give it a line here.

Each module is imported when it is first needed, since most runs meet few formats.
"""

import importlib
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import PurePath
from typing import NamedTuple

from wordmend.text._guard import UNREPORTED, Guard, Tangle, has_too_many_markers
from wordmend.text._passages import Passage, passages
from wordmend.text._sections import Seams
from wordmend.text.formats._seams import OTHER_CODE, PARAGRAPHS, SEAMS


class Format(NamedTuple):
    name: str
    reader: Callable[[str, Guard], Iterator[Passage]]
    is_code: bool = False

    def read(self, text: str, guard: Guard = UNREPORTED) -> Iterator[Passage]:
        """The passages of a text, by their starts."""
        return self.reader(text, guard)

    @property
    def seams(self) -> Seams:
        return SEAMS.get(self.name, OTHER_CODE if self.is_code else PARAGRAPHS)


def _masked(module: str, function: str, text: str, _guard: Guard) -> Iterator[Passage]:
    return passages(getattr(importlib.import_module(f"{__package__}.{module}"), function)(text))


def _guarded_markdown(function: str, text: str, guard: Guard) -> Iterator[Passage]:
    if has_too_many_markers(text, guard.nesting):
        guard.report(Tangle.NESTING)
        return passages(text)
    return _masked("_markdown", function, text, guard)


def _parsed(language: str, text: str, guard: Guard) -> Iterator[Passage]:
    from wordmend.text.formats._syntax import read_source

    return read_source(language, text, guard)


def _prose(name: str) -> Format:
    return Format(name, partial(_masked, f"_{name}", f"mask_{name}"))


def _markdown(name: str) -> Format:
    return Format(name, partial(_guarded_markdown, f"mask_{name}"))


def _code(name: str) -> Format:
    return Format(name, partial(_parsed, name), is_code=True)


PLAIN = Format("plain", lambda text, _guard: passages(text))

# With the language ids that editors give it, and its file names and endings.
_FORMATS = [
    (_markdown("markdown"), "markdown quarto rmd pandoc .md .markdown .mdown .mkd .qmd .rmd"),
    (_markdown("mdx"), "mdx markdown.mdx .mdx"),
    (_prose("rst"), "rst restructuredtext .rst .rest .rst.txt"),
    (_prose("latex"), "latex tex plaintex .tex .ltx"),
    (
        _prose("html"),
        "html xhtml xml xsl svg vue svelte htmldjango .html .htm .xhtml .xml .svg .vue .svelte",
    ),
    (_prose("typst"), "typst .typ"),
    (_prose("asciidoc"), "asciidoc .adoc .asciidoc"),
    (
        _prose("commit"),
        "gitcommit git-commit scminput jjdescription /commit_editmsg /merge_msg /tag_editmsg",
    ),
    (_code("python"), "python .py .pyi .pyw"),
    (_code("javascript"), "javascript javascriptreact .js .jsx .mjs .cjs"),
    (_code("typescript"), "typescript .ts .mts .cts"),
    (_code("tsx"), "typescriptreact .tsx"),
    (_code("rust"), "rust .rs"),
    (_code("go"), "go .go"),
    (_code("c"), "c .c"),
    (_code("cpp"), "cpp cuda-cpp .h .cc .cpp .cxx .hh .hpp .hxx"),
    (_code("java"), "java .java"),
    (_code("lua"), "lua .lua"),
    (_code("shell"), "sh bash zsh shellscript .sh .bash .zsh"),
    (_code("yaml"), "yaml dockercompose github-actions-workflow .yaml .yml"),
    (_code("toml"), "toml .toml"),
    (PLAIN, ".txt .text /readme /license /changelog /authors /notice"),
]
_BY_KEY = {key: form for form, keys in _FORMATS for key in keys.split()}
_NO_LANGUAGE = ("", "plaintext", "text")
_PYGMENTS_IDS = {"jsonc": "json", "objective-c": "objc", "cmakelists.txt": "cmake"}


def choose_format(language_id: str | None, file_name: str | None, text: str = "") -> Format:
    """By the language id; failing that by the file's name, or its `#!` line; else plain text."""
    path = PurePath((file_name or "").lower())
    language = (language_id or "").lower()
    language = _PYGMENTS_IDS.get(path.name if language in _NO_LANGUAGE else language, language)
    if language not in _NO_LANGUAGE and (form := _BY_KEY.get(language) or _lexed(language, None)):
        return form
    if not file_name:
        return PLAIN
    keys = ("/" + path.name, "".join(path.suffixes[-2:]), path.suffix, _interpreter(text))
    form = next((_BY_KEY[key] for key in keys if key in _BY_KEY), None)
    return form or _lexed(None, PurePath(file_name).name) or PLAIN


def _interpreter(text: str) -> str:
    words = text[:100].partition("\n")[0].replace("/", " ").split() if text.startswith("#!") else []
    names = (word.rstrip("0123456789.").replace("node", "javascript") for word in words)
    return next((name for name in names if name in _BY_KEY), "")


def _lexed(language: str | None, file_name: str | None) -> Format | None:
    from wordmend.text.formats import _lexers

    name = _lexers.lexer_for_id(language) if language else _lexers.lexer_for_file(file_name or "")
    return Format(name.lower(), partial(_lexers.read_tokens, name), is_code=True) if name else None
