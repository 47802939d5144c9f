"""Finds slips in the names that a text uses or mentions: in code, code spans and examples.

No reader yields these, since nearly all are right or are someone else's. So each distinct name of a
section is looked up once, and only the few that are in doubt are searched for in its text.
"""

from collections.abc import Callable, Generator, Iterator, Sequence
from functools import cache

from wordmend.checking._finding import MISSPELLING, Fault
from wordmend.checking._names import defined_twin, may_be_a_slip, name_at
from wordmend.checking._occurrence import Occurrence
from wordmend.checking._suspects import Suspect
from wordmend.checking._verdict import Judge
from wordmend.text import LONG_NAME, Kind, Passage, blank_machine_text, lazy_pattern, long_names

# The least probability of a slip: for a name whose right form the project has; for one word that
# it has as a name; and for a word in a code span that it does not have.
LIKELY_WITH_TWIN, _LIKELY_AS_ONE_WORD, _PLAIN_SLIP = 0.4, 0.93, 0.95
_LONGEST_PART = 30
_REACH = 200
_NAMES_KEPT, _DOUBTS_KEPT = 60_000, 15_000

_PART = lazy_pattern(r"[A-Z]?[a-z]++|[A-Z]+(?![a-z])")
_IMPORT = lazy_pattern(r"\b(?:import|use|using|require|include|from|extern)\b[^\r\n]*\Z")
_MEMBER = (".", "->", "::")
# A piece of a word in a regular expression or a glob: `[Pp]arameter`, `renam\w+`.
_PATTERN_BEFORE, _PATTERN_AFTER = (
    lazy_pattern(r"(?:[\]\\]|\S\|)\Z"),
    lazy_pattern(r"[\\*]|\|\S|\?[|)]|\(\?"),
)
_SPAN_OPENS, _SPAN_CLOSES = lazy_pattern(r"(?<!\w)`[A-Za-z -]*\Z"), lazy_pattern(r"[A-Za-z -]*`")
_CHUNK_START, _CHUNK_END = lazy_pattern(r"\S*\Z"), lazy_pattern(r"\S*")

Mention = tuple[Passage, Fault]  # The passage is the name.


class Mentions:
    """For one vocabulary and project. It remembers the names that are beyond doubt."""

    def __init__(self, suspects_in_name: Callable[[str], Sequence[Suspect]], judge: Judge) -> None:
        self._judge = judge
        self._suspects = suspects_in_name
        self._cleared: set[str] = set()
        self._doubts = judge.corpora.trail.remembered(_DOUBTS_KEPT, self._doubted_parts)
        self._probability = judge.corpora.trail.remembered(_DOUBTS_KEPT, self._probability_of)

    def in_text(
        self, text: str, spans: Sequence[tuple[int, int]], is_shown: Callable[[int, str], bool]
    ) -> Generator[None, None, list[Mention]]:
        """Those within `spans`, with offsets in the text, but for any that a passage has shown."""
        if len(self._cleared) > _NAMES_KEPT:
            self._cleared.clear()
        names = long_names(text, spans) - self._cleared
        found: list[Mention] = []
        for name in sorted(names):
            if name.isascii() and not any(map(self._suspects, _PART.findall(name))):
                self._cleared.add(name)
                continue
            if doubts := self._doubts(name):
                starts = [at for span in spans for at in _places(text, name, *span)]
                if unshown := [at for at in starts if not is_shown(at, name)]:
                    found += self._mentions(text, name, starts, unshown, doubts)
            yield None
        return found

    def _doubted_parts(self, name: str) -> list[Suspect]:
        parts, corpora = _PART.findall(name), self._judge.corpora
        if name.isascii() and all(
            not self._suspects(it) or corpora.is_widely_used(it.lower()) for it in parts
        ):
            return []
        return [it for it in self._suspects(name) if self._is_in_doubt(name, it)]

    def _is_in_doubt(self, name: str, part: Suspect) -> bool:
        judge, whole = self._judge, name_at(name, part.start, part.end)
        return (
            len(part.text) <= _LONGEST_PART
            and not judge.corpora.is_widely_used(part.text.lower())
            and (name == part.text or not whole.is_one_word)
            and may_be_a_slip(whole, judge.corpora)
            and not judge.ruling(_alone(part.text))
        )

    def _mentions(
        self, text: str, name: str, starts: list[int], unshown: list[int], doubts: list[Suspect]
    ) -> Iterator[Mention]:
        """The search comes last, since the place alone rules out most."""
        judge = self._judge
        is_imported = cache(lambda: any(_IMPORT.search(_head(text, at)) for at in starts))
        for part in doubts:
            whole, seen = name_at(name, part.start, part.end), _alone(part.text)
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
                if not (slip := judge.slip(seen)):
                    break
                twin = defined_twin(whole, slip, judge.corpora)
                if twin and not is_others:
                    least = _LIKELY_AS_ONE_WORD if whole.is_one_word else LIKELY_WITH_TWIN
                elif is_span:
                    least = _PLAIN_SLIP
                else:
                    continue
                probability = self._probability(part.text)
                if probability >= least and not _is_machine_text(head, name, tail):
                    fault = Fault(part.start, part.end, MISSPELLING, twin, True, probability)
                    yield Passage(start, name, Kind.NAME, is_mention=True), fault

    def _probability_of(self, part: str) -> float:
        return self._judge.verdict(_alone(part)).probability or 0


def _head(text: str, start: int) -> str:
    return text[max(start - _REACH, 0) : start]


def _places(text: str, name: str, start: int, end: int) -> Iterator[int]:
    while (start := text.find(name, start, end)) >= 0:
        if (whole := LONG_NAME.match(text, start, end)) and whole[0] == name:
            yield start
        start += len(name)


def _alone(part: str) -> Occurrence:
    return Occurrence(part, Kind.NAME, in_name=True)


def _is_machine_text(head: str, name: str, tail: str) -> bool:
    """An address or a path must stay as it is, however it is spelled."""
    left = _CHUNK_START.findall(head)[0]
    blanked = blank_machine_text(left + name + _CHUNK_END.findall(tail)[0])
    return blanked[len(left) : len(left) + len(name)] != name


# wordmend:ignore arameter renam
