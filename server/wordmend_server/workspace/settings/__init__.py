"""Reads the files that configure a check: settings, word lists and rule files.

- _settings.py has the defaults, and checks and merges each `Layer`. _globs.py matches its patterns.
- cspell/ reads cspell's settings as one more layer, and typo_lists/ those of typos and codespell.
- _sources.py reads each file again when it changes, and _fingerprints.py digests it for the cache.
- _word_file.py changes a word list without ever losing a word, and _choice_file.py the record
  of chosen fixes.
- _importers.py reads the word lists of other checkers.
- _boundary.py keeps a project's settings from showing files outside it.
"""

from wordmend_server.workspace.settings._boundary import Boundary, below_home, repository_of
from wordmend_server.workspace.settings._choice_file import (
    forget_choices,
    is_recordable,
    read_choices,
    record_choice,
    retract_choice,
)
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
    without_personal_switches,
)
from wordmend_server.workspace.settings._sources import (
    ChoiceSource,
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
    "ChoiceSource",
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
    "forget_choices",
    "is_recordable",
    "language_flags",
    "merge",
    "parse_layer",
    "parse_words",
    "read_choices",
    "read_foreign",
    "read_words",
    "record_choice",
    "remove_word",
    "repository_of",
    "retract_choice",
    "storable",
    "storable_entry",
    "veiled",
    "without_personal_switches",
]
