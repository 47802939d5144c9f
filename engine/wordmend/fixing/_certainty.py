"""Says whether both a typo and its fix are certain enough to change the word unasked.

The classifier's false alarms are nearly all words that have a reading of their own, so those need a
higher probability. docs/benchmarks.md says how often the changes are right.
"""

from math import inf

from jellyfish import damerau_levenshtein_distance, metaphone

from wordmend import _policy as policy
from wordmend.automata import shared_length
from wordmend.checking import Engine, Finding, origin_of, vocabulary_of
from wordmend.correction import Candidate
from wordmend.detectors import CheckContext
from wordmend.detectors.nonword import Morphology, established_use
from wordmend.lexicon import LARGER_DICTIONARIES, Source, bare_key, restyle
from wordmend.suggesting import for_place
from wordmend.text import Kind

_SHORT = 4
_LONGEST_ENDING = 3


def sure_fix(engine: Engine, finding: Finding) -> str | None:
    """The replacement, if there is one. The place may still forbid the change."""
    origin = origin_of(finding)
    fault = origin.fault
    is_as_written = origin.typed == finding.word and not origin.passage.language
    if not (fault.rule.is_fixable and is_as_written and is_in_running_text(finding)):
        return None
    if finding.probability is None:  # A rule has found both.
        is_plain = finding.word.replace(" ", "").isalpha()
        return (
            for_place(restyle(fault.fix, finding.word), origin) if fault.fix and is_plain else None
        )
    pipeline = engine.pipeline(vocabulary_of(finding))
    chance, best = pipeline.ranker.likeliest(origin)
    if not best or chance < policy.SURE_FIX:
        return None
    if not _may_be_written(best, finding.word, pipeline.context):
        return None
    if finding.probability < _probability_needed(finding.word, best.text, pipeline.context):
        return None
    typed, key = finding.word.lower(), best.text.lower()
    # Lower case may be meant, as in `mysql`.
    if key == typed or ("'" in typed and "'" not in key):  # Nor is `accept'd` a slip.
        return None
    return None if _is_other_twin_as_near(typed, key, pipeline.context) else best.text


def is_in_running_text(finding: Finding) -> bool:
    passage, fault = origin_of(finding)
    return passage.kind in (Kind.PROSE, Kind.COMMENT) and not fault.in_name


def _may_be_written(fix: Candidate, word: str, context: CheckContext) -> bool:
    """Rare words lie close together, and two characters may have names that do."""
    if all(map(context.vocabulary.accepts_in_any_case, fix.key.split(" "))):
        return True
    key = bare_key(fix.key)
    if shared_length(key, bare_key(word)) >= max(len(key), len(word)) - _LONGEST_ENDING:
        return False  # It may be another form of the term, and no list has them all.
    is_own = fix.entry.islower() and established_use(key, context.project)
    return bool(is_own) or context.project.is_widely_used(key)


def _probability_needed(word: str, fix: str, context: CheckContext) -> float:
    key, morphology = bare_key(word), context.part(Morphology)
    attested, lender = context.language.attestation(key), context.language.lender
    if lender:  # Its dictionary lacks far more right words, and any English one may be meant.
        is_loan = lender.lexicon.spellings(context.language.unelided(key))
        return inf if is_loan else policy.FIXED_WITH_OTHER_SENSE
    # `wether` is a common way to spell `whether`, but `shorn` is seldom meant as `shown`.
    if attested.sources & LARGER_DICTIONARIES:
        # An unabridged dictionary has many a typo as an old word.
        is_in_use = attested.sources & (Source.WORD | Source.SCIENCE)
        is_other_word = is_in_use and metaphone(key) != metaphone(bare_key(fix))
        return inf if is_other_word else policy.FIXED_WITH_OTHER_SENSE
    if len(key) < _SHORT or word.isupper() or morphology.has_other_root(key, bare_key(fix)):
        return policy.FIXED_WITH_OTHER_SENSE
    has_reading = (
        len(key) <= _SHORT + bool(attested.frequency)
        or not word.islower()
        or morphology.possible_roots(key)
        or len(morphology.pieces(key)) == 2
        or attested.sources
        or context.project.tally(key).uses_as_code
    )
    # Without a project and the language's counts, the classifier has less to go on.
    if not (context.project.size and context.language.attestation(bare_key(fix)).frequency):
        return policy.FIXED_WITH_OTHER_SENSE if has_reading else policy.FIXED_WITH_READING
    return policy.FIXED_WITH_READING if has_reading else policy.FIXED_WITHOUT_READING


def _is_other_twin_as_near(typed: str, fix: str, context: CheckContext) -> bool:
    """Whether a typo may as well be for another dialect's spelling of its fix."""
    twins = context.language.twins(fix) if context.any_dialect else ()
    distance = damerau_levenshtein_distance(typed, fix)
    return any(damerau_levenshtein_distance(typed, twin) <= distance for twin in twins)


# wordmend:ignore wether shorn
