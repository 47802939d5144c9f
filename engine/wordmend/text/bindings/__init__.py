"""Bindings: finds the uses of a name that code defines, so that it can be renamed.

The answer is exact, or there is none. Each whole-word match of the name must be shown to be a use
of this binding or to be something else, and one that stays in doubt refuses the rename.

- Python is resolved by its own parser and rules (_python.py, _python_scopes.py, _python_calls.py).
- Other languages get local variables and parameters from tree-sitter (_locals.py), by tables of
  the places where a name may stand (_languages.py).

Start at _renaming.py. Only a menu loads this package.
"""

from wordmend.text.bindings._names import plausible_names
from wordmend.text.bindings._renaming import renamings

__all__ = ["plausible_names", "renamings"]
