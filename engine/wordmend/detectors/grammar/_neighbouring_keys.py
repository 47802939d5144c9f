"""A digit or a mark that was struck for the key beside it: `th3`, `don;t`."""

import re
from collections.abc import Iterator

from wordmend.detectors._codes import GRAMMAR
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors._tokens import Tokens
from wordmend.lexicon import restyle
from wordmend.models import neighbours

NEIGHBOURING_KEY = Rule(
    "neighbouring-key",
    GRAMMAR,
    Priority.GRAMMAR,
    '{word}: a slip of the finger for "{fix}"?',
    reason="it has a digit or a mark in place of the key beside that",
)
# The letters before the mark are seldom a word, and a fix for those alone would leave the mark.
_IN_CONTRACTION = NEIGHBOURING_KEY._replace(priority=Priority.PHRASE)

# On QWERTY. The neighbours of a digit are nearly the same on QWERTZ and AZERTY.
_BESIDE = {
    "1": "q", "2": "qw", "3": "we", "4": "er", "5": "rt", "6": "ty", "7": "yu", "8": "ui",
    "9": "io", "0": "op", ";": "'l", "[": "p",
}  # fmt: skip
_STRUCK = re.compile(r"(?=\S{3})([A-Z]?[a-z]*)([0-9;\[])([a-z]*)(?=[.,!?]?(?:\s|\Z))")


class NeighbouringKeys(Detector):
    """`sha1` and `line4` are names. So the word has to be usual beside both its neighbours."""

    rules = (NEIGHBOURING_KEY,)
    reads_sentences = True

    def detect(self, passage: Tokens, context: CheckContext) -> Iterator[Fault]:
        for index in passage.indexes_without_word():
            found = _STRUCK.match(passage.text, passage.offsets[index])
            if found and (fix := _meant(found, passage, context)):
                replacement = restyle(fix, found[1] + found[3])
                rule = _IN_CONTRACTION if "'" in fix else NEIGHBOURING_KEY
                yield Fault(*found.span(), rule, replacement=replacement)


def _meant(found: re.Match[str], passage: Tokens, context: CheckContext) -> str | None:
    head, struck, tail = found[1].lower(), found[2], found[3]
    model, is_word = passage.model, context.vocabulary.is_language
    is_numbered = not tail and (not struck.isdigit() or (len(head) > 2 and is_word(head)))
    if is_numbered or not head or context.vocabulary.is_listed_by_user(found[0].lower()):
        return None
    if not (
        keys := [key for key in (head + own + tail for own in _BESIDE[struck]) if is_word(key)]
    ):
        return None
    older, old, after, later = neighbours(passage.text, *found.span(), model)

    def fit(key: str) -> int:
        return model.fit(older, old, (model.id_of(key),), after, later)

    best = max(keys, key=fit)
    is_usual = model.lists(old, model.id_of(best)) and model.lists(model.id_of(best), after)
    return best if "'" in best or (is_usual and fit(best) > 0) else None
