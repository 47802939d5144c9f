"""Settings: their defaults, and the checks on each layer that changes them."""

import difflib
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from wordmend import WordmendError
from wordmend._data import DEFAULT_LANGUAGE, language_tag
from wordmend._finding import CODES, WRONG_WORD

OFF = "off"
SEVERITIES = ("error", "warning", "information", "hint", OFF)

# Checked values by field name. A layer holds only what its source sets.
Layer = Mapping[str, Any]


@dataclass(frozen=True)
class Settings:
    languages: tuple[str, ...] = (DEFAULT_LANGUAGE,)
    severities: Mapping[str, str] = field(default_factory=dict)

    @property
    def finds_wrong_words(self) -> bool:
        return self.severities.get(WRONG_WORD) != OFF


def merge(layers: Iterable[Layer]) -> Settings:
    """Later layers win. Tables merge key by key."""
    settings = Settings()
    for layer in layers:
        severities = {**settings.severities, **layer.get("severities", {})}
        settings = replace(settings, **{**layer, "severities": severities})
    return settings


def language_flags(tags: list[str] | None) -> list[Layer]:
    return [{"languages": tuple(tags)}] if tags else []


def parse_layer(table: object, source: object) -> Layer:
    """Check a table from TOML or JSON. An error names `source` and the key."""
    if not isinstance(table, dict):
        raise WordmendError(f"{source}: the settings must be a table, not {table!r}")
    layer = {}
    for key, value in table.items():
        try:
            parse = _PARSERS[_choice(key, _PARSERS, "setting")]
        except WordmendError as cause:
            raise WordmendError(f"{source}: {cause}") from None
        try:
            if value is not None:  # How JSON says that a setting is not set.
                layer[key] = parse(value)
        except WordmendError as cause:
            raise WordmendError(f"{source}: {key}: {cause}") from None
    return layer


def _choice(value: object, choices: Collection[str], kind: str) -> str:
    if isinstance(value, str) and value in choices:
        return value
    near = difflib.get_close_matches(str(value), choices, n=1)
    advice = f"did you mean {near[0]!r}?" if near else f"choose from {', '.join(choices)}"
    raise WordmendError(f"unknown {kind} {value!r}; {advice}")


def _languages(value: object) -> tuple[str, ...]:
    if not (isinstance(value, list) and value and all(isinstance(tag, str) for tag in value)):
        raise WordmendError(f'expected a list such as ["en-GB"], not {value!r}')
    return tuple(map(language_tag, value))


def _severities(value: object) -> dict[str, str]:
    if value == []:  # Lua has one empty table, and encodes it as a list.
        return {}
    if not isinstance(value, dict):
        raise WordmendError(f"expected a table from codes to severities, not {value!r}")
    return {
        _choice(code, CODES, "code"): _choice(severity, SEVERITIES, "severity")
        for code, severity in value.items()
    }


_PARSERS: dict[str, Callable[[object], object]] = {
    "languages": _languages,
    "severities": _severities,
}
