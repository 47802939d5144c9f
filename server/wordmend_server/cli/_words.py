"""`wordmend words`."""

import argparse
import sys
from collections.abc import Iterator
from itertools import filterfalse
from pathlib import Path

from wordmend import WordmendError
from wordmend.service.languages import DEFAULT_LANGUAGE
from wordmend.service.settings import parse_ban
from wordmend_server.cli._output import CLEAN, Problems, print_json, print_line
from wordmend_server.cli._projects import project_words
from wordmend_server.workspace import (
    LINE_END,
    Problem,
    Workspace,
    add_entries,
    add_word,
    decode,
    entry_from,
    language_flags,
    personal_words,
    read_foreign,
    read_words,
    remove_word,
    storable,
    storable_entry,
)


def add(options: argparse.Namespace, problems: Problems) -> int:
    path = _list_path(options)
    words = [storable(word) for word in _words_given(options)]  # Refuse before any is written.
    for word in words:
        changed = add_word(path, word)
        _report(options, word, path, changed, "added to" if changed else "already in")
    warnings = Workspace(lambda problem: problems(problem._replace(is_error=False)))
    setup = warnings.setup(Path.cwd(), flags=language_flags([DEFAULT_LANGUAGE]))  # Any will do.
    for word in filterfalse(setup.engine.why_known, words):
        problems(Problem(f"another list forbids {word!r} here", is_error=False))
    return CLEAN


def remove(options: argparse.Namespace, _problems: Problems) -> int:
    path = _list_path(options)
    for word in [parse_ban(word.removeprefix("!")).text for word in _words_given(options)]:
        changed = remove_word(path, word)
        _report(options, word, path, changed, "removed from" if changed else "not in")
    return CLEAN


def import_lists(options: argparse.Namespace, problems: Problems) -> int:
    entries = []
    for source in options.paths:
        for word, forbidden in read_foreign(Path(source), options.checker):
            try:
                entries.append(storable_entry(entry_from(word, forbidden)))
            except WordmendError as error:
                problems(Problem(f"{source}: skipped, since {error}", is_error=False))
    path = _list_path(options)
    added = add_entries(path, entries)
    if options.format == "json":
        for word, forbidden, *_ in added:
            print_json(word=word, forbidden=forbidden, path=str(path))
    else:
        for word, forbidden, *_ in added:
            print_line(f"{word}: {'forbidden in' if forbidden else 'added to'} {path}")
        print_line(f"{len(added)} of {len(set(entries))} words were new, and are now in {path}")
    return CLEAN


def show(options: argparse.Namespace, problems: Problems) -> int:
    path = _list_path(options)
    listing = read_words(path)
    for warning in listing.warnings:
        problems(Problem(warning, is_error=False))
    for entry in listing.words:
        if options.format == "json":
            fixes = {"replacements": entry.fixes} if entry.fixes else {}
            word, forbidden = entry.word, entry.forbidden
            print_json(word=word, forbidden=forbidden, **fixes, path=str(path), line=entry.line)
        else:
            print_line(entry.written)
    return CLEAN


def _words_given(options: argparse.Namespace) -> Iterator[str]:
    """Standard input has one word a line, and comments as a word list has them."""
    for word in options.words:
        if word != "-":
            yield word
            continue
        lines = LINE_END.split(decode(sys.stdin.buffer.read(), "standard input").text)
        yield from filter(None, (line.partition("#")[0].strip() for line in lines))


def _list_path(options: argparse.Namespace) -> Path:
    if not options.workspace:
        return personal_words()
    return project_words()


def _report(options: argparse.Namespace, word: str, path: Path, changed: bool, how: str) -> None:
    if options.format == "json":
        print_json(word=word, changed=changed, path=str(path))
    else:
        print_line(f"{word}: {how} {path}")
