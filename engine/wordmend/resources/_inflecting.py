"""The regular endings of English, as the build needs them for its rules."""

from wordmend.lexicon import Form


def regularised(base: str, form: Form) -> set[str]:
    """With the ending as the rules of spelling add it, and as someone who lacks them might."""
    with_i = base[:-1] + "i" if base.endswith("y") and base[-2:-1] not in "aeiou" else base
    if form is Form.WITH_S:
        is_hissing = base.endswith(("s", "x", "z", "ch", "sh"))
        endings = ("es",) if is_hissing else ("s", "es") if base.endswith("o") else ("s",)
        return {base + ending for ending in endings} | ({with_i + "es"} - {base + "es"})
    if base.endswith("e"):
        return {base + "d"}
    may_double = base[-1] not in "aeiouwxy" and base[-2:-1] in "aeiou"
    return {base + "ed", with_i + "ed", base + base[-1] * may_double + "ed"}
