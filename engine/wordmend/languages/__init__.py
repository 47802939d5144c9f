"""Languages: all that differs from one language to the next.

A `Language` has a lexicon, the rules that search it, a context model, its morphology and sets of
words. The class itself is a language of which only a dictionary is known, and english/ overrides
what we know of English. A check asks its language for these things, never which language it is.

- _opening.py makes one from a tag or a path.
- _identifying.py recognises text in a language that is not turned on.

Start at _language.py.
"""

from wordmend.languages._grammar import Grammar
from wordmend.languages._identifying import foreign_language, is_common_abroad, tag_to_turn_on
from wordmend.languages._language import Language, Languages
from wordmend.languages._opening import open_language
from wordmend.languages.english import changes_dialect, names_dialect, usual_dialect

__all__ = [
    "Grammar",
    "Language",
    "Languages",
    "changes_dialect",
    "foreign_language",
    "is_common_abroad",
    "names_dialect",
    "open_language",
    "tag_to_turn_on",
    "usual_dialect",
]
