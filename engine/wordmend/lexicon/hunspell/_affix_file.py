"""Parses an .aff file. Like Hunspell, it ignores options that it does not know."""

import codecs
import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from wordmend._errors import WordmendError
from wordmend.lexicon.hunspell._options import Joint, Options
from wordmend.lexicon.hunspell._traits import FIRST_MARK

Flags = frozenset[str]
# For one letter of a condition: the letters listed, and whether it must be one of them.
Test = tuple[str, bool]

LONGEST_FORM = 100
UNDECODED = re.compile("[\udc80-\udcff]")
MOST_UNDECODED = 0.01  # As a share of the stems, or of the affixes.

_BOM = codecs.BOM_UTF8
_ENCODING = re.compile(rb"(?:^|(?<=\r))[ \t]*SET[ \t]+([\w-]+)", re.MULTILINE)
_CODECS = {"microsoft-cp1251": "cp1251", "tis620-2533": "tis-620"}
_FIELD = re.compile("[^ \t]+")
_CONDITION = re.compile(r"\[(\^?)([^\]]*)\]|(.)")
_RELATED = re.compile(r"\(([^()]+)\)|(.)")
_RULE_FLAG = re.compile(r"(?:\(([^()]+)\)|([^*?]))([*?]?)")

_FLAG_OPTIONS = [
    "CIRCUMFIX",
    "COMPOUNDBEGIN",
    "COMPOUNDEND",
    "COMPOUNDFLAG",
    "COMPOUNDFORBIDFLAG",
    "COMPOUNDMIDDLE",
    "COMPOUNDPERMITFLAG",
    "COMPOUNDROOT",
    "FORBIDDENWORD",
    "FORCEUCASE",
    "KEEPCASE",
    "NEEDAFFIX",
    "NOSUGGEST",
    "ONLYINCOMPOUND",
    "SUBSTANDARD",
    "WARN",
]
_OLDER_NAMES = {"PSEUDOROOT": "NEEDAFFIX", "COMPOUNDLAST": "COMPOUNDEND"}
_SWITCHES = [
    "CHECKCOMPOUNDCASE",
    "CHECKCOMPOUNDDUP",
    "CHECKCOMPOUNDREP",
    "CHECKCOMPOUNDTRIPLE",
    "CHECKSHARPS",
    "COMPLEXPREFIXES",
    "COMPOUNDMORESUFFIXES",
    "FORBIDWARN",
    "FULLSTRIP",
    "SIMPLIFIEDTRIPLE",
]
_TABLES = ["AF", "BREAK", "CHECKCOMPOUNDPATTERN", "COMPOUNDRULE", "ICONV", "MAP", "OCONV", "REP"]


class Affix(NamedTuple):
    """One PFX or SFX rule: where `condition` holds, take off `strip` and put on `add`."""

    flag: str
    crosses: bool  # It may combine with an affix at the other end.
    strip: str
    add: str
    flags: Flags  # Its continuation classes.
    condition: tuple[Test, ...]


class AffixFile:
    """Bytes that are not in the encoding are kept as surrogates, since flags may be any bytes."""

    def __init__(self, data: bytes, name: object) -> None:
        self.options = Options()
        self.prefixes: defaultdict[str, list[Affix]] = defaultdict(list)
        self.suffixes: defaultdict[str, list[Affix]] = defaultdict(list)
        self.special: dict[str, str] = {}  # From an option, such as KEEPCASE, to its flag.
        self._aliases: list[Flags] = []
        self._flag_type = ""
        self._begun_tables: set[str] = set()
        self._rules_due: dict[tuple[str, str], tuple[int, bool]] = {}
        self._codec = _codec_of(data, name)
        lines = [_FIELD.findall(line) for line in self.lines(data, name)]
        # These two say how to read the lines before them as well.
        for first in ("FLAG", "IGNORE", None):
            for number, fields in enumerate(lines, 1):
                try:
                    if fields and first in (fields[0], None):
                        self._take(_OLDER_NAMES.get(fields[0], fields[0]), fields[1:])
                except (ValueError, IndexError):
                    line = " ".join(fields)[:80]
                    raise WordmendError(
                        f"{name}:{number}: cannot be understood: {line!r}"
                    ) from None
        self._check_encoding(name)

    def lines(self, data: bytes, name: object) -> list[str]:
        if b"\0" in data:
            raise WordmendError(f"{name}: not in {self._codec}, or not a Hunspell file at all")
        return re.split("\r\n?|\n", _decoded(data.removeprefix(_BOM), self._codec))

    def _check_encoding(self, name: object) -> None:
        """Hunspell would read on, and then refuse every word that has one of these affixes."""
        groups = (*self.prefixes.values(), *self.suffixes.values())
        texts = [affix.strip + affix.add for group in groups for affix in group]
        if sum(bool(UNDECODED.search(text)) for text in texts) > MOST_UNDECODED * len(texts):
            raise WordmendError(f"{name}: not in the encoding that SET declares")

    def flags(self, written: str) -> Flags:
        """A field of flags, or the number of an alias."""
        if not self._aliases:
            return frozenset(self._split(written))
        number = int(written) if written.isdecimal() and len(written) < 9 else 0
        return self._aliases[number - 1] if 0 < number <= len(self._aliases) else frozenset()

    def _split(self, written: str) -> list[str]:
        if self._flag_type == "num":
            return [number.lstrip("0") or "0" for number in re.findall("[0-9]+", written)]
        if self._flag_type != "UTF-8" and not written.isascii():
            written = written.encode(self._codec, "surrogateescape").decode("latin-1")
        width = 2 if self._flag_type == "long" else 1
        return [written[at : at + width] for at in range(0, len(written), width)]

    def _flag(self, written: str) -> str:
        return "".join(self._split(written)[:1])

    def _take(self, option: str, values: list[str]) -> None:
        options = self.options
        if option in ("PFX", "SFX"):
            self._take_affix(option, values)
        elif option in _TABLES:
            if option in self._begun_tables:
                self._take_row(option, values)
            elif option == "BREAK":  # The first line only counts the others.
                options.breaks = []
            self._begun_tables.add(option)
        elif option in _FLAG_OPTIONS:
            self.special[option] = self._flag(values[0])
        elif option in _SWITCHES:
            options.switches.append(option)
        elif option == "COMPOUNDMIN":
            options.shortest_part = max(int(values[0]), 1)
        elif option == "COMPOUNDWORDMAX":
            options.most_parts = max(int(values[0]), 0)
        elif option == "COMPOUNDSYLLABLE":
            options.most_syllables, options.vowels = int(values[0]), "".join(values[1:2]) or "aeiou"
        elif option == "FLAG":
            self._flag_type = values[0]
        elif option == "LANG" and values:
            options.language = values[0]
        elif option == "IGNORE" and values:
            options.ignored = values[0]
        elif option == "TRY" and values:
            options.common_letters = values[0]
        elif option == "WORDCHARS" and values:
            options.word_characters = values[0]
        elif option == "KEY" and values:
            options.keyboard = values[0]

    def _take_row(self, table: str, values: list[str]) -> None:
        options = self.options
        match table, values:
            case "AF", _:
                self._aliases.append(frozenset(self._split("".join(values[:1]))))
            case "BREAK", [pattern, *_]:
                options.breaks.append(pattern)
            case "ICONV", [old, new, *_]:
                options.input_conversions[old] = new.replace("_", " ")
            case "OCONV", [old, new, *_]:
                options.output_conversions[old] = new.replace("_", " ")
            case "REP", [old, new, *_]:
                options.replacements.append((old.replace("_", " "), new.replace("_", " ")))
            case "MAP", [letters, *_]:
                options.related.append(["".join(group) for group in _RELATED.findall(letters)])
            case "COMPOUNDRULE", [rule, *_]:
                steps = _RULE_FLAG.findall(rule)
                options.compound_rules.append([(self._flag(a + b), mark) for a, b, mark in steps])
            case "CHECKCOMPOUNDPATTERN", [left, right, *rest]:
                (end, _, end_flag), (start, _, start_flag) = (
                    left.partition("/"),
                    right.partition("/"),
                )
                replacement = rest[0] if rest and not rest[0].startswith("#") else ""
                flags = self._flag(end_flag), self._flag(start_flag)
                options.joints.append(Joint(end, flags[0], start, flags[1], replacement))

    def _take_affix(self, kind: str, values: list[str]) -> None:
        flag = self._flag(values[0])
        due, crosses = self._rules_due.get((kind, flag), (0, False))
        is_header = len(values) > 2 and values[1] in ("Y", "N") and values[2].isdecimal()
        if due <= 0 and (is_header or (kind, flag) not in self._rules_due):
            self._rules_due[kind, flag] = int(values[2]), values[1] == "Y"
            return
        self._rules_due[kind, flag] = due - 1, crosses
        add, slash, flags = values[2].partition("/")
        strip, add = ("" if value == "0" else value for value in (values[1], add))
        condition = tuple(_tests(values[3])) if values[3:] not in ([], ["."]) else ()
        too_long = max(len(strip), len(add), len(condition)) > LONGEST_FORM
        if too_long or max(strip + add, default="") >= FIRST_MARK:
            raise ValueError
        add = self.options.without_ignored(add)
        affix = Affix(flag, crosses, strip, add, self.flags(flags) if slash else Flags(), condition)
        (self.prefixes if kind == "PFX" else self.suffixes)[flag].append(affix)


def passes(letter: str, test: Test) -> bool:
    return (letter in test[0]) == test[1]


def _tests(condition: str) -> Iterator[Test]:
    for negation, letters, single in _CONDITION.findall(condition):
        yield ("", False) if single == "." else (letters + single, not negation)


def _decoded(data: bytes, codec: str) -> str:
    """A file that an editor has saved again as UTF-8 still has its old SET."""
    with suppress(UnicodeError):
        text = data.decode()
        text.encode(codec)  # Flags are compared as bytes of the declared encoding.
        return text
    return data.decode(codec, "surrogateescape")


def _codec_of(data: bytes, name: object) -> str:
    declared = _ENCODING.search(data.removeprefix(_BOM))
    if not declared:
        return "utf-8" if data.startswith(_BOM) else "latin-1"
    written = declared[1].decode()
    codec = _CODECS.get(written.lower(), written)
    if not re.fullmatch(r"(?i)utf-?8|iso-?8859-\d+|koi8-[ru]|(cp|windows-)125\d|tis-620", codec):
        raise WordmendError(f"{name}: the encoding {written} is not supported; convert it to UTF-8")
    try:
        return codecs.lookup(codec).name
    except LookupError:
        raise WordmendError(f"{name}: there is no encoding {written}") from None
