"""Writes the directive that ignores one line, where a comment cannot change what the text means."""

import re

from wordmend import Finding
from wordmend.service import Kind, Scan, details_of
from wordmend_server.workspace import LINE_END

_ABOVE, _BESIDE = "wordmend:disable-next-line", "wordmend:disable-line"
_MUST_BE_FIRST = ("#!", "<?", "\ufeff")
_UNFIT_FORMATS = ("notebook", "rst")  # One is JSON, and the other's comments end a paragraph.
_MARK = "qqmarkqq"  # It stands for the directive in a trial.
_WORD = re.compile(r"\w+")


def line_directive(text: str, scan: Scan, finding: Finding) -> tuple[int, str] | None:
    """The offset and the text to insert there. None if no comment is safe at that line."""
    form = scan.form
    if form.name in _UNFIT_FORMATS or not (form.is_code or details_of(finding).kind is Kind.PROSE):
        return None
    start = max(text.rfind(end, 0, finding.start) for end in "\r\n") + 1
    end = LINE_END.search(text, finding.start)
    line = text[start : end.start() if end else len(text)]
    line_end = match[0] if (match := end or LINE_END.search(text)) else "\n"
    is_continued = text.endswith(("\\\n", "\\\r\n"), 0, start)
    for comment in form.comments:
        if not form.is_code and not comment.endswith("%s"):
            # On a line of its own, it would cut a paragraph or a table in two.
            at, template, directive = start + len(line.rstrip(" \t\\")), f" {comment}", _BESIDE
        elif (is_continued and form.is_code) or line.startswith(_MUST_BE_FIRST):
            continue
        else:
            indent = line[: len(line) - len(line.lstrip(" \t"))] if form.is_code else ""
            at, template, directive = start, indent + comment + line_end, _ABOVE
        if comment == "%s" or _is_only_a_comment(scan, at, template % _MARK):
            return at, template % directive
    return None


def _is_only_a_comment(scan: Scan, at: int, inserted: str) -> bool:
    """Tries it on its section: inside a string, say, it would be text."""
    start, section = next(placed for placed in reversed(scan.sections) if placed[0] <= at)
    before = _words(scan, section.text)
    after = _words(scan, section.text[: at - start] + inserted + section.text[at - start :])
    if scan.form.is_code:
        is_comment = (Kind.COMMENT, _MARK) in after
    else:  # Some formats read their line comments as prose.
        is_comment = inserted.endswith(("\r", "\n")) or (Kind.PROSE, _MARK) not in after
    return is_comment and [entry for entry in after if entry[1] != _MARK] == before


def _words(scan: Scan, text: str) -> list[tuple[Kind, str]]:
    return [
        (passage.kind, word)
        for passage in scan.form.read(text)
        for word in _WORD.findall(passage.text)
    ]
