"""Writes a change as a fault: its rule, its span, and the text that replaces that span."""

from wordmend.detectors._codes import GRAMMAR
from wordmend.detectors._rules import Fault, Origin, Priority, Rule
from wordmend.detectors.sentence._change import Change
from wordmend.lexicon import capitalize, restyle
from wordmend.models.tagger import Action
from wordmend.text import Piece, Sentence


def _missing(origin: Origin) -> str:
    return f'missing "{_surplus(str(origin.fault.replacement), origin.typed)}"?'


def _extra(origin: Origin) -> str:
    return f'extra "{_surplus(origin.typed, str(origin.fault.replacement))}"?'


def _surplus(pair: str, word: str) -> str:
    first, second = pair.split()
    return second if first.lower() == word.lower() else first


MISSING_WORD = Rule(
    "missing-word",
    GRAMMAR,
    Priority.LIKELY_GRAMMAR,
    _missing,
    reason="the sentence seems to lack a word here",
)
EXTRA_WORD = Rule(
    "extra-word",
    GRAMMAR,
    Priority.LIKELY_GRAMMAR,
    _extra,
    reason="the sentence seems to have a word too many here",
)
WRONG_ENDING = Rule(
    "wrong-ending",
    GRAMMAR,
    Priority.LIKELY_GRAMMAR,
    '{word}: wrong ending? "{fix}"',
    reason="the sentence seems to need another form of this word",
)
UNFIT_WORD = Rule(
    "unfit-word",
    GRAMMAR,
    Priority.LIKELY_GRAMMAR,
    "{word}: did you mean {fix}?",
    reason="another word fits the sentence much better",
)
DOUBTFUL_WORD = Rule(
    "doubtful-word",
    GRAMMAR,
    Priority.LIKELY_WORD,
    'Perhaps a slip: "{word}"',
    reason="it may have been typed for a word like it",
)
SENTENCE_RULES = (MISSING_WORD, EXTRA_WORD, WRONG_ENDING, UNFIT_WORD, DOUBTFUL_WORD)


def fault_for(change: Change, sentence: Sentence, passage: str) -> Fault | None:
    """None for a missing or extra word that has no word beside it, for the fault to span."""
    if change.action is Action.INSERT:
        return _insertion(change, sentence, passage)
    if change.action is Action.DELETE:
        return _deletion(change.word, sentence, passage)
    start, end, _ = sentence[change.word]
    rule = WRONG_ENDING if change.action is Action.INFLECT else UNFIT_WORD
    return Fault(start, end, rule, replacement=restyle(change.meant, passage[start:end]))


def _insertion(change: Change, sentence: Sentence, passage: str) -> Fault | None:
    before, after = sentence[change.word - 1 : change.word + 1]
    if before.end == after.start:
        may_lead, may_follow = not _is_word(before, passage), _is_word(before, passage)
    else:
        may_lead, may_follow = not _opens_markup(change.word, sentence, passage), True
    if may_lead and _is_word(after, passage):
        text = f"{change.meant} {passage[after.start : after.end]}"
        return Fault(after.start, after.end, MISSING_WORD, replacement=text)
    if may_follow and _is_word(before, passage):
        text = f"{passage[before.start : before.end]} {change.meant}"
        return Fault(before.start, before.end, MISSING_WORD, replacement=text)
    return None


def _deletion(at: int, sentence: Sentence, passage: str) -> Fault | None:
    extra = sentence[at]
    beside = [
        own for own in (*sentence[at + 1 : at + 2], *sentence[:at][-1:]) if _is_word(own, passage)
    ]
    # A fix across a line's end joins two lines, so that neighbour is the second choice.
    for kept in sorted(beside, key=lambda own: _gap(own, extra, passage) != " "):
        if (gap := _gap(kept, extra, passage)) == " " or "\n" in gap:
            text = passage[kept.start : kept.end]
            text = capitalize(text) if extra.text.istitle() and kept.start > extra.start else text
            span = min(kept.start, extra.start), max(kept.end, extra.end)
            return Fault(*span, EXTRA_WORD, replacement=text)
    return None


def _opens_markup(at: int, sentence: Sentence, passage: str) -> bool:
    """Emphasis and links leave wide gaps in a mask, and those come in pairs."""
    gaps = [_gap(sentence[place], sentence[place + 1], passage) for place in range(at)]
    are_wide = [len(gap) > 1 and "\n" not in gap for gap in gaps]
    return are_wide[-1] and sum(are_wide) % 2 == 1


def _gap(one: Piece, other: Piece, passage: str) -> str:
    return passage[min(one.end, other.end) : max(one.start, other.start)]


def _is_word(piece: Piece, passage: str) -> bool:
    """And written as it reads, with no entity or escape in it."""
    written = passage[piece.start : piece.end]
    return piece.text[0].isalnum() and written.replace("’", "'") == piece.text
