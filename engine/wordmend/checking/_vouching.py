"""What can vouch for a word that no list accepts, so that it is not reported as unknown.

Only `coined_compound` holds for a word that the judge's model takes for a likely slip.
"""

from wordmend.checking._evidence import Witness
from wordmend.checking._occurrence import Occurrence
from wordmend.checking._project import Corpora
from wordmend.checking._regular import Morphology, is_abbreviation
from wordmend.induction import DECLARED, EXACT_BELOW, FILE_NAME, cuts
from wordmend.lexicon import Source, Vocabulary, bare_key, is_shouted, normalize
from wordmend.resources import shipped_attested
from wordmend.text import Kind

_IN_USE = 20  # A frequency: once in ten million words.
_EVERYDAY = 33
_SHORT = 4
_SHORTEST_HALF = 2  # With one letter, `publick` would be a compound.
_LONG_ROOT = 9  # No typo ends up as a derivation of so long a word by chance.
_LONGEST_ACRONYM = 5
_NAME_LIST_SHARE = 60  # Per cent of capitalised words.


class Vouchers:
    """Each method gives a reason in plain words, or an empty string."""

    def __init__(
        self, vocabulary: Vocabulary, corpora: Corpora, morphology: Morphology, witness: Witness
    ) -> None:
        self._vocabulary = vocabulary
        self._corpora = corpora
        self._morphology = morphology
        self._witness = witness

    def reason(self, seen: Occurrence, source: str = "", *, firmly: bool = False) -> str:
        """`source` is the key of the nearest known word, if a search has found one.

        With `firmly`, what often vouches for a typo does not count: a derivation that nobody else
        makes, a single large list, a short term, or the web alone.
        """
        key = bare_key(seen.text)
        if self._vocabulary.accepts_in_any_case(key):  # Only its case is wrong: `london`.
            return self.established_use(key)
        return (
            self.established_use(key)
            or self._regular_form(seen, key, source, firmly)
            or self._attested(seen, key, firmly)
            or self._proper_name(seen)
        )

    def established_use(self, key: str) -> str:
        tally, corpora = self._corpora.tally(key), self._corpora
        if tally.standing == FILE_NAME:
            return "it is in the name of a file in the project"
        if tally.standing == DECLARED and tally.uses_as_code:
            return "the project defines or imports it"
        is_spread = tally.files >= 3 or (tally.files == 2 and tally.uses >= 6)
        if is_spread and any(it.tisc.passes_zipf_filter(key) for it in corpora.all):
            uses = f"{'about ' * (tally.uses >= EXACT_BELOW)}{tally.uses}"
            return f"the project uses it {uses} times in {tally.files} files, in varied company"
        if tally.uses_as_code >= 2:
            return "the project uses it as a name in code"
        if any(key in it.corpus.words for it in corpora.languages):
            return "the lexicon's corpus has it"
        return ""

    def coined_compound(self, key: str) -> str:
        """A name that is used all over the project, and is made of two words that are too.

        One that the web has is not the project's own, and may be a common typo: `successfull`.
        """
        corpora = self._corpora
        is_established = corpora.tally(key).standing and corpora.is_widely_used(key)
        if is_established and not self._witness.attestation(key).frequency:
            for halves in cuts(key, _SHORTEST_HALF):
                if all(map(corpora.is_widely_used, halves)):
                    return f"the project has coined it from {' and '.join(halves)}"
        return ""

    def _regular_form(self, seen: Occurrence, key: str, source: str, firmly: bool) -> str:
        root = self._morphology.root(key)
        is_coined = not (self._witness.attestation(key).sources or key.removesuffix("s") == root)
        if root and not (firmly and is_coined and (source or len(root) < _LONG_ROOT)):
            return f'it is formed from "{root}"'
        for induced in self._corpora.languages:
            if (halves := induced.tisc.split(key)) and not induced.levels.compounds.spaced(key):
                return f"it is a compound of {' and '.join(halves)}"
        if seen.kind is Kind.PROSE:
            return ""
        if source and is_abbreviation(key, source):
            return f'it is short for "{source}"'
        pieces = self._morphology.pieces(key)
        return f"it is a compound of {' and '.join(pieces)}" if len(pieces) > 1 else ""

    def _attested(self, seen: Occurrence, key: str, firmly: bool) -> str:
        frequency, sources, _ = self._witness.attestation(key)
        is_capitalised = seen.text[0].isupper()
        if not self._vocabulary.is_english and shipped_attested().of(key).frequency >= _EVERYDAY:
            sources &= ~Source.SOFTWARE  # Lists of terms hold plain English too.
        if Source.SOFTWARE in sources and not (
            firmly and seen.text.islower() and len(key) <= _SHORT
        ):
            return "it names a tool, a library or a constant"
        if Source.NAME in sources and is_capitalised:
            return "it names a person or a place"
        # Larger dictionaries hold many a typo as an old word, so someone has to be using it.
        if Source.WORD in sources and (frequency or len(key) > 2 * _SHORT):
            return "it is in a larger dictionary"
        if frequency and len(sources & (Source.RARE_WORD | Source.SCIENCE)) > firmly:
            return "it is in a larger dictionary"
        if frequency >= _IN_USE and (is_capitalised or not (firmly or Source.NAME in sources)):
            return "it is in use on the web"
        return ""

    def _proper_name(self, seen: Occurrence) -> str:
        word = normalize(seen.text).removesuffix("'s")
        if is_shouted(word.removesuffix("s")):
            is_short = len(word.removesuffix("s")) <= _LONGEST_ACRONYM
            return "it is an acronym" if is_short and seen.chunks > 1 else ""
        if not word.istitle():
            return ""
        is_beside_name = (
            seen.left.isspace() and any(map(self._witness.is_name, seen.before[-1:]))
        ) or (seen.right.isspace() and any(map(self._witness.is_name, seen.after[:1])))
        is_credited = seen.follows_credit and not seen.opens_sentence
        is_listed = seen.capitalised_share >= _NAME_LIST_SHARE and seen.other_suspects
        if not (is_beside_name or is_credited or is_listed):
            return ""
        # Where nouns have capitals, a slip in a compound often stands as a name does.
        is_slip = any(it.levels.is_nearly_compound(word.lower()) for it in self._corpora.languages)
        return "" if is_slip else "it is a person's name"


# wordmend:ignore publick successfull
