"""Decides what to say of a word that no list accepts: a misspelling, an unknown word, or nothing.

- The odds of a slip start from the word alone, and fall with the use that a corpus makes of it.
- If it is no slip, its use or its regular form may vouch for it.
- But typos get copied. A word near a much likelier one is never vouched for by use alone.

Costs are in hundredths; docs/benchmarks.md says what they were tuned on.
"""

import math
from collections.abc import Collection, Sequence
from functools import lru_cache
from typing import NamedTuple

from wordmend.checking._finding import FORBIDDEN_WORD, MISSPELLING, UNKNOWN_WORD
from wordmend.checking._regular import is_abbreviation, pieces_of, root_of
from wordmend.checking._slips import FAR, Odds, slip_odds
from wordmend.context import STEPS_PER_DECADE, UNKNOWN, TrigramModel
from wordmend.correction import Corrector, Method
from wordmend.induction import (
    DECLARED,
    DEPENDENCY,
    FILE_NAME,
    UNSEEN,
    Induced,
    InducedLexicon,
    Tally,
)
from wordmend.lexicon import Vocabulary, bare_key, normalize
from wordmend.text import Kind

# What speaks against a slip.
_USE_PER_DECADE, _MOST_FOR_USE = 375, 450
_USED_AS_CODE = 100
_IN_CODE = 70
_IN_STRING = 200
_DERIVED = 120
_COMPOUND_NAME = 150
_ONLY_MISCASED = 250
_SOURCE_IS_JARGON = 200
# What speaks for one: the corpus's own levels of correction agree with the search.
_AGREEMENT = 150

_MUCH_LIKELIER = 10
_USUAL_CORPUS = 3_000_000  # In words; for what a source word's count would be in a large project.
_WIDE_USES = 20
_WORDS_KEPT = 15_000


class Occurrence(NamedTuple):
    """One use of a suspect, with all that the judge may know of its place."""

    text: str
    kind: Kind = Kind.PROSE
    in_name: bool = False
    before: tuple[str, ...] = ()  # Up to two words on each side, as they are written.
    after: tuple[str, ...] = ()


class Verdict(NamedTuple):
    """The code to report a word under; or None, with the reason why it is accepted."""

    code: str | None
    reason: str = ""  # Why it is accepted.


class Judge:
    """Gives each suspect a verdict, from the odds of a slip and the corpora's use of it.

    A new word usually costs a search. Those are cached, so it must not outlive a change to the
    vocabulary.
    """

    def __init__(
        self,
        vocabulary: Vocabulary,
        corpora: Sequence[Induced],
        model: TrigramModel,
        method: Method,
    ) -> None:
        self._vocabulary = vocabulary
        self._corpora = corpora
        self._model = model
        # Terms are judged against the listed words alone, or two could be slips for each other.
        self.listed = Corrector(vocabulary, method)
        offered = lru_cache(_WORDS_KEPT)(self._offered)
        terms = [InducedLexicon(induced, offered) for induced in corpora]
        self.corrector = Corrector(vocabulary.including(terms), method)
        self._odds = lru_cache(_WORDS_KEPT)(
            lambda it, lowest: slip_odds(it, self.corrector, model, lowest)
        )
        self._root = lru_cache(_WORDS_KEPT)(self._find_root)

    def verdict(self, seen: Occurrence) -> Verdict:
        if self._vocabulary.forbids(normalize(seen.text)):
            return Verdict(FORBIDDEN_WORD)
        key = bare_key(seen.text)
        if self._tally(key).standing == DEPENDENCY:
            return Verdict(None, "it names a dependency of the project")
        # Part of a name is reported only as a slip, so lower odds need not be known.
        lowest = int(self._against_a_slip(seen, key)) if seen.in_name else FAR
        return self._weigh(seen, key, self._odds(seen.text, lowest))

    def excuse(self, seen: Occurrence) -> str | None:
        """Why a word is accepted, if it is. Most words of prose need no search to be refused."""
        key = bare_key(seen.text)
        may_be_excused = (
            seen != Occurrence(seen.text)
            or self._tally(key) is not UNSEEN
            or self._root(key)
            or any(induced.is_language for induced in self._corpora)
        )
        return self.verdict(seen).reason or None if may_be_excused else None

    def is_name_in_code(self, key: str) -> bool:
        """A comment may well mention `form` or `int` as such, where prose would not have it."""
        tally = self._tally(key)
        is_function_word = self._model.is_function_word(self._model.id_of(key))
        return not is_function_word and tally.uses_as_code >= max(tally.uses / 2, 5)

    def _weigh(self, seen: Occurrence, key: str, odds: Odds) -> Verdict:
        if self._is_slip(seen, key, odds):
            return Verdict(MISSPELLING)
        if seen.in_name:
            return Verdict(None, "it is part of a name, and no slip")
        reason = self._regular_form(seen, key, odds)
        if not reason and not self._is_outweighed(key, odds):
            reason = self._established_use(key)
        return Verdict(None, reason) if reason else Verdict(UNKNOWN_WORD)

    def _is_slip(self, seen: Occurrence, key: str, odds: Odds) -> bool:
        if odds.source is None:
            return False
        source = odds.source.key
        if self._holds_its_own(key, source) or self._is_made_from(source, key, seen):
            return False
        is_jargon = not self._vocabulary.is_language(source.partition(" ")[0]) and (
            seen.in_name or seen.kind is Kind.STRING or not self._is_own_term(source)
        )
        margin = odds.margin - (
            self._against_a_slip(seen, key)
            + _DERIVED * bool(self._root(key))
            + _COMPOUND_NAME * (seen.in_name and bool(pieces_of(key, self._is_widely_used, 2)))
            + _ONLY_MISCASED * (source == key)
            + _SOURCE_IS_JARGON * is_jargon
        )
        if margin > 0 or margin <= -_AGREEMENT or seen.in_name:
            return margin > 0
        before, after = ([bare_key(it) for it in side] for side in (seen.before, seen.after))
        return any(it.tisc.agreed_correction(key, before, after) == source for it in self._corpora)

    def _against_a_slip(self, seen: Occurrence, key: str) -> float:
        """What the word's use and its place say, whichever word it may be a slip for."""
        tally = self._tally(key)
        # Repeating a word in one file, or in one phrase, proves nothing.
        spread = max(min(tally.uses, 6 * (tally.files - 1), 2 * tally.variety), 1)
        is_technical = seen.in_name or seen.kind is not Kind.PROSE
        return (
            min(_USE_PER_DECADE * math.log10((1 + spread) / 2), _MOST_FOR_USE)
            + _USED_AS_CODE * tally.uses_as_code / max(tally.uses, 1)
            + (_IN_STRING if seen.kind is Kind.STRING else _IN_CODE * is_technical)
        )

    def _is_made_from(self, source: str, key: str, seen: Occurrence) -> bool:
        """Programmers make words from words on purpose: `nresults`, `listpacks`, `free'd`."""
        if not self._vocabulary.is_language(source) and source in (key, self._root(key)):
            return True
        tally = self._tally(key)
        if seen.in_name or tally.standing or 2 * tally.uses_as_code > tally.uses:
            has_tag = key[1:] == source and key[0] != source[0]
            return has_tag or key == source.replace(" ", "")
        stem, _, ending = key.partition("'")
        return seen.kind is not Kind.PROSE and ending in ("d", "ed", "ing", "th") and len(stem) > 3

    def _holds_its_own(self, key: str, source: str) -> bool:
        """Whether it is used widely, and as much as the word that it might be a slip for."""
        tally = self._tally(key)
        is_wide = tally.files >= 2 and tally.uses >= _WIDE_USES // 2
        return is_wide and tally.uses >= self._expected_uses(source)

    def _expected_uses(self, source: str) -> float:
        """Its uses here; or, since a project may get a word wrong every time, those elsewhere."""
        words = tuple(map(self._model.id_of, source.split(" ")))
        if UNKNOWN in words:
            return self._tally(source).uses
        fit = self._model.fit(UNKNOWN, UNKNOWN, words, UNKNOWN, UNKNOWN)
        rarity = (sum(map(self._model.unigram, words)) - fit) / STEPS_PER_DECADE
        return max(self._tally(source).uses, float(_USUAL_CORPUS / 10**rarity))

    def _is_outweighed(self, key: str, odds: Odds) -> bool:
        if odds.source is None or odds.margin <= 0:
            return False
        if self._tally(key).standing == FILE_NAME or self._root(key) == odds.source.key:
            return False
        tally = self._tally(key)
        return tally.files < 2 or self._expected_uses(odds.source.key) > _MUCH_LIKELIER * tally.uses

    def _established_use(self, key: str) -> str:
        tally = self._tally(key)
        if tally.standing == FILE_NAME:
            return "it is in the name of a file in the project"
        if tally.standing == DECLARED and tally.uses_as_code:
            return "the project defines or imports it"
        is_spread = tally.files >= 3 or (tally.files == 2 and tally.uses >= 6)
        if is_spread and any(induced.tisc.passes_zipf_filter(key) for induced in self._corpora):
            return (
                f"the project uses it {tally.uses} times in {tally.files} files, in varied company"
            )
        if tally.uses_as_code >= 2:
            return "the project uses it as a name in code"
        if any(induced.is_language and key in induced.corpus.words for induced in self._corpora):
            return "the lexicon's corpus has it"
        return ""

    def _regular_form(self, seen: Occurrence, key: str, odds: Odds) -> str:
        """Never for a word that is near another: `forgotton` is not `forgot` and `ton`."""
        root = self._root(key)
        if root and odds.margin <= (-_DERIVED if odds.source and odds.source.key != root else 0):
            return f'it is formed from "{root}"'
        if seen.text.istitle() and odds.margin <= 0 and self._follows_a_name(seen):
            return "it is a person's name"
        if seen.kind is not Kind.PROSE and odds.source and is_abbreviation(key, odds.source.key):
            return f'it is short for "{odds.source.key}"'
        if odds.margin > FAR:
            return ""
        for induced in self._corpora:
            if induced.is_language and (halves := induced.tisc.split(key)):
                return f"it is a compound of {' and '.join(halves)}"
        if seen.kind is not Kind.PROSE and (pieces := pieces_of(key, self._is_piece)):
            return f"it is a compound of {' and '.join(pieces)}" if len(pieces) > 1 else ""
        return ""

    def _follows_a_name(self, seen: Occurrence) -> bool:
        """A given name, an initial or a title: Ada, J., Dr."""
        return any(
            word.istitle()
            and self._vocabulary.accepts_in_any_case(word)
            and not self._vocabulary.accepts(word.lower())
            and word.partition("'")[0] != "I"
            for word in seen.before[-1:]
        )

    def _find_root(self, key: str) -> str | None:
        def is_word(stem: str) -> bool:
            is_listed = self._vocabulary.accepts(stem) and not self._vocabulary.is_foreign(stem)
            return is_listed or self._is_widely_used(stem)

        return root_of(key, is_word) if self._vocabulary.is_english else None

    def _is_piece(self, key: str) -> bool:
        is_listed = len(key) > 2 and self._vocabulary.accepts_in_any_case(key)
        return is_listed or self._is_widely_used(key)

    def _is_widely_used(self, key: str) -> bool:
        tally = self._tally(key)
        return tally.files >= 3 and tally.uses >= _WIDE_USES

    def _is_own_term(self, key: str) -> bool:
        return self._vocabulary.is_listed_by_user(key) or self._tally(key) is not UNSEEN

    def _tally(self, key: str) -> Tally:
        tallies = (induced.corpus.words.get(key, UNSEEN) for induced in self._corpora)
        return max(tallies, default=UNSEEN)

    def _offered(self, key: str) -> Collection[str]:
        """How to spell a corpus's word in a menu, if it may be in one."""
        lexicons = self._vocabulary.lexicons
        if self._vocabulary.accepts_in_any_case(key):
            return [spelling for lexicon in lexicons for spelling in lexicon.offers(key)]
        tally = self._tally(key)
        if tally.standing != DEPENDENCY:
            if len(key) < 4 or not self._established_use(key):
                return ()
            odds = slip_odds(key, self.listed, self._model)
            if self._weigh(Occurrence(key), key, odds).code:
                return ()
        return (tally.usual_spelling(key),)
