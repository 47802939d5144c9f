"""Recognises text that is meant for a machine: addresses, paths, hashes and the like.

None of these holds white space, so each is found within one chunk. Every pattern starts only at the
edge of a run and never backtracks into it, so the time is linear whatever the input.
"""

import re

from wordmend.text._regex import lazy_pattern

# Endings that make a dotted name a file or a host. Those that are common words (`in`, `is`, `it`,
# `so`, `to`) are left out: after a full stop they more likely mean that a space is missing.
_ENDINGS = """
    7z adoc apk asm avi bak bash bat bin bmp bz2 c cc cfg cjs cmake cmd conf cpp crt cs css csv cxx
    dat db deb dll dmg doc docx dylib el env epub exe gif go gradle gz h hpp hs htm html ico ini
    ipynb iso jar java jpeg jpg js json jsonl jsx kt lock log lua md mdx mjs mk mov mp3 mp4 o odt
    pdf pem php pl png pptx proto ps1 pxd py pyc pyi pyx rb rpm rs rst rtf sass scss sh sql svg
    swift tar tex tgz tmp toml ts tsv tsx ttf txt typ vim vue wasm wav webp whl xls xlsx xml xz yaml
    yml zip zsh
    ai app au ca ch co com de dev edu eu fr gov info io jp net nl org ru tv uk
"""

# Brackets belong to an address only in pairs.
_ADDRESS_REST = r"""(?:[^\s<>"`()\[\]—–…“”]|\([^\s()]*+\)|\[[^\s\[\]]*+\])*+"""
_PATH_CHARACTER = r"[\w.~$%@+*{}=:-]"

_PLAIN_WORD = lazy_pattern(r"[A-Za-z]{1,11}[.,;:]?")  # Most chunks; nothing below can match it.
_ADDRESS = lazy_pattern(
    rf"""
      (?<![A-Za-z0-9+]) [A-Za-z0-9+]++ :// {_ADDRESS_REST}
    | \b (?: www\. | (?:mailto|urn|doi):(?=\w) | data:\w{{1,20}}/ ) {_ADDRESS_REST}
    """,
    re.VERBOSE,
)
_NAME = lazy_pattern(
    rf"""
      (?<![\w.%+'-]) [\w.%+'-]*+ @ [\w.-]++                     # An e-mail address, or @name.
    | (?<![\w.-]) (?: [\w-]*+ \. (?=\w) )++ (?i:{"|".join(_ENDINGS.split())}) (?![\w'’])
        (?: [/:?\#] {_ADDRESS_REST} )?                          # A file name or a host.
    | (?<![\w.!?)\]"'’”]) \.[a-z][\w.-]*+                       # .bashrc
    | (?<![\w-]) [0-9A-Fa-f]{{8}} (?:-[0-9A-Fa-f]{{4}}){{3}} -[0-9A-Fa-f]{{12}}
    | (?<!\w) (?: [0-9A-Fa-f]{{12,}}+ | \#[0-9A-Fa-f]{{3,8}}+ ) (?!\w)
    | (?<![\w:]) (?: [0-9A-Fa-f]{{0,4}}: ){{3,}}+ [0-9A-Fa-f]{{1,4}} \b   # IPv6, fingerprints.
    | &[A-Za-z]{{2,31}};
    """,
    re.VERBOSE,
)
_SLASHED = lazy_pattern(rf"(?<!{_PATH_CHARACTER}){_PATH_CHARACTER}*+(?:[/\\]{_PATH_CHARACTER}*+)++")
_ROOTED = lazy_pattern(r"(?:\.{0,2}|~\w*|[A-Za-z]:|\$\{?\w+\}?|%\w+%)[/\\]+[\w.~$%{*]")
_FILE_MARK = lazy_pattern(r"(?<!\.)\.\w|\w_\w|[$%=*@]")
_SHORTEST_ENCODED = 20
_ENCODED = lazy_pattern(rf"[A-Za-z0-9+/_-]{{{_SHORTEST_ENCODED},}}=*")
_CHARACTER_RUN = lazy_pattern(r"[A-Z]?[a-z]+|[A-Z]+|[0-9]+")


def blank_machine_text(chunk: str) -> str:
    """The chunk with spaces in place of its machine text, so that offsets stay as they were."""
    if _PLAIN_WORD.fullmatch(chunk):
        return chunk
    if ":" in chunk or "www." in chunk:
        chunk = _ADDRESS.sub(_blank, chunk)
    if len(chunk) >= _SHORTEST_ENCODED:
        chunk = _ENCODED.sub(lambda run: _blank(run) if _is_random(run[0]) else run[0], chunk)
    if "/" in chunk or "\\" in chunk:
        chunk = _SLASHED.sub(lambda run: _blank(run) if _is_path(run[0]) else run[0], chunk)
    return _NAME.sub(_blank, chunk)


def _blank(match: re.Match[str]) -> str:
    return " " * len(match[0])


def _is_path(text: str) -> bool:
    """`and/or` is prose; `utils/`, `/etc`, `a/b.txt` and anything with two slashes are not."""
    text = text.strip("*").rstrip(".:*")
    parts = re.split(r"[/\\]", text)
    return bool(
        _ROOTED.match(text)
        or (not parts[-1] and text.endswith("/"))
        or len(parts) > 2
        or _FILE_MARK.search(text)
    )


def _is_random(text: str) -> bool:
    """Base64 changes case every two letters or so; `parseConfigurationFile2` does not."""
    runs = _CHARACTER_RUN.findall(text)
    mixed = not text.islower() and not text.isupper()
    return mixed and sum(map(len, runs)) < 3 * len(runs)


# wordmend:ignore bak odt
