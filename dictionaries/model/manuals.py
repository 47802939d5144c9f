"""The running prose of software manuals that Debian ships under permissive licences."""

import subprocess
from html.parser import HTMLParser
from pathlib import Path

# Python's own manual is not here, because false alarms are measured on it.
PACKAGES = {
    "apache2-doc": ["**/manual/en/**/*.html"],
    "erlang-doc": ["**/*.html"],
    "llvm-14-doc": ["**/*.html"],
    "nodejs-doc": ["**/api/*.html"],
    "postgresql-doc-15": ["**/*.html"],
    "python-django-doc": ["**/*.html"],
    "python-sklearn-doc": ["**/modules/**/*.html", "**/developers/*.html"],
    "python-sqlalchemy-doc": ["**/*.html"],
    "rust-doc": ["**/print.html", "**/std/**/index.html", "**/error-index.html"],
    "sphinx-doc": ["**/*.html"],
    "sqlite3-doc": ["**/*.html"],
    "twisted-doc": ["**/howto/**/*.html"],
}

_NOT_PROSE = {"code", "tt", "pre", "kbd", "samp", "var", "script", "style", "math"}
_INLINE = {"a", "em", "strong", "b", "i", "span", "cite", "q", "abbr", "acronym"}
_FEWEST_WORDS = 6


class _Paragraphs(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.found: list[list[str]] = [[]]
        self._hidden = 0

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag in _NOT_PROSE:
            self._hidden += 1
            self.found[-1].append("_")
        elif tag not in _INLINE:
            self.found.append([])

    def handle_endtag(self, tag: str) -> None:
        if tag in _NOT_PROSE:
            self._hidden = max(self._hidden - 1, 0)
        elif tag not in _INLINE:
            self.found.append([])

    def handle_data(self, data: str) -> None:
        if not self._hidden:
            self.found[-1].append(data)


def unpack(package: str, cache: Path) -> Path:
    folder = cache / package
    if not folder.exists():
        subprocess.run(["apt-get", "download", package], cwd=cache, check=True)
        subprocess.run(["dpkg", "-x", next(cache.glob(f"{package}_*.deb")), folder], check=True)
    return folder


def paragraphs(folder: Path, patterns: list[str]) -> list[str]:
    """Each distinct one once, so that boilerplate counts no more than other text."""
    found = set()
    for path in {path for pattern in patterns for path in folder.glob(pattern) if path.is_file()}:
        parser = _Paragraphs()
        parser.feed(path.read_text("utf-8", "replace"))
        chunked = ("".join(pieces).split() for pieces in parser.found)
        found |= {" ".join(chunks) for chunks in chunked if len(chunks) >= _FEWEST_WORDS}
    return sorted(found)
