"""Resolves a Python variable, parameter, function or class.

Attributes and methods are never resolved: it takes types to know what `a.b` means.
"""

import ast
import keyword
from functools import partial
from typing import TypeGuard

from wordmend.text.bindings._binding import Binding
from wordmend.text.bindings._python_calls import calls_to_change, last_name
from wordmend.text.bindings._python_scopes import (
    TAG,
    Function,
    Mention,
    Module,
    Scope,
    parsed_module,
    start_of,
    untagged,
)

_READ_VARIABLES = ("locals", "vars", "eval", "exec")
_TYPE_PARAMETERS = ("TypeVar", "ParamSpec", "TypeVarTuple")  # Their scopes are not modelled.
_TAKE_NAMES = [
    "getattr",
    "setattr",
    "hasattr",
    "delattr",
    "cast",
    "TypeVar",
    "ParamSpec",
    "NewType",
    "namedtuple",
]


def python_binding(text: str, start: int, name: str, is_cell: bool) -> Binding | None:
    if not (module := parsed_module(text, name)):
        return None
    own = next((mention for mention in module.mentions[name] if mention.start == start), None)
    if own is None:
        return None
    scope = module.owner(own)
    uses = module.uses(name, scope)
    is_top_level = is_shared = scope is module.top
    if is_top_level and (is_cell or name.endswith("__")):
        return None
    if scope.is_class or _is_in_doubt(module, scope, uses):
        return None
    calls: list[ast.Call] | None = []
    if isinstance(function := scope.node, Function):
        by_keyword = {*function.args.args, *function.args.kwonlyargs}
        if any(use.node in by_keyword for use in uses):
            is_shared = not isinstance(module.scopes[function].node, Function)
            calls = None if is_shared and is_cell else calls_to_change(module, function)
    if calls is None:
        return None
    keywords = [keyword.arg or "" for call in calls for keyword in call.keywords]
    starts = [*(use.start for use in uses), *map(start_of, keywords)]
    can_take = partial(_can_take, module, scope, uses, keywords)
    return Binding([at for at in starts if at is not None], can_take, is_top_level, is_shared)


def _can_take(
    module: Module, scope: Scope, uses: list[Mention], keywords: list[str], new: str
) -> bool:
    """Whether it would hide no other variable, and no use would be captured by or from one."""
    if not new.isidentifier() or keyword.iskeyword(new) or new in keywords:
        return False
    first = min(getattr(use.node, "lineno", 0) for use in uses)
    stars = (star for star in module.mentions["*"] if star.scope is scope)
    if any(getattr(star.node, "lineno", 0) > first for star in stars):
        return False  # A later `from a import *` may bind the new name again.
    for use in uses:
        if any(new in passed.bound or new in passed.declared for passed in use.scope.visible()):
            return False
    return not any(
        scope in mention.scope.visible() and module.owner(mention) in scope.outwards()
        for mention in module.mentions[new]
    )


def _is_in_doubt(module: Module, scope: Scope, uses: list[Mention]) -> bool:
    """Whether the variable is also reached in a way that a rename cannot follow."""
    name, is_global = uses[0].name, scope is module.top
    for use in uses:
        # Without a tag it is spelled in other characters, which Python normalizes.
        if use.start is None or use.is_import:
            return True
        if is_global and getattr(use.node, "decorator_list", None) and _is_fixture(module, name):
            return True
    if name.startswith("__") and len({_class_around(use.scope) for use in uses}) > 1:
        return True  # Each class mangles it in its own way.
    for other in module.mentions[name]:
        # In `class A: x = x`, the second is the module's.
        if is_global and not other.binds and module.owner(other).is_class:
            return True
        if type(other.node).__name__ in _TYPE_PARAMETERS:
            return True
    is_class = any(isinstance(use.node, ast.ClassDef) for use in uses)
    users = {use.scope for use in uses}
    for node, where in module.scopes.items():
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            called = node.func.id
            reads = called in _READ_VARIABLES and not (called == "vars" and node.args)
            reads_globals = is_global and called in ("globals", "eval", "exec")
            if reads_globals or (reads and where in users):
                return True
        elif isinstance(node, ast.Attribute) and start_of(node.attr) is not None:
            if is_global and any(last_name(part) == "__name__" for part in ast.walk(node.value)):
                return True  # `sys.modules[__name__].name`
        elif _holds_tag(node) and _is_code(module, node, scope, name, is_class):
            return True
    return False


def _holds_tag(node: ast.AST) -> TypeGuard[ast.Constant]:
    value = node.value if isinstance(node, ast.Constant) else None
    return isinstance(value, str) and bool(TAG.search(value))


def _is_fixture(module: Module, name: str) -> bool:
    return any(isinstance(mention.node, ast.arg) for mention in module.mentions[name])


def _class_around(scope: Scope) -> Scope | None:
    return next((outer for outer in scope.outwards() if outer.is_class), None)


def _is_code(module: Module, string: ast.Constant, scope: Scope, name: str, is_class: bool) -> bool:
    """Whether a string that holds the name may refer to the variable."""
    value, is_global = untagged(str(string.value)), scope is module.top
    if ">>>" in value and (is_global or f"{name}=" in value):
        return True  # A doctest.
    if is_global and f"__main__.{name}" in value:
        return True
    if scope not in module.scopes[string].outwards():
        return False
    if is_class and value == name:
        return True
    child: ast.AST = string
    for node in module.ancestors(string):
        if child in (getattr(node, "annotation", None), getattr(node, "returns", None)):
            return True
        if is_global and isinstance(node, ast.Call) and last_name(node) in _TAKE_NAMES:
            return True
        if isinstance(node, ast.stmt):
            return is_global and any(last_name(part) == "__all__" for part in ast.walk(node))
        child = node
    return False
