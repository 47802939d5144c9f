"""Installs what does not ship with wordmend, and finds it again. Nothing else uses the network.

- _languages.py adds a language to the user's data folder, from a wheel that _download.py fetches.
- _dictionaries.py compiles a Hunspell dictionary into the user's cache.
- _model_install.py installs the language model, and _models.py finds the one that a setting names.
"""

from wordmend_server.workspace.installing._dictionaries import compile_once
from wordmend_server.workspace.installing._languages import (
    add_language,
    added_languages,
    language_to_add,
    licences_of,
    remove_language,
)
from wordmend_server.workspace.installing._model_install import install_model
from wordmend_server.workspace.installing._models import Models, described

__all__ = [
    "Models",
    "add_language",
    "added_languages",
    "compile_once",
    "described",
    "install_model",
    "language_to_add",
    "licences_of",
    "remove_language",
]
