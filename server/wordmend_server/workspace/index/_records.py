"""What is counted of one file, and the form in which the cache keeps that."""

import json
import zlib
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from wordmend import WordmendError
from wordmend.service import written_text
from wordmend.service.index import Counting, is_bulk_data
from wordmend_server.workspace._digest import digest_of
from wordmend_server.workspace.decoding import decode
from wordmend_server.workspace.discovery import is_minified
from wordmend_server.workspace.index._dependencies import dependencies_in
from wordmend_server.workspace.index._tools import tools_in

LARGEST_FILE = 1_000_000
FEWEST_USES, FEWEST_PAIRS = 2, 3  # What is rarer has no row in the index.


class Record(NamedTuple):
    """All that is counted of one file. It has no name if the file is no text that people wrote."""

    name: str  # From the project's own folder on.
    dependencies: list[str]
    text: str

    def add_to(self, counting: Counting) -> None:
        if self.name:
            counting.add_file([self.text])
            counting.add_names(self.name, self.dependencies)

    def serialized(self) -> bytes:
        return json.dumps(self).encode()


class StoredRecord(NamedTuple):
    """A record as the cache keeps it."""

    digest: bytes
    compressed: bytes


def stored_record(serialized: bytes) -> StoredRecord:
    return StoredRecord(digest_of(serialized), zlib.compress(serialized, 1))


def record_of(path: Path, root: Path, data: bytes) -> Record:
    with suppress(WordmendError):
        text = written_text(decode(data, path).text, path.name)
        if len(text) <= LARGEST_FILE and not (is_minified(path, text) or is_bulk_data(text)):
            named = {*dependencies_in(path.name, text), *tools_in(path.relative_to(root), text)}
            if path.name.startswith("."):  # It is not checked, and may hold a secret.
                return Record(root.name, sorted(named), "")
            return Record(str(path.relative_to(root.parent)), sorted(named), text)
    return Record("", [], "")
