"""Recognises a heading or a term, from whose words some tool makes an anchor."""

import re

from wordmend.checking import Finding, origin_of
from wordmend.fixing._links import Heading
from wordmend.fixing._surroundings import surroundings
from wordmend.text import lazy_pattern
from wordmend.text.formats import MARKED_HEADING, Format

_HTML_HEADING = lazy_pattern(r"(?is)<h[1-6]\b(?:(?!</h[1-6]).)*\Z")
_COMMENT_LEADER = lazy_pattern(r"\A[ \t]*+(?://[/!]?|/?\*++|#'?|--|;++|%++)?")
_UNDERLINE = lazy_pattern(r"[ \t]*([^\w\s]|_)\1+[ \t]*")
_SETEXT_UNDERLINE = lazy_pattern(
    r"(?:[^\r\n]*\w[^\r\n]*+\r?\n){1,3}[ \t>]*+(?:=+|-+)[ \t]*+(?![^\r\n])"
)
_BETWEEN_WORDS = r"[^\w\r\n]{1,9}"


def heading_of(finding: Finding, text: str, document_form: Format) -> Heading | None:
    before, after, head, tail, next_line = surroundings(text, finding)
    passage, fault = origin_of(finding)
    form = passage.guest or document_form
    line, name = head + finding.word + tail, form.name
    if form.is_code:
        line, next_line = (_COMMENT_LEADER.sub("", own) for own in (line, next_line))
    is_markdown = name in ("markdown", "mdx")
    is_fence = name != "rst" and next_line.lstrip().startswith(("```", "~~~", ":::", '"', "'"))
    is_indented = passage.text[fault.end :].partition("\n")[2].startswith(" ")
    is_heading = (
        (MARKED_HEADING.match(line) and not (form.is_code and line.startswith("  ")))
        or (_UNDERLINE.fullmatch(next_line) and not is_fence)
        or (is_markdown and _SETEXT_UNDERLINE.match(finding.word + after))
        or _HTML_HEADING.search(before)
        or (name == "org" and line.startswith("*"))
        or (name == "rst" and is_indented and "glossary::" in text)
        or (is_markdown and next_line[:1] in ": " and "{glossary}" in text)
    )
    return Heading(head, finding.word, tail) if is_heading else None


def is_linked_within(text: str, finding: Finding, heading: Heading, fix: str) -> bool:
    """Or whether it would become the twin of another heading, and take that one's links."""
    start, end = finding.start - len(heading.head), finding.end + len(heading.tail)
    rest = f"{text[:start]}\n{text[end:]}"
    words = map(re.escape, re.findall(r"[^\W_]+", heading.head + fix + heading.tail))
    twin = rf"(?im)^[^\w\r\n]*+{_BETWEEN_WORDS.join(words)}[^\w\r\n]*+\r?$"
    return heading.may_be_linked_from(rest) or bool(re.search(twin, rest))
