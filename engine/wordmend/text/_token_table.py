"""The pass that reads every character: it cuts text into tokens, and gives each distinct one an id.

A token is a chunk, that is, a run without white space. Whatever is known of a token is worked out
once, and kept in a list under its id. The index, the look-up, the sieve and the search for
mentioned names all read these ids.

This module is compiled with Cython; its C types are in the .pxd file.
"""

from wordmend.text._scans import long_names
from wordmend.text._words import CHUNK

# Interpreted, a regular expression is many times faster than a loop over characters.
_IS_COMPILED = not __file__.endswith(".py")
_USUAL_LENGTH = 12


class TokenTable:
    """`texts` has the tokens by id, in the order of their first use.

    It only grows. `weight` is their number, with a long one counted as several, so that its owner
    knows when to start a new table.
    """

    def __init__(self) -> None:
        self.texts: list[str] = []
        self.weight = 0
        self._ids: dict[str, int] = {}

    def cut(self, text: str, start: int, end: int) -> tuple[list[int], list[int]]:
        """The ids of the tokens of `text[start:end]`, and their offsets in `text`."""
        ids: list[int] = []
        offsets: list[int] = []
        if not _IS_COMPILED:
            for chunk in CHUNK.finditer(text, start, end):
                ids.append(self.id_of(chunk[0]))
                offsets.append(chunk.start())
            return ids, offsets
        end = min(end, len(text))
        opened = -1
        for at in range(start, end):
            character = text[at]
            if not character.isspace():
                opened = at if opened < 0 else opened
            elif opened >= 0:
                ids.append(self.id_of(text[opened:at]))
                offsets.append(opened)
                opened = -1
        if opened >= 0:
            ids.append(self.id_of(text[opened:end]))
            offsets.append(opened)
        return ids, offsets

    def cut_names(self, text: str, start: int, end: int) -> tuple[list[int], list[int]]:
        """The same for the long names in code, each of which is then a token."""
        names, offsets = long_names(text, start, end)
        return [self.id_of(name) for name in names], offsets

    def id_of(self, token: str) -> int:
        number = self._ids.get(token)
        if number is None:
            number = self._ids[token] = len(self.texts)
            self.texts.append(token)
            self.weight += 1 + len(token) // _USUAL_LENGTH
        return number
