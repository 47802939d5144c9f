"""The workspace: all that both front ends read from the disk and write to it.

For a file, `Workspace` merges the layers of settings that hold there, loads their word lists, and
returns a `Setup`, which checks it. Each of those files is read again when it changes.

- settings/ reads our settings and other checkers', and reads and changes word lists and choices.
- discovery/ finds the files under a folder, less those that git ignores.
- decoding/ turns their bytes into text.
- index/ counts a project's words, and keeps the counts and the results between runs.
- installing/ adds a language or the language model to the user's data folder.

They share _disk.py for safe reads and writes, _places.py for where files are, and _digest.py.

Start at _workspace.py.
"""

from wordmend.service.languages import find_added_languages_in
from wordmend_server.workspace._digest import digest_of
from wordmend_server.workspace._disk import read_bytes, real_path, save_over
from wordmend_server.workspace._places import (
    WORKSPACE_WORDS,
    dictionary_folder,
    guessed_root,
    holds_everything,
    is_marked,
    language_folder,
    model_folder,
    personal_choices,
    personal_words,
    project_root,
    upwards,
)
from wordmend_server.workspace._setup import Setup
from wordmend_server.workspace._workspace import Workspace
from wordmend_server.workspace.decoding import (
    LINE_END,
    Decoded,
    NotTextError,
    decode,
    is_mostly_text,
    line_starts,
    sniff,
)
from wordmend_server.workspace.discovery import (
    allowance,
    files_among,
    files_under,
    is_message_of_git,
    is_minified,
    is_skipped_by_name,
)
from wordmend_server.workspace.index import (
    Postpone,
    cache_trouble,
    index_project,
    project_database,
    sealed,
    transaction,
    unsealed,
)
from wordmend_server.workspace.installing import (
    add_language,
    added_languages,
    compile_once,
    described,
    install_model,
    language_to_add,
    licences_of,
    remove_language,
)
from wordmend_server.workspace.settings import (
    IMPORTERS,
    Globs,
    Layer,
    Listed,
    Problem,
    Settings,
    add_entries,
    add_word,
    entry_from,
    forbid_word,
    forget_choices,
    is_recordable,
    language_flags,
    parse_layer,
    parse_words,
    read_choices,
    read_foreign,
    read_words,
    record_choice,
    remove_word,
    repository_of,
    retract_choice,
    storable,
    storable_entry,
)

# Here, since every process of either front end imports this, a spawned worker too.
find_added_languages_in(language_folder)

__all__ = [
    "IMPORTERS",
    "LINE_END",
    "WORKSPACE_WORDS",
    "Decoded",
    "Globs",
    "Layer",
    "Listed",
    "NotTextError",
    "Postpone",
    "Problem",
    "Settings",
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
    "entry_from",
    "files_among",
    "files_under",
    "forbid_word",
    "forget_choices",
    "guessed_root",
    "holds_everything",
    "index_project",
    "install_model",
    "is_marked",
    "is_message_of_git",
    "is_minified",
    "is_mostly_text",
    "is_recordable",
    "is_skipped_by_name",
    "language_flags",
    "language_folder",
    "language_to_add",
    "licences_of",
    "line_starts",
    "model_folder",
    "parse_layer",
    "parse_words",
    "personal_choices",
    "personal_words",
    "project_database",
    "project_root",
    "read_bytes",
    "read_choices",
    "read_foreign",
    "read_words",
    "real_path",
    "record_choice",
    "remove_language",
    "remove_word",
    "repository_of",
    "retract_choice",
    "save_over",
    "sealed",
    "sniff",
    "storable",
    "storable_entry",
    "transaction",
    "unsealed",
    "upwards",
]
