"""Changes the ending of a word, in the ways that the sentence model can ask for."""

from collections.abc import Iterator

from wordmend.lexicon import POSSESSIVE, Form, PartOfSpeech
from wordmend.resources import shipped_inflections

_FORMS = {form.name.lower(): form for form in Form}
ENDINGS = (*_FORMS, "adverb", "adjective", "possessive", "no_apostrophe")

# An adjective's ending, and that of its adverb.
_ADVERB_ENDINGS = (("", "ly"), ("y", "ily"), ("le", "ly"), ("ic", "ically"), ("ll", "lly"))


def with_ending(key: str, ending: str) -> list[str]:
    """The other words that `key` becomes with one of ENDINGS."""
    return [word for word in dict.fromkeys(_with_ending(key, ending)) if word != key]


def _with_ending(key: str, ending: str) -> Iterator[str]:
    if key.endswith(POSSESSIVE):
        if ending == "no_apostrophe":
            yield from _with_ending(key.removesuffix(POSSESSIVE), "with_s")
        return
    paradigms = shipped_inflections().of(key)
    if ending in _FORMS:
        for paradigm in paradigms:
            yield from paradigm.spellings(_FORMS[ending])
    elif ending == "possessive":
        for noun in (own for own in paradigms if own.part is PartOfSpeech.NOUN):
            if key in noun.spellings(Form.WITH_S) and key.endswith("s"):
                yield noun.spellings(Form.BASE)[0] + POSSESSIVE
    elif ending == "adverb" and _can_be(key, PartOfSpeech.ADJECTIVE):
        adverbs = (key.removesuffix(old) + new for old, new in _ADVERB_ENDINGS if key.endswith(old))
        yield from (word for word in adverbs if _can_be(word, PartOfSpeech.ADVERB))
    elif ending == "adjective" and _can_be(key, PartOfSpeech.ADVERB):
        stems = (key.removesuffix(old) + new for new, old in _ADVERB_ENDINGS if key.endswith(old))
        yield from (word for word in stems if _can_be(word, PartOfSpeech.ADJECTIVE))


def _can_be(key: str, part: PartOfSpeech) -> bool:
    return any(paradigm.part is part for paradigm in shipped_inflections().of(key))
