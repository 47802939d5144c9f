"""Comments and strings in the languages that have no grammar here, through Pygments."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import cache, lru_cache, partial
from itertools import groupby
from pathlib import PurePath

from pygments.lexers import find_lexer_class, get_all_lexers
from pygments.token import Comment, String, _TokenType, is_token_subtype

from wordmend.text._guard import Guard, ParseRisk
from wordmend.text._passages import Passage
from wordmend.text.formats._clock import StepClock
from wordmend.text.formats._code import Piece, code_passages
from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import HASH_COMMENTS, SLASH_COMMENTS
from wordmend.text.formats._seams import PARAGRAPHS_OF_CODE
from wordmend.text.formats.code._endings import Choice, lexer_for_ending

# Their lexers would find no comments, and so nothing to check, in what is mostly prose.
_NOT_CODE = re.compile(
    "Text only|Org Mode|Groff|Diff|E-mail|MIME|Todotxt|Gettext Catalog|Wikitext|MoinMoin.*|BBCode"
)
_IGNORED = (Comment.Preproc, Comment.PreprocFile, Comment.Hashbang, String.Regex, String.Symbol)
_TOKENS_A_STEP = 50
# A lexer looks for the end of each unclosed comment or string anew, which takes quadratic time. So
# it is stopped if it falls behind this pace. Real code goes ten times as fast.
_HEAD_START, _SECONDS_A_CHARACTER = 1.0, 30e-6
# A lexer's pattern may look any distance ahead, as for the end of a here-document. So only huge
# files are cut, and the lexer is shown much of what follows.
_SEAMS = PARAGRAPHS_OF_CODE._replace(
    shortest=1_000_000, ahead=250_000, closers="\n*/ *) -} ]] --> \"\"\" ''' `\n"
)

_USUAL_COMMENTS = ("# %s", "// %s", "/* %s */", "-- %s", "; %s", "%% %s", "(* %s *)", '" %s')
# These lexers allow comments that most programs do not.
_COMMENTS = {"c": ("/* %s */",), "css": ("/* %s */",), "json": ()}
_TERMS = {"css": ("css",), "docker": ("shell",), "makefile": ("shell",)}
_TERMS |= dict.fromkeys(("sql", "sql+jinja", "mysql", "transact-sql"), ("sql",))

_PROGRAM = re.compile(r"#![ ]?(?:\S{0,99}/)?(?:env[ ]++(?:-\S++[ ]++)*+)?([\w.]++)")
# The programs whose names are not those of their lexers.
_ALIASES = {"rscript": "r", "swipl": "prolog", "tclsh": "tcl", "runghc": "haskell", "sbcl": "lisp"}


def format_for(
    language_id: str | None, file_name: str | None, text: str, own: list[Format]
) -> Format | None:
    """By the id if there is one, else by the file. `own` has the formats that have a module."""
    if language_id:
        name = lexer_for_id(language_id)
        choice = Choice(name) if name else None
    else:
        choice = lexer_for_file(file_name or "", text)
    if not choice:
        return None
    return lexed_format(
        choice, next((form for form in own if form.name == choice.lexer.lower()), None)
    )


def lexed_format(choice: Choice, parsed: Format | None) -> Format:
    """`parsed` is our own format of the same name, if there is one; its terms hold."""
    name = choice.lexer.lower()
    return Format(
        name=name,
        known_as="",
        reader=partial(_read_tokens, choice.lexer),
        seams=_SEAMS,
        comments=_COMMENTS.get(name, _USUAL_COMMENTS),
        is_code=True,
        terms=parsed.terms if parsed else _TERMS.get(name, ()),
        is_guessed=choice.is_guessed,
    )


@cache
def _known() -> list[tuple[str, tuple[str, ...], tuple[str, ...]]]:
    lexers = get_all_lexers(plugins=False)
    return [lexer[:3] for lexer in lexers if not _NOT_CODE.fullmatch(lexer[0])]


def lexer_for_id(language_id: str) -> str | None:
    return next((name for name, aliases, _ in _known() if language_id in aliases), None)


def lexer_for_file(file_name: str, text: str) -> Choice | None:
    """By the name if only one language has it; else by the `#!` line, then by the content."""
    claims = _claims(file_name)
    by_ending = lexer_for_ending(PurePath(file_name).suffix.lower(), text)
    if len(claims) == 1 and not by_ending:
        return Choice(claims[0])
    if program := _PROGRAM.match(text):
        alias = program[1].lower()
        if name := lexer_for_id(_ALIASES.get(alias, alias)) or lexer_for_id(
            alias.rstrip("0123456789.")
        ):
            return Choice(name)
    if by_ending or not claims:
        return by_ending
    first = max(claims, key=lambda name: getattr(find_lexer_class(name), "priority", 0))
    return Choice(first, is_guessed=True)


@lru_cache(maxsize=1000)
def _claims(file_name: str) -> list[str]:
    names = (
        name
        for name, end, glob in _globs()
        if file_name.endswith(end) and fnmatchcase(file_name, glob)
    )
    return list(dict.fromkeys(names))


@cache
def _globs() -> list[tuple[str, str, str]]:
    """Each with its lexer and its literal end, which spares compiling most of the thousand."""
    return [
        (name, re.split(r"[*?\]]", glob)[-1], glob) for name, _, globs in _known() for glob in globs
    ]


def _read_tokens(lexer_name: str, text: str, guard: Guard) -> Iterator[Passage]:
    lexer = find_lexer_class(lexer_name)
    assert lexer is not None
    # Lexers expect every line, the last one too, to end in a bare LF.
    tokens = lexer().get_tokens_unprocessed(text.replace("\r\n", " \n").replace("\r", "\n") + "\n")
    pieces: list[Piece] = []
    clock = StepClock()
    at = 0  # Some lexers report offsets within a part of the text, so count them here.
    for role, run in groupby(enumerate(tokens, 1), key=lambda token: _role(token[1][1])):
        start = at
        for number, (_, kind, value) in run:
            if not number % _TOKENS_A_STEP:
                yield from clock.paused()
                # One step is left out, since some lexers read all the text for their first token.
                if clock.total - clock.longest > _HEAD_START + _SECONDS_A_CHARACTER * at:
                    guard.report(ParseRisk.ERRORS)
                    yield from _scanned(text)
                    return
            if is_token_subtype(kind, String.Interpol):
                pieces.append((at, at + len(value), "field"))
            at += len(value)
        if role and start < len(text):
            pieces.append((start, start + len(text[start:at].rstrip()), role))
    yield from code_passages(text, pieces, lexer_name.lower(), guard)


def _scanned(text: str) -> Iterator[Passage]:
    from wordmend.text.formats._syntax import scan_source  # It imports tree-sitter.

    has_slashes = text.count("/*") + text.count("// ") > text.count("# ")
    return scan_source(text, SLASH_COMMENTS if has_slashes else HASH_COMMENTS)


@cache
def _role(kind: _TokenType) -> str | None:
    if any(is_token_subtype(kind, ignored) for ignored in _IGNORED):
        return None
    if is_token_subtype(kind, Comment) or is_token_subtype(kind, String.Doc):
        return "comment"
    return "string" if is_token_subtype(kind, String) else None
