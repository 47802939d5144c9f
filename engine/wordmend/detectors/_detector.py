"""What a check has to provide. docs/architecture.md shows how to add one."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence

from wordmend.detectors._context import CheckContext
from wordmend.detectors._occurrence import Occurrence, occurrence_in
from wordmend.detectors._rules import Fault, Origin, Rule, Verdict
from wordmend.detectors._tokens import Tokens


class Detector(ABC):
    """Finds faults in one passage. It has no state, and depends on nothing but its arguments."""

    rules: tuple[Rule, ...] = ()  # Those that report something.
    # If set, it is shown all prose and comments, unless its rules are off. Otherwise it is shown
    # any passage that has an undecided suspect.
    reads_sentences = False
    reads_strings = False  # Beside sentences. Most strings are left out unless they have a suspect.

    @abstractmethod
    def detect(self, passage: Tokens, context: CheckContext) -> Iterable[Fault | None]:
        """In any order, and they may overlap. After a slow step, None lets other tasks run."""


class WordDetector(Detector):
    """One that settles a suspect word by a rule. `suggest` and the menus consult it too."""

    @abstractmethod
    def verdict(self, occurrence: Occurrence, context: CheckContext) -> Verdict | None:
        """None leaves the word to the next detector."""

    def detect(self, passage: Tokens, context: CheckContext) -> Iterator[Fault | None]:
        for suspect in passage.undecided:
            if verdict := self.verdict(occurrence_in(passage, suspect), context):
                yield Fault(suspect.start, suspect.end, verdict.rule, verdict.fix, suspect.in_name)


class SourceDetector(ABC):
    """Finds faults in what no passage holds: in code, code spans and examples."""

    rules: tuple[Rule, ...] = ()

    @abstractmethod
    def detect(
        self,
        text: str,
        spans: Sequence[tuple[int, int]],
        is_shown: Callable[[int, str], bool],
        context: CheckContext,
    ) -> Iterable[Origin | None]:
        """Within `spans` of a section's text. `is_shown` tells a word that a passage holds."""
