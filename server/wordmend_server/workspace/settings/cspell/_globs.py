"""cspell's globs, which differ from git's: they have `@(a|b)`, and their order does not matter."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from wordmend import WordmendError
from wordmend_server.workspace.settings._globs import LONGEST_GLOB, expanded, match_seconds
from wordmend_server.workspace.settings._settings import path_from

_COMMENT = re.compile(r"(?:^|\s)#.*")
_BARE_GROUP = re.compile(r"(?<![@?*+!\\])\((?=[^()]*\|)")  # cspell reads `(a|b)` as `@(a|b)`.
_WAY_TO_ROOT = re.compile(r"(?:\.\.?/)+")
_WILDCARD = re.compile(r"[*?(\[{]")


class CspellGlobs:
    """Globs, each with its root. A path matches if one of them does, and none that has a `!`.

    With `nested`, as for `ignorePaths`, a glob without a slash matches at any depth, and a folder
    stands for all that is in it. A bad glob raises `WordmendError`.
    """

    def __init__(self, globs: Iterable[tuple[Path, str]], *, nested: bool = True) -> None:
        import regex
        from wcmatch import glob

        flags = glob.GLOBSTAR | glob.EXTGLOB | glob.DOTGLOB | glob.FORCEUNIX
        self._rules = []
        for base, written in globs:
            try:
                if len(written) > LONGEST_GLOB:
                    raise ValueError("it is too long")
                text = _COMMENT.sub("", written).strip()
                bare = text.lstrip("!")
                is_negated = (len(text) - len(bare)) % 2 == 1
                root, pattern = _rooted(base, _BARE_GROUP.sub("@(", bare))
                forms = [glob for form in _forms(pattern, nested) for glob in expanded(form)]
                if sources := pattern and glob.translate(forms, flags=flags)[0]:
                    compiled = regex.compile("|".join(sources))
                    self._rules.append((root.parts, compiled, is_negated, bare.startswith("**")))
            except (ValueError, RecursionError, regex.error, re.error) as cause:
                raise WordmendError(f"{written[:80]!r} is not a valid glob: {cause}") from None

    def matches(self, path: Path, is_folder: bool = False, *, negations: bool = True) -> bool:
        found = False
        for rule in self._rules[:]:
            root, pattern, is_negated, is_global = rule
            is_below = path.parts[: len(root)] == root
            if is_negated and negations and is_folder:  # It may take back a file in the folder.
                return False
            if (is_negated and not negations) or not (is_below or is_global):
                continue
            name = "/".join(path.parts[len(root) if is_below else 1 :]) + "/" * is_folder
            try:
                if pattern.match(name, timeout=match_seconds()):
                    if is_negated:
                        return False
                    found = True
            except TimeoutError:
                self._rules.remove(rule)
        return found


def _rooted(base: Path, pattern: str) -> tuple[Path, str]:
    pattern = re.sub(r"^\$\{(?:cwd|workspace\w*)\}", "", pattern)
    if way := _WAY_TO_ROOT.match(pattern):
        return path_from(way[0], base), "/" + pattern[way.end() :]
    return base, pattern


def _forms(pattern: str, nested: bool) -> Iterator[str]:
    is_anchored = "/" in pattern.removesuffix("/") or not nested
    whole = pattern.removeprefix("/") if is_anchored else f"**/{pattern}"
    if whole.endswith("/") or not whole:
        yield f"{whole}**"
        return
    yield whole
    if nested or not _WILDCARD.search(whole):
        yield f"{whole}/**"
