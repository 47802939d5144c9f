"""From source files to a compiled lexicon."""

import gc
from collections.abc import Iterable
from pathlib import Path

from wordmend._errors import WordmendError
from wordmend.automata import Automaton
from wordmend.lexicon._spelling import normalize
from wordmend.lexicon.hunspell._affix_file import LONGEST_FORM, AffixFile, Flags
from wordmend.lexicon.hunspell._compiler import Compiled, Progress, compile_forms
from wordmend.lexicon.hunspell._frequencies import rarities_from_package, rarities_in
from wordmend.lexicon.hunspell._lexicon import write_compiled
from wordmend.lexicon.hunspell._stems import read_stems
from wordmend.lexicon.hunspell._traits import FIRST_MARK

_LARGEST_FILE = 50_000_000
_COMMON_WORDS = 100_000


def build_from_dictionary(
    dic: Path, output: Path, progress: Progress, frequencies: Path | None = None
) -> None:
    aff = dic.with_suffix(".aff")
    affixes = AffixFile(_read(aff), aff)
    compiled = _compiled(affixes, list(read_stems(_read(dic), dic, affixes)), dic, progress)
    language = (affixes.options.language or dic.stem).replace("-", "_").partition("_")[0]
    words = rarities_in(frequencies) if frequencies else rarities_from_package(language.lower())
    write_compiled(output, compiled, _rarities(compiled, words))


def build_from_words(
    words: Iterable[tuple[str, bool]], name: object, output: Path, progress: Progress
) -> None:
    """Each word comes with whether it is forbidden."""
    stems = [
        (word, Flags("!" * is_forbidden))
        for word, is_forbidden in words
        if len(word) <= LONGEST_FORM and max(word) < FIRST_MARK
    ]
    affixes = AffixFile(b"SET UTF-8\nFORBIDDENWORD !", name)
    write_compiled(output, _compiled(affixes, stems, name, progress), {})


def _compiled(
    affixes: AffixFile, stems: list[tuple[str, Flags]], name: object, progress: Progress
) -> Compiled:
    if not stems:
        raise WordmendError(f"{name}: it has no words")
    was_collecting = gc.isenabled()
    gc.disable()  # It would go over millions of tuples again and again, and find no cycle.
    try:
        return compile_forms(affixes, stems, name, progress)
    finally:
        if was_collecting:
            gc.enable()


def _read(path: Path) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise WordmendError(f"{path}: not a regular file")
        if path.stat().st_size > _LARGEST_FILE:
            raise WordmendError(f"{path}: larger than {_LARGEST_FILE // 1_000_000} MB")
        return path.read_bytes()
    except OSError as cause:
        raise WordmendError(f"{path}: cannot be read: {cause.strerror}") from None


def _rarities(compiled: Compiled, commonest_first: Iterable[tuple[str, float]]) -> dict[str, float]:
    keys = Automaton(*compiled.keys[0])
    rarities = {}
    for word, rarity in commonest_first:
        for key in {normalize(word), word.replace("ss", "ß")}:  # wordfreq has folded the case.
            if key in keys:
                rarities[key] = rarity
        if len(rarities) >= _COMMON_WORDS:
            break
    return rarities
