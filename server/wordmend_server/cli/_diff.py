"""The output of `check --diff`."""

import os
import re

from wordmend_server.cli._output import printable
from wordmend_server.workspace import Decoded


def unified_diff(name: str, stored: Decoded, new: str, separator: str = os.sep) -> bytes:
    """As `patch` reads it on any system: with slashes, and the file's own bytes and line ends.

    `patch` cannot apply to UTF-16 or UTF-32, so such a file's diff is in UTF-8, for people.
    """
    import difflib

    codec = stored.codec if "\n".encode(stored.codec) == b"\n" else "utf-8"
    mark = stored.mark.decode(codec) if codec == stored.codec else ""
    before, after = (re.findall(r"[^\n]*\n|[^\n]+", mark + text) for text in (stored.text, new))
    lines = list(difflib.unified_diff(before, after))[2:]
    if not lines:
        return b""
    hunks = "".join(
        it if it.endswith("\n") else f"{it}\n\\ No newline at end of file\n" for it in lines
    )
    label = printable(re.sub(r"[\t\r\n]", "?", name.replace(separator, "/")))
    header = f"--- a/{label}\n+++ b/{label}\n".encode()
    return header + printable(hunks, keep="\t\n\f", keep_crlf=True).encode(codec)
