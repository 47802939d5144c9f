"""cspell's regular expressions, which may be given by name."""

import re
from collections.abc import Iterable, Mapping

_BUILT_IN = {
    "everything": "/.+/",
    "href": r'/\bhref\s*=\s*".*?"/i',
    "string": r"""/(['"])(?:\\.|[^\\\n])*?\1|`(?:\\.|[^\\`])*`/""",
    "cstylecomment": r"/(?<!\w:)//.*|/\*[\s\S]*?\*//",
    "phpheredoc": r"""/<<<['"]?(\w+)['"]?[\s\S]+?^\1;/m""",
    "base64": "/[A-Za-z0-9/+]{40,}/",
}
# What these match is never taken for words.
_NEEDLESS = re.compile(
    "Urls|Email|HexDigits|HexValues|CSSHexValue|CStyleHexValue|CommitHash(Link)?|Base64\\w+|UUID|SHA"
    "|HashStrings|UnicodeRef|RsaCert|SshRsa|PublicKey|EscapeCharacters|SpellChecker\\w+",
    re.IGNORECASE,
)


def as_literal(written: str) -> str:
    """A bare pattern is read without regard to case."""
    text = written.strip()
    return text if re.fullmatch("/.+/[a-z]*", text, re.DOTALL) else f"/{written}/im"


def resolved(written: Iterable[str], named: Mapping[str, list[str]]) -> tuple[str, ...]:
    """The patterns themselves. A name can stand for several, and for other names."""
    found, seen, pending = [], set(), list(written)
    for item in pending:
        if item not in seen:
            seen.add(item)
            if item.lower() in named:
                pending += named[item.lower()]
            elif not _NEEDLESS.fullmatch(item):
                found.append(_BUILT_IN.get(item.lower()) or as_literal(item))
    return tuple(found)
