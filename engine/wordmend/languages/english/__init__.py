"""English, in its four shipped dialects.

_english.py is the `Language`. It draws on _affixes.py for morphology, and on _dialects.py for the
spellings that differ between dialects.
"""

from wordmend.languages.english._dialects import changes_dialect, names_dialect, usual_dialect
from wordmend.languages.english._endings import ENDINGS, with_ending
from wordmend.languages.english._english import english

__all__ = [
    "ENDINGS",
    "changes_dialect",
    "english",
    "names_dialect",
    "usual_dialect",
    "with_ending",
]
