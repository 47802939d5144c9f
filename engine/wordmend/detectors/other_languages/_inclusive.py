"""One word for every gender, with a mark before each ending: `Ärzt:innen`, `étudiant·e·s`."""

import re
from collections.abc import Iterator
from functools import cache

from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector
from wordmend.detectors._rules import ACCEPTED, Fault
from wordmend.detectors._tokens import Tokens
from wordmend.lexicon import normalize


class InclusiveForms(Detector):
    """The endings are always right. The stem is too, if it makes a word with or without them."""

    def detect(self, passage: Tokens, context: CheckContext) -> Iterator[Fault]:
        customs, accepts = context.language.customs, context.vocabulary.accepts
        if not customs.inclusive_marks:
            return
        pattern = _pattern(customs.inclusive_marks, customs.inclusive_endings)
        for form in pattern.finditer(passage.text):
            stem, endings = normalize(form[1]), "".join(filter(str.isalpha, form[2])).lower()
            is_right = accepts(stem + endings) or accepts(stem)
            yield Fault(form.start(1 if is_right else 2), form.end(), ACCEPTED)


@cache
def _pattern(marks: str, endings: str) -> re.Pattern[str]:
    """In place of a mark, a long ending may have a capital: `ÄrztInnen`."""
    either = "|".join(sorted(endings.split(), key=len, reverse=True))
    capitals = "|".join(ending.title() for ending in either.split("|") if len(ending) > 1)
    marked = rf"(?:[{re.escape(marks)}]-?(?:{either})\)?){{1,3}}"
    return re.compile(rf"(?<![^\W_])([^\W\d_]{{2,60}}?)({marked}|{capitals})(?![^\W_])")


# wordmend:ignore Ärzt innen étudiant ÄrztInnen
