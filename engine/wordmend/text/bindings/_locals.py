"""Resolves a local variable or a parameter in a tree-sitter tree.

A variable that shadows another of its name, or is shadowed, is not resolved. That spares us the
rules in which languages differ most.
"""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from tree_sitter import Node

from wordmend.text.bindings._binding import Binding, whole_word
from wordmend.text.bindings._language import Language, Reach, Role, ancestors, is_at, text_of

_MOST_MATCHES = 1000
# A parameter is often named for the field that it sets, or as in a prototype.
_NOT_TOP_LEVEL = [
    "class_body",
    "interface_body",
    "field_declaration_list",
    "parameter_list",
    "parameters",
    "formal_parameters",
]
_TEXTS = re.compile(
    r".*comment.*|.*string.*_(?:fragment|content)|string_(?:fragment|content)|jsx_text"
)


class _Variable(NamedTuple):
    """A declared variable: its scope, and the offset in that from which it is visible."""

    scope: Node
    start: int


def local_binding(
    text: str, root: Node, language: Language, start: int, name: str, is_cell: bool
) -> Binding | None:
    node = root.descendant_for_byte_range(start, start + len(name))
    if not (node and isinstance(own := _role(language, node, start, name), _Variable)):
        return None
    if not name.isascii():
        return None
    around = [own.scope, *ancestors(own.scope)]
    region = next(
        (ancestor for ancestor in around[::-1] if ancestor.type in language.functions.split()), root
    )
    is_top_level = own.scope == root
    if (is_cell and is_top_level) or not _is_plain(language, text, region, name):
        return None

    starts, shorthands = [start], set()
    for at, found, role in _matches(language, text, region, name):
        if at != start and isinstance(role, _Variable):
            if role.scope in around or own.scope in ancestors(role.scope):
                return None
        elif role is Role.UNSURE:
            return None
        elif role is Role.USE and own.start <= at < own.scope.end_byte:
            starts.append(at)
        if at in starts and {found.type, ancestors(found)[0].type} & {*language.shorthands.split()}:
            shorthands.add(at)

    def can_take(new: str) -> bool:
        return (
            _is_plain(language, text, region, new)
            and all(role is Role.OTHER for _, _, role in _matches(language, text, region, new))
            and not _is_at_top_level(language, text, root, new)
        )

    is_shared = is_top_level and language.is_script(root)
    return Binding(starts, can_take, is_top_level, is_shared, frozenset(shorthands))


def declared_scope(language: Language, node: Node, name: str) -> Node | None:
    """The scope of the variable that this node declares, if it declares one."""
    role = _role(language, node, node.start_byte, name)
    return role.scope if isinstance(role, _Variable) else None


def _is_at_top_level(language: Language, text: str, root: Node, name: str) -> bool:
    """A local of that name would hide it, or in Rust be taken for the constant."""
    inner = {*language.functions.split(), *_NOT_TOP_LEVEL}
    for match in islice(whole_word(name).finditer(text), _MOST_MATCHES):
        node = root.descendant_for_byte_range(*match.span()) or root
        if node.type == "identifier" and inner.isdisjoint(above.type for above in ancestors(node)):
            return True
    return False


def _is_plain(language: Language, text: str, region: Node, name: str) -> bool:
    """Whether the region parsed, and nothing outside the tree's view can reach the name."""
    if region.has_error or any(ancestor.is_error for ancestor in ancestors(region)):
        return False
    code, word = text[region.start_byte : region.end_byte], whole_word(name)
    if re.search(language.dynamic, code) or len(word.findall(code)) > _MOST_MATCHES:
        return False
    # The bodies of C's macros, and Rust's attributes, such as `#[instrument(skip(name))]`.
    outside = re.findall(r"#[ \t]*define\b(?:\\\r?\n|.)*", text)
    before = region.prev_sibling
    while before and (before.type == "attribute_item" or "comment" in before.type):
        outside += [text_of(before)] * (before.type == "attribute_item")
        before = before.prev_sibling
    return not any(map(word.search, outside))


def _matches(
    language: Language, text: str, region: Node, name: str
) -> Iterator[tuple[int, Node, Role | _Variable]]:
    for match in whole_word(name).finditer(text, region.start_byte, region.end_byte):
        node = region.descendant_for_byte_range(*match.span()) or region
        yield match.start(), node, _role(language, node, match.start(), name)


def _role(language: Language, node: Node, start: int, name: str) -> Role | _Variable:
    if role := language.special(node, start, name):
        return role
    if _TEXTS.fullmatch(node.type):
        return Role.OTHER
    if node.byte_range != (start, start + len(name)):  # Such as `$name`, or a pattern.
        return Role.OTHER if node.type.endswith("identifier") else Role.UNSURE
    if is_at(node, language.others):
        return Role.OTHER
    if node.type not in ("identifier", *language.shorthands.split()):
        return Role.UNSURE
    while node.parent and is_at(node, language.patterns):
        node = node.parent
    if variable := _declared(language, node, start):
        return variable
    return Role.USE if is_at(node, language.uses) else Role.UNSURE


def _declared(language: Language, node: Node, start: int) -> _Variable | None:
    for way in language.declaring:
        if not is_at(node, way.places):
            continue
        holder, *above = ancestors(node)
        # A function holds its name, but is not the scope of that.
        is_own_scope = holder.type in way.scopes.split() and not is_at(
            node, "function_declaration.name"
        )
        passed = way.through.split()
        scope = (
            holder
            if is_own_scope
            else next(ancestor for ancestor in above if ancestor.type not in passed)
        )
        if scope.type in way.scopes.split() and re.match(way.only_if, text_of(holder)):
            body = scope.child_by_field_name("body") or scope
            starts = {
                Reach.SCOPE: scope.start_byte,
                Reach.NAME: start,
                Reach.AFTER: holder.end_byte,
                Reach.BODY: body.start_byte,
            }
            return _Variable(scope, starts[way.reach])
    return None
