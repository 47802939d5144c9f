"""Fixing: which findings may be changed without asking. One wrong change costs a team's trust.

A change has to pass these tests, each of which says no when in doubt:

1. _certainty.py: its rule allows it, and both the typo and the fix are nearly certain.
2. _allowed.py: the file is of a kind whose prose or comments we know for certain.
3. _protected.py: the word is no name, and nobody's speech (_quotations.py), and no tool reads it
   (_tool_comments.py). Nor does its format protect it, as a label or a macro's argument.
4. _other_languages.py: it does not stand among words of another language.
5. _links.py: if it is in a heading (_headings.py), nothing in the repository links to that.
6. _alignment.py: its table or title (_layout.py) can stay aligned.
7. _proof.py: the whole file is read before and after, and only those words differ.

A fix that a user has chosen for every place need not pass the first. Start at _changes.py.
"""

from wordmend.fixing._changes import Fixes, allowed_fixes, sure_fixes
from wordmend.fixing._edits import Change, changed

__all__ = ["Change", "Fixes", "allowed_fixes", "changed", "sure_fixes"]
