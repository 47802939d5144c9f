"""The prose of the translated manuals in languages/manuals.toml, as wordmend reads it."""

import gzip
import json
import tomllib
from pathlib import Path
from typing import Any

from model.manuals import unpack
from wordmend.text import Kind
from wordmend.text.formats import choose_format

LISTED: dict[str, dict[str, Any]] = tomllib.loads(
    (Path(__file__).parents[1] / "languages/manuals.toml").read_text("utf-8")
)

Pages = dict[str, list[str]]  # The masked paragraphs of each file, by its name.


def languages_with(use: str) -> list[str]:
    return [code for code, manuals in LISTED.items() if use in manuals]


def pages(code: str, use: str, cache: Path) -> dict[str, Pages]:
    """By package. A paragraph is given only once, so boilerplate counts no more than other text."""
    return {
        package: _pages(package, pattern, cache / f"{package}.{code}.json")
        for package, pattern in LISTED[code][use].items()
    }


def paragraphs(code: str, use: str, cache: Path) -> list[str]:
    manuals = pages(code, use, cache).values()
    return list(dict.fromkeys(text for own in manuals for page in own.values() for text in page))


def _pages(package: str, pattern: str, kept: Path) -> Pages:
    if not kept.exists():
        folder, seen = unpack(package, kept.parent), set[str]()
        found: Pages = {}
        for path in sorted(folder.glob(pattern)):
            if path.is_file() and not path.is_symlink():
                new = [text for text in dict.fromkeys(_prose_of(path)) if text not in seen]
                seen.update(new)
                found[path.relative_to(folder).as_posix()] = new
        kept.write_text(json.dumps(found), "utf-8")
    read: Pages = json.loads(kept.read_text("utf-8"))
    return read


def _prose_of(path: Path) -> list[str]:
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    text = data.decode("utf-8", "replace")
    passages = choose_format(None, path.name.removesuffix(".gz"), text).read(text)
    return [" ".join(own.text.split()) for own in passages if own.kind is Kind.PROSE and own.text]
