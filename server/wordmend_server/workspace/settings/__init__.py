"""Reads the files that configure a check: settings, word lists and rule files.

- _settings.py has the defaults, and checks and merges each `Layer`. _globs.py matches its patterns.
- cspell/ reads cspell's settings as one more layer.
- _sources.py reads each file again when it changes, and _fingerprints.py digests it for the cache.
- _word_file.py changes a word list without ever losing a word.
- _importers.py reads the word lists of other checkers.
- _boundary.py keeps a project's settings from showing files outside it.
"""

from wordmend_server.workspace.settings._boundary import Boundary, below_home
from wordmend_server.workspace.settings._fingerprints import Fingerprints
from wordmend_server.workspace.settings._importers import IMPORTERS, read_foreign
from wordmend_server.workspace.settings._settings import (
    OFF,
    CspellList,
    Layer,
    Settings,
    language_flags,
    merge,
    parse_layer,
)
from wordmend_server.workspace.settings._sources import (
    CspellListSource,
    CspellSource,
    Folder,
    Problem,
    Report,
    RuleSource,
    SettingsSource,
    Source,
    SpareListSource,
    WordSource,
    veiled,
)
from wordmend_server.workspace.settings._word_file import (
    add_entries,
    add_word,
    forbid_word,
    read_words,
    remove_word,
    storable,
)

__all__ = [
    "IMPORTERS",
    "OFF",
    "Boundary",
    "CspellList",
    "CspellListSource",
    "CspellSource",
    "Fingerprints",
    "Folder",
    "Layer",
    "Problem",
    "Report",
    "RuleSource",
    "Settings",
    "SettingsSource",
    "Source",
    "SpareListSource",
    "WordSource",
    "add_entries",
    "add_word",
    "below_home",
    "forbid_word",
    "language_flags",
    "merge",
    "parse_layer",
    "read_foreign",
    "read_words",
    "remove_word",
    "storable",
    "veiled",
]
