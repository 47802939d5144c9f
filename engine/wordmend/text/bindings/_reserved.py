"""The names that a language keeps for itself."""

import builtins
import keyword

from pygments.lexers import get_lexer_by_name
from pygments.token import Keyword, Name, Operator, _TokenType, is_token_subtype
from pygments.util import ClassNotFound

from wordmend.text.bindings._tree import language_of
from wordmend.text.formats import Format

# Reserved somewhere, though not a token of the grammar.
_RESERVED = [
    "true",
    "false",
    "null",
    "nil",
    "self",
    "this",
    "super",
    "undefined",
    "arguments",
    "eval",
    "int",
    "char",
    "float",
    "double",
    "long",
    "short",
    "void",
    "bool",
    "boolean",
    "string",
    "byte",
    "enum",
    "goto",
    "const",
    "package",
    "private",
    "protected",
    "public",
    "interface",
    "implements",
    "abstract",
    "final",
    "override",
    "virtual",
    "macro",
    "become",
    "box",
    "yield",
    "try",
]
# A script's top level is the browser's `window`, and CommonJS has variables of its own there.
_JS_GLOBALS = [
    "alert",
    "close",
    "closed",
    "confirm",
    "console",
    "crypto",
    "event",
    "exports",
    "external",
    "fetch",
    "focus",
    "frames",
    "global",
    "history",
    "length",
    "location",
    "module",
    "name",
    "navigator",
    "open",
    "origin",
    "parent",
    "performance",
    "print",
    "process",
    "prompt",
    "require",
    "screen",
    "scroll",
    "status",
    "stop",
    "top",
]
_C_MACROS = ("assert", "complex", "errno", "stderr", "stdin", "stdout")
_LEXERS = {"tsx": "typescript"}


def is_keyword(name: str, form: Format) -> bool:
    if form.name == "python":
        return keyword.iskeyword(name)
    language, token = language_of(form), _token(name, form)
    return (
        name in _RESERVED
        or (form.name in ("c", "cpp") and name in _C_MACROS)
        or bool(language and language.id_for_node_kind(name, False))
        or is_token_subtype(token, Keyword)
        or is_token_subtype(token, Operator.Word)
    )


def is_builtin(name: str, form: Format) -> bool:
    if form.name == "python":
        return hasattr(builtins, name)
    is_global = "javascript" in form.terms and name in _JS_GLOBALS
    return is_global or is_token_subtype(_token(name, form), Name.Builtin)


def _token(name: str, form: Format) -> _TokenType:
    """What Pygments takes the name for when it is called."""
    try:
        lexer = get_lexer_by_name(_LEXERS.get(form.name, form.name), startinline=True)
    except ClassNotFound:
        return Name
    return next((token for token, text in lexer.get_tokens(f"{name}()") if text == name), Name)
