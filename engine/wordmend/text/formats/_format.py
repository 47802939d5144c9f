"""The interface that each format module fills in."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from wordmend.text._declared import Declared
from wordmend.text._guard import UNREPORTED, Guard
from wordmend.text._passages import Passage, Protects, passages
from wordmend.text._sections import Seams
from wordmend.text.formats._protection import protect_data_and_labels

Reader = Callable[[str, Guard], Iterator[Passage]]


class Format(NamedTuple):
    """A kind of document: how to recognise it, cut it, read it and write a comment in it."""

    name: str
    # Space-separated and in lower case: language ids, `.endings`, and `/whole-file-names`.
    known_as: str
    reader: Reader
    seams: Seams
    # Templates for `%`. In code, the first that the reader takes for a comment is used.
    comments: tuple[str, ...]
    is_code: bool = False
    terms: tuple[str, ...] = ()  # The lists in dictionaries/software/ that hold in it.
    # Its lexer was picked among several with no decisive evidence, so code may pass for comments.
    is_guessed: bool = False
    # The spans of a text in which names are used or mentioned. By default all of it for code that
    # has a grammar, and else none.
    names_in: Callable[[str], list[tuple[int, int]]] | None = None
    host: "Format | None" = None  # For a template, the format of what it makes.
    # A mask in which directives and the user's patterns are sought, if the text is encoded.
    unescaped: Callable[[str], str] = str
    # If a document's head says how to read the rest: the format for that, under a name of its own.
    for_text: "Callable[[str], Format | None] | None" = None
    declares: Callable[[str], Declared] | None = None  # The languages that its markup names.
    # `--fix` may change its prose. For code, having a grammar is enough.
    is_fixable: bool = False
    # `--fix` may change those of its parts whose own formats allow that.
    is_fixed_by_part: bool = False
    protects: Protects = protect_data_and_labels  # Asked only about prose, so never in code.

    def read(self, text: str, guard: Guard = UNREPORTED) -> Iterator[Passage]:
        """The passages of a text, in the order of their starts."""
        return self.reader(text, guard)


def prose_reader(mask: Callable[[str], str]) -> Reader:
    """The reader of a format whose mask leaves only prose."""
    return lambda text, _guard: passages(mask(text))


def whole_text(text: str) -> list[tuple[int, int]]:
    return [(0, len(text))]
