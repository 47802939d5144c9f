"""One version of a document's text, and the mapping between its offsets and LSP positions."""

from bisect import bisect_right

from lsprotocol import types

from wordmend_server.workspace import LINE_END

_MARK_SPACING = 4000
_PIECES = 4

# The codec and the bytes in one unit, for each position encoding.
ENCODINGS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Text:
    """One immutable version of a text, so that a running check always sees what it started on.

    It records the offset of only one line in many, so an edit has few offsets to move.
    """

    def __init__(self, content: str, encoding: str) -> None:
        self.content = content
        self._encoding = encoding
        self._marks, self._lines = [0], [0]  # Offsets, and the numbers of the lines there.
        self._is_marked = False
        self._latest = (0, 0, 0)  # An offset with its line and column, to count the next from.

    def edited(self, change: types.TextDocumentContentChangeEvent) -> "Text":
        if not isinstance(change, types.TextDocumentContentChangePartial):
            return Text(change.text, self._encoding)
        start, end = self.offsets(change.range)
        new = Text(_spliced(self.content, start, end, change.text), self._encoding)
        shift = len(new.content) - len(self.content)

        # A mark at either end of the edit must go too, since the edit may join a CR and an LF.
        before, after = max(bisect_right(self._marks, start - 1), 1), bisect_right(self._marks, end)
        new._marks, new._lines = self._marks[:before], self._lines[:before]
        later = [mark + shift for mark in self._marks[after:]]
        new._mark_up_to(later[0] if later else len(new.content))
        if later:
            gained = new._lines[-1] + new._line_ends(new._marks[-1], later[0]) - self._lines[after]
            new._marks += later
            new._lines += [line + gained for line in self._lines[after:]]
        return new

    def offsets(self, span: types.Range) -> tuple[int, int]:
        start, end = sorted((self.offset(span.start), self.offset(span.end)))
        return start, end

    def range(self, start: int, end: int) -> types.Range:
        """Ranges that are asked for in ascending order take linear time, also on one long line."""
        return types.Range(types.Position(*self.place(start)), types.Position(*self.place(end)))

    def place(self, offset: int) -> tuple[int, int]:
        """The line and the column."""
        known, line, column = self._latest
        if not 0 <= offset - known <= _MARK_SPACING:
            self._mark_up_to(len(self.content))
            mark = bisect_right(self._marks, offset) - 1
            if not self._marks[mark] <= known <= offset:
                known, line, column = self._marks[mark], self._lines[mark], 0
        if ends := self._line_ends(known, offset):
            known = max(self.content.rfind(end, known, offset) for end in "\r\n") + 1
            line, column = line + ends, 0
        self._latest = (offset, line, column + self._units(self.content[known:offset]))
        return self._latest[1:]

    def _mark_up_to(self, limit: int) -> None:
        while not self._is_marked:
            end = LINE_END.search(self.content, self._marks[-1] + _MARK_SPACING, limit)
            if end and end.end() < limit:
                self._lines.append(self._lines[-1] + self._line_ends(self._marks[-1], end.end()))
                self._marks.append(end.end())
            else:
                self._is_marked = True

    def _line_ends(self, start: int, end: int) -> int:
        count = self.content.count
        returns = count("\r", start, end)
        return count("\n", start, end) + (returns and returns - count("\r\n", start, end))

    def offset(self, position: types.Position) -> int:
        """A place past the end of a line or of the text is that end."""
        self._mark_up_to(len(self.content))
        mark = bisect_right(self._lines, position.line) - 1
        start = self._marks[mark]
        for _ in range(position.line - self._lines[mark]):
            if not (end := LINE_END.search(self.content, start)):
                return len(self.content)
            start = end.end()
        head = self.content[start : start + position.character]
        head = head[: end.start()] if (end := LINE_END.search(head)) else head
        if head.isascii():
            return start + len(head)
        # The most characters that fit, so a place inside a character is its start.
        fitting = bisect_right(
            range(len(head) + 1), position.character, key=lambda count: self._units(head[:count])
        )
        return start + fitting - 1

    def _units(self, piece: str) -> int:
        codec, width = ENCODINGS[self._encoding]
        return len(piece.encode(codec, "surrogatepass")) // width


def _spliced(content: str, start: int, end: int, new: str) -> str:
    """It grows in place. To join three parts would hold a long text three times over."""
    spliced, step = content[:start], len(content) // _PIECES + 1
    spliced += new
    for at in range(end, len(content), step):
        spliced += content[at : at + step]
    return spliced
