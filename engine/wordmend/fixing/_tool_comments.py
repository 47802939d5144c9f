"""Recognises the comments and docstrings that a program reads."""

from wordmend.text import lazy_pattern

_REACH = 4000

# At the start of a comment's line: `CHECK-NEXT:`, `lint:ignore`, `+marker`, `~ ERROR`.
_PRAGMA = lazy_pattern(
    r"""(?x) [ \t]*+ (?!(?:TODO|FIXME|XXX|NOTES?|NB|HACK|BUG|WARNING|SAFETY|IMPORTANT)\b)
    (?: [A-Z][A-Z\d_-]++: | [a-z][\w.-]*+:[^\s/] | [+~^=$][\w\s]
      | [a-z-]*?(?:disable|enable|ignore|expect|skip|lint|check)[a-z]*+-[a-z]
      | [a-z-]*?-(?:disable|enable|ignore|expect|skip|lint|check)
      | (?:export|line|want|global|globals|exported|region|endregion|language|frozen)\b
        [ ](?:[^\s,]*+,[ ]?)*+\S*+\Z
      | (?:nosec|rubocop|reek|codespell|cspell|spell-?checker|typos|webpack[A-Z]\w++) [ ]?:
      | (?:hadolint|vale|checkov|tfsec|trivy|yamllint|ktlint|swiftformat)
        [ ](?:disable|enable|ignore|skip|\w++\.\w)
      | noinspection\b | [=-]> | [A-Z]{2,}+[ ]--?[a-z] | @expected )"""
)
# The whole of a short comment: `name: GetUser :one`, `@rdname user`, `BEGIN user section`.
_SETTING_OR_MARKER = lazy_pattern(
    r"""(?x) [ \t'*]*+ (?!(?:note|todo|fixme|hint|warning|@(?:returns?|brief|deprecated))\b)
    (?: (?: [a-z][\w-]*+: (?:[ ]++\S++){1,2}+ | @[a-z]++ [ ]++\S++ )
      | \[? (?:BEGIN|START|END|begin|start|end) (?:[ :]++\S++){1,3}+ (?<![.,]) )
    """
)
_AFTER_OPENER = lazy_pattern(r"(?://++|/?\*++|#++|--++)([^\r\n]*+)\Z")
_REST_OF_LINE = lazy_pattern(r"[^\r\n]{0,200}?(?=[ \t]*+(?:-->|\*/|[\r\n]|\Z))")
# Linters of JavaScript read the whole of a block comment that starts so.
_LINTER_BLOCK = lazy_pattern(r"/\*\s*+(?:eslint|js[hl]int|globals?|exported|property)\b")
_SCRIPTS = ("javascript", "typescript", "tsx")
_RUN_OF_SLASHES = r"(?:[^\r\n]*+(?:\r\n?|\n)[ \t]*+//)*+[^\r\n]*+"
# The expected output of a Go example runs from its label to the end of the comment.
_GO_OUTPUT = lazy_pattern(rf"(?i)(?://{_RUN_OF_SLASHES}|/\*(?:(?!\*/)(?s:.))*+)\Z")
_OUTPUT_LABEL = lazy_pattern(r"(?i)(?://|/\*)\s*(?:unordered )?output:")
_CGO_PREAMBLE = lazy_pattern(rf'(?:{_RUN_OF_SLASHES}|(?:(?!\*/)(?s:.))*+\*/)\s*import\s*\(?\s*"C"')
_PLY_FUNCTION = lazy_pattern(r"def [pt]_\w+\([^()]*\):\s*[rR]?\Z")
_USAGE = lazy_pattern(r"(?im)(?:^|[\"'])[ \t]*usage:(?!:)")
_SCRIPT_METADATA = lazy_pattern(r"(?m)^# /// \w+[^\r\n]*(?:(?:\r\n?|\n)#(?! ///)[^\r\n]*)*\Z")


def is_read_by_a_tool(text: str, at: int, line_head: str, language: str) -> bool:
    """For the word at `at`. `line_head` is the comment's own text before it, on its line."""
    low = max(at - _REACH, 0)
    # A reader may have masked the label.
    unmasked = _AFTER_OPENER.search(text, max(text.rfind("\n", low, at), low), at)
    if _PRAGMA.match(line_head) or (unmasked and _PRAGMA.match(unmasked[1])):
        return True
    rest = _REST_OF_LINE.match(text, at)
    if unmasked and rest and _SETTING_OR_MARKER.fullmatch(unmasked[1] + rest[0]):
        return True
    if language in _SCRIPTS:
        block = text.rfind("/*", low, at)
        return block > text.rfind("*/", low, at) and bool(_LINTER_BLOCK.match(text, block, at))
    if language == "go":
        labels = _OUTPUT_LABEL.finditer(text, 0, at)
        is_output = any(_GO_OUTPUT.match(text, label.start(), at) for label in labels)
        return is_output or bool(_CGO_PREAMBLE.match(text, at))
    if language == "python":
        return bool(_SCRIPT_METADATA.search(text, low, at)) or _is_a_grammar(text, at)
    return False


def _is_a_grammar(text: str, at: int) -> bool:
    """docopt reads a docstring with a usage section, and PLY those of `p_` and `t_` functions."""
    quote = max(('"""', "'''"), key=lambda mark: text.rfind(mark, 0, at))
    start, end = text.rfind(quote, 0, at), text.find(quote, at)
    if start < 0 or end < 0 or not text.count(quote, 0, at) % 2:
        return False
    is_for_docopt = text[start - 1 : start] not in (" ", "\t") or "docopt" in text
    return bool(
        (is_for_docopt and _USAGE.search(text, start, end))
        or _PLY_FUNCTION.search(text, max(start - 200, 0), start)
    )
