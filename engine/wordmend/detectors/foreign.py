"""A passage in a language that is not turned on."""

from collections.abc import Iterator

from wordmend.detectors._codes import UNKNOWN_WORD
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector
from wordmend.detectors._rules import NOT_JUDGED, Fault, Origin, Priority, Rule
from wordmend.detectors._tokens import Tokens
from wordmend.languages import foreign_language, tag_to_turn_on
from wordmend.lexicon import LANGUAGE_NAMES
from wordmend.resources import addable, command_to_add

# A passage is tested for another language once this share of its chunks has a suspect.
_FOREIGN_SHARE = 0.15


def _how_to_check_it(origin: Origin) -> str:
    fault = origin.fault
    assert fault.language
    tag = tag_to_turn_on(fault.language)
    first = f"run {command_to_add(missing)} and " if (missing := addable(tag)) else ""
    return (
        f"This looks like {LANGUAGE_NAMES[fault.language]}, so it is not checked;"
        f' to check it, {first}add "{tag}" to the setting `languages`'
    )


OTHER_LANGUAGE = Rule(
    "other-language", UNKNOWN_WORD, Priority.LANGUAGE, _how_to_check_it, severity="hint"
)


class ForeignText(Detector):
    """One hint, on the first suspect, stands for the whole passage."""

    rules = (OTHER_LANGUAGE,)

    def detect(self, passage: Tokens, context: CheckContext) -> Iterator[Fault]:
        chunks = len(passage.keys)
        if chunks < 2 or len(passage.suspects) < max(2, _FOREIGN_SHARE * chunks):
            return
        if language := foreign_language(passage.text, context.language, context.vocabulary):
            first = passage.undecided[0]
            yield Fault(first.start, first.end, OTHER_LANGUAGE, language=language)
            yield Fault(0, len(passage.text), NOT_JUDGED)
