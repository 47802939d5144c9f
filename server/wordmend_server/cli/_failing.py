"""Which findings fail `wordmend check`. The others are reported all the same."""

from wordmend.service import UNKNOWN_WORD, VARIANT_SPELLING, WRONG_WORD
from wordmend_server.cli._checking import Row

_NEARLY_CERTAIN = 0.9


def fails(row: Row, *, is_strict: bool, has_language_flag: bool) -> bool:
    if row.code == VARIANT_SPELLING:
        return False
    if is_strict:
        return True
    if row.code == UNKNOWN_WORD:
        return False
    # A project that passes cspell must fail only on a real typo.
    if row.is_under_cspell and row.code == WRONG_WORD:
        return row.probability is None or row.probability >= _NEARLY_CERTAIN
    # cspell's dictionaries mix dialects: en_us has `centre`, and that for C++ has `behaviour`.
    return not (row.is_under_cspell and row.is_other_dialect and not has_language_flag)
