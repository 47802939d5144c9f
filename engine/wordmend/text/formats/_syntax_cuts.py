"""Confirms a cut in source code, from the parse of the text up to a little past it."""

from tree_sitter import Language, Node

from wordmend.text._sections import Answer
from wordmend.text.formats import _syntax

_PACED_BYTES = 150_000  # Far fewer than in reading, as the next text to try is twice as long.
_BYTES_AN_ERROR = 200  # With more errors than one in so many bytes, a text is not in its language.


def judge_cut(
    language: Language,
    twin: str,
    cut: int | None,
    containers: tuple[str, ...],
    nesting: int,
    tracks_indents: bool,
) -> Answer:
    """Confirm a cut that lies between two constructs, whatever may come after this text."""
    if cut is not None:  # The fewer constructs the end breaks, the more of the tree is of use.
        ends = (twin.rfind(gap, cut) for gap in ("\n\n", "\n\r\n", "\n"))
        twin = twin[: next((end + 1 for end in ends if end >= 0), None)]
    source = _syntax.Source(twin.encode(), _PACED_BYTES, ends_at_open_token=True)
    if _syntax.risk_before(twin, source.content, nesting, tracks_indents):
        return Answer.UNREADABLE
    root = source.parse(language)
    if source.is_late or (cut is None and _is_garbage(root, len(twin))):
        return Answer.UNREADABLE
    if cut is None or cut >= source.settled:
        return Answer.REFUSED
    is_clear = _is_between(root, cut, containers) or (
        "ERROR" in containers
        and not twin[source.settled :].strip()
        and _is_in_broken_code(root, len(twin) - len(twin[cut:].lstrip()))
    )
    return Answer.CONFIRMED if is_clear else Answer.REFUSED


def _is_between(node: Node, cut: int, containers: tuple[str, ...]) -> bool:
    """Whether only containers span the cut, and a construct follows it."""
    after = _child_past(node, cut)
    if node.is_error or after is None:
        return False
    if after.start_byte < cut:
        return after.type in containers and _is_between(after, cut, containers)
    # An error that only the end of the text causes stops short of any comments before that end.
    code = [child for child in node.children if "comment" not in child.type]
    before = next((child for child in reversed(code) if child.end_byte <= cut), None)
    after = next((child for child in code if child.end_byte > cut), None)
    if after is None or (before and before.has_error):
        return False
    # What follows must not need the text before it, as the body of `class A:` does.
    return after.is_named and not after.is_error and not (node.parent and after.type == "block")


def _is_garbage(root: Node, size: int) -> bool:
    allowed, faulty = size // _BYTES_AN_ERROR, [root]
    while faulty and allowed >= 0:
        node = faulty.pop()
        allowed -= node.is_error
        faulty += (child for child in node.children if child.has_error)
    return allowed < 0


def _is_in_broken_code(root: Node, at: int) -> bool:
    """Whether a token starts at `at`, after an error that no later text can mend.

    A bracket that was just typed can make one error of all that follows. An error that comes only
    from the end of the text reaches to that end, whereas after a true one the parser goes on.
    """
    node, is_broken = root, False
    while (child := _child_past(node, at)) and node.start_byte < at:
        is_broken = is_broken or any(
            (child.is_error or (child.has_error and child.end_byte <= at))
            and child.start_byte < at
            and child.end_byte < _end_of_code(node)
            for child in node.children
        )
        if child.start_byte >= at:
            return is_broken and child.start_byte == at
        if not child.has_error or child.type == "string":
            return False
        node = child
    return False


def _end_of_code(node: Node) -> int:
    return next((child.end_byte for child in reversed(node.children) if child.type != "comment"), 0)


def _child_past(node: Node, at: int) -> Node | None:
    return next((child for child in node.children if child.end_byte > at), None)
