"""The screen of `wordmend review`, and its keys."""

import os
from collections.abc import Callable, Iterator
from functools import cache, partial

from prompt_toolkit import Application
from prompt_toolkit.application import get_app
from prompt_toolkit.filters import Condition, Filter
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.key_binding import KeyBindings
from prompt_toolkit.layout import ConditionalContainer, FormattedTextControl, HSplit, Layout, Window
from prompt_toolkit.output import ColorDepth
from prompt_toolkit.styles import Style
from prompt_toolkit.widgets import TextArea

from wordmend.service import Kind, details_of
from wordmend_server.cli._output import counted, printable
from wordmend_server.cli.review._drafts import Draft, Place
from wordmend_server.cli.review._proofreading import Proofreading, Word

_STYLE = {
    "bar": "reverse",
    "word": "bold underline ansired",
    "place": "ansicyan",
    "dim": "ansibrightblack",
    "key": "bold ansiyellow",
    "fix": "ansigreen",
    "message": "bold",
}
_KINDS = {Kind.STRING.value: "a string", Kind.NAME.value: "a name"}
_FEW_PLACES = 3  # Each is shown with the lines around it.
_MOST_SHOWN = 50
_INDENT = "    "
_ESCAPE_SECONDS = 0.05  # To wait for the rest of a key that starts as Escape does.


def show(proofreading: Proofreading) -> None:
    """Until the user quits."""
    _Screen(proofreading).application.run()


class _Screen:
    """It stays at the end of the pass, so that the last choice can still be undone."""

    def __init__(self, proofreading: Proofreading) -> None:
        self._pass = proofreading
        self._scrolled = 0  # In places.
        self._is_typing = False
        self._typed = TextArea(prompt=" Replace with: ", multiline=False, height=1)
        self._places = Window(
            FormattedTextControl(self._place_lines, focusable=True, show_cursor=False)
        )
        below = partial(Window, wrap_lines=True, dont_extend_height=True)
        parts = [
            Window(FormattedTextControl(self._title), height=1, style="class:bar"),
            below(FormattedTextControl(self._heading)),
            self._places,
            below(FormattedTextControl(self._menu)),
            ConditionalContainer(self._typed, Condition(lambda: self._is_typing)),
            below(FormattedTextControl(self._message), style="class:message"),
            below(FormattedTextControl(self._help)),
        ]
        self.application = Application[None](
            Layout(HSplit(parts), focused_element=self._places),
            Style.from_dict(_STYLE),
            key_bindings=self._keys(),
            full_screen=True,
            color_depth=ColorDepth.MONOCHROME if os.environ.get("NO_COLOR") else None,
        )
        self.application.ttimeoutlen = _ESCAPE_SECONDS

    def _keys(self) -> KeyBindings:
        keys, own, is_typing = KeyBindings(), self._pass, Condition(lambda: self._is_typing)

        def bind(names: str, action: Callable[[], None], when: Filter = ~is_typing) -> None:
            for name in names.split():
                keys.add(name, filter=when, eager=True)(lambda _: self._do(action))

        for digit in range(1, 10):
            bind(str(digit), partial(self._take, digit - 1))
        bind("p", lambda: own.go_by_place(True))
        bind("escape", lambda: own.go_by_place(False))
        bind("e", self._start_typing)
        bind("a", partial(own.add, to_project=False))
        bind("w", partial(own.add, to_project=True))
        bind("s space", own.skip)
        bind("u", own.undo)
        bind("down j", partial(self._scroll, 1))
        bind("up k", partial(self._scroll, -1))
        bind("q c-c c-d", lambda: get_app().exit())
        bind("enter", partial(self._stop_typing, is_meant=True), is_typing)
        bind("escape c-c", partial(self._stop_typing, is_meant=False), is_typing)
        # Pasted text would otherwise be taken for keys.
        keys.add("<bracketed-paste>", filter=~is_typing)(lambda _: None)
        return keys

    def _do(self, action: Callable[[], None]) -> None:
        """The library would print a crash, and then go on to take keys."""
        word = self._pass.word
        try:
            if not get_app().is_done:
                action()
        except Exception as error:
            get_app().exit(exception=error)
        self._scrolled *= self._pass.word is word

    def _take(self, index: int) -> None:
        if self._pass.word and index < len(self._pass.word.menu):
            self._pass.replace(self._pass.word.menu[index][1])

    def _scroll(self, by: int) -> None:
        places = self._pass.word.places if self._pass.word else []
        self._scrolled = max(min(self._scrolled + by, len(places) - 1), 0)

    def _start_typing(self) -> None:
        if self._pass.word:
            self._is_typing, self._typed.text = True, ""
            get_app().layout.focus(self._typed)

    def _stop_typing(self, *, is_meant: bool) -> None:
        self._is_typing, fix = False, " ".join(self._typed.text.split())
        get_app().layout.focus(self._places)
        if is_meant and fix and fix.isprintable():
            self._pass.replace(fix)

    def _title(self) -> str:
        done, total = self._pass.progress
        where = f"word {done + 1:,} of {total:,}" if self._pass.word else "done"
        return f" wordmend review   {where}   {counted(self._pass.replaced, 'place')} changed"

    def _heading(self) -> StyleAndTextTuples:
        if not (word := self._pass.word):
            return [("", "\n That was the last word.")]
        row, files = word.places[0].row, len({place.draft for place in word.places})
        extent = f"{counted(len(word.places), 'place')} in {counted(files, 'file')}"
        if word.is_by_place:
            extent = f"this place only, and {len(word.places) - 1:,} to come"
        shown = printable(" ".join(row.word.split()))
        return [("", "\n "), ("class:word", shown), ("", f"   {row.code}, {extent}\n")]

    def _place_lines(self) -> StyleAndTextTuples:
        if not (word := self._pass.word):
            return []
        places = (
            word.places[:1] if word.is_by_place else word.places[self._scrolled :][:_MOST_SHOWN]
        )
        around = 3 if word.is_by_place else int(len(word.places) <= _FEW_PLACES)
        width, lines = get_app().output.get_size().columns, cache(Draft.lines)
        return [
            piece
            for place in places
            for piece in _in_context(place, lines(place.draft), around, width - len(_INDENT))
        ]

    def _menu(self) -> StyleAndTextTuples:
        if not (word := self._pass.word):
            return []
        fixes = [(str(digit), printable(shown)) for digit, (shown, _) in enumerate(word.menu, 1)]
        menu = _labelled(fixes, "class:fix") or [("", " No suggestion.")]
        return [("", "\n"), *menu, ("class:dim", _caution(word))]

    def _message(self) -> str:
        return f" {printable(self._pass.message)}"

    def _help(self) -> StyleAndTextTuples:
        word = self._pass.word
        if self._is_typing:
            return _labelled([("Enter", "replace"), ("Esc", "cancel")])
        if not word:
            return _labelled([("u", "undo"), ("q", "quit")])
        mode = ("Esc", "all places") if word.is_by_place else ("p", "place by place")
        keys = [
            ("1-9", "replace" if word.is_by_place else "replace everywhere"),
            ("e", "type a fix"),
            mode,
        ]
        if details_of(word.finding).may_be_listed:
            keys += [("a", "add to my words"), ("w", "add to the project's")]
        return _labelled([*keys, ("s", "skip"), ("u", "undo"), ("q", "quit")])


def _caution(word: Word) -> str:
    if word.is_name:
        return "\n This renames it in its own file, and in no other."
    has_code = any(place.row.kind in _KINDS for place in word.places)
    if not word.is_by_place and (has_code or word.has_come_again):
        return "\n Strings, names and quotations are changed only place by place."
    return ""


def _labelled(items: list[tuple[str, str]], style: str = "") -> StyleAndTextTuples:
    """Keys with what each does, in as many lines as they need."""
    pieces: StyleAndTextTuples = []
    width, used = get_app().output.get_size().columns, 0
    for key, label in items:
        size = len(key) + len(label) + 3
        if used and used + size > width:
            pieces, used = [*pieces, ("", "\n")], 0
        pieces += [("class:key", f" {key} "), (style, f"{label} ")]
        used += size
    return pieces


def _in_context(
    place: Place, lines: list[str], around: int, width: int
) -> Iterator[tuple[str, str]]:
    row = place.row
    kind = f"  in {_KINDS[row.kind]}" if row.kind in _KINDS else ""
    yield from [
        ("class:place", f" {printable(place.draft.job.name)}:{row.line}"),
        ("class:dim", f"{kind}\n"),
    ]
    for number in range(max(row.line - around, 1), min(row.end_line + around, len(lines)) + 1):
        line = lines[number - 1]
        if not row.line <= number <= row.end_line:
            yield "class:dim", f"{_INDENT}{_plain(line[:width])}\n" if line.strip() else ""
            continue
        start = row.column - 1 if number == row.line else 0
        end = row.end_column - 1 if number == row.end_line else len(line)
        before = _plain(line[max(start - width, 0) : start])
        if len(before) + end - start > width * 3 // 4:  # The word must stay in sight.
            before = f"…{before[-(width // 3) :]}"
        yield from [("", _INDENT + before), ("class:word", _plain(line[start:end]))]
        yield "", f"{_plain(line[end : end + width])}\n"
    yield "", "\n" * bool(around)


def _plain(text: str) -> str:
    return printable(text.replace("\t", "    "))
