"""Finds typos in the name of a file or a folder."""

from collections.abc import Callable, Iterator

from wordmend import _policy as policy
from wordmend.detectors._codes import MISSPELLING
from wordmend.detectors._context import CheckContext
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors.nonword import Judge
from wordmend.text import Kind, blank_machine_text, lazy_pattern

TYPO_IN_FILE_NAME = Rule(
    "typo-in-file-name", MISSPELLING, Priority.LIKELY_WORD, '{summary} in the name: "{word}"'
)

_SHORTEST = 4  # Names are full of abbreviations.
_ENDING = lazy_pattern(r"(?<=.)\.\w+\Z")
_PIECE = lazy_pattern(r"[^\W_]+")


def typos_in_file_name(
    name: str, context: CheckContext, plain: Callable[[], CheckContext]
) -> Iterator[Fault]:
    """`plain` gives the context without the project, in which a file's name vouches for itself."""
    for piece in _PIECE.finditer(_ENDING.sub("", name)):
        for start, text, _ in context.look_up.suspects_in_name(piece[0]):
            word = Occurrence(text, Kind.NAME, in_name=True)
            if len(text) < _SHORTEST or context.project.is_widely_used(word.key):
                continue
            if blank_machine_text(piece[0]) != piece[0] or context.ruling(word):
                continue
            verdict = plain().part(Judge).classify(word)
            if verdict.rule.code and (verdict.probability or 0) >= policy.TYPO_IN_FILE_NAME:
                start += piece.start()
                end, probability = start + len(text), verdict.probability
                yield Fault(start, end, TYPO_IN_FILE_NAME, None, True, probability)
