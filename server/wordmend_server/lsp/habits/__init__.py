"""What the server does about its writer's own slips.

_remembering.py records the fixes that are chosen, and _autocorrect.py corrects a word as it is
typed. Each follows its replacement with the document's `Replacements`, to notice an undo.
"""

from wordmend_server.lsp.habits._autocorrect import SEPARATORS, autocorrect
from wordmend_server.lsp.habits._remembering import (
    CHOICE_COMMANDS,
    REMEMBER_CHOICE,
    choice_argument,
    remember_choice,
)

__all__ = [
    "CHOICE_COMMANDS",
    "REMEMBER_CHOICE",
    "SEPARATORS",
    "autocorrect",
    "choice_argument",
    "remember_choice",
]
