"""Standard input for `check`, which as an editor's filter must never lose it."""

import sys

_BLOCK = 1 << 16


class StandardInput:
    """Keeps what it has read, so that all of the input can still be printed after an error."""

    def __init__(self) -> None:
        self._head = b""
        self._is_answered = False

    def read(self, most: int) -> bytes:
        """At most that many bytes. The rest stays unread."""
        blocks = []
        while most and (block := sys.stdin.buffer.read(min(most, _BLOCK))):
            blocks.append(block)
            most -= len(block)
        self._head = b"".join(blocks)
        return self._head

    def answer(self, data: bytes) -> None:
        """Print this in place of the input."""
        self._is_answered = True
        sys.stdout.buffer.write(data)

    def pass_through(self) -> None:
        """Print the input as it came, unless it has been answered."""
        if not self._is_answered:
            self.answer(self._head)
            # At a terminal, this would wait for text that nobody means to type.
            while not sys.stdin.isatty() and (block := sys.stdin.buffer.read(_BLOCK)):
                sys.stdout.buffer.write(block)
