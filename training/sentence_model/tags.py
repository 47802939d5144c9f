"""The tagger's tags, and the one that turns a typed word into the word that was meant."""

from difflib import SequenceMatcher
from functools import cache
from typing import NamedTuple

from jellyfish import damerau_levenshtein_distance

from history import is_english
from wordmend.languages.english import ENDINGS, english, with_ending
from wordmend.models.tagger import Action, Words, tag_of

# The small words that writers leave out, and those that they mistake. `a` stands for `an` too.
INSERTED = """
    a the to of in on at for with by from as is are be was been it that and or not you we if have
    has do does will can this there which than
""".split()
REPLACED = [
    *INSERTED,
    *"""
    all also any but did doesn't don't had he her here him his how into isn't aren't it's its let's
    lets may more my new no now know off one only our out she so some such their them then these
    they they're those though through too two up us use way we're were what when where whether who
    whose would you're your
    """.split(),
]
KEEP, DELETE, RESPELL = tag_of(Action.KEEP), tag_of(Action.DELETE), tag_of(Action.RESPELL)
TAGS = [
    KEEP,
    DELETE,
    RESPELL,
    *(tag_of(Action.INFLECT, ending) for ending in ENDINGS),
    *(tag_of(Action.INSERT, word) for word in INSERTED),
    *(tag_of(Action.REPLACE, word) for word in REPLACED),
]

_MOST_CHANGES = 2  # A sentence with more was reworded.


class Slip(NamedTuple):
    """At the place `word` of a sentence as it was typed. One of the two keys may be empty."""

    word: int
    tag: str
    typed: str
    meant: str


class Tagged(NamedTuple):
    """A sentence as it was typed."""

    words: Words
    slips: tuple[Slip, ...]


def plain(key: str) -> str:
    return "a" if key == "an" else key


@cache
def tag_for(typed: str, meant: str) -> str | None:
    """None for a change that is no slip of this kind: a rewording, or the mending of a non-word."""
    if not meant:
        return DELETE if plain(typed) in REPLACED else None
    if not typed:
        return tag_of(Action.INSERT, plain(meant)) if plain(meant) in INSERTED else None
    if plain(typed) == plain(meant) or not (is_english(typed) and is_english(meant)):
        return None
    if meant in english("en-US").twins(typed):
        return None
    is_near = damerau_levenshtein_distance(typed, meant) <= 1 + (len(meant) > 3)
    if plain(meant) in REPLACED and (is_near or plain(typed) in REPLACED):
        return tag_of(Action.REPLACE, plain(meant))
    for ending in ENDINGS:
        if meant in with_ending(typed, ending):
            return tag_of(Action.INFLECT, ending)
    return RESPELL if is_near and len(meant) > 2 else None


def slips_between(typed: Words, meant: Words) -> tuple[Slip, ...]:
    """Empty unless every difference between the sentences has a tag."""
    old, new = ([word.lower() for word in words] for words in (typed, meant))
    slips = []
    for kind, start, end, new_start, new_end in SequenceMatcher(
        None, old, new, False
    ).get_opcodes():
        if kind == "equal":
            continue
        keys = "".join(old[start:end]), "".join(new[new_start:new_end])
        is_one_word = end - start <= 1 and new_end - new_start <= 1 and start < len(old)
        if not (is_one_word and (tag := tag_for(*keys))):
            return ()
        slips.append(Slip(start, tag, *keys))
    return tuple(slips) if len(slips) <= _MOST_CHANGES else ()
