"""Tells UTF-8 from Windows-1252 text whose bytes happen to look like it.

In Windows-1252, a UTF-8 sequence reads as an accented letter and then one to three marks. People
write that at the end of a word: `CAFÉ”`, `Gruß…`, `été »`. They do not write `cafÃ©` or `itâ€™s`.
"""

import re

_SEQUENCE = rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}"
_RUN = re.compile(b"(?:%b)+" % _SEQUENCE)
_ONE = re.compile(_SEQUENCE)
_CUT_SHORT = re.compile(rb"\xe2\x80|\xf0\x9f|[a-z]\xc3\s*\Z")
_BETWEEN_LETTERS = "’–—\xa0ŠŽ".encode("cp1252")
_CLOSING = frozenset("’”‘“»«›‹…–—\xa0®™")
_AFTER_A_LETTER = _CLOSING | frozenset("„†‡•·°¹²³¼½¾©ªº´\xadŠšŽžŒœ")


def has_utf8(data: bytes) -> bool:
    """Whether some of its bytes beyond ASCII were surely written as UTF-8."""
    return bool(_CUT_SHORT.search(data)) or not all(map(_is_by_chance, _RUN.finditer(data)))


def _is_by_chance(run: re.Match[bytes]) -> bool:
    sequences = list(_ONE.finditer(run.string, *run.span()))
    # Several in a row are a word of another script, unless they read like `Ö–Ä”`.
    is_word = any(sequence[0][-1] not in _BETWEEN_LETTERS for sequence in sequences[:-1])
    return not is_word and all(map(_reads_as_1252, sequences))


def _reads_as_1252(found: re.Match[bytes]) -> bool:
    try:
        found[0].decode()
    except UnicodeDecodeError:  # Overlong, or a surrogate.
        return True
    letter, marks = chr(found[0][0]), found[0][1:].decode("cp1252", "replace")
    # A lone letter of Hebrew or Arabic is rarer than `×£5`.
    if not (_AFTER_A_LETTER.issuperset(marks) or (letter in "×ØÙÚÛÜß" and "\ufffd" not in marks)):
        return False
    before = found.string[max(found.start() - 1, 0) : found.start()].decode("cp1252", "replace")
    after = found.string[found.end() : found.end() + 1].decode("cp1252", "replace")
    if letter.isupper() and before.islower():
        return False
    if letter in "ÂÃâ":  # These start the commonest sequences, but also end `IRMÃ`.
        is_parted = not after.isalpha() or marks[-1] in "’–—\xa0"
        return before.isalpha() and is_parted and _CLOSING.issuperset(marks)
    if letter in "ÄÅ" and after.islower():  # `Świat` and `Škoda`, but not `UMEÅ’s`.
        return before.isupper()
    return True
