"""Bindings: finds the uses of a name that code defines, and the new names that it can take.

The uses are exact, or unknown. Each whole-word match of the name must be shown to be a use of this
binding or to be something else, and one that stays in doubt leaves the rename to the editor.

- Python is resolved by its own parser and rules (_python.py, _python_scopes.py, _python_calls.py).
- Other languages get local variables and parameters from tree-sitter (_locals.py), by tables of
  the places where a name may stand (_languages.py).
- Where the uses are unknown, a new name must be nowhere in the code (_code.py, _reserved.py).

Start at _renaming.py. Only a menu loads this package.
"""

from wordmend.text.bindings._code import Code
from wordmend.text.bindings._keys import QuotedKeys
from wordmend.text.bindings._names import plausible_names
from wordmend.text.bindings._renaming import Renaming, renamings

__all__ = ["Code", "QuotedKeys", "Renaming", "plausible_names", "renamings"]
