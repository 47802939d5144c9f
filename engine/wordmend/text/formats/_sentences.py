"""Tells whole sentences from code, logs and output, in a block that does not say which it holds."""

import re

from wordmend.text._mask import CUT, HIDE, paint, painted
from wordmend.text._regex import LINE_END, LINE_REST, LINE_START, lazy_pattern

_FEWEST_WORDS = 4  # Of a paragraph that is a sentence.
_FEWEST_WITHOUT_STOP = 7  # In a line, on average.
_LEAST_SHARE_OF_WORDS = 0.75  # Among its chunks.

_MAY_HAVE_SENTENCE = lazy_pattern(r"[^\W\d_][ ][^\W\d_]++[ ][^\W\d_]")
# Notes are written in Markdown, whatever their host is.
_MARKUP = lazy_pattern(
    rf"""
      (?P<cut> {LINE_START} [ \t]*+ (?:```|~~~) (?s:.*?) (?:[\r\n][ \t]*+(?:```|~~~)|\Z) )
    | (?P<hide> `[^`]{{1,300}}+` | \$[^\s$][^$\r\n]{{0,300}}+(?<!\s)\$ | \{{\{{[^{{}}]*+\}}\}}
      | \bhttps?://[^\s()<>]++(?<![.,]) )
    | (?P<blank> \]\([^()\s]*+\) | \]\[[^\[\]]*+\] | </?[a-z]{{1,6}}(?:\s[^<>]*+)?> )
    """,
    re.VERBOSE,
)
# One such line shows that the block is a session, a log, an error or a docstring's code.
_OUTPUT = lazy_pattern(
    rf"""
    {LINE_START} [ \t]*+ (?:
        (?: [\w.@:~/\\-]*+(?:[$❯]|(?<!\d)%) | >>> | [A-Z]:\\[^\s>]*+> | In[ ]\[\d++\]: ) [ ]
      | \W{{0,2}}+ (?: \d{{2,4}}+[-/:.]\d\d[-/:.]\d | [A-Z][a-z]{{2}}[ ]++\d\d?[ ]\d\d: )
      | \W{{0,2}}+ (?:TRACE|DEBUG|INFO|WARN|ERROR|FATAL|CRITICAL|FAIL(?:ED)?|PASS(?:ED)?) \b
      | (?: [\w.]*+(?:(?<=Error)|(?<=Exception)) | error | fatal | panic | warning | (?i:usage) )
        [:\[]
      | \"\"\" | Traceback[ ] | [\w./-]++:\d++: | at[ ][\w.$]++[ ]?\(
      | --?[a-z][\w-]*+(?:[,=]|[ ]{{2}}) )
    """,
    re.VERBOSE,
)
_CODE = lazy_pattern(r"[{}][ \t]*+(?![^\r\n])|\);|\s(?:[:=]?=|=>|->|\|)\s|//|/\*")
_COLUMNS = lazy_pattern(r"\w[ ]{3,}+\S|\w\t")
_PARAGRAPH = lazy_pattern(rf"[^\s{CUT}]{LINE_REST}(?:{LINE_END}[ \t]*+[^\s{CUT}]{LINE_REST})*+")
_LETTERS = r"[^\W\d_]++"
_WORD = lazy_pattern(
    rf"""[(\[*_"'“‘]*+ (?: {_LETTERS}(?:['’/—–-]{_LETTERS})*+ | {HIDE}++ | \d[\d.,]*+ )?
    [)\]*_"'”’,;:.!?…%—–>-]*+""",
    re.VERBOSE,
)
_OPENING = lazy_pattern(rf"{LINE_START}(?:\d{{1,3}}[.)]|[^\w\r\n{HIDE}#;%]|_)*+([^\W\d_]|{HIDE})")
_ENDING = lazy_pattern(rf"""(?:[^\W_]|[)\]*"'”’{HIDE}])[ ]*+[.!?][)\]*_"'”’]*+(?!\S)""")
# Such a block often quotes a text, and nobody can mend the names in that.
_NAME = lazy_pattern(r"(?<=[a-z,])\s++(?P<hide>[A-Z][a-z]\w*+)")


def mask_sentences(block: str) -> str | None:
    """A mask of the block's prose. None unless it has more in sentences than in code or data."""
    if not _MAY_HAVE_SENTENCE.search(block) or _OUTPUT.search(block):
        return None
    mask = paint(_MARKUP, block)
    not_prose, in_sentences, in_other = [], 0, 0
    for paragraph in _PARAGRAPH.finditer(mask):
        chunks = paragraph[0].split()
        words = sum(bool(_WORD.fullmatch(chunk)) for chunk in chunks)
        is_code = _CODE.search(paragraph[0]) or _COLUMNS.search(block, *paragraph.span())
        start = _first_capital(paragraph[0])
        if is_code or start is None or words < _LEAST_SHARE_OF_WORDS * len(chunks):
            not_prose.append((*paragraph.span(), CUT))
            in_other += len(chunks)
            continue
        is_long = words == len(chunks) >= _FEWEST_WITHOUT_STOP * len(paragraph[0].splitlines())
        if is_long or (words >= _FEWEST_WORDS and _ENDING.search(paragraph[0], start)):
            in_sentences += len(chunks)
    if not in_sentences or in_sentences < in_other:
        return None
    return paint(_NAME, painted(mask, not_prose))


def _first_capital(paragraph: str) -> int | None:
    """Of those that open a line. A title or an option may come before the sentences."""
    openings = _OPENING.finditer(paragraph)
    return next((opening.start(1) for opening in openings if not opening[1].islower()), None)
