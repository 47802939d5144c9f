"""Python's scopes, as "Naming and binding" in its language reference defines them.

`ast` gives no place for the name in `global`, `def` or `except`, and wrong ones inside f-strings.
So each match of the name is tagged with its offset before parsing, and the tree carries the tags.
"""

import ast
import re
import warnings
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from wordmend.text.bindings._binding import whole_word

Function = ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda
_Comprehension = ast.ListComp | ast.SetComp | ast.DictComp | ast.GeneratorExp
TAG = re.compile(r"_wordmend_at_(\d+)")


@dataclass(eq=False)
class Scope:
    """A module, class, function or comprehension, with the names that it binds or declares."""

    node: ast.AST
    parent: "Scope | None" = None
    bound: set[str] = field(default_factory=set)
    declared: dict[str, ast.AST] = field(default_factory=dict)  # By `global` or `nonlocal`.

    def outwards(self) -> Iterator["Scope"]:
        scope: Scope | None = self
        while scope:
            yield scope
            scope = scope.parent

    def visible(self) -> Iterator["Scope"]:
        """Where a name is looked up. What a class binds is hidden from the scopes inside it."""
        return (scope for scope in self.outwards() if scope is self or not scope.is_class)

    @property
    def is_class(self) -> bool:
        return isinstance(self.node, ast.ClassDef)


class Mention(NamedTuple):
    """One appearance of a variable. Only a tagged one has a `start`."""

    name: str
    start: int | None
    node: ast.AST
    scope: Scope
    binds: bool

    @property
    def is_import(self) -> bool:
        return isinstance(self.node, ast.alias) and not self.node.asname


def untagged(identifier: str) -> str:
    return TAG.sub("", identifier)


def start_of(identifier: str | None) -> int | None:
    tag = TAG.search(identifier or "")
    return int(tag[1]) if tag else None


class Module:
    """A text's tree and variables, with `name` tagged. It raises what `ast.parse` raises."""

    def __init__(self, text: str, name: str) -> None:
        tagged = whole_word(name).sub(lambda match: f"{name}_wordmend_at_{match.start()}", text)
        with warnings.catch_warnings(action="ignore"):
            self.top = Scope(ast.parse(tagged.removeprefix("\ufeff")))
        self.mentions: defaultdict[str, list[Mention]] = defaultdict(list)
        self.parents: dict[ast.AST, ast.AST] = {}
        self.scopes: dict[ast.AST, Scope] = {}  # Where each node is evaluated.
        waiting = [(self.top.node, self.top)]
        while waiting:
            node, scope = waiting.pop()
            self.scopes[node] = scope
            self._note(node, scope)
            for child, inner in _children(node, scope):
                self.parents[child] = node
                waiting.append((child, inner))

    def owner(self, mention: Mention) -> Scope:
        """The scope of the variable. Built-in and undefined names count as the module's."""
        for scope in mention.scope.visible():
            declaration = scope.declared.get(mention.name)
            if isinstance(declaration, ast.Global):
                break
            if mention.name in scope.bound and not declaration:
                return scope
        return self.top

    def uses(self, name: str, scope: Scope) -> list[Mention]:
        return [mention for mention in self.mentions[name] if self.owner(mention) is scope]

    def ancestors(self, node: ast.AST) -> Iterator[ast.AST]:
        while node in self.parents:
            yield (node := self.parents[node])

    def _note(self, node: ast.AST, scope: Scope) -> None:
        identifiers, binds = [], True
        match node:
            case ast.Name():
                identifiers, binds = [node.id], not isinstance(node.ctx, ast.Load)
            case ast.arg():
                identifiers = [node.arg]
            case ast.alias():
                identifiers = [node.asname or node.name.partition(".")[0]]
            case ast.Global() | ast.Nonlocal():
                identifiers, binds = node.names, False
                scope.declared |= dict.fromkeys(map(untagged, node.names), node)
            case ast.MatchMapping(rest=str(rest)):
                identifiers = [rest]
            case _ if isinstance(defined := getattr(node, "name", None), str):
                identifiers = [defined]  # `def`, `class`, `except`, a capture, a type parameter.
        for identifier in identifiers:
            name = untagged(identifier)
            self.mentions[name].append(Mention(name, start_of(identifier), node, scope, binds))
            if binds:
                scope.bound.add(name)


def parsed_module(text: str, name: str) -> Module | None:
    try:
        return None if TAG.search(text) else Module(text, name)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None


def parameters(function: Function) -> list[ast.arg]:
    args = function.args
    declared = [*args.posonlyargs, *args.args, args.vararg, *args.kwonlyargs, args.kwarg]
    return list(filter(None, declared))


def _children(node: ast.AST, scope: Scope) -> Iterable[tuple[ast.AST, Scope]]:
    """Each with the scope in which it is evaluated."""
    children = list(ast.iter_child_nodes(node))
    if isinstance(node, Function | ast.ClassDef):
        inner = Scope(node, scope)
        inside: set[ast.AST] = {*node.body} if isinstance(node.body, list) else {node.body}
        if not isinstance(node, ast.ClassDef):
            inside.update(parameters(node))
            children.remove(node.args)
            children += ast.iter_child_nodes(node.args)
        return [(child, inner if child in inside else scope) for child in children]
    if isinstance(node, ast.arg):  # Its annotation lies outside its function.
        return [(child, scope.parent or scope) for child in children]
    if isinstance(node, _Comprehension):
        inner = Scope(node, scope)
        children = [child for child in children if not isinstance(child, ast.comprehension)]
        children += [
            part for generator in node.generators for part in ast.iter_child_nodes(generator)
        ]
        return [(child, scope if child is node.generators[0].iter else inner) for child in children]
    if isinstance(node, ast.NamedExpr):
        home = next(
            outer for outer in scope.outwards() if not isinstance(outer.node, _Comprehension)
        )
        return [(node.target, home), (node.value, scope)]
    return [(child, scope) for child in children]
