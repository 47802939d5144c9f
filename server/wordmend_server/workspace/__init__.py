"""The workspace: all that both front ends read from the disk and write to it.

For a file, `Workspace` merges the layers of settings that hold there (_settings.py, _cspell/),
loads their word lists (_sources.py), and returns a `Setup`, which checks it. Each of
those files is read again when it changes.

- _discovery.py finds the files under a folder, less those that git ignores (_git.py).
- _decoding.py turns their bytes into text.
- _repository.py reads every file of a repository, for links to a heading that is to be fixed.
- _boundary.py keeps a project's settings from showing files outside it.
- _index.py counts a project's words, and _database.py keeps them between runs.
- _languages.py adds a language to the user's data folder, and _model_install.py the language model.
  Nothing else uses the network.
- _word_file.py changes a word list without ever losing a word.

Start at _workspace.py.
"""

from wordmend.service import find_added_languages_in
from wordmend_server.workspace._database import (
    cache_trouble,
    project_database,
    sealed,
    transaction,
    unsealed,
)
from wordmend_server.workspace._decoding import (
    LINE_END,
    Decoded,
    NotTextError,
    decode,
    is_mostly_text,
    line_starts,
    sniff,
)
from wordmend_server.workspace._dictionaries import compile_once
from wordmend_server.workspace._digest import digest_of
from wordmend_server.workspace._discovery import (
    allowance,
    files_among,
    files_under,
    is_message_of_git,
    is_minified,
)
from wordmend_server.workspace._disk import read_bytes, real_path
from wordmend_server.workspace._importers import IMPORTERS, read_foreign
from wordmend_server.workspace._index import index_project
from wordmend_server.workspace._languages import (
    add_language,
    added_languages,
    language_to_add,
    licences_of,
    remove_language,
)
from wordmend_server.workspace._model_install import install_model
from wordmend_server.workspace._models import described
from wordmend_server.workspace._places import (
    WORKSPACE_WORDS,
    dictionary_folder,
    guessed_root,
    holds_everything,
    is_marked,
    language_folder,
    model_folder,
    personal_words,
    project_root,
    upwards,
)
from wordmend_server.workspace._settings import Layer, language_flags, parse_layer
from wordmend_server.workspace._setup import Setup
from wordmend_server.workspace._sources import Problem
from wordmend_server.workspace._word_file import (
    add_entries,
    add_word,
    forbid_word,
    read_words,
    remove_word,
    storable,
)
from wordmend_server.workspace._workspace import Workspace

# Here, since every process of either front end imports this, a spawned worker too.
find_added_languages_in(language_folder)

__all__ = [
    "IMPORTERS",
    "LINE_END",
    "WORKSPACE_WORDS",
    "Decoded",
    "Layer",
    "NotTextError",
    "Problem",
    "Setup",
    "Workspace",
    "add_entries",
    "add_language",
    "add_word",
    "added_languages",
    "allowance",
    "cache_trouble",
    "compile_once",
    "decode",
    "described",
    "dictionary_folder",
    "digest_of",
    "files_among",
    "files_under",
    "forbid_word",
    "guessed_root",
    "holds_everything",
    "index_project",
    "install_model",
    "is_marked",
    "is_message_of_git",
    "is_minified",
    "is_mostly_text",
    "language_flags",
    "language_folder",
    "language_to_add",
    "licences_of",
    "line_starts",
    "model_folder",
    "parse_layer",
    "personal_words",
    "project_database",
    "project_root",
    "read_bytes",
    "read_foreign",
    "read_words",
    "real_path",
    "remove_language",
    "remove_word",
    "sealed",
    "sniff",
    "storable",
    "transaction",
    "unsealed",
    "upwards",
]
