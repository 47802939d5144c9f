"""Has a format's own reader confirm a cut, so that the cut changes nothing in what is read.

A grammar's parser knows whether a construct is open (_syntax_cuts.py). Any other reader is given
the text after the cut twice, with and without the text before it, and must read it alike. That
text ends in the format's closers, since a pattern for a construct matches only once it is closed.
"""

from collections.abc import Generator, Iterable
from functools import partial

from wordmend.text._guard import Guard, ParseRisk
from wordmend.text._passages import PAUSE, Passage
from wordmend.text._sections import Answer, Confirm, next_cut
from wordmend.text.formats._clock import StepClock
from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import Grammar, grammar_of

_SECONDS = 0.5  # For one step of a prose reader. The next would take twice as long.
_LONGEST_LEXED = 2_000_000  # A lexer pauses, but can take quadratic time on garbage.
_WITNESS = "Witness"  # A paragraph that any construct which is still open would swallow.


def section_end(
    text: str, start: int, form: Format, nesting: int
) -> Generator[None, None, tuple[int, int]]:
    """Where the section from `start` ends, and how far the text was read to decide that."""
    confirm: Confirm
    if grammar := grammar_of(form):
        confirm = partial(_by_parser, grammar, form.seams.containers, nesting)
    else:
        confirm = partial(_by_lexer, form) if form.is_code else partial(_by_reader, form, nesting)
    return next_cut(text, start, form.seams, confirm)


def _by_parser(
    grammar: Grammar, containers: tuple[str, ...], nesting: int, text: str, cut: int | None
) -> Generator[None, None, Answer]:
    from wordmend.text.formats import _syntax, _syntax_cuts  # Prose needs no tree-sitter.

    if grammar.stalls_on(text):
        return Answer.UNREADABLE
    language, _ = _syntax.load(grammar.module, grammar.function, grammar.query)
    answer = _syntax_cuts.judge_cut(
        language, grammar.twin(text), cut, containers, nesting, grammar.tracks_indents
    )
    yield None
    return answer


def _by_lexer(form: Format, text: str, cut: int | None) -> Generator[None, None, Answer]:
    if cut is None:
        return Answer.UNREADABLE if len(text) > _LONGEST_LEXED else Answer.REFUSED
    text += form.seams.closers
    across = yield from _after(cut, form.read(text))
    alone = yield from _after(0, form.read(text[cut:]))
    return Answer.CONFIRMED if across == alone else Answer.REFUSED


def _by_reader(
    form: Format, nesting: int, text: str, cut: int | None
) -> Generator[None, None, Answer]:
    risks: list[ParseRisk] = []
    guard, clock = Guard(nesting, risks.append), StepClock()
    if cut is not None:
        line = text[cut:].splitlines()[0]
        text = f"{text[:cut]}{line}\n\n{_WITNESS}\n\n{form.seams.closers}"
    wanted_from = cut or len(text)
    read = form.read(text, guard._replace(wanted_from=wanted_from))
    across = yield from _after(wanted_from, clock.timed(read))
    if risks:
        return Answer.UNREADABLE
    if cut is not None and any(passage.text == _WITNESS for passage in across):
        alone = yield from _after(0, form.read(text[cut:], guard))
        if across == alone:
            return Answer.CONFIRMED
    return Answer.SLOW if clock.longest > _SECONDS else Answer.REFUSED


def _after(cut: int, read: Iterable[Passage]) -> Generator[None, None, list[Passage]]:
    """The passages that reach past the cut, with offsets from it."""
    found = []
    for passage in read:
        if passage is PAUSE:
            yield None
        elif passage.start + len(passage.text) > cut:
            found.append(passage._replace(start=passage.start - cut))
    return found
