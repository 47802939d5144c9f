"""Reads cspell's settings as one layer of ours.

cspell merges first and resolves names afterwards, so one file can turn on a dictionary or a pattern
that another defines. Hence each file is read into a `Config` (_config.py), and those that hold for
a document are merged in cspell's order (_merging.py) before anything becomes a layer.
"""

from wordmend_server.workspace.settings.cspell._config import Config, parse_config
from wordmend_server.workspace.settings.cspell._merging import Configs, layer_for
from wordmend_server.workspace.settings.cspell._tables import (
    PLACES,
    entries,
    folder_of,
    load_table,
    strings,
    table_entries,
    tables,
)

__all__ = [
    "PLACES",
    "Config",
    "Configs",
    "entries",
    "folder_of",
    "layer_for",
    "load_table",
    "parse_config",
    "strings",
    "table_entries",
    "tables",
]
