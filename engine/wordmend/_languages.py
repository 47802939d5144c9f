"""Languages: the shipped ones by tag, and induced ones by the path of their file."""

import os
from functools import lru_cache
from pathlib import Path

from wordmend._data import language_tag, shipped_lexicon
from wordmend._errors import DataFileError
from wordmend.induction._corpus import corpus_from
from wordmend.induction._lexicon import Induced, LanguageLexicon
from wordmend.lexicon._lexicon import Lexicon

LEXICON_ENDING = ".lexicon"


def language_name(written: str, base: str | Path = ".") -> str:
    """A shipped language's tag, or a lexicon's absolute path. Raise `WordmendError` if neither."""
    if not written.endswith(LEXICON_ENDING):
        return language_tag(written)
    path = os.path.abspath(os.path.join(base, os.path.expanduser(written)))
    if not os.path.isfile(path):
        raise DataFileError(f"{path}: there is no such lexicon")
    return path


def open_language(name: str) -> tuple[Lexicon, Induced | None]:
    if not name.endswith(LEXICON_ENDING):
        return shipped_lexicon(name), None
    try:
        induced = _induced(name, os.stat(name).st_mtime_ns)
    except OSError as cause:
        raise DataFileError(f"{name}: cannot be read: {cause.strerror}") from None
    return LanguageLexicon(induced), induced


@lru_cache(maxsize=4)
def _induced(path: str, _changed: int) -> Induced:
    return Induced(corpus_from(Path(path).read_bytes(), path), is_language=True)
