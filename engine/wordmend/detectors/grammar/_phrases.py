"""What the rules for a sentence share: finding a cue, and reading the words beside it."""

from abc import abstractmethod
from collections.abc import Container, Iterable

from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector
from wordmend.detectors._rules import Fault, Rule
from wordmend.detectors._tokens import Tokens, Word
from wordmend.languages import Grammar
from wordmend.lexicon import Form, PartOfSpeech, restyle
from wordmend.text import is_quoted


class Cue:
    """A word of a passage. A `step` counts words from it, to the left if it is negative."""

    def __init__(self, passage: Tokens, index: int, context: CheckContext) -> None:
        self.passage = passage
        self.index = index
        self.context = context
        self.grammar = context.language.grammar

    @property
    def word(self) -> Word:
        return self.passage.word(self.index)

    def key(self, step: int) -> str:
        """Empty unless only white space stands between the words from the cue to there."""
        passage, at = self.passage, self.index + step
        for index in range(at, self.index) if step < 0 else range(self.index, at):
            if not passage.is_pair(index):
                return ""
        return passage.keys[at]

    def lower(self, step: int) -> str:
        """The same, and empty too for a word that has a capital."""
        key = self.key(step)
        return key if key and self.passage.readings[self.index + step].is_lower else ""

    def past_adverb(self) -> int:
        """The step to where a verb would stand."""
        return 1 + (self.key(1) in self.grammar.adverbs)

    def can_be(self, step: int, part: PartOfSpeech, *forms: Form) -> bool:
        return self.grammar.can_be(self.lower(step), part, *forms)

    def is_noun(self, step: int) -> bool:
        is_small = self.key(step) in self.grammar.small_words
        return not is_small and self.can_be(step, PartOfSpeech.NOUN)

    def _mark_before(self) -> str:
        """The last character before it that is no white space; empty at the passage's start."""
        return self.passage.text[: self.word.start].rstrip()[-1:]

    def opens_sentence(self) -> bool:
        return self.word.text.istitle() and self._mark_before() in ".!?"

    def opens_clause(self) -> bool:
        """Whether it starts the passage, or follows a mark or a word such as `because`."""
        return self._mark_before() in '.,;:!?("“' or self.key(-1) in self.grammar.clause_openers

    def is_spoken(self) -> bool:
        """People are quoted as they speak, and code as it is."""
        return is_quoted(self.passage.text, self.word.start)

    def may_be_foreign(self) -> bool:
        """Whether most words around it are unknown, or are of another language that is on."""
        passage, is_foreign = self.passage, self.context.languages.is_unmodelled
        near = range(max(self.index - 2, 0), min(self.index + 3, len(passage.keys)))
        words = [index for index in near if passage.keys[index]]
        doubtful = sum(
            bool(passage.suspects_of[at]) or is_foreign(passage.keys[at]) for at in words
        )
        return 2 * doubtful > len(words)

    def fault(self, rule: Rule, fix: str, first: int = 0, last: int = 0) -> Fault:
        """`fix` takes the place, and the style, of the words from step `first` to step `last`."""
        start = self.passage.word(self.index + first).start
        end = self.passage.word(self.index + last).end
        return Fault(start, end, rule, replacement=restyle(fix, self.passage.text[start:end]))


class CuedDetector(Detector):
    """One that looks only at the places of a few words."""

    reads_sentences = True

    @abstractmethod
    def cues(self, grammar: Grammar) -> Container[str]: ...

    @abstractmethod
    def fault_at(self, cue: Cue) -> Fault | None: ...

    def detect(self, passage: Tokens, context: CheckContext) -> Iterable[Fault]:
        if not (indexes := passage.indexes_of(self.cues(context.language.grammar))):
            return ()
        faults = []
        for index in indexes:
            cue = Cue(passage, index, context)
            if (fault := self.fault_at(cue)) and not cue.may_be_foreign():
                faults.append(fault)
        return faults
