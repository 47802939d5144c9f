"""Diffs: the added lines, each by its own file's format, and the commit messages between them.

A hunk's new side is read whole, since its context shows what an added line is a part of.
"""

import re
from collections.abc import Iterator
from pathlib import PurePosixPath

from wordmend.text._guard import Guard
from wordmend.text._mask import JOIN, paint
from wordmend.text._passages import PAUSE, Passage, passages
from wordmend.text._regex import LINE_END, LINE_REST, LINE_START, lazy_pattern
from wordmend.text._sections import Seams
from wordmend.text._spans import Spans
from wordmend.text.formats._format import Format
from wordmend.text.formats._nesting import format_for_file, read_part
from wordmend.text.formats._seams import SURE
from wordmend.text.formats.containers._hunks import Hunk, NewLine, hunks
from wordmend.text.formats.containers._mime import parts_of
from wordmend.text.formats.containers.mail import mask_body
from wordmend.text.formats.markup.commit import mask_commit

__all__ = ["FORMATS", "Hunk", "NewLine", "hunks"]

_HEADER = lazy_pattern(
    rf"""
    {LINE_START} (?P<cut>
        GIT[ ]binary[ ]patch (?: {LINE_END} (?!diff[ ]|From[ ]) {LINE_REST} )*+
      | (?: diff[ ] | index[ ][0-9a-f,]++\.\. | Index:[ ] | ={{10}} | (?:---|\+\+\+|\*\*\*)[ *]
        | (?:old|new|deleted)[ ](?:file[ ])?mode[ ] | (?:rename|copy)[ ](?:from|to)[ ]
        | (?:dis)?similarity[ ]index | Binary[ ]files[ ] | Only[ ]in[ ] | commit[ ][0-9a-f]{{7}}
        | (?:Author|Commit|AuthorDate|CommitDate|Date|Merge|From):[ ]
        # The summary of changes.
        | [ ](?:create|delete)[ ]mode[ ] | [ ](?:rename|copy|mode[ ]change)[ ](?=[^\r\n]*?=>)
        | [ ]\d++[ ]files?[ ]changed | [ ][^|\r\n]++\|[ ]++(?:\d|Bin) ) {LINE_REST}
    )
    """,
    re.VERBOSE,
)
_STARTS_MAIL = lazy_pattern(rf"{LINE_START}(?=From [0-9a-f]{{40,64}} )|{LINE_START}(?=diff )")
_LOG_ENTRY = lazy_pattern(rf"{LINE_START}commit [0-9a-f]{{7}}")
_LOG_INDENT = lazy_pattern(rf"({LINE_END})( {{4}})")
_GENERATED = lazy_pattern(r".*(?:[.-]lock(?:\.json|\.yaml)?|\.min\.\w+|\.map|\.svg)|go\.sum")

_C_COMMENTS = frozenset(("// %s", "/* %s */"))
_IN_BLOCK_COMMENT = lazy_pattern(r"\s*+\*(?:\s|/)")
_LAST_WORD = lazy_pattern(r"(?<!\S)\S++\Z")
_FIRST_WORD = lazy_pattern(r"\A\S++")


def _read(text: str, guard: Guard) -> Iterator[Passage]:
    done = 0
    for hunk in hunks(text):
        yield from _messages(text[done : hunk.start], done, guard)
        yield from _added(hunk, guard)
        yield PAUSE
        done = hunk.start + len(hunk.new_side)
    yield from _messages(text[done:], done, guard)


def _messages(text: str, offset: int, guard: Guard) -> Iterator[Passage]:
    """For what stands between hunks."""
    for block in _STARTS_MAIL.split(text):
        if _LOG_ENTRY.search(block):  # `git log` indents a message.
            block = _LOG_INDENT.sub(r"\2\1", block)
        for start, part, subtype in parts_of(block, guard):
            own = part if subtype == "subject" else mask_body(paint(_HEADER, part))
            yield from passages(mask_commit(own), offset=offset + start)
        offset += len(block)


def _added(hunk: Hunk, guard: Guard) -> Iterator[Passage]:
    name = PurePosixPath(hunk.path).name
    if not hunk.added or _GENERATED.fullmatch(name):
        return
    form, added = format_for_file(name, hunk.new_side.lstrip()), Spans(hunk.added)
    # A hunk is a fragment, so it is no fault of the document if it cannot be parsed.
    quiet = guard._replace(report=lambda _risk: None)
    opener = _opener(hunk.new_side, form)
    for passage in read_part(opener + hunk.new_side[len(opener) :], hunk.start, form, quiet):
        for start, end in added.within(passage.start, passage.start + len(passage.text)):
            if (own := _whole_words(passage.text, start, end)).strip():
                yield passage._replace(start=passage.start + start, text=own.rstrip())


def _opener(new_side: str, form: Format) -> str:
    """What opens the comment in which a hunk seems to begin."""
    if form.name == "python":
        before, quotes, after = new_side.partition('"""')
        ends_line = quotes and after.lstrip(" \t")[:1] in ("", "\r", "\n")
        is_closer = ends_line and before.strip() and before.rstrip()[-1] not in ":=(,"
        return '"""' if is_closer and not before.endswith((" r", " f")) else ""
    is_inside = (
        form.is_code
        and not _C_COMMENTS.isdisjoint(form.comments)
        and _IN_BLOCK_COMMENT.match(new_side)
    )
    return "/*" if is_inside else ""


def _whole_words(mask: str, start: int, end: int) -> str:
    """That stretch, without a word that is hyphenated across one of its ends."""
    own = mask[start:end]
    if mask[start - 1 : start] == "\xad":
        own = _FIRST_WORD.sub(lambda word: " " * len(word[0]), own)
    return _LAST_WORD.sub("", own) if own.endswith(JOIN) and end < len(mask) else own


FORMATS = [
    Format(
        name="diff",
        known_as="diff patch udiff .diff .patch .rej",
        reader=_read,
        # A hunk needs its file's name, so a file's changes stay together.
        seams=Seams(rf"(?P<seam>{LINE_END}(?=diff[ ]))", SURE),
        comments=("# %s",),
    )
]
