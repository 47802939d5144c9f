"""`wordmend languages`."""

import argparse
from collections.abc import Iterator
from typing import NamedTuple

from wordmend.service.languages import CATALOGUE, Installable, available_languages, source_of
from wordmend_server.cli._output import CLEAN, Problems, print_json, print_line, steps_shown
from wordmend_server.workspace import (
    Problem,
    add_language,
    added_languages,
    language_folder,
    language_to_add,
    licences_of,
    remove_language,
)


class _Row(NamedTuple):
    """A line of `list`. The fields are the keys of its JSON."""

    tag: str
    state: str
    name: str | None
    licence: str | None
    path: str | None


def add(options: argparse.Namespace, problems: Problems) -> int:
    # A wrong tag is refused before any download.
    for language in [language_to_add(it) for it in options.tags]:
        outcome = "is added" if _add_with_progress(language) else "was added before"
        print_line(f"{language.name} ({language.tag}) {outcome}.")
        for line in licences_of(language):
            print_line(line)
        print_line("Text in it is now checked.")
        print_line(
            f'For its slips to fail a check, put "{language.tag}" in the setting `languages`.'
        )
        if (used := source_of(language.tag)) and not used.is_relative_to(language_folder()):
            problems(Problem(f"{used} is on DICPATH, so it is used instead", is_error=False))
    return CLEAN


def _add_with_progress(language: Installable) -> bool:
    with steps_shown(language.tag) as report:
        return add_language(language, report)


def remove(options: argparse.Namespace, _problems: Problems) -> int:
    for written in options.tags:
        print_line(f"{remove_language(written)} is removed.")
    return CLEAN


def show(options: argparse.Namespace, _problems: Problems) -> int:
    for row in _rows():
        if options.format == "json":
            print_json(**row._asdict())
        else:
            name = f"{row.name or ''} ({row.licence})" if row.licence else row.name
            details = "  ".join(filter(None, (name, row.path)))
            print_line(f"{row.tag:<8} {row.state:<12} {details}".rstrip())
    return CLEAN


def _rows() -> Iterator[_Row]:
    """What can be used, and then what can be added."""
    available, added = available_languages(), added_languages()
    for tag in available:
        known, path = CATALOGUE.get(tag), source_of(tag)
        if path is None:
            yield _Row(tag, "shipped", "English", None, None)
        elif tag in added:
            yield _Row(tag, "added", known and known.name, known and known.licence, str(path))
        else:
            yield _Row(tag, "system", known and known.name, None, str(path))
    for tag, known in CATALOGUE.items():
        if tag not in available:
            yield _Row(tag, "installable", known.name, known.licence, None)
