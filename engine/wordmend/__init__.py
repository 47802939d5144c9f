"""A spell checker for editors. docs/api.md describes the names here; all others are private.

>>> import wordmend
>>> checker = wordmend.Checker("en-US")
>>> [finding.word for finding in checker.check("We recieve mail.")]
['recieve']
>>> checker.suggest("recieve")[0].text
'receive'
"""

from wordmend._errors import WordmendError
from wordmend.checker import Checker
from wordmend.checking import Finding
from wordmend.correction import Edit, Suggestion
from wordmend.lexicon import WordList
from wordmend.resources import VERSION as _VERSION

__all__ = ["Checker", "Edit", "Finding", "Suggestion", "WordList", "WordmendError"]
__version__ = _VERSION

# wordmend:ignore recieve
