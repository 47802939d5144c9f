"""The sentence model's tagger: a small encoder that gives each word its edit, in one pass.

_word_pieces.py turns a sentence into its input, and _encoder.py runs it. What comes out are `Edit`s
(_tags.py), which are plain data. They are proposals only: `detectors/sentence/` weighs them.
"""

from wordmend.models.tagger._tagger import Tagger, TaggerError, open_tagger
from wordmend.models.tagger._tags import UNLIKELY_EDIT, Action, Edit, Edits, Words, tag_of
from wordmend.models.tagger._word_pieces import Encoded, Shape, WordPieces

__all__ = [
    "UNLIKELY_EDIT",
    "Action",
    "Edit",
    "Edits",
    "Encoded",
    "Shape",
    "Tagger",
    "TaggerError",
    "WordPieces",
    "Words",
    "open_tagger",
    "tag_of",
]
