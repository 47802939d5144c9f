"""What a file's path says of its language: `README.fr.md`, `i18n/nl/`, `values-es`."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from wordmend.languages._codes import known_tag
from wordmend.text import lazy_pattern

_NEAREST_FOLDERS = 6
_SUBTAGS = r"(?:[-_+](?:[A-Z][a-z]{3}|han[st]))?(?:[-_+]r?(?:[A-Za-z]{2}|\d{3}))?"
_TAG = rf"([A-Za-z]{{2,3}}{_SUBTAGS})(?:@\w+)?"
_WHOLE_NAME = lazy_pattern(_TAG)
_OF_A_PLATFORM = lazy_pattern(rf"{_TAG}\.lproj|(?:values|raw)-(?:b\+)?{_TAG}(?:-[\w-]+)?")
_AT_THE_END = lazy_pattern(rf"(?<=[-_.])(?={_TAG}\Z)")
_HOLDS_TRANSLATIONS = lazy_pattern(
    r"(?i)_?(?:i18n|l10n|intl|nls|po|locales?|locali[sz]ations?|langs?|languages?|translations?)"
)
_IS_TRANSLATED = lazy_pattern(r"(?i)readme|messages|strings|\.(?:properties|resx|arb|xlf|xliff)\Z")


class Claim(NamedTuple):
    """A language that the document is said to be in."""

    tag: str
    is_strong: bool  # It can hardly mean anything else. `src/it/` has integration tests.


def claims_of(folders: Sequence[str], name: str) -> list[Claim]:
    """The nearest to the file first."""
    near = tuple(folders[-_NEAREST_FOLDERS:])
    is_strong = any(map(_HOLDS_TRANSLATIONS.fullmatch, near[-2:]))
    name = name.rpartition("/")[2]
    stem = name.rpartition(".")[0]
    written = [_WHOLE_NAME.fullmatch(stem.partition(".")[0]), *_AT_THE_END.finditer(stem)]
    in_name = (
        _claim(found[1], is_strong or bool(_IS_TRANSLATED.search(name)))
        for found in filter(None, written)
    )
    return [claim for claim in (*in_name, *_of_folders(near)) if claim.tag]


@lru_cache(maxsize=100)
def _of_folders(folders: tuple[str, ...]) -> list[Claim]:
    def claims() -> Iterator[Claim]:
        for above, folder in zip(("", *folders), folders, strict=False):
            if found := _OF_A_PLATFORM.fullmatch(folder):
                yield _claim(found[1] or found[2], is_strong=True)
            elif found := _WHOLE_NAME.fullmatch(folder):
                yield _claim(found[1], bool(_HOLDS_TRANSLATIONS.fullmatch(above)))

    return list(claims())[::-1]


def _claim(written: str, is_strong: bool) -> Claim:
    code, *rest = written.replace("+", "-").replace("_", "-").split("-")
    # Android puts an `r` before a region.
    rest = [part[1:] if len(part) == 3 and part[0] == "r" else part for part in rest]
    has_region = any(part.isupper() for part in rest) and code.islower()
    return Claim(known_tag("-".join([code, *rest])), is_strong or has_region)
