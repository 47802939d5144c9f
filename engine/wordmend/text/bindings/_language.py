"""How a language's table describes where a name may stand.

A *place* is written `parent.field`, or `parent` for any child of that kind of node.
"""

from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple

from tree_sitter import Node


class Role(Enum):
    """What one match of a name is, unless it declares a variable."""

    USE = auto()
    OTHER = auto()  # A member, a label, or a word in a comment or string.
    UNSURE = auto()


class Reach(Enum):
    """Where in its scope a variable starts to be visible."""

    SCOPE = auto()
    NAME = auto()
    AFTER = auto()  # After the node that declares it, so in `let x = x` the second is another.
    BODY = auto()


class Declaring(NamedTuple):
    """One way to declare a variable. The first three fields are lists, split at white space."""

    places: str
    through: str  # Nodes that may lie between the declaring node and its scope.
    scopes: str
    reach: Reach
    only_if: str = ""  # A pattern that the declaring node's text must match.


class Language(NamedTuple):
    """All that is known of a grammar. A name in a place that is not listed refuses the rename."""

    functions: str
    declaring: tuple[Declaring, ...]
    patterns: str  # Places that pass a name up to the node above, such as `[name]` or `*name`.
    uses: str
    others: str
    shorthands: str = ""  # Nodes that are both a key and a variable.
    # Takes the node at a match, its offset and the name. Its answer overrides the tables.
    special: Callable[[Node, int, str], Role | None] = lambda _node, _start, _name: None
    dynamic: str = "(?!)"  # A pattern for code that reaches variables by their names.
    # From a file's root: whether other files see the variables at its top level.
    is_script: Callable[[Node], bool] = lambda _root: False


def text_of(node: Node | None) -> str:
    return ((node and node.text) or b"").decode()


def ancestors(node: Node) -> list[Node]:
    """From the nearest to the root."""
    found: list[Node] = []
    while parent := (found[-1] if found else node).parent:
        found.append(parent)
    return found


def is_at(node: Node, places: str) -> bool:
    if not (parent := node.parent):
        return False
    for place in places.split():
        kind, _, field = place.partition(".")
        if kind == parent.type and (not field or node in parent.children_by_field_name(field)):
            return True
    return False
