"""Right forms of a word that a language's Hunspell dictionary does not have."""

import re
from functools import cache

from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import WordDetector
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors._rules import ACCEPTED, Verdict
from wordmend.induction import cuts
from wordmend.lexicon import is_shouted, normalize, without_accents

_LONGEST_ACRONYM = 5
_SHORTEST_PART, _LONGEST_COMPOUND = 4, 40
# A verb's stress is on its last syllable if it ends in r, and else on the one before that.
_INFINITIVE = re.compile(r"[^áéíóú]+[aeií]r")
_ACCENTED = re.compile(r"[^áéíóú]*(?:[áéí]r|[áéíóú][iu]?[^aeiouáéíóú]+[iu]?(?:[ae]n?|o))")


class UnlistedForms(WordDetector):
    """Each follows from a word that the dictionary has, by a rule of the language."""

    def verdict(self, occurrence: Occurrence, context: CheckContext) -> Verdict | None:
        if not context.language.lender:
            return None
        word = normalize(occurrence.text)
        for reason_for in (_elided_acronym, _other_spelling, _with_enclitics, _compound_adjective):
            if reason := reason_for(word, context):
                return Verdict(ACCEPTED, reason)
        return None


def _elided_acronym(word: str, context: CheckContext) -> str:
    """`l'ABI`"""
    rest = word[-len(context.language.unelided(word.lower())) :]
    is_acronym = rest != word and is_shouted(rest) and not is_shouted(word)
    is_right = len(rest) <= _LONGEST_ACRONYM or context.vocabulary.accepts(rest)
    return "it is an acronym" if is_acronym and is_right else ""


def _other_spelling(word: str, context: CheckContext) -> str:
    for pattern, letters in _changes(context.language.customs.also_spelled):
        for found in pattern.finditer(word):
            if context.vocabulary.accepts(
                usual := word[: found.start()] + letters + word[found.end() :]
            ):
                return f'it is another spelling of "{usual}"'
    return ""


@cache
def _changes(written: str) -> list[tuple[re.Pattern[str], str]]:
    pairs = (change.rpartition(">") for change in written.split())
    return [(re.compile(pattern), letters) for pattern, _, letters in pairs]


def _with_enclitics(word: str, context: CheckContext) -> str:
    """Without the accent that the pronouns make necessary, it is a slip."""
    pronouns, key = context.language.customs.enclitics.split(), word.lower()
    once = [key.removesuffix(pronoun) for pronoun in pronouns if key.endswith(pronoun)]
    twice = [stem.removesuffix(own) for stem in once for own in pronouns if stem.endswith(own)]
    verbs = [stem for stem in once if _INFINITIVE.fullmatch(stem)]
    verbs += (
        without_accents(stem) for stem in once if _ACCENTED.fullmatch(stem) and stem[-1] != "r"
    )
    verbs += (without_accents(stem) for stem in twice if _ACCENTED.fullmatch(stem))
    verb = next(filter(context.vocabulary.is_language, verbs), "")
    return verb and f'it is formed from "{verb}"'


def _compound_adjective(word: str, context: CheckContext) -> str:
    """Where nouns have capitals, the dictionary gives one to each compound of a noun."""
    language, vocabulary = context.language, context.vocabulary
    if not (
        language.customs.capitalises_nouns and word.islower() and len(word) <= _LONGEST_COMPOUND
    ):
        return ""
    if not language.lexicon.accepts(word.capitalize()):
        return ""
    for head, tail in cuts(word, _SHORTEST_PART):
        if vocabulary.is_language(tail) and vocabulary.is_language(head.removesuffix("s")):
            is_noun = any(not spelling.islower() for spelling in language.lexicon.spellings(tail))
            return "" if is_noun else f"it is made of {head} and {tail}"
    return ""


# wordmend:ignore ABI
