"""A spell checker for editors. docs/api.md describes the names here; all others are private.

>>> import wordmend
>>> checker = wordmend.Checker("en-US")
>>> [finding.word for finding in checker.check("We recieve mail.")]
['recieve']
>>> checker.suggest("recieve")[0].text
'receive'
"""

from wordmend._errors import WordmendError
from wordmend._finding import Finding
from wordmend.checker import Checker
from wordmend.correction._suggestion import Edit, Suggestion
from wordmend.lexicon._word_list import WordList

__all__ = ["Checker", "Edit", "Finding", "Suggestion", "WordList", "WordmendError"]
__version__ = "0.1.0"
