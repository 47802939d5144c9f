"""Where names stand in a document, in any format, whether or not their scopes are known.

It errs on the side of caution: a match that is not shown to be running text counts as code, and a
name that is not shown to be local counts as shared.
"""

import re
from bisect import bisect_right
from collections.abc import Iterable
from enum import Flag, auto
from functools import cache, cached_property

from tree_sitter import Node

from wordmend.text._passages import Kind, Passage
from wordmend.text.bindings._binding import LONGEST_TEXT, whole_word
from wordmend.text.bindings._language import ancestors, is_at, text_of
from wordmend.text.bindings._languages import LANGUAGES
from wordmend.text.bindings._locals import declared_scope
from wordmend.text.bindings._python_scopes import parsed_module
from wordmend.text.bindings._tree import parsed
from wordmend.text.formats import Format, format_for_language

_JAVASCRIPT = ("javascript", "typescript", "tsx")
_PROPERTIES = ("property_identifier", "private_property_identifier")
_IMPORT = re.compile(r"\s*(?:pub\s+)?(?:import|from|use|using)\b")
_REACH = 200
_SIGILS = "@$#:"

# For the languages without a table in _languages.py, in which these declare a local variable.
_WITH_LOCALS = ("c#", "dart", "kotlin", "php", "ruby", "scala", "swift", "zig")
_DECLARATION = re.compile(
    r"variable_declarat(?:or|ion)|property_declaration|va[lr]_definition"
    r"|initialized_variable_definition|assignment(?:_expression)?"
)
_FUNCTION = re.compile(r"(?:function|method|constructor)(?:_declaration|_definition|_body)?")
_TYPE = re.compile(r"(?:class|struct|object|enum|template).*")


class Space(Flag):
    """Two names clash only within one space: `a.size` never means the variable `size`."""

    VARIABLE = auto()
    MEMBER = auto()
    ANY = VARIABLE | MEMBER


class Code:
    """One version of a document. It is read and parsed at most once, and only when it is needed."""

    def __init__(self, text: str, form: Format) -> None:
        self.text = text
        self.form = form
        self.is_too_long = len(text) > LONGEST_TEXT
        self._module = cache(lambda name: None if self.is_too_long else parsed_module(text, name))
        self.spaces_of = cache(self._spaces_of)
        self.definitions = cache(self._definitions)

    @cached_property
    def root(self) -> Node | None:
        is_known = self.form.name in (*LANGUAGES, *_WITH_LOCALS)
        return parsed(self.text, self.form) if is_known and not self.is_too_long else None

    def clashes(self, name: str, new: str) -> bool:
        """Whether the new name stands in this code where it could be taken for the renamed one."""
        return bool(self.spaces_of(new) & (self.spaces_of(name) or Space.ANY))

    def is_use(self, start: int, name: str) -> bool:
        """Whether this match is code, and the name one that the document defines."""
        return bool(self.definitions(name)) and start in self._in_code(name)

    def imports(self, name: str) -> bool:
        for start in self._in_code(name):
            line = self.text[max(start - _REACH, 0) : start].rpartition("\n")[2]
            node = self._node(start, name)
            above = [parent.type for parent in ancestors(node)] if node else []
            if _IMPORT.match(line) or {"import_statement", "use_declaration"}.intersection(above):
                return True
        module = self._module(name) if self.form.name == "python" else None
        return bool(module and any(use.is_import for use in module.mentions[name]))

    def is_local(self, start: int, name: str) -> bool:
        """Whether it is surely a variable that no other file can refer to."""
        if not (node := self._node(start, name)):
            return False
        if language := LANGUAGES.get(self.form.name):
            return declared_scope(language, node, name) not in (None, self.root)
        above = [parent.type for parent in ancestors(node)]
        holders = (kind for kind in above if _FUNCTION.fullmatch(kind) or _TYPE.fullmatch(kind))
        return any(map(_DECLARATION.fullmatch, above[:2])) and bool(
            _FUNCTION.fullmatch(next(holders, ""))
        )

    def form_at(self, start: int) -> Format:
        """That of the script or the example that holds this offset, if one does."""
        guest = next((passage.guest for passage in self._passages_at(start)), None)
        return (guest and format_for_language(guest.name)) or self.form

    def _definitions(self, name: str) -> list[int]:
        """Where the code declares or assigns the name. An import does not count."""
        if name not in self.text:
            return []
        starts = [
            passage.start
            for passage in self._passages
            if passage.kind is Kind.NAME and passage.text.lstrip(_SIGILS) == name
        ]
        if language := LANGUAGES.get(self.form.name):
            for start in self._in_code(name):
                if (node := self._node(start, name)) and declared_scope(language, node, name):
                    starts.append(start)
        elif self.form.name == "python" and (module := self._module(name)):
            bound = (use for use in module.mentions[name] if use.binds and not use.is_import)
            starts += [use.start for use in bound if use.start is not None]
        return sorted(set(starts))

    def _spaces_of(self, name: str) -> Space:
        spaces = Space(0)
        known = self._python_spaces(name) if self.form.name == "python" else {}
        for start in self._in_code(name):
            spaces |= known.get(start) or self._space_at(start, name)
            if spaces is Space.ANY:
                break
        return spaces

    def _python_spaces(self, name: str) -> dict[int | None, Space]:
        module = self._module(name) if name in self.text else None
        if not module:
            return {}
        attributes = re.finditer(rf"(?<=\.){re.escape(name)}\b", self.text)
        return {match.start(): Space.MEMBER for match in attributes} | {
            use.start: Space.MEMBER if module.owner(use).is_class else Space.VARIABLE
            for use in module.mentions[name]
        }

    def _space_at(self, start: int, name: str) -> Space:
        node = self._node(start, name) if self.form.name in _JAVASCRIPT else None
        if node is None or is_at(node, "enum_body enum_assignment"):
            return Space.ANY
        if node.type in _PROPERTIES:
            return Space.MEMBER
        is_property_too = is_at(node, "required_parameter optional_parameter") and re.match(
            r"(?:public|private|protected|readonly|override)\s", text_of(node.parent)
        )
        is_variable = node.type in ("identifier", "type_identifier") and not is_property_too
        return Space.VARIABLE if is_variable else Space.ANY

    def _node(self, start: int, name: str) -> Node | None:
        return self.root and self.root.descendant_for_byte_range(start, start + len(name))

    def _in_code(self, name: str) -> Iterable[int]:
        pattern = whole_word(name)
        if self.form.name == "php":  # Its functions and classes are the same in any case.
            pattern = re.compile(pattern.pattern, re.IGNORECASE)
        matches = pattern.finditer(self.text)
        return (match.start() for match in matches if not self._is_running_text(match))

    def _is_running_text(self, match: re.Match[str]) -> bool:
        """A string of one word may be a key."""
        return any(
            passage.text.startswith(match[0], match.start() - passage.start)
            and passage.kind is not Kind.NAME
            and (passage.kind is not Kind.STRING or len(passage.text.split()) > 1)
            for passage in self._passages_at(match.start())
        )

    def _passages_at(self, offset: int) -> list[Passage]:
        """Innermost first: a string may hold code, and that other strings."""
        last = bisect_right(self._passages, offset, key=lambda passage: passage.start)
        near = reversed(self._passages[max(last - 3, 0) : last])
        return [passage for passage in near if offset < passage.start + len(passage.text)]

    @cached_property
    def _passages(self) -> list[Passage]:
        read = () if self.is_too_long else self.form.read(self.text)
        return sorted((passage for passage in read if passage.text), key=lambda found: found.start)
