"""The sentence model: running its tagger, and giving a scan's reviews what they ask for."""

from wordmend.checking import Review, Reviewer, Terms, Untagged, shipped_tagger
from wordmend.models.tagger import Edit, Edits, Tagger, TaggerError, Words

__all__ = [
    "Edit",
    "Edits",
    "Review",
    "Reviewer",
    "Tagger",
    "TaggerError",
    "Terms",
    "Untagged",
    "Words",
    "shipped_tagger",
]
