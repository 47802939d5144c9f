"""The languages that babel, polyglossia and an editor's comment declare in LaTeX."""

import re

from wordmend.text._declared import Declared, Scopes
from wordmend.text._mask import JOIN
from wordmend.text._regex import LINE_REST, lazy_pattern

_NAMES = """
    af afrikaans, ar arabic, bg bulgarian, ca catalan, cs czech, cy welsh, da danish,
    de german ngerman germanb ngermanb, de-AT austrian naustrian, de-CH swissgerman nswissgerman,
    el greek, en english, en-US american usenglish, en-GB british ukenglish, en-CA canadian,
    en-AU australian, eo esperanto, es spanish, et estonian, eu basque, fa persian farsi,
    fi finnish, fr french frenchb francais acadian canadien, ga irish, gl galician, he hebrew,
    hi hindi, hr croatian, hu hungarian magyar, id indonesian bahasa, is icelandic, it italian,
    ja japanese, ko korean, la latin, lt lithuanian, lv latvian, nb norsk norwegian, nl dutch,
    nn nynorsk, pl polish, pt portuguese portuges, pt-BR brazil brazilian, ro romanian, ru russian,
    sk slovak, sl slovene slovenian, sr serbian, sv swedish, tr turkish, uk ukrainian,
    vi vietnamese, zh chinese
"""
TAGS = {name: tag for tag, *names in map(str.split, _NAMES.split(",")) for name in names}
_VARIANTS = {"uk": "en-GB", "us": "en-US", "swiss": "de-CH"}

_HEAD = 50_000
_OPTIONS = r"\s*+(?:\[(?P<options>[^\[\]]*+)\])?\s*+"
_FOR_AN_EDITOR = lazy_pattern(
    r"(?i)%[ \t]*+(?:![ \t]*+TeX[ \t]++spellcheck|LTeX:[ \t]*+language)[ \t]*+=[ \t]*+"
    r"([a-z]{2,3}(?:[-_][a-z]{2}\b)?)(?![a-z])"
)
_PREAMBLE = lazy_pattern(
    rf"""\\[\\%] | %{LINE_REST}
    | \\(?P<command> usepackage | RequirePackage | documentclass | babelprovide
                   | set(?:main|default)language ) {_OPTIONS} \{{(?P<name>[^{{}}]*+)\}}""",
    re.VERBOSE,
)
_ANY = f"(?:{'|'.join(TAGS)}|Arabic)"
_MAY_SWITCH = lazy_pattern(
    rf"\\(?:(?:foreign|select)language|textlang|text{_ANY}|begin\{{(?:otherlanguage|lang\}}|{_ANY}\}}))"
)
_TOKEN = lazy_pattern(
    rf"""%{LINE_REST} | \\verb\*?(?P<bar>[^A-Za-z\s])[^\r\n]*?(?P=bar)
    | \\begin\{{(?P<listing>verbatim|lstlisting|minted)\}} (?s:.*?) (?:\\end\{{(?P=listing)\}}|\Z)
    | \\(?P<switch> foreignlanguage | textlang | selectlanguage | text(?P<short>{_ANY})(?![A-Za-z])
                  | begin\{{(?P<environment>[\w*]++)\}} ) {_OPTIONS} (?=\{{(?P<name>[\w-]++)\}})?
    | \\end\{{(?P<end>[\w*]++)\}} | \\. | [{{}}]""",
    re.VERBOSE,
)

# In German, babel reads `"a` as an umlaut, and has more such shorthands.
_UMLAUTS = dict(zip("aouAOUsz", "äöüÄÖÜßß", strict=True))
_SHORTHAND = lazy_pattern(r"""\\.|"([aouAOUsz](?<=[^\W\d_]..)|[aouAOU](?=[^\W\d_])|[-|"=~`'<>])""")
_SHORTHAND_IN_WORD = lazy_pattern(r'"(?<=[A-Za-z]")[aous][a-z]')


def declared_in_latex(text: str) -> Declared:
    for_editor = _FOR_AN_EDITOR.search(text, 0, _HEAD)
    whole = for_editor[1] if for_editor else _main_language(text)
    return Declared(whole, _switches(text) if _MAY_SWITCH.search(text) else ())


def uses_shorthands(text: str) -> bool:
    """A chapter has no preamble, so its words have to show it."""
    return '"' in text and bool(
        _SHORTHAND_IN_WORD.search(text) or _main_language(text).startswith("de")
    )


def without_shorthands(text: str) -> str:
    return _SHORTHAND.sub(_spelled_out, text)


def _spelled_out(found: re.Match[str]) -> str:
    if not (mark := found[1]):
        return found[0]
    if mark in _UMLAUTS:
        return _UMLAUTS[mark] + JOIN
    return 2 * JOIN if mark in "-|" else "- " if mark in "=~" else "  "


def _main_language(text: str) -> str:
    """Of babel's options the last, unless one is called `main`. The class's options come first."""
    of_class: list[str] = []
    main = ""
    for found in _PREAMBLE.finditer(text, 0, _HEAD) if "\\" in text else ():
        command, name = found["command"], (found["name"] or "").strip()
        options = re.sub(rf"%{LINE_REST}|\s", "", found["options"] or "").lower().split(",")
        if command == "documentclass":
            of_class = options
        elif name in ("babel", "ngerman", "german"):
            listed = [*of_class, *options, name]
            named = [option[5:] for option in listed if option.startswith("main=")]
            main = next((TAGS[own] for own in reversed([*listed, *named]) if own in TAGS), main)
        elif command and (command.startswith("set") or "main" in options):
            main = _tag(name, found["options"]) or main
    return main


def _tag(name: str, options: str | None) -> str:
    variant = re.search(r"variant\s*=\s*(\w+)", options or "")
    known = variant and (_VARIANTS.get(variant[1]) or TAGS.get(variant[1]))
    return known or TAGS.get(name.lower(), name if len(name.partition("-")[0]) == 2 else "")


def _switches(text: str) -> list[tuple[int, str]]:
    scopes, next_group = Scopes(), (0, "")  # The least offset of a group that has a language.
    for token in _TOKEN.finditer(text):
        name, environment, at = token["name"] or "", token["environment"], token.end()
        if token[0] == "{":
            is_due = at > next_group[0]
            scopes.open("{", at, next_group[1] if is_due else "")
            next_group = (0, "") if is_due else next_group
        elif token[0] == "}" or token["end"]:
            scopes.close(token["end"] or "{", token.start())
        elif environment:
            is_named = environment.rstrip("*") in ("otherlanguage", "lang")
            named = name if is_named else environment if environment.lower() in TAGS else ""
            scopes.open(environment, token.start(), _tag(named, token["options"]))
        elif token["switch"] == "selectlanguage":
            scopes.switch(token.start(), _tag(name, None))
        elif token["short"]:
            next_group = at, _tag(token["short"], token["options"])
        elif token["switch"]:
            next_group = at + len(name) + 2, _tag(name, token["options"])
    return scopes.switches


# wordmend:ignore frenchb canadien
