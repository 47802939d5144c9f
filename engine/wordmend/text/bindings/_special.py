"""Matches whose role takes more than their place: macros, format strings and keys."""

import re

from tree_sitter import Node

from wordmend.text.bindings._language import Role, ancestors, is_at, text_of

# Rust's macros that take plain expressions, each with the position of its format string.
_RUST_MACROS: dict[str, int | None] = {
    **dict.fromkeys(["print", "println", "eprint", "eprintln", "format", "format_args"], 0),
    **dict.fromkeys(["panic", "unreachable", "todo", "unimplemented"], 0),
    **dict.fromkeys(["write", "writeln", "assert", "debug_assert"], 1),
    **dict.fromkeys(["assert_eq", "assert_ne", "debug_assert_eq", "debug_assert_ne"], 2),
    **dict.fromkeys(("vec", "dbg"), None),
}
_FORMAT_FIELD = re.compile(r"\{\{|\{\s*(\w*)\s*(:[^{}]*)?\}")
_MAY_BIND = {"|", "{", "let", "for", "=>", "=", "fn", "!"}


def in_rust(node: Node, start: int, name: str) -> Role | None:
    above = ancestors(node)
    is_nested = sum(ancestor.type == "function_item" for ancestor in above) > 1
    if is_nested and _is_in_outer_too(above, name):
        return Role.UNSURE  # An inner `fn` cannot see the variables around it.
    trees = [ancestor for ancestor in above if ancestor.type == "token_tree"]
    if not trees or "comment" in node.type + above[0].type:
        return None
    call = trees[-1].parent
    macro = text_of(call and call.child_by_field_name("macro"))
    if node.type == "string_content":
        if not _is_format_field(text_of(node), start - node.start_byte, name):
            return Role.OTHER
        commas = sum(child.type == "," and child.end_byte <= start for child in trees[0].children)
        is_format = len(trees) == 1 and _RUST_MACROS.get(macro) == commas
        return Role.USE if is_format else Role.UNSURE
    before, after = text_of(node.prev_sibling), text_of(node.next_sibling)
    tokens = {text_of(child) for tree in trees for child in tree.children}
    if macro not in _RUST_MACROS or tokens & _MAY_BIND or before == "'":
        return Role.UNSURE
    return Role.OTHER if before in (".", "::") or after == "::" else Role.USE


def _is_in_outer_too(above: list[Node], name: str) -> bool:
    inner, *_, outer = (text_of(ancestor) for ancestor in above if ancestor.type == "function_item")
    return outer.count(name) > inner.count(name)


def _is_format_field(string: str, start: int, name: str) -> bool:
    """As in `{name}`, `{name:?}` and `{:name$}`."""
    return any(
        field.start(1) == start
        or (field.start(2) < start < field.end(2) and f"{name}$" in field[2])
        for field in _FORMAT_FIELD.finditer(string)
    )


def in_go(node: Node, _start: int, _name: str) -> Role | None:
    """The key in `T{key: value}` is a field if T is a struct, and a variable if it is a map."""
    if node.type == "package_identifier" and any(
        above.type == "block" for above in ancestors(node)
    ):
        return Role.UNSURE  # A variable would hide the package in `context.Context`.
    if not (node.parent and is_at(node.parent, "keyed_element.key")):
        return None
    above = ancestors(node)
    kind = above[3].child_by_field_name("type")
    if kind and kind.type == "map_type":
        return Role.USE
    is_struct = kind and f"type {text_of(kind)} struct" in text_of(above[-1])
    return Role.OTHER if is_struct else Role.UNSURE


def in_c(node: Node, _start: int, _name: str) -> Role | None:
    """A macro may quote its argument, paste it, or take it for a member."""
    above = ancestors(node)
    if not is_at(node, "argument_list"):
        return None
    called = text_of(above[1].child_by_field_name("function"))
    definition = rf"#\s*define\s+{re.escape(called)}\("
    is_macro = called.isupper() or re.search(r"container_of|_entry|^offsetof", called)
    return Role.UNSURE if is_macro or re.search(definition, text_of(above[-1])) else None


def in_lua(node: Node, _start: int, _name: str) -> Role | None:
    """`{key = 1}` names a field, and `{[key] = 1}` a variable."""
    if not is_at(node, "field.name"):
        return None
    return Role.USE if text_of(node.prev_sibling) == "[" else Role.OTHER


def is_no_module(root: Node) -> bool:
    """JavaScript without an import or an export may share its top level with other scripts."""
    return not any(
        child.type in ("import_statement", "export_statement") for child in root.children
    )
