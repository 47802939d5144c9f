"""Chooses the attested words that may be suggested. For derive_attested.py."""

import re
from collections.abc import Iterator, Mapping
from string import ascii_lowercase

from derive_english import HERE, never_offered

from wordmend.lexicon import Source, capitalize

SHORTEST = 4
LONG_WORD = 9  # From here a list's word is offered even if the web has no count for it.
IN_USE, NAME_IN_USE = 20, 15  # Frequencies, for a word that only the web has.
FAR_COMMONER = 15  # A factor of thirty.

_LONG_SOUND = 7  # Shorter words sound alike by chance.
_IN_A_DICTIONARY = Source.WORD | Source.RARE_WORD


def dictionary_words() -> set[str]:
    """Of every dialect."""
    lists = [HERE / "en/common.txt", *HERE.glob("en/en-*.txt")]
    return {word for path in lists for word in path.read_text("utf-8").split()[::2]}


def dictionary_keys() -> set[str]:
    return {word.lower() for word in dictionary_words()}


def offensive_among(words: set[str], cuss_source: str, marked: set[str]) -> set[str]:
    """Few would miss a rare word in a menu, so here any doubt is enough to leave one out."""
    rated = re.findall(r"^\s+'?([a-z]+)'?: ([012])\b", cuss_source, re.MULTILINE)
    stems = {word for word, rating in rated if rating != "0"} | marked
    endings = ("", "s", "es", "z", "y", "ed", "er", "ers", "ing", "ish", "ism", "dom", "ry")
    forms = {stem + ending for stem in stems for ending in endings}
    roots = re.compile(
        r"nigg|nigr[ae]s?\Z|fagg|f+u+c*k|shit|bitch|whore|slut|porn|twat|dildo|goll[iy]wog"
        r"|(?<!mus)tard(?:ed|s|ates?)?\Z|(?:nazi|homo|fag|coon|wog|jew|cuck|thot)s?\Z"
        r"|\A(?:ass|arse|butt|cock|cum|dick|jizz|tit|puss)(?:[^aeiou]|\Z)(?!.{6})"
    )
    return never_offered(cuss_source, words) | (words & forms) | set(filter(roots.search, words))


def offered_spellings(
    sources: Mapping[str, Source],
    frequencies: Mapping[str, int],
    spellings: Mapping[str, set[str]],
    left_out: set[str],
) -> Iterator[tuple[str, str]]:
    """Each with its key. `spellings` has those that the lists give."""
    listed = dictionary_keys()
    pairs = (line.split("\t") for line in (HERE / "en/variants.txt").read_text("utf-8").split("\n"))
    other_dialects = {word for pair in pairs if listed.intersection(pair) for word in pair}
    sounds = {_sound_of(key) for key in listed if len(key) >= _LONG_SOUND}
    for key in sorted((sources.keys() | frequencies.keys()) - left_out - listed - other_dialects):
        source, frequency = sources.get(key, Source(0)), frequencies.get(key, 0)
        if len(key) < SHORTEST or not _is_used(key, source, frequency):
            continue
        if not source and _sound_of(key) in sounds:
            continue
        if source & _IN_A_DICTIONARY or not _is_shadowed(key, source, frequencies):
            unlisted = key if frequency >= IN_USE else capitalize(key)
            own = spellings.get(key) or {unlisted}
            yield from ((key, spelling) for spelling in ({key} if key in own else own))


def _sound_of(key: str) -> str:
    """The same for two spellings that differ only in doubled letters and in inner vowels."""
    return re.sub(r"(?<=.)[aeiouy](?=.)", "a", re.sub(r"(.)\1", r"\1", key))


def _is_used(key: str, source: Source, frequency: int) -> bool:
    if frequency:
        return frequency >= NAME_IN_USE or bool(source & ~Source.OBSCURE_WORD)
    return len(key) >= LONG_WORD and bool(source & (_IN_A_DICTIONARY | Source.SCIENCE))


def _is_shadowed(key: str, source: Source, frequencies: Mapping[str, int]) -> bool:
    """Whether it may be a typo of a far commoner word, which the web and such lists are full of."""
    if Source.NAME in source:
        return False
    needed = max(frequencies.get(key, 0) + FAR_COMMONER, IN_USE + FAR_COMMONER)
    others = set(_one_edit_from(key)) - {key.removesuffix("s")}
    return any(frequencies.get(other, 0) >= needed for other in others)


def _one_edit_from(key: str) -> Iterator[str]:
    for cut in range(len(key) + 1):
        head, tail = key[:cut], key[cut:]
        yield from (head + tail[1:], head + tail[1:2] + tail[:1] + tail[2:])
        yield from (head + letter + rest for letter in ascii_lowercase for rest in (tail, tail[1:]))
