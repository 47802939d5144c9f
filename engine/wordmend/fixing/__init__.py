"""Fixing: which findings may be changed without asking. One wrong change costs a team's trust.

A change has to pass four tests, each of which says no when in doubt:

1. _allowed.py: the file is of a kind whose prose or comments we know for certain.
2. The engine is nearly certain of both the slip and the fix.
3. _protected.py: nothing depends on the word: no link, tool, quotation or name.
4. _proof.py: the whole file is read before and after, and only its prose and comments differ.

Start at _changes.py.
"""

from wordmend.fixing._changes import Fixes, changed, sure_fixes

__all__ = ["Fixes", "changed", "sure_fixes"]
