"""Two compounds that share a part, which is written once: `Ein- und Ausgabe`."""

from collections.abc import Iterator

from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector
from wordmend.detectors._rules import ACCEPTED, Fault
from wordmend.detectors._suspects import Suspect
from wordmend.detectors._tokens import Tokens
from wordmend.lexicon import normalize
from wordmend.text import HYPHENS, WORD, lazy_pattern

_OPEN_END = lazy_pattern(rf"[{HYPHENS}](?:[\s,/)]|\Z)")
_OPEN_START = lazy_pattern(rf"(?<=[\s/(][{HYPHENS}])")
_REACH, _WORDS_TRIED = 100, 5
_SHORTEST_PART = 3
_LINK = "s"  # It may end the first part of any compound.


class SuspendedHyphens(Detector):
    """A part is right if it makes a word with a part of a neighbour."""

    def detect(self, passage: Tokens, context: CheckContext) -> Iterator[Fault]:
        for suspect in passage.undecided if context.language.customs.suspends_hyphens else ():
            wholes = _completions(suspect, passage.text)
            if any(context.vocabulary.is_language(normalize(whole).lower()) for whole in wholes):
                yield Fault(suspect.start, suspect.end, ACCEPTED)


def _completions(part: Suspect, text: str) -> Iterator[str]:
    if text.startswith(tuple(HYPHENS), part.end) and part.text.endswith(_LINK):
        yield part.text.removesuffix(_LINK)
    if _OPEN_END.match(text, part.end):
        for word in WORD.findall(text, part.end, part.end + _REACH)[:_WORDS_TRIED]:
            yield from (part.text + word[at:] for at in range(len(word) - _SHORTEST_PART))
    if _OPEN_START.match(text, part.start):
        yield part.text  # A noun, without its capital.
        for word in WORD.findall(text, max(part.start - _REACH, 0), part.start)[-_WORDS_TRIED:]:
            yield from (word[:at] + part.text for at in range(_SHORTEST_PART, len(word) + 1))


# wordmend:ignore Ein und Ausgabe
