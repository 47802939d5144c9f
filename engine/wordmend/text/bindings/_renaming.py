"""Turns a binding into the changes that rename it."""

from collections.abc import Iterable, Iterator

from wordmend.text.bindings._binding import Binding

_LONGEST = 1_000_000  # Characters. The whole text is parsed while the user waits for a menu.


def renamings(
    text: str, language: str, start: int, name: str, new_names: Iterable[str], *, is_cell: bool
) -> Iterator[tuple[str, list[tuple[int, int, str]]]]:
    """Each new name that the `name` defined at `start` can take, with its changes in order.

    A notebook's cell shares its top level with cells that are not in `text`.
    """
    if len(text) > _LONGEST or not text.startswith(name, start):
        return
    if binding := _binding(text, language, start, name, is_cell):
        for new in filter(binding.can_take, dict.fromkeys(new_names)):
            written = dict.fromkeys(sorted(binding.starts), new)
            written |= dict.fromkeys(binding.shorthands, f"{name}: {new}")
            yield new, [(at, at + len(name), it) for at, it in written.items()]


def _binding(text: str, language: str, start: int, name: str, is_cell: bool) -> Binding | None:
    if language == "python":
        from wordmend.text.bindings._python import python_binding

        return python_binding(text, start, name, is_cell)
    from wordmend.text.bindings._locals import local_binding

    return local_binding(text, language, start, name, is_cell)
