"""Finds the encoding that a file declares, in the places where its own language looks for one."""

import codecs
import re
from pathlib import PurePath

_HEAD = 8192
_HINTS = (b"coding", b"charset", b"inputen")  # Every declaration has one.
_LABEL = rb"(?P<label>[\w.:-]+)"
_COMMENT = rb"[ \t\f]*+(?:[#;%]|//|/\*|--|\.\. |<!--|\(\*|\.\\\")"
_IN_ANY_FILE = (
    rb"\A\s*<\?xml\s[^>]*?encoding\s*=\s*[\"']" + _LABEL,
    rb"\A@charset\s+[\"']" + _LABEL,
    # Python, Ruby, Emacs and Vim look in a comment on the first two lines.
    rb"\A(?:[^\r\n]*+(?:\r\n?|\n))??" + _COMMENT + rb"[^\r\n]*?coding[ \t]*[:=][ \t]*" + _LABEL,
    rb"\A[^\r\n]*?-\*-[^\r\n]{0,200}?coding:[ \t]*" + _LABEL,
)
_META = rb"<meta\s[^<>]*?(?<![\w-])charset\s*=\s*[\"']?\s*" + _LABEL
_HTML_COMMENT = re.compile(rb"<!--.*?(?:-->|\Z)", re.DOTALL)
_HTML_START = re.compile(rb"\s*<(?:!doctype|html|head|meta)\b", re.IGNORECASE)
# A page about encodings may quote any of these, so each counts only in its own kind of file.
_BY_ENDING = {
    ".html .htm .xhtml .shtml .php .phtml .asp .aspx .jsp .erb .ejs .cshtml .hbs .twig": _META,
    ".jsp .jspf .tag": rb"<%@[^>]*?(?:pageEncoding\s*=\s*[\"']|charset=)" + _LABEL,
    ".tex .ltx .sty .cls": rb"^[^%\r\n]*\\(?:usepackage|RequirePackage)\["
    + _LABEL
    + rb"\]\{inputen[cx]\}",
    ".tex .ltx .bib": rb"^% ?(?:!TEX )?encoding ?[=:] ?" + _LABEL,
    ".po .pot": rb"^\"Content-Type:[^\r\n]*?charset=" + _LABEL,
    ".pod .pm .pl": rb"^=encoding[ \t]+" + _LABEL,
    ".texi .texinfo": rb"^@documentencoding[ \t]+" + _LABEL,
    ".adoc .asciidoc": rb"^:encoding:[ \t]+" + _LABEL,
}
# The names that the web, Emacs and TeX use, and Python does not know.
# wordmend:ignore isolatin
_ALIASES = {
    "ansinew": "cp1252",
    "applemac": "mac-roman",
    "cyrillic-koi8": "koi8-r",
    "iso-8859-8-i": "iso-8859-8",
    "isolatin": "latin-1",
    "isolatin9": "latin9",
    "japanese-shift-jis": "shift_jis",
    "macosroman": "mac-roman",
    "windows-31j": "cp932",
    "windows-874": "cp874",
    "windows-949": "cp949",
}
# Python also has codecs that are no character sets, such as unicode-escape.
_CHARACTER_SET = re.compile(r"ascii|big5|cp\d|euc_|gb|iso8859|iso2022|johab|koi8|mac-|shift_|tis-")


def declared_codec(data: bytes, name: object) -> str | None:
    """Python's name for it. None for a Unicode encoding, which the bytes show for themselves."""
    head, ending = data[:_HEAD], PurePath(str(name)).suffix.lower()
    if not any(map(head.lower().__contains__, _HINTS)):
        return None
    own = [source for endings, source in _BY_ENDING.items() if ending in endings.split()]
    if _HTML_START.match(head):
        own.append(_META)
    for source in (*_IN_ANY_FILE, *own):
        searched = _HTML_COMMENT.sub(b"", head) if source is _META else head
        if found := re.search(source, searched, re.IGNORECASE | re.MULTILINE):
            return _codec_named(found["label"].decode().lower())
    return None


def _codec_named(label: str) -> str | None:
    label = re.sub(r"^x-|^iso-(?=latin)|-(?:unix|dos|mac)$|[.:-]+$", "", label)
    label = re.sub(r"^latin-", "latin", label)
    try:
        codec = codecs.lookup(_ALIASES.get(label, label)).name
    except LookupError:
        return None
    # The declaration was read as ASCII, so it cannot be right about EBCDIC.
    return codec if _CHARACTER_SET.match(codec) and "a".encode(codec).endswith(b"a") else None
