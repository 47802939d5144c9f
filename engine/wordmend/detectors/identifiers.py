"""Finds slips in the names that a text uses or mentions: in code, code spans and examples.

No reader yields these, since nearly all are right or are someone else's. So each distinct name of a
section is looked up once, and only the few that are in doubt get a closer look.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache

from wordmend import _policy as policy
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import SourceDetector
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors._rules import Fault, Origin
from wordmend.detectors._suspects import Suspect
from wordmend.detectors.nonword import TYPO_IN_NAME, Judge, defined_twin, may_be_a_slip, name_at
from wordmend.text import Kind, Passage, blank_machine_text, lazy_pattern

_LONGEST_PART = 30
_REACH = 200

_IMPORT = lazy_pattern(r"\b(?:import|use|using|require|include|from|extern)\b[^\r\n]*\Z")
_MEMBER = (".", "->", "::")
# A piece of a word in a regular expression or a glob: `[Pp]arameter`, `renam\w+`.
_PATTERN_BEFORE, _PATTERN_AFTER = (
    lazy_pattern(r"(?:[\]\\]|\S\|)\Z"),
    lazy_pattern(r"[\\*]|\|\S|\?[|)]|\(\?"),
)
_SPAN_OPENS, _SPAN_CLOSES = lazy_pattern(r"(?<!\w)`[A-Za-z -]*\Z"), lazy_pattern(r"[A-Za-z -]*`")
_CHUNK_START, _CHUNK_END = lazy_pattern(r"\S*\Z"), lazy_pattern(r"\S*")


class Identifiers(SourceDetector):
    """The passage of each fault is the name."""

    rules = (TYPO_IN_NAME,)

    def detect(
        self,
        text: str,
        spans: Sequence[tuple[int, int]],
        is_shown: Callable[[int, str], bool],
        context: CheckContext,
    ) -> Iterator[Origin | None]:
        return context.part(_Mentions).in_text(text, spans, is_shown)


class _Mentions:
    """For one context."""

    def __init__(self, context: CheckContext) -> None:
        self._context = context
        self._project = context.project
        self._judge = context.part(Judge)
        self._look_up = context.look_up
        self._doubted = context.project.derived(self._doubted_parts)
        self._probability = context.project.derived(self._probability_of)

    def in_text(
        self, text: str, spans: Sequence[tuple[int, int]], is_shown: Callable[[int, str], bool]
    ) -> Iterator[Origin | None]:
        for name, starts in sorted(self._look_up.doubtful_names(text, spans).items()):
            doubted = self._doubted(name)
            if doubted and (unshown := [at for at in starts if not is_shown(at, name)]):
                yield from self._mentions(text, name, starts, unshown, doubted)
            yield None

    def _doubted_parts(self, name: str) -> list[Suspect]:
        is_common = self._project.is_widely_used
        if name.isascii() and all(
            is_common(part.lower()) for part in self._look_up.unfit_parts(name)
        ):
            return []
        return [
            part for part in self._look_up.suspects_in_name(name) if self._is_in_doubt(name, part)
        ]

    def _is_in_doubt(self, name: str, part: Suspect) -> bool:
        whole = name_at(name, part.start, part.end)
        return (
            len(part.text) <= _LONGEST_PART
            and not self._project.is_widely_used(part.text.lower())
            and (name == part.text or not whole.is_one_word)
            and may_be_a_slip(whole, self._project)
            and not self._context.ruling(_alone(part.text))
        )

    def _mentions(
        self, text: str, name: str, starts: list[int], unshown: list[int], doubted: list[Suspect]
    ) -> Iterator[Origin]:
        """The search comes last, since the place alone rules out most."""
        judge = self._judge
        is_imported = cache(lambda: any(_IMPORT.search(_head(text, at)) for at in starts))
        for part in doubted:
            whole, occurrence = name_at(name, part.start, part.end), _alone(part.text)
            for start in unshown:
                end = start + len(name)
                head, tail = _head(text, start), text[end : end + _REACH]
                if _PATTERN_BEFORE.search(head[-2:]) or _PATTERN_AFTER.match(tail):
                    continue
                is_span = (
                    name == part.text and _SPAN_CLOSES.match(tail) and _SPAN_OPENS.search(head)
                )
                is_others = whole.is_one_word and (head.endswith(_MEMBER) or is_imported())
                if is_others and not is_span:
                    continue
                if not (slip := judge.slip(occurrence)):
                    break
                twin = defined_twin(whole, slip, self._project)
                if twin and not is_others:
                    least = (
                        policy.TYPO_BESIDE_RIGHT_WORD
                        if whole.is_one_word
                        else policy.TYPO_BESIDE_RIGHT_NAME
                    )
                elif is_span:
                    least = policy.TYPO_IN_CODE_SPAN
                else:
                    continue
                probability = self._probability(part.text)
                if probability >= least and not _is_machine_text(head, name, tail):
                    fault = Fault(part.start, part.end, TYPO_IN_NAME, twin, True, probability)
                    yield Origin(Passage(start, name, Kind.NAME, is_mention=True), fault)

    def _probability_of(self, part: str) -> float:
        return self._judge.verdict(_alone(part)).probability or 0


def _head(text: str, start: int) -> str:
    return text[max(start - _REACH, 0) : start]


def _alone(part: str) -> Occurrence:
    return Occurrence(part, Kind.NAME, in_name=True)


def _is_machine_text(head: str, name: str, tail: str) -> bool:
    """An address or a path must stay as it is, however it is spelled."""
    left = _CHUNK_START.findall(head)[0]
    blanked = blank_machine_text(left + name + _CHUNK_END.findall(tail)[0])
    return blanked[len(left) : len(left) + len(name)] != name


# wordmend:ignore arameter renam
