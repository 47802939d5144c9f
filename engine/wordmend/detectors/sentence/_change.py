"""One change to one word of a sentence."""

from typing import NamedTuple

from wordmend.detectors.realword import Rival
from wordmend.models.tagger import Action


class Change(NamedTuple):
    """`typed` is empty for a word that is missing before `word`, and `meant` for an extra one."""

    word: int  # Its place in the sentence.
    action: Action
    typed: str
    meant: str
    score: int  # The tagger's, as in its `Edit`.
    rival: Rival | None = None  # Set if the trigram model proposes it too.
