"""Finds the language model that a setting chooses. It loads none."""

import os
from collections.abc import Callable
from pathlib import Path

from wordmend.service.model import Model, ModelError, model_in, need_runtime
from wordmend_server.workspace import _places


class Models:
    """Looks at each folder once, and again on `refresh`."""

    def __init__(self, warn: Callable[[str], None]) -> None:
        self._warn = warn
        self._found: dict[Path | bool, Model | str | None] = {}  # A string says what is wrong.

    def chosen(self, setting: Path | bool) -> Model | None:
        """None if there is none to use. If there ought to be, that gets a warning."""
        if complaint := self.complaint(setting):
            self._warn(complaint)
        found = self._found[setting]
        return found if isinstance(found, Model) else None

    def complaint(self, setting: Path | bool) -> str | None:
        if setting not in self._found:
            self._found[setting] = _look(setting)
        found = self._found[setting]
        return found if isinstance(found, str) else None

    def refresh(self) -> bool:
        """Return whether any has changed."""
        known, self._found = self._found, {setting: _look(setting) for setting in self._found}
        return known != self._found


def described(model: Model) -> str:
    return f"{model.name} ({model.megabytes} MB; its licence is {model.licence}) in {model.folder}"


def _look(setting: Path | bool) -> Model | str | None:
    folder = setting if isinstance(setting, Path) else _places.model_folder()
    if setting is False or (setting is True and not os.path.exists(folder)):
        return None
    try:
        model = model_in(folder)
        need_runtime()
    except ModelError as error:
        return error.as_warning()
    return model
