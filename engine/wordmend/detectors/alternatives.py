"""A typo among words that slashes part: `small/meduim/large`. The look-up skips those as a path."""

from collections.abc import Iterator

from wordmend.detectors._codes import MISSPELLING
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors._tokens import Tokens
from wordmend.detectors.nonword import Judge
from wordmend.induction import FILE_NAME
from wordmend.lexicon import normalize
from wordmend.text import lazy_pattern

# It may be a path all the same, so `--fix` leaves it.
TYPO_IN_ALTERNATIVES = Rule("typo-in-alternatives", MISSPELLING, Priority.LIKELY_WORD)

_ALTERNATIVES = lazy_pattern(r"\(?([^\W\d_]++(?:/[^\W\d_]++){2,})[).,;:!?]*+(?!\S)")
_SHORTEST = 5  # Folders have short names that look like typos: `usr`, `libs`.


class Alternatives(Detector):
    """Only where all the others are words, and the project has no such file or folder."""

    rules = (TYPO_IN_ALTERNATIVES,)
    reads_sentences = True

    def detect(self, passage: Tokens, context: CheckContext) -> Iterator[Fault]:
        for index in passage.indexes_without_word() if passage.text.count("/") > 1 else ():
            if found := _ALTERNATIVES.match(passage.text, passage.offsets[index]):
                yield from _typo_among(found[1].split("/"), found.start(1), context)


def _typo_among(words: list[str], start: int, context: CheckContext) -> Iterator[Fault]:
    vocabulary, keys = context.vocabulary, [normalize(word).lower() for word in words]
    match [at for at, key in enumerate(keys) if not vocabulary.is_language(key)]:
        case [at] if len(keys[at]) >= _SHORTEST and not vocabulary.accepts_in_any_case(keys[at]):
            if context.project.tally(keys[at]).standing < FILE_NAME:
                rule, _, probability, fix = context.part(Judge).verdict(Occurrence(words[at]))
                if rule.code == MISSPELLING and not rule.is_dialect:
                    start += sum(map(len, words[:at])) + at
                    end = start + len(words[at])
                    yield Fault(start, end, TYPO_IN_ALTERNATIVES, fix, probability=probability)


# wordmend:ignore meduim
