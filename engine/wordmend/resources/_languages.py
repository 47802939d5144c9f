"""Languages: shipped ones and installed Hunspell ones by tag, and any other by its file."""

import os
import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from wordmend._errors import DataFileError, MissingLanguageError, WordmendError
from wordmend.automata import is_compiled_file
from wordmend.induction import Induced, LanguageLexicon, corpus_from
from wordmend.lexicon import Lexicon
from wordmend.resources._dictionary_cache import DictionaryCache
from wordmend.resources._installed import find_dictionary, what_to_install
from wordmend.resources._shipped import LANGUAGES
from wordmend.resources._tags import SAME_AS, nearest_tag

LEXICON_ENDING = ".lexicon"
_FILE_ENDINGS = (LEXICON_ENDING, ".dic", ".aff")
_MOST_CHOSEN = 8
_TAG = re.compile(r"([A-Za-z]{2,3})((?:[-_][A-Za-z0-9]{2,8}){0,3})")


class Dictionary(NamedTuple):
    """An opened lexicon, and its corpus if it was induced from raw text."""

    lexicon: Lexicon
    corpus: Induced | None = None


def language_tag(written: str) -> str:
    """The usual form: `es_es` is `es-ES`, and `en-UK` `en-GB`. It may have no dictionary."""
    if not (parts := _TAG.fullmatch(written.strip())):
        meant = nearest_tag(written)
        hint = f"; did you mean {meant}?" if meant else ", such as en-GB or es-ES"
        raise WordmendError(f"{written!r} is not a language tag{hint}")
    others = (it.upper() if len(it) == 2 else it for it in re.findall("[^-_]+", parts[2]))
    tag = "-".join([parts[1].lower(), *others])
    if tag.lower() in SAME_AS and not find_dictionary(tag):
        return SAME_AS[tag.lower()]
    return LANGUAGES[0] if tag == "en" else tag


def language_name(written: str, base: str | Path = ".") -> str:
    """A tag, or a file's absolute path. Raise `WordmendError` if it is neither."""
    if not written.endswith(_FILE_ENDINGS):
        return language_tag(written)
    if "\0" in written:
        raise WordmendError(f"{written!r} is not a path")
    return os.path.abspath(os.path.join(base, os.path.expanduser(written)))


def chosen_languages(
    written: Iterable[str], usual: tuple[str, ...], warn: Callable[[str], None]
) -> tuple[str, ...]:
    """Those that a document asks for. A bare `en` keeps the kinds of English that are usual."""
    chosen: list[str] = []
    for tag in written:
        try:
            kinds = [it for it in usual if it.startswith(f"{tag.lower()}-")]
            chosen += kinds or [language_tag(tag)]
        except WordmendError as error:
            warn(str(error))
    return tuple(dict.fromkeys(chosen))[:_MOST_CHOSEN] or usual


def is_available(tag: str) -> bool:
    return tag in LANGUAGES or find_dictionary(tag) is not None


def source_of(name: str) -> Path | None:
    """The .lexicon or .dic file; None for a shipped language. Raise if there is no such file."""
    if name in LANGUAGES:
        return None
    if name.endswith(_FILE_ENDINGS):
        path = Path(re.sub(r"\.aff\Z", ".dic", name))
        if not os.path.isfile(path):
            raise MissingLanguageError(f"{path}: there is no such lexicon")
        return path
    if found := find_dictionary(name):
        return found
    raise MissingLanguageError(
        f"no dictionary for {name}, so text in it is not checked; {what_to_install(name)}"
    )


def open_dictionary(source: Path, dictionaries: DictionaryCache, *, is_private: bool) -> Dictionary:
    """A private file must not be quoted. It comes without its corpus, which suggests words."""
    try:
        opened = _compiled_and_opened(source, dictionaries)
    except WordmendError:
        if not is_private:
            raise
        raise DataFileError(
            f"{source}: cannot be used; the reason is not shown for a file outside the project"
        ) from None
    return Dictionary(opened.lexicon) if is_private else opened


def _compiled_and_opened(source: Path, dictionaries: DictionaryCache) -> Dictionary:
    try:
        if source.suffix == LEXICON_ENDING:
            return _opened(source, source.stat().st_mtime_ns)
        return dictionaries.open(source, lambda path: _opened(path, path.stat().st_mtime_ns))
    except OSError as cause:
        raise DataFileError(f"{cause.filename or source}: {cause.strerror}") from None


@lru_cache(maxsize=16)
def _opened(path: Path, _changed: int) -> Dictionary:
    if path.suffix != LEXICON_ENDING or is_compiled_file(path):
        from wordmend.lexicon.hunspell import HunspellLexicon

        return Dictionary(HunspellLexicon(path))
    induced = Induced(corpus_from(path.read_bytes(), path), is_language=True)
    return Dictionary(LanguageLexicon(induced), induced)
