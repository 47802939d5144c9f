"""From source files to a compiled lexicon."""

import gc
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path

from wordmend._errors import WordmendError
from wordmend.automata import Automaton, TooLargeError
from wordmend.lexicon._spelling import normalize
from wordmend.lexicon.hunspell._affix_file import LONGEST_FORM, AffixFile, Flags
from wordmend.lexicon.hunspell._compiler import Compiled, Progress, compile_forms
from wordmend.lexicon.hunspell._frequencies import rarities_from_package, rarities_in
from wordmend.lexicon.hunspell._joined import JoinedForms
from wordmend.lexicon.hunspell._joining import Joined, has_too_many_forms, join
from wordmend.lexicon.hunspell._options import Options
from wordmend.lexicon.hunspell._stems import read_stems
from wordmend.lexicon.hunspell._stored import Frequencies, write_lexicon
from wordmend.lexicon.hunspell._traits import FIRST_MARK

_LARGEST_FILE = 50_000_000
_COMMON_WORDS, _COUNTED_WORDS = 100_000, 400_000


def build_from_dictionary(
    dic: Path, output: Path, progress: Progress, frequencies: Path | None = None
) -> None:
    aff = dic.with_suffix(".aff")
    affixes = AffixFile(_read(aff), aff)
    options = affixes.options
    options.code = re.split("[-_]", options.language or dic.stem)[0].lower()
    with _without_collecting():
        compiled = _compiled(affixes, list(read_stems(_read(dic), dic, affixes)), dic, progress)
        words = rarities_in(frequencies) if frequencies else rarities_from_package(options.code)
        on_web = list(islice(words, _COUNTED_WORDS))
        rarities = _rarities(_key_test(compiled, options), on_web)
        write_lexicon(output, compiled, options, Frequencies(rarities, on_web))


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
    with _without_collecting():
        compiled = _compiled(affixes, stems, name, progress)
    write_lexicon(output, compiled, affixes.options, Frequencies())


def _compiled(
    affixes: AffixFile, stems: list[tuple[str, Flags]], name: object, progress: Progress
) -> Compiled | Joined:
    if not stems:
        raise WordmendError(f"{name}: it has no words")
    letters = {letter for stem, _ in stems for letter in stem}
    affixes.options.alphabet = "".join(sorted(filter(str.isalpha, letters)))
    if not has_too_many_forms(affixes, stems):
        with suppress(TooLargeError):
            return compile_forms(affixes, stems, progress)
    return join(affixes, stems, progress)


@contextmanager
def _without_collecting() -> Iterator[None]:
    """The collector would go over millions of tuples again and again, and find no cycle."""
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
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


def _key_test(compiled: Compiled | Joined, options: Options) -> Callable[[str], bool]:
    if isinstance(compiled, Compiled):
        return Automaton(*compiled.keys[0]).__contains__
    places, flags = memoryview(compiled.places), memoryview(compiled.flags)
    forms = JoinedForms(Automaton(*compiled.stems), places, flags, compiled.affixes, options)
    return lambda key: bool(forms.traits(key) or forms.in_any_case(key))


def _rarities(
    is_key: Callable[[str], bool], commonest_first: Iterable[tuple[str, float]]
) -> dict[str, float]:
    rarities = {}
    for word, rarity in commonest_first:
        # wordfreq has folded the case.
        unfolded = word.replace("ss", "ß"), word[:-1] + word[-1:].replace("σ", "ς")
        rarities.update({key: rarity for key in {normalize(word), *unfolded} if is_key(key)})
        if len(rarities) >= _COMMON_WORDS:
            break
    return rarities
