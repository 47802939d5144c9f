"""A space in the wrong place, which makes a non-word: `th ecat`, `elep hant`."""

from collections.abc import Iterator

from wordmend.correction import Reach
from wordmend.detectors._codes import MISSPELLING
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors._tokens import Tokens, Word
from wordmend.detectors.nonword import Searches, established_use
from wordmend.detectors.realword import fits_shifted
from wordmend.lexicon import is_shouted, normalize
from wordmend.models import by_neighbours

MISPLACED_SPACE = Rule(
    "misplaced-space", MISSPELLING, Priority.PHRASE, reason="a space seems to be in the wrong place"
)

_REACH = Reach(10, max_cost=2400)
_SHORTEST_LOAN = 3


class MisplacedSpaces(Detector):
    """A non-word and its neighbour are one fault if moving the space is their best fix."""

    rules = (MISPLACED_SPACE,)

    def detect(self, passage: Tokens, context: CheckContext) -> Iterator[Fault | None]:
        for first, second in passage.suspect_pairs():
            if _is_worth_a_search(first, second, passage, context):
                fix = _respaced(first, second, passage, context)
                is_slip = fix and _is_slip(fix, (first, second), context)
                yield Fault(first.start, second.end, MISPLACED_SPACE, fix) if is_slip else None


def _is_worth_a_search(first: Word, second: Word, passage: Tokens, context: CheckContext) -> bool:
    one, two, vocabulary = first.key, second.key, context.vocabulary
    return (
        second.text.islower()
        and not is_shouted(first.text)
        and one != two
        and passage.text[first.end : second.start] == " "
        and (vocabulary.accepts_in_any_case(one + two) or fits_shifted(one, two, passage.model))
        and not any(vocabulary.forbids(normalize(word.text)) for word in (first, second))
    )


def _respaced(first: Word, second: Word, passage: Tokens, context: CheckContext) -> str | None:
    found = context.part(Searches).listed.candidates(f"{first.text} {second.text}", _REACH)
    for best in by_neighbours(found, passage.around(first, second), passage.model)[:1]:
        moves_space = best.key.partition(" ")[0] != first.key
        if moves_space and best.key.replace(" ", "") == first.key + second.key:
            return best.key
    return None


def _is_slip(fix: str, words: tuple[Word, Word], context: CheckContext) -> bool:
    """`elep hant` is one fault. `env var` is two terms, though `envvar` is a term too."""
    lender = context.language.lender
    are_terms = all(
        word.is_known
        or established_use(word.key, context.project)
        or (lender and len(word.key) >= _SHORTEST_LOAN and lender.lexicon.spellings(word.key))
        or (lender and context.vocabulary.is_language(word.key))  # Only its case is wrong.
        for word in words
    )
    return not are_terms and all(map(context.vocabulary.is_language, fix.split(" ")))
