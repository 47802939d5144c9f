"""Finds the keyword arguments that stand for a Python parameter."""

import ast

from wordmend.text.bindings._python_scopes import (
    TAG,
    Function,
    Module,
    parameters,
    start_of,
    untagged,
)

# Any other decorator may look at the names of the parameters, as those of click and Flask do.
_PLAIN_DECORATORS = {
    *[
        "staticmethod",
        "classmethod",
        "property",
        "setter",
        "abstractmethod",
        "cache",
        "lru_cache",
        "wraps",
    ],
    *["contextmanager", "asynccontextmanager"],
}


def last_name(node: ast.AST) -> str:
    """`c` for `c`, `a.b.c` and `a.b.c()`."""
    node = node.func if isinstance(node, ast.Call) else node
    return untagged(getattr(node, "attr", None) or getattr(node, "id", ""))


def calls_to_change(module: Module, function: Function) -> list[ast.Call] | None:
    """The calls of a function with the tagged parameter; None if another may pass it by name."""
    if not isinstance(function, ast.Lambda) and (
        function.name.startswith("test")  # pytest finds fixtures by these names.
        or not _PLAIN_DECORATORS.issuperset(map(last_name, function.decorator_list))
    ):
        return None
    sure, doubtful, escapes = _references(module, function)
    calls = [node for node in module.scopes if isinstance(node, ast.Call)]
    spells_a_key = any(_is_key(module, node) for node in module.scopes)
    for call in calls:
        unpacks = any(keyword.arg is None for keyword in call.keywords)
        names_it = any(start_of(keyword.arg) is not None for keyword in call.keywords)
        if call.func in sure or call.func in doubtful:
            if unpacks or (names_it and call.func in doubtful):
                return None
        elif escapes and ((unpacks and spells_a_key) or names_it) and not _is_other(module, call):
            return None
    return [call for call in calls if call.func in sure]


def _is_key(module: Module, node: ast.AST) -> bool:
    if isinstance(node, ast.keyword):
        return start_of(node.arg) is not None and last_name(module.parents[node]) == "dict"
    return isinstance(node, ast.Constant) and bool(TAG.search(str(node.value)))


def _references(module: Module, function: Function) -> tuple[set[ast.AST], set[ast.AST], bool]:
    """What surely names the function, what may, and whether it can be called by other names."""
    if isinstance(function, ast.Lambda):
        return set(), set(), True
    home = module.scopes[function].node
    sure: set[ast.AST] = set()
    doubtful: set[ast.AST] = set()
    is_constructor = isinstance(home, ast.ClassDef) and function.name == "__init__"
    for defined in (function, home) if is_constructor else (function,):
        name = untagged(getattr(defined, "name", ""))
        own = next(mention for mention in module.mentions[name] if mention.node is defined)
        uses = module.uses(name, module.owner(own))
        is_only = sum(use.binds for use in uses) == 1
        (sure if is_only else doubtful).update(use.node for use in uses if not use.binds)
    if isinstance(home, ast.ClassDef):
        name = untagged(function.name)
        is_only = sum(mention.binds for mention in module.mentions[name]) == 1
        for node in module.scopes:
            if isinstance(node, ast.Attribute) and untagged(node.attr) == name:
                is_own = is_only and _is_receiver(module, node.value, home)
                (sure if is_own else doubtful).add(node)
            elif isinstance(node, ast.Constant) and node.value == name:  # As for `getattr`.
                doubtful.add(node)
    # The interpreter calls special methods, as for `cls(...)` or an instance that is called.
    is_special = isinstance(home, ast.ClassDef) and function.name.endswith("__")
    is_passed = any(
        getattr(module.parents[reference], "func", None) is not reference
        for reference in sure | doubtful
    )
    return sure, doubtful, is_special or is_passed


def _is_receiver(module: Module, node: ast.AST, home: ast.ClassDef) -> bool:
    if not (isinstance(node, ast.Name) and node.id in ("self", "cls")):
        return False
    scope = module.owner(
        next(mention for mention in module.mentions[node.id] if mention.node is node)
    )
    return scope.parent is not None and scope.parent.node is home


def _is_other(module: Module, call: ast.Call) -> bool:
    """Whether it surely calls a function that keeps its keywords to itself."""
    if not isinstance(call.func, ast.Name):
        return False
    name = untagged(call.func.id)
    mention = next(mention for mention in module.mentions[name] if mention.node is call.func)
    match [use.node for use in module.uses(name, module.owner(mention)) if use.binds]:
        case []:
            return name in ("dict", "print")
        case [ast.FunctionDef(decorator_list=[]) as other]:
            return any(start_of(parameter.arg) is not None for parameter in parameters(other))
    return False
