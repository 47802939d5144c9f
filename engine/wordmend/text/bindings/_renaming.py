"""Chooses the new names that are safe, and turns a binding into the changes that rename it."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from wordmend.text.bindings._binding import Binding
from wordmend.text.bindings._code import Code, Space
from wordmend.text.bindings._languages import LANGUAGES
from wordmend.text.bindings._locals import local_binding
from wordmend.text.bindings._python import python_binding
from wordmend.text.bindings._reserved import is_builtin, is_keyword

_MOST_DEFINITIONS = 5  # Tried for a use, each at the cost of resolving it.


class Renaming(NamedTuple):
    """A new name that captures and redeclares nothing."""

    new: str
    changes: list[tuple[int, int, str]] | None  # In order. None if the uses are not known.
    is_shared: bool  # Other files or cells may use the old name.


def renamings(
    code: Code, start: int, name: str, new_names: Iterable[str], cells: Sequence[Code] | None
) -> Iterator[Renaming]:
    """For the `name` that is defined or used at `start`.

    `cells` are the other cells of its notebook, which share its top level; None outside one.
    """
    if not code.text.startswith(name, start):
        return
    form = code.form_at(start)
    allowed = (new for new in dict.fromkeys(new_names) if not is_keyword(new, form))
    if binding := _binding(code, start, name, is_cell=cells is not None):
        for new in filter(binding.can_take, allowed):
            if not (binding.is_top_level and is_builtin(new, form)):
                yield Renaming(new, _changes(binding, name, new), binding.is_shared)
        return
    is_shared, spaces = not code.is_local(start, name), code.spaces_of(name) or Space.ANY
    sharers = [code, *(cells or ())] if is_shared else [code]
    for new in allowed:
        hides_builtin = is_shared and Space.VARIABLE in spaces and is_builtin(new, form)
        if not (hides_builtin or any(sharer.spaces_of(new) & spaces for sharer in sharers)):
            yield Renaming(new, None, is_shared)


def _binding(code: Code, start: int, name: str, *, is_cell: bool) -> Binding | None:
    if code.is_too_long:
        return None
    if code.form.name == "python":
        return python_binding(code.text, start, name, is_cell)
    language = LANGUAGES.get(code.form.name)
    if not (language and code.root):
        return None
    if binding := local_binding(code.text, code.root, language, start, name, is_cell):
        return binding
    # It may be a use. Its definition is most often one of the last before it.
    earlier = [at for at in code.definitions(name) if at < start]
    for at in earlier[::-1][:_MOST_DEFINITIONS]:
        binding = local_binding(code.text, code.root, language, at, name, is_cell)
        if binding and start in binding.starts:
            return binding
    return None


def _changes(binding: Binding, name: str, new: str) -> list[tuple[int, int, str]]:
    written = dict.fromkeys(sorted(binding.starts), new)
    written |= dict.fromkeys(binding.shorthands, f"{name}: {new}")
    return [(at, at + len(name), text) for at, text in written.items()]
