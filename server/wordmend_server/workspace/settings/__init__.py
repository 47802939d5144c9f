"""Reads the files that configure a check: settings, word lists and rule files.

- _settings.py has the defaults, and checks and merges each `Layer`. _globs.py matches its patterns.
- cspell/ reads cspell's settings as one more layer, and typo_lists/ those of typos and codespell.
- _sources.py reads each file again when it changes, and _fingerprints.py digests it for the cache.
- _word_file.py changes a word list without ever losing a word.
- _importers.py reads the word lists of other checkers.
- _boundary.py keeps a project's settings from showing files outside it.
"""

from wordmend_server.workspace.settings._boundary import Boundary, below_home, repository_of
from wordmend_server.workspace.settings._fingerprints import Fingerprints
from wordmend_server.workspace.settings._globs import Globs
from wordmend_server.workspace.settings._importers import IMPORTERS, read_foreign
from wordmend_server.workspace.settings._settings import (
    OFF,
    CspellList,
    Layer,
    Settings,
    anchored_at,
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
    TextSource,
    TypoListSource,
    WordSource,
    veiled,
)
from wordmend_server.workspace.settings._word_file import (
    Listed,
    add_entries,
    add_word,
    entry_from,
    forbid_word,
    parse_words,
    read_words,
    remove_word,
    storable,
    storable_entry,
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
    "Globs",
    "Layer",
    "Listed",
    "Problem",
    "Report",
    "RuleSource",
    "Settings",
    "SettingsSource",
    "Source",
    "SpareListSource",
    "TextSource",
    "TypoListSource",
    "WordSource",
    "add_entries",
    "add_word",
    "anchored_at",
    "below_home",
    "entry_from",
    "forbid_word",
    "language_flags",
    "merge",
    "parse_layer",
    "parse_words",
    "read_foreign",
    "read_words",
    "remove_word",
    "repository_of",
    "storable",
    "storable_entry",
    "veiled",
]
