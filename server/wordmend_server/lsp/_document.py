"""An open document. The server knows no others, and never reads one from the disk."""

import asyncio
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from pygls.uris import to_fs_path

from wordmend import Finding
from wordmend_server.lsp._text import Text
from wordmend_server.workspace._setup import Setup


class Checked(NamedTuple):
    """The outcome of checking one version."""

    text: Text
    version: int
    setup: Setup
    findings: list[Finding]


@dataclass
class Document:
    uri: str
    language_id: str
    version: int
    text: Text
    check: "asyncio.Task[Checked | None] | None" = None

    async def checked(self) -> Checked | None:
        """Wait for the check of the latest version. None if it failed, or the document closed."""
        while check := self.check:
            await asyncio.wait([check])
            if check is self.check:
                return None if check.cancelled() else check.result()
        return None

    def drop_check(self) -> None:
        if self.check:
            self.check.cancel()
        self.check = None


def path_of(uri: str | None) -> Path | None:
    """None for what is not a file: `untitled:`, or the bare `file://` of a new Neovim buffer."""
    try:
        name = to_fs_path(uri) if uri else None
    except ValueError:
        return None
    return Path(name) if name and "\0" not in name and Path(name).is_absolute() else None
