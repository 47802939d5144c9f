"""How a language is written, beyond its dictionary: its table in dictionaries/languages/."""

from functools import cache
from typing import NamedTuple

from wordmend.resources import shipped_text


class Customs(NamedTuple):
    """customs.toml explains each field. Those that hold words have spaces between them."""

    capitalises_nouns: bool = False
    suspends_hyphens: bool = False
    inclusive_marks: str = ""
    inclusive_endings: str = ""
    rightly_doubled: str = ""
    never_doubled: str = ""
    common_slips: str = ""
    rare_slips: str = ""
    loses_accents: bool = False
    optional_accents: str = ""
    enclitics: str = ""
    also_spelled: str = ""


@cache
def customs_of(code: str) -> Customs:
    import tomllib

    return Customs(**tomllib.loads(shipped_text("customs.toml")).get(code, {}))
