"""Decides what to say of a word that no list accepts.

1. A forbidden word, a dependency, `doesnt` and another English's spelling are settled by rule.
   So is a compound under an induced lexicon (_letting_go.py).
2. For any other, a search finds the word that it may be a slip for (_slips.py), and a learned model
   weighs all the evidence (_evidence.py) into the probability that it is one.
3. A likely slip is a `misspelling`. An unlikely one is accepted if something vouches for it
   (_vouching.py), and so is any but a plain one in a compound that the project has coined.
   All else is an `unknown-word`.
"""

from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from wordmend.checking._certainty import Certainty
from wordmend.checking._dialects import (
    is_british_english,
    is_listed_variant,
    is_variant,
    mostly_writes,
    twin_of,
)
from wordmend.checking._evidence import FEATURES, Witness
from wordmend.checking._finding import FORBIDDEN_WORD, MISSPELLING, UNKNOWN_WORD, VARIANT_SPELLING
from wordmend.checking._forest import Forest, shipped_forest
from wordmend.checking._letting_go import LettingGo
from wordmend.checking._occurrence import Occurrence
from wordmend.checking._project import Corpora
from wordmend.checking._reasons import main_reasons
from wordmend.checking._regular import Morphology, contraction_of, singular_of
from wordmend.checking._sharing import Sharing
from wordmend.checking._slips import (
    IN_COMMON_NAME,
    IN_NAME,
    IN_TEXT,
    SHORTEST_SLIP,
    Slip,
    nearest_slip,
)
from wordmend.checking._vouching import Vouchers
from wordmend.context import TrigramModel
from wordmend.correction import Corrector, Method
from wordmend.induction import DEPENDENCY, FILE_NAME, Induced, InducedLexicon
from wordmend.lexicon import Vocabulary, bare_key, normalize
from wordmend.text import Kind

LIKELY_SLIP = 0.5
_PLAIN_SLIP = 0.9  # Below it, a compound that the project has coined is accepted.
# From the first on, a word needs a firm voucher; from the second on, none will do.
SLIGHTLY_DOUBTFUL, DOUBTFUL = 0.02, 0.025
DOUBTFUL_TERM = 0.04  # For a word in code, or one that the project has made its own.
DOUBTFUL_NAME = 0.2  # Many a name is one letter from a word.

_MUCH_LIKELIER = 10
_HABITUAL = 10  # Uses.
_SHORTEST_TERM = 4
_WORDS_KEPT = 15_000


class Verdict(NamedTuple):
    """A finding's code, or else the reason why the word is accepted."""

    code: str | None
    reason: str = ""
    probability: float | None = None  # That it is a slip; None if a rule decided.
    fix: str | None = None  # The key of the one right spelling, if a rule knows it.


class Judge:
    """Gives verdicts for one vocabulary and project. It must not outlive a change to either.

    With `any_english`, no dialect was chosen, so the spellings of every one are right.
    """

    def __init__(
        self,
        vocabulary: Vocabulary,
        corpora: Sequence[Induced],
        model: TrigramModel,
        method: Method,
        *,
        any_english: bool = False,
        sharing: Sharing | None = None,
    ) -> None:
        self._vocabulary = vocabulary
        self._model = model
        self._any_english = any_english
        self._longest_word = method.limits.word_length
        self.corpora = Corpora(corpora, model)
        morphology = Morphology(vocabulary, self.corpora, is_variant if any_english else None)
        self._witness = Witness(vocabulary, self.corpora, morphology, model)
        self._vouchers = Vouchers(vocabulary, self.corpora, morphology, self._witness)
        self.certainty = Certainty(self.corpora, morphology, self._witness)
        trail = self.corpora.trail
        chance_alone = trail.remembered(_WORDS_KEPT, self._chance_alone)
        self.letting_go = LettingGo(vocabulary, self.corpora.languages, chance_alone)
        self._terms = trail.remembered(_WORDS_KEPT, self._term_spellings)
        offered = trail.remembered(_WORDS_KEPT, self._offered)

        def including(spell: Callable[[str], Collection[str]], is_far: bool) -> Corrector:
            lexicons = [InducedLexicon(induced, spell, is_far=is_far) for induced in corpora]
            return Corrector(vocabulary.including(lexicons), method)

        # The searches: of the listed words; with the project's terms, for evidence; and for
        # menus, without those terms that are misspellings themselves.
        self.listed = Corrector(vocabulary, method)
        self.with_terms = including(self._terms, is_far=False)
        self.for_reports = including(offered, is_far=False)
        self.corrector = including(offered, is_far=True)

        search: Callable[[str, int], Slip | None] = self._nearest_slip
        if sharing:
            search = sharing.shared(search, self.with_terms.tables, trail)
        self._slip = trail.remembered(_WORDS_KEPT, search)

    def verdict(self, seen: Occurrence, *, weighs_all: bool = True) -> Verdict:
        """Unless it `weighs_all`, a word that passes whatever the model says has no probability."""
        if ruling := self.ruling(seen):
            return ruling
        slip = self.slip(seen)
        if seen.in_name and not (slip or weighs_all):
            return Verdict(None, "it is part of a name, and no slip")
        probability = _forest().probability(self._witness.evidence(seen, slip))
        verdict = self._by_probability(seen, slip, probability)
        if verdict.code and probability < _PLAIN_SLIP:
            reason = self._vouchers.coined_compound(bare_key(seen.text))
            return Verdict(None, reason, probability) if reason else verdict
        return verdict

    def _by_probability(self, seen: Occurrence, slip: Slip | None, probability: float) -> Verdict:
        if slip and probability >= LIKELY_SLIP:
            return Verdict(MISSPELLING, "", probability)
        if seen.in_name:
            return Verdict(None, "it is part of a name, and no slip", probability)
        source = slip.source.key if slip else ""
        firmly = probability >= SLIGHTLY_DOUBTFUL
        may_be_name = seen.text.istitle() and (not slip or seen.chunks > 1)
        is_term = seen.kind is not Kind.PROSE or self.is_project_term(bare_key(seen.text))
        doubtful = DOUBTFUL_TERM if is_term else DOUBTFUL
        may_pass = probability < (DOUBTFUL_NAME if may_be_name else doubtful)
        if may_pass and (reason := self._vouchers.reason(seen, source, firmly=firmly)):
            return Verdict(None, reason, probability)
        if not slip and self.letting_go.is_nearly_compound(bare_key(seen.text)):
            return Verdict(UNKNOWN_WORD)  # The model saw no word near it, so its odds are too low.
        return Verdict(UNKNOWN_WORD, "", probability)

    def ruling(self, seen: Occurrence) -> Verdict | None:
        """The verdict, if it does not depend on the model."""
        if self._vocabulary.forbids(normalize(seen.text)):
            return Verdict(FORBIDDEN_WORD)
        key = bare_key(seen.text)
        if self.corpora.tally(key).standing == DEPENDENCY:
            return Verdict(None, "it names a dependency of the project")
        if self._is_listed_plural(seen.text):
            return Verdict(None, "it is the plural of a listed word")
        if reason := self.letting_go.reason(seen):
            return Verdict(None, reason)
        if self._vocabulary.is_english and (
            whole := contraction_of(key, self._vocabulary.is_language)
        ):
            if seen.in_name or seen.text.isupper():
                return Verdict(None, "a name or a constant cannot have the apostrophe")
            # A string may hold code, and then the word is one of its names.
            if seen.kind is Kind.STRING and self.corpora.uses(key) >= _HABITUAL:
                return Verdict(None, "the project uses it as a name in code")
            return Verdict(MISSPELLING, fix=whole)
        twin = self.twin(seen.text)
        return None if twin is None else self._on_variant(seen, key, twin)

    def excuse(self, seen: Occurrence) -> str | None:
        """Why a word is accepted, if it is. Most words need no search to be refused."""
        may_be_excused = seen.in_name or self.ruling(seen) or self._vouchers.reason(seen)
        return self.verdict(seen).reason or None if may_be_excused else None

    def is_project_term(self, key: str) -> bool:
        return bool(self._vouchers.established_use(key))

    def evidence(self, seen: Occurrence) -> tuple[int, ...]:
        return self._witness.evidence(seen, self.slip(seen))

    def reasons(self, seen: Occurrence) -> list[str]:
        """What weighed most in the probability of its verdict."""
        slip, evidence = self.slip(seen), self.evidence(seen)
        facts = dict(zip(FEATURES, evidence, strict=True))
        source = slip.source.entry if slip else ""
        return main_reasons(_forest().contributions(evidence), facts, source)

    def slip(self, seen: Occurrence) -> Slip | None:
        if not seen.in_name:
            return self._slip(seen.text, IN_TEXT)
        is_common = self.corpora.is_widely_used(bare_key(seen.text))
        return self._slip(seen.text, IN_COMMON_NAME if is_common else IN_NAME)

    def twin(self, word: str) -> str | None:
        """See `twin_of`. A word that is only in the wrong case has none."""
        is_plain = word.islower() or word.isupper() or word[1:].islower()
        key = bare_key(word)
        if not (is_plain and self._vocabulary.is_english) or self._vocabulary.accepts(key):
            return None
        return twin_of(key, self._vocabulary)

    def _is_listed_plural(self, word: str) -> bool:
        """Whoever lists `child` has not made `childs` right."""
        vocabulary, singular = self._vocabulary, singular_of(normalize(word)) or ""
        return (
            vocabulary.is_english
            and vocabulary.is_listed_by_user(singular.lower())
            and vocabulary.accepts(singular)
            and not vocabulary.is_language(singular.lower())
        )

    def _on_variant(self, seen: Occurrence, key: str, twin: str) -> Verdict:
        tally, twin_tally = self.corpora.tally(key), self.corpora.tally(twin)
        fix = twin + normalize(seen.text).lower()[len(key) :] if twin else None
        if self._any_english:
            is_text = not seen.in_name and seen.kind is not Kind.STRING
            if twin and is_text and mostly_writes(twin_tally, tally):
                return Verdict(VARIANT_SPELLING, fix=fix)
            return Verdict(None, "it is right in another English")
        if seen.in_name:  # Names follow the spelling of the libraries that they are used with.
            return Verdict(None, "it is part of a name, and no slip")
        if twin and (is_listed_variant(key) or not is_british_english(self._vocabulary)):
            return Verdict(MISSPELLING, fix=fix)
        if is_listed_variant(key) and not self.is_project_term(key):
            return Verdict(UNKNOWN_WORD)
        return Verdict(None, "it is in a larger dictionary")

    def _chance_alone(self, key: str) -> float:
        return _forest().probability(self.evidence(Occurrence(key)))

    def _nearest_slip(self, typed: str, extra: int) -> Slip | None:
        if not SHORTEST_SLIP <= len(normalize(typed)) <= self._longest_word:  # Its menu will warn.
            return None
        slip = nearest_slip(typed, self.with_terms, self._model, extra)
        self.corpora.note_search(typed, self.with_terms)
        return slip

    def _term_spellings(self, key: str) -> Collection[str]:
        """How to spell a corpus's word, if it is established enough to be a slip's source.

        No model is asked, or the evidence that it is trained on would depend on itself.
        """
        if self._vocabulary.accepts_in_any_case(key):
            self.corpora.note_prior(key)
            return [it for lexicon in self._vocabulary.lexicons for it in lexicon.offers(key)]
        tally = self.corpora.tally(key)
        if tally.standing != DEPENDENCY:
            is_searched = _SHORTEST_TERM <= len(key) <= self._longest_word
            if not (is_searched and self._vouchers.established_use(key)):
                return ()
        if tally.standing not in (DEPENDENCY, FILE_NAME):
            # It is compared with the listed words alone, or two terms could rule each other out.
            slip = nearest_slip(key, self.listed, self._model, 0)
            if slip and (
                tally.files < 2
                or self.corpora.expected_uses(slip.source.key) > _MUCH_LIKELIER * tally.uses
            ):
                return ()
        return (tally.usual_spelling(key),)

    def _offered(self, key: str) -> Collection[str]:
        spellings = self._terms(key)
        is_term = spellings and not self._vocabulary.accepts_in_any_case(key)
        return () if is_term and self.verdict(Occurrence(key)).code == MISSPELLING else spellings


def _forest() -> Forest:
    return shipped_forest("slips", FEATURES)
