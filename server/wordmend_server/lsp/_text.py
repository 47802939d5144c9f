"""One version of a document's text, and the mapping between its offsets and LSP positions."""

from bisect import bisect_right

from lsprotocol import types

from wordmend_server.workspace._decoding import line_starts

# The codec and the bytes in one unit, for each position encoding.
ENCODINGS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Text:
    """It never changes, so a check that is under way always sees the text that it started on."""

    def __init__(self, content: str, encoding: str, starts: list[int] | None = None) -> None:
        self.content = content
        self._encoding = encoding
        self._starts = starts or line_starts(content)
        self._latest = (0, 0)  # An offset and its column, from which the next is counted on.

    def edited(self, change: types.TextDocumentContentChangeEvent) -> "Text":
        if not isinstance(change, types.TextDocumentContentChangePartial):
            return Text(change.text, self._encoding)
        start, end = self.offsets(change.range)
        content = self.content[:start] + change.text + self.content[end:]
        shift = len(content) - len(self.content)

        # Scan whole lines, and one more before them: the edit may join a CR and an LF.
        first = max(bisect_right(self._starts, start) - 2, 0)
        last = bisect_right(self._starts, end)
        low = self._starts[first]
        later = [offset + shift for offset in self._starts[last:]]
        inside = line_starts(content[low : later[0]] if later else content[low:])
        starts = self._starts[:first] + [low + offset for offset in inside] + later[1:]
        return Text(content, self._encoding, starts)

    def offsets(self, span: types.Range) -> tuple[int, int]:
        start, end = sorted((self._offset(span.start), self._offset(span.end)))
        return start, end

    def range(self, start: int, end: int) -> types.Range:
        """Ranges that are asked for in ascending order take linear time, also on one long line."""
        return types.Range(self._position(start), self._position(end))

    def _offset(self, position: types.Position) -> int:
        """A place past the end of a line or of the text is that end."""
        if position.line >= len(self._starts):
            return len(self.content)
        start = self._starts[position.line]
        following = self._starts[position.line + 1 : position.line + 2] or [len(self.content)]
        head = self.content[start : min(following[0], start + position.character)].rstrip("\r\n")
        if head.isascii():
            return start + len(head)
        # The most characters that fit, so a place inside a character is its start.
        fitting = bisect_right(
            range(len(head) + 1), position.character, key=lambda count: self._units(head[:count])
        )
        return start + fitting - 1

    def _position(self, offset: int) -> types.Position:
        line = bisect_right(self._starts, offset) - 1
        known, column = self._latest
        if not self._starts[line] <= known <= offset:
            known, column = self._starts[line], 0
        column += self._units(self.content[known:offset])
        self._latest = (offset, column)
        return types.Position(line, column)

    def _units(self, piece: str) -> int:
        codec, width = ENCODINGS[self._encoding]
        return len(piece.encode(codec, "surrogatepass")) // width
