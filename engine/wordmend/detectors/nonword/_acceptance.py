"""Evidence that a word which no list accepts is a word all the same, and need not be reported.

Only `coined_compound` holds for a word that the classifier takes for a likely typo.
"""

from wordmend.detectors._context import CheckContext
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors.nonword._features import FeatureExtractor
from wordmend.detectors.nonword._morphology import Morphology, is_abbreviation
from wordmend.detectors.nonword._terms import established_use
from wordmend.induction import cuts
from wordmend.lexicon import Source, is_shouted, normalize
from wordmend.text import Kind

_IN_USE = 20  # A frequency: once in ten million words.
_SHORT = 4
_SHORTEST_HALF = 2  # With one letter, `publick` would be a compound.
_LONG_ROOT = 9  # No typo ends up as a derivation of so long a word by chance.
_LONGEST_ACRONYM = 5
_NAME_LIST_SHARE = 60  # Per cent of capitalised words.


class Acceptance:
    """Each method gives a reason in plain words, or an empty string."""

    def __init__(self, context: CheckContext) -> None:
        self._vocabulary = context.vocabulary
        self._language = context.language
        self._project = context.project
        self._morphology = context.part(Morphology)
        self._is_name = context.part(FeatureExtractor).is_name

    def reason(self, occurrence: Occurrence, source: str = "", *, firmly: bool = False) -> str:
        """`source` is the key of the nearest known word, if a search has found one.

        With `firmly`, what often holds for a typo too does not count: a derivation that nobody else
        makes, a single large list, a short term, or the web alone.
        """
        key = occurrence.key
        if self._vocabulary.accepts_in_any_case(key):  # Only its case is wrong: `london`.
            return established_use(key, self._project)
        return (
            established_use(key, self._project)
            or self._regular_form(occurrence, key, source, firmly)
            or self._attested(occurrence, key, firmly)
            or self._proper_name(occurrence)
        )

    def coined_compound(self, key: str) -> str:
        """A name that is used all over the project, and is made of two words that are too.

        One that the web has is not the project's own, and may be a common typo: `successfull`.
        """
        project = self._project
        is_established = project.tally(key).standing and project.is_widely_used(key)
        if is_established and not self._language.attestation(key).frequency:
            for halves in cuts(key, _SHORTEST_HALF):
                if all(map(project.is_widely_used, halves)):
                    return f"the project has coined it from {' and '.join(halves)}"
        return ""

    def _regular_form(self, occurrence: Occurrence, key: str, source: str, firmly: bool) -> str:
        root = self._morphology.root(key)
        is_coined = not (self._language.attestation(key).sources or key.removesuffix("s") == root)
        if root and not (firmly and is_coined and (source or len(root) < _LONG_ROOT)):
            return f'it is formed from "{root}"'
        for induced in self._project.induced_languages:
            if (halves := induced.tisc.split(key)) and not induced.levels.compounds.spaced(key):
                return f"it is a compound of {' and '.join(halves)}"
        if occurrence.kind is Kind.PROSE:
            return ""
        if source and is_abbreviation(key, source):
            return f'it is short for "{source}"'
        pieces = self._morphology.pieces(key)
        return f"it is a compound of {' and '.join(pieces)}" if len(pieces) > 1 else ""

    def _attested(self, occurrence: Occurrence, key: str, firmly: bool) -> str:
        frequency, sources, _ = self._language.attestation(key)
        is_capitalised = occurrence.text[0].isupper()
        if self._language.is_software_term(key) and not (
            firmly and occurrence.text.islower() and len(key) <= _SHORT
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

    def _proper_name(self, occurrence: Occurrence) -> str:
        word = normalize(occurrence.text).removesuffix("'s")
        if is_shouted(word.removesuffix("s")):
            is_short = len(word.removesuffix("s")) <= _LONGEST_ACRONYM
            return "it is an acronym" if is_short and occurrence.chunks > 1 else ""
        if not word.istitle():
            return ""
        is_beside_name = (
            occurrence.left.isspace() and any(map(self._is_name, occurrence.before[-1:]))
        ) or (occurrence.right.isspace() and any(map(self._is_name, occurrence.after[:1])))
        is_credited = occurrence.follows_credit and not occurrence.opens_sentence
        is_listed = occurrence.capitalised_share >= _NAME_LIST_SHARE and occurrence.other_suspects
        if not (is_beside_name or is_credited or is_listed):
            return ""
        # Where nouns have capitals, a slip in a compound often stands as a name does.
        is_slip = any(
            induced.levels.is_nearly_compound(word.lower())
            for induced in self._project.induced_languages
        )
        return "" if is_slip else "it is a person's name"


# wordmend:ignore publick successfull
