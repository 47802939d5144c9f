"""Mail: the subject and what the sender wrote, without what they quote, attach or sign with."""

import re
from collections.abc import Iterator

from wordmend.text._guard import Guard
from wordmend.text._mask import paint
from wordmend.text._passages import Passage, passages
from wordmend.text._regex import LINE_END, LINE_REST, LINE_START, lazy_pattern
from wordmend.text._sections import Seams
from wordmend.text.formats._comments import mask_code_in_prose
from wordmend.text.formats._format import Format
from wordmend.text.formats._nesting import format_named, read_part
from wordmend.text.formats._seams import LIKELY
from wordmend.text.formats.containers._mime import parts_of

_WROTE = r"(?:wrote|writes|schrieb|[ée]crit|escribi[óo]|scritto|escreveu|schreef|skrev)"
_NOT_THE_SENDER_S = lazy_pattern(
    rf"""
    {LINE_START} (?P<cut>
        [ \t]*+ > {LINE_REST}
      # An attribution, which a long address may wrap.
      | (?: (?:On|Am|Le|El|Il|Em|Op)[ ] (?=[^\r\n]{{0,60}}\d) {LINE_REST} (?<!:) {LINE_END} )?
        (?=[^\r\n]{{0,300}}? (?:\b{_WROTE}\b|@)) {LINE_REST} (?: (?<=:) | (?<=:[ ]) )
        (?= \s{{1,20}}+ > )
      | On[ ] (?=[^\r\n]{{0,60}}\d) {LINE_REST} (?<=wrote:)
      | -----BEGIN[ ]PGP[ ]SIGNED {LINE_REST} (?: {LINE_END} Hash: {LINE_REST} )?
      # All that follows a signature's mark, or the head of another message or of a patch.
      | (?: --[ ]*+ (?![^\r\n]) | -----BEGIN[ ]PGP[ ] | diff[ ]--git[ ] | Begin[ ]forwarded[ ]
        | -{{2,}}+[ ]? (?i:original|forwarded)[ ][Mm]essage
        | From:[ ] {LINE_REST} {LINE_END} (?:Sent|Date):[ ] ) (?s:.*)
    )
    """,
    re.VERBOSE,
)
# From the first quotation to the end of the last, since they nest.
_QUOTED_IN_HTML = lazy_pattern(
    r"""(?isx) (?P<cut> <blockquote\b (?: .*</blockquote> | .* )
    | <div\s[^<>]{0,200}? (?:gmail_quote|gmail_signature|divRplyFwdMsg|moz-signature) .* )"""
)


def mask_body(body: str) -> str:
    return paint(_NOT_THE_SENDER_S, body)


def _read(text: str, guard: Guard) -> Iterator[Passage]:
    for start, part, subtype in parts_of(text, guard):
        if subtype == "html" and (html := format_named("html")):
            yield from read_part(paint(_QUOTED_IN_HTML, part), start, html, guard)
        else:
            own = part if subtype == "subject" else mask_body(part)
            yield from passages(mask_code_in_prose(own), offset=start)


FORMATS = [
    Format(
        name="mail",
        known_as="mail email .eml",
        reader=_read,
        seams=Seams(r"(?s:.+)", LIKELY),  # None: the headers say how all the rest is read.
        comments=("%s",),
    )
]
