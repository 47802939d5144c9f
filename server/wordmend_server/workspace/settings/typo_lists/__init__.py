"""Reads the settings of the two checkers that are lists of typos: typos and codespell.

_found.py takes their tables out of a file, or their arguments out of pre-commit's hooks. _typos.py
and _codespell.py each turn those into layers of ours, which say what not to check or report.
"""

from wordmend_server.workspace.settings.typo_lists._found import NAMES, Found, read_settings
from wordmend_server.workspace.settings.typo_lists._layers import SECTIONS, layers_for
from wordmend_server.workspace.settings.typo_lists._reading import Files

__all__ = ["NAMES", "SECTIONS", "Files", "Found", "layers_for", "read_settings"]
