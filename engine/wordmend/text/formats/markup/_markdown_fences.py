"""What a Markdown code block holds: an example, a Quarto or knitr chunk, or a MyST directive."""

import re
from typing import NamedTuple

from wordmend.text._regex import LINE_END, LINE_REST, lazy_pattern
from wordmend.text.formats.markup._options import (
    Span,
    captions_in_arguments,
    captions_in_fields,
    commented_options,
)
from wordmend.text.formats.markup._parts import Part

# The directives whose argument names the language of their code.
_CODE = frozenset(["code", "code-block", "code-cell", "code-tab", "sourcecode"])
_LANGUAGES = {
    **dict.fromkeys(("doctest", "ipython"), "pycon"),
    **dict.fromkeys(("ipython3", "jupyter-execute", "plot", "testcode", "testsetup"), "python"),
    "ojs": "javascript",
    "rcpp": "cpp",
}
_NOT_LANGUAGE = frozenset(
    [
        "autosummary",
        "bibliography",
        "csv-table",
        "digraph",
        "graphviz",
        "highlight",
        "include",
        "index",
        "literalinclude",
        "math",
        "mermaid",
        "parsed-literal",
        "productionlist",
        "raw",
        "testcleanup",
        "testoutput",
        "toctree",
    ]
)
_RAW = {"eval-rst": "rst", "=html": "html", "=latex": "latex", "=tex": "latex", "=typst": "typst"}
NOT_MARKDOWN = _CODE | _NOT_LANGUAGE | _LANGUAGES.keys() | _RAW.keys()

_BRACED = lazy_pattern(r"\{\{?[ ]?(?:#\S++[ ]++)?\.?([^\s,{}]*+)(?:\}[ \t]*+(\S*+))?")
_LANGUAGE = lazy_pattern(r"[^\s,{:]*+")
_MARGIN = r"[ \t>]*+"
# From the end of a directive's first line. The options are YAML, or lines of `:key: value`.
OPTIONS = lazy_pattern(
    rf"""
      {LINE_END} {_MARGIN} ---++ (?s:.*?) [\r\n] {_MARGIN} ---++
    | (?: {LINE_END} (?P<margin>{_MARGIN}) :[\w-]++:(?!\S) {LINE_REST}
          (?: {LINE_END} (?P=margin) [ \t]++ \S {LINE_REST} )*+ )+
    """,
    re.VERBOSE,
)


class Fence(NamedTuple):
    """What there is to read in one code block."""

    part: Part | None
    captions: list[Span]


def read_fence(info: str, info_start: int, code: str, start: int) -> Fence:
    """`info` is what follows the opening fence, and `code` begins with that line's end."""
    captions = [*captions_in_arguments(info, info_start)] if "=" in info else []
    if not (braced := _BRACED.match(info)):
        return Fence(Part(start, code, _LANGUAGE.findall(info)[0]), captions)
    name = braced[1].lower()
    if name in NOT_MARKDOWN and (options := OPTIONS.match(code)):
        skipped = options.end()
        captions += captions_in_fields(options[0], start)
    else:
        skipped, spans = commented_options(code, start)
        captions += spans
    if name in _NOT_LANGUAGE or (name.startswith("=") and name not in _RAW):
        return Fence(None, captions)
    if name in _CODE:
        name = braced[2] or ""
    language = _RAW.get(name) or _LANGUAGES.get(name, name)
    return Fence(Part(start + skipped, code[skipped:], language, name not in _RAW), captions)
