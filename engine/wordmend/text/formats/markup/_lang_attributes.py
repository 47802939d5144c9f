"""The languages that `lang` and `xml:lang` declare, in HTML, XML and Markdown."""

import re
from collections.abc import Iterable

from wordmend.text._declared import Declared, Scopes
from wordmend.text._mask import paint
from wordmend.text._regex import lazy_pattern

_ATTRIBUTE = lazy_pattern(r"""(?i)\s(?:xml:)?lang\s*+=\s*+["']?([A-Za-z][\w-]*+)(?=["'\s/>}])""")
_TAG = lazy_pattern(
    r"""(?isx) <!--.*?(?:-->|\Z) | <!\[CDATA\[.*?(?:\]\]>|\Z)
    | <(script|style)(?=[\s>]).*?(?:</\1\s*+>|\Z)
    | <(?P<closes>/)? (?P<name>[a-z][\w:.-]*+) (?:[^<>"']++|"[^"<]*+"|'[^'<]*+'|["'])*+ >"""
)
# On these it names a programming language.
_HOLDS_CODE = lazy_pattern("pre|.*(?:code|source|highlight|syntax|template|listing).*")
_EMPTY = frozenset("area base br col embed hr img input link meta track wbr".split())
_ENDED_BY_THE_NEXT = frozenset("dd dt li option p td th tr".split())
_CODE_IN_MARKDOWN = lazy_pattern(r"(?s)(?P<hide>(`{3,}+|~{3,}+).*?(?:\2|\Z)|`[^`\r\n]++`)")
_PANDOC_SPAN = lazy_pattern(r"""\[[^\[\]]*+\](?=\{(?:[^{}]*?\s)?lang=["']?([\w-]++))""")


def declared_by_attributes(text: str) -> Declared:
    """That of the root element is the document's."""
    if not (first := _ATTRIBUTE.search(text)):
        return Declared()
    whole, tags = "", (tag for tag in _TAG.finditer(text) if tag["name"])
    root = next(tags, None)
    if root and root.start() < first.start() < root.end() and _is_root(root):
        whole = first[1]
        if not _ATTRIBUTE.search(text, root.end()):
            return Declared(whole)
    rest = tags if whole or not root else (root, *tags)
    return Declared(whole, _scopes(rest).switches)


def declared_in_markdown(text: str) -> Declared:
    if "lang=" not in text:
        return Declared()
    prose = paint(_CODE_IN_MARKDOWN, text)
    scopes = _scopes(tag for tag in _TAG.finditer(prose) if tag["name"])
    switches = scopes.switches
    while switches and switches[-1][1]:  # A tag that is never closed is only spoken of.
        switches.pop()
    for span in _PANDOC_SPAN.finditer(prose):
        switches += ((span.start(), span[1]), (span.end(), ""))
    return Declared("", sorted(switches, key=lambda switch: switch[0]))


def _is_root(tag: re.Match[str]) -> bool:
    """The first element of a fragment may end before the text does."""
    last = tag.string.rstrip()[-len(tag["name"]) - 3 :]
    is_closed_once = last == f"</{tag['name']}>" and tag.string.count(last) == 1
    return tag["name"].lower() == "html" or is_closed_once


def _scopes(tags: Iterable[re.Match[str]]) -> Scopes:
    scopes = Scopes()
    for tag in tags:
        name = tag["name"].lower()
        if tag["closes"]:
            scopes.close(name, tag.end())
            continue
        if name in _ENDED_BY_THE_NEXT and scopes.names[-1:] == [name]:
            scopes.close(name, tag.start())
        found = _ATTRIBUTE.search(tag[0])
        scopes.open(
            name, tag.start(), found[1] if found and not _HOLDS_CODE.fullmatch(name) else ""
        )
        if name in _EMPTY or tag[0].endswith("/>"):
            scopes.close(name, tag.end())
    return scopes
