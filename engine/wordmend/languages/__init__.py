"""Languages: all that differs from one language to the next.

A `Language` has a lexicon, the rules that search it, a context model, its morphology and sets of
words. The class itself is a language of which only the words are known. english/ overrides what we
know of English, and _dictionary.py adds the data that is shipped for other languages. A check asks
its language for these things, never which language it is.

- _opening.py makes one from a tag or a path.
- identifying/ tells which language a text is in.

Start at _language.py.
"""

from wordmend.languages._codes import NO_LANGUAGE, code_of, name_of
from wordmend.languages._customs import customs_of
from wordmend.languages._grammar import Grammar
from wordmend.languages._language import Language, Languages
from wordmend.languages._opening import open_language
from wordmend.languages.english import changes_dialect, names_dialect, usual_dialect

__all__ = [
    "NO_LANGUAGE",
    "Grammar",
    "Language",
    "Languages",
    "changes_dialect",
    "code_of",
    "customs_of",
    "name_of",
    "names_dialect",
    "open_language",
    "usual_dialect",
]
