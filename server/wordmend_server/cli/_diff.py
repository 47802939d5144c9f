"""The output of `check --diff`, as `patch -p1` and `git apply` read it."""

import os
import re
import stat
import sys
from collections.abc import Callable, Iterator
from typing import NamedTuple

from wordmend_server.cli._output import printable
from wordmend_server.workspace import Decoded

_CONTEXT = 3
_LINE = re.compile(r"[^\n]*\n|[^\n]+")


class Diff(NamedTuple):
    """`warning` says why it will not apply, if it will not."""

    data: bytes
    warning: str = ""


def is_written_to_a_file() -> bool:
    """Then no terminal reads the output, and neither does a CI runner."""
    try:
        return stat.S_ISREG(os.fstat(sys.stdout.fileno()).st_mode)
    except (OSError, ValueError):
        return False


def unified_diff(
    name: str, stored: Decoded, new: str, separator: str = os.sep, *, is_escaped: bool = True
) -> Diff:
    """With slashes on any system, and the file's own bytes. `new` has as many lines as the file."""
    if new == stored.text:
        return Diff(b"")
    codec = stored.codec if "\n".encode(stored.codec) == b"\n" else "utf-8"
    mark = stored.mark.decode(codec) if codec == stored.codec else ""
    before, after = (_LINE.findall(mark + text) for text in (stored.text, new))
    shown = _escaped if is_escaped else str
    # Less context may leave out a line that would need escapes.
    for context in (_CONTEXT, 1):
        hunks = "".join(_hunks(before, after, context, shown))
        if is_exact := shown(hunks) == hunks:
            break
    old_name, new_name = (_quoted(f"{side}/{name.replace(separator, '/')}") for side in "ab")
    data = f"--- {old_name}\n+++ {new_name}\n".encode() + shown(hunks).encode(codec)
    if codec != stored.codec:
        # As a comment, it does not keep the other files' diffs from applying.
        warning = f"its diff is only a comment, since no patch applies to {stored.codec.upper()}"
        return Diff(re.sub(rb"(?m)^(?=.)", b"# ", data), warning)
    advice = "its diff has escapes, and will not apply; redirect --diff to a file for an exact one"
    return Diff(data, "" if is_exact else advice)


def _escaped(text: str) -> str:
    return printable(text, keep="\t\n\f", keep_crlf=True)


def _hunks(
    before: list[str], after: list[str], context: int, shown: Callable[[str], str]
) -> Iterator[str]:
    spans: list[list[int]] = []
    for number, (old, new) in enumerate(zip(before, after, strict=True)):
        if old != new:
            start, end = max(number - context, 0), min(number + context + 1, len(before))
            if spans and start <= spans[-1][1]:
                spans[-1][1] = end
            else:
                spans.append([start, end])
    for start, end in spans:
        place = f"{start + 1},{end - start}" if end - start > 1 else f"{start + 1}"
        yield f"@@ -{place} +{place} @@\n"
        added: list[str] = []
        for old, new in zip(before[start:end], after[start:end], strict=True):
            # As context, reST's `::` would look like a runner's command. After a sign it does not.
            if old != new or (shown(old) != old and shown(f"-{old}") == f"-{old}"):
                yield _line("-", old)
                added.append(_line("+", new))
            else:
                yield from (*added, _line(" ", old))
                added.clear()
        yield from added


def _line(sign: str, line: str) -> str:
    return sign + line if line.endswith("\n") else f"{sign}{line}\n\\ No newline at end of file\n"


def _quoted(name: str) -> str:
    """As git writes it: with a tab after a name that has a space, and any odd one as a C string."""
    if printable(name) == name and not re.search(r'["\\]|\s\Z', name):
        return f"{name}\t" if " " in name else name
    escaped = re.sub(rb'[^ -~]|["\\#]', lambda byte: b"\\%03o" % byte[0][0], os.fsencode(name))
    return f'"{escaped.decode()}"'
