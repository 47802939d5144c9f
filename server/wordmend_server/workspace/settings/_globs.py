"""Patterns in the manner of .gitignore, with limits on their size and matching time."""

from collections.abc import Iterable
from copy import copy
from pathlib import Path

from wordmend import WordmendError

_MOST_EXPANSIONS = 100
LONGEST_GLOB = 1000
_SECONDS = 0.05


class Globs:
    """Relative to `base`. The last pattern that matches decides, and `!` negates."""

    def __init__(self, base: Path, patterns: Iterable[str], *, braces: bool = True) -> None:
        import regex
        from pathspec.patterns.gitignore.spec import GitIgnoreSpecPattern

        self._base = base
        self._rules = []
        for written in patterns:
            try:
                if len(written) > LONGEST_GLOB:
                    raise ValueError("it is too long")
                for pattern in expanded(written.removeprefix("./")) if braces else [written]:
                    source, includes = GitIgnoreSpecPattern.pattern_to_regex(pattern)
                    if source is not None:
                        self._rules.append((regex.compile(source), bool(includes)))
            except (ValueError, regex.error) as cause:
                if braces:  # Git ignores a bad line silently; a setting must not.
                    raise WordmendError(f"{written[:80]!r} is not a valid glob: {cause}") from None

    def moved_to(self, base: Path) -> "Globs":
        moved = copy(self)
        moved._base = base
        return moved

    def verdict(self, path: Path, is_folder: bool = False) -> bool | None:
        """None if no pattern matches."""
        depth = len(self._base.parts)
        # The second test is slower, but ignores case on Windows.
        if path.parts[:depth] != self._base.parts and not path.is_relative_to(self._base):
            return None
        name = "/".join(path.parts[depth:]) + "/" * is_folder
        for rule in self._rules[::-1]:
            try:
                if rule[0].match(name, timeout=_SECONDS):
                    return rule[1]
            except TimeoutError:
                self._rules.remove(rule)
        return None


def expanded(pattern: str) -> list[str]:
    if "{" not in pattern:
        return [pattern]
    import bracex

    try:
        return bracex.expand(pattern, keep_escapes=True, limit=_MOST_EXPANSIONS)
    except (bracex.ExpansionLimitException, RecursionError):
        raise ValueError("it has too many alternatives") from None


def match_seconds() -> float:
    """How long one pattern may take on one path."""
    return _SECONDS
