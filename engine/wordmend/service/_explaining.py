"""Says in one plain sentence why a word is underlined, or why it is not."""

from collections.abc import Generator

from wordmend.checking import Document, Engine, Finding, Pipeline, Scan, ScanOptions, origin_of
from wordmend.detectors import CODES, why_known
from wordmend.lexicon import bare_key
from wordmend.text import WORD, Directives, Kind, Passage, Spans, read_directives, skipped_spans
from wordmend.text.formats import choose_format

_REACH = 200
_Span = tuple[int, int]


def why_reported(finding: Finding, fix: str | None) -> str:
    """`fix` is what `Engine.likely_fix` gave."""
    reason = origin_of(finding).fault.rule.reason or CODES[finding.code].reason
    reason = reason.format(for_fix=f' for "{fix}"' if fix else "")
    return f'"{" ".join(finding.word.split())}" is underlined, because {reason}.'


def word_at(text: str, offset: int) -> _Span | None:
    """That which holds the offset, or ends there."""
    words = WORD.finditer(text, max(offset - _REACH, 0), offset + _REACH)
    return next((word.span() for word in words if word.start() <= offset <= word.end()), None)


def why_not_reported(
    engine: Engine, text: str, offset: int, options: ScanOptions
) -> Generator[None, None, str]:
    """For a word without a finding: what follows "because". Empty if there is no word.

    It checks the word's passage again with nothing turned off, and sees what that changes.
    """
    if not (span := word_at(text, offset)):
        return ""
    source = choose_format(options.language_id, options.file_name, text).unescaped(text)
    directives, named = read_directives(source) or Directives(), dict(options.named_patterns)
    for reason, patterns in (
        ("a directive in this file skips it", ((), ())),
        ("a pattern in the settings skips it", (options.ignored_patterns, options.only_patterns)),
    ):
        if Spans(skipped_spans(source, directives, *patterns, named, lambda _: None)).overlaps(
            *span
        ):
            return reason

    document = Document()
    wide = ScanOptions(options.language_id, options.file_name, folders=options.folders)
    wide = wide._replace(learns=options.learns, focus=(span,))
    finding = _finding_in((yield from engine.scan(text, wide, document)), span)
    if finding and finding.rule not in options.rules:
        return f"the setting `severities` turns its rule, `{finding.rule}`, off"
    if finding and options.ignored().covers(origin_of(finding)):
        return "it is ignored, for now or by a setting"
    passages = [own for own in document.passages_in_focus() if _shows(own[0], span)]
    if not passages:
        is_off = finding and Kind.NAME not in options.kinds
        return _turned_off(Kind.NAME) if is_off else "it is code, markup or an address"
    passage, pipeline = passages[-1]
    if passage.kind not in options.kinds:
        return _turned_off(passage.kind)
    if not pipeline:
        return "it is taken to be in a language that has no dictionary here"
    if not (suspect := _suspect_in(passage, span, pipeline)):
        known = why_known(text[slice(*span)], pipeline.context)
        return known or "it is a part of an address, a path or another token that is not checked"
    if bare_key(suspect) in map(bare_key, directives.ignored):
        return "a directive in this file ignores it"
    if known := why_known(suspect, pipeline.context):
        return known
    if _finding_in((yield from engine.scan(text, wide._replace(learns=False), document)), span):
        return "this document uses it as a word of its own"
    if passage.kind in (Kind.NAME, Kind.STRING) or (passage.guest and passage.guest.is_example):
        return "in a name, a short string or an example, only a likely typo is reported"
    return "in this place it reads as a name, a term or a foreign word"


def _turned_off(kind: Kind) -> str:
    return f"the setting `{kind.value}` is off"


def _finding_in(scan: Scan, span: _Span) -> Finding | None:
    found = (own for own in scan.findings() if own.start < span[1] and span[0] < own.end)
    return next((own for own in found if not origin_of(own).fault.languages), None)


def _shows(passage: Passage, span: _Span) -> bool:
    start, end = (max(offset - passage.start, 0) for offset in span)
    return any(map(str.isalnum, passage.text[start:end]))


def _suspect_in(passage: Passage, span: _Span, pipeline: Pipeline) -> str:
    start, end = (offset - passage.start for offset in span)
    suspects = pipeline.context.look_up.tokens(passage.text, passage.kind).suspects
    return next((own.text for own in suspects if own.start < end and start < own.end), "")
