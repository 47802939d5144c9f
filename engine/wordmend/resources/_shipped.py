"""The shipped lexicons and rules: how the build compiles them, and how they are opened."""

from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from wordmend._errors import DataFileError
from wordmend.automata import replace_file
from wordmend.correction import (
    LAYOUTS,
    Rule,
    RuleTable,
    irregular_rules,
    keyboard_rules,
    read_rule_table,
    read_rules,
    write_rule_table,
)
from wordmend.lexicon import (
    RARITY_BY_SIZE,
    AttestedWords,
    Entry,
    Inflections,
    LetterModel,
    RareLexicon,
    StaticLexicon,
    Twins,
    paradigm_of,
    prior_of,
    without_accents,
    write_attested,
    write_dialects,
    write_inflections,
    write_letter_model,
    write_lexicon,
    write_rare_lexicon,
    write_twins,
)
from wordmend.models import (
    COLUMNS,
    STEPS_PER_DECADE,
    UNKNOWN,
    Forest,
    Lookalikes,
    TrigramModel,
    weights_from,
    write_trigrams,
)
from wordmend.resources._inflecting import regularised

LANGUAGES = ("en-US", "en-GB", "en-CA", "en-AU")
DEFAULT_LANGUAGE = LANGUAGES[0]
RULE_SETS = ("ocr",)

_TERM_SIZE = 60

# A second spelling shares the model's count for the first, but should come after it.
_SECOND_SPELLING, _SECOND_SPELLING_RARITY = 70, 0.5

# Of a word outside the dictionaries. However often the web has it, it stays behind common words.
_COUNTED_RARITY, _RARITY_PER_FREQUENCY, _LEAST_RARITY = 9.7, 0.06, 8.1
_UNCOUNTED_RARITY = 10.7

DATA_FOLDER = Path(__file__).parents[1] / "data"
TAGGER_FILE = DATA_FOLDER / "tagger.npz"


@cache
def shipped_lexicon(tag: str) -> StaticLexicon:
    shared = DATA_FOLDER / "en.automata" if tag in LANGUAGES else None
    return StaticLexicon(DATA_FOLDER / f"{tag}.lexicon", shared)


def software_lexicons(is_code: bool, terms: Iterable[str]) -> list[StaticLexicon]:
    """The terms that hold everywhere; in code, also those of all code and the lists in `terms`."""
    names = ["general", "code", *terms] if is_code else ["general"]
    return [shipped_lexicon(f"software-{name}") for name in names]


@cache
def shipped_rules(name: str) -> RuleTable:
    """A language's code, which includes `common`; `common`; a keyboard; or one of RULE_SETS."""
    return read_rule_table(DATA_FOLDER / f"{name}.ruletable")


@cache
def shipped_trigrams(name: str) -> TrigramModel:
    """A language's code; or `empty`, which knows no word."""
    return TrigramModel(DATA_FOLDER / f"{name}.trigrams")


@cache
def shipped_forest(name: str, features: tuple[str, ...]) -> Forest:
    return Forest(shipped_text(f"{name}.forest"), features)


@cache
def shipped_lookalikes(code: str) -> Lookalikes:
    return Lookalikes(shipped_text(f"{code}.lookalikes"))


@cache
def shipped_weights(name: str, signs: tuple[str, ...]) -> tuple[float, ...]:
    """Those that join the neural model to the rest: `menus`, or `rescoring`."""
    return weights_from(shipped_text(f"{name}.weights"), signs)


@cache
def shipped_attested() -> AttestedWords:
    return AttestedWords(DATA_FOLDER / "en.attested")


@cache
def shipped_rare_words() -> RareLexicon:
    return RareLexicon(DATA_FOLDER / "en.rare")


@cache
def shipped_inflections() -> Inflections:
    return Inflections(DATA_FOLDER / "en.inflections")


@cache
def shipped_letters() -> LetterModel:
    return LetterModel(DATA_FOLDER / "en.letters")


@cache
def shipped_twins() -> Twins:
    return Twins(DATA_FOLDER / "en.twins")


def is_shipped(name: str) -> bool:
    """Only some languages have each kind of file."""
    return (DATA_FOLDER / name).is_file()


def shipped_text(name: str) -> str:
    """A file that is shipped as it is: a classifier, or a short table."""
    try:
        return (DATA_FOLDER / name).read_text("utf-8")
    except (OSError, UnicodeDecodeError):
        raise DataFileError(f"{DATA_FOLDER / name}: cannot be read; reinstall wordmend") from None


def compile_data(checkout: Path, folder: Path) -> None:
    """Compile the checkout's dictionaries/, rules/ and models/ into `folder`."""
    import lzma  # Only the build needs it, and some Pythons lack it.

    folder.mkdir(parents=True, exist_ok=True)
    source = checkout / "dictionaries/en"
    replace_file(folder / "en.trigrams", lzma.decompress((source / "trigrams.xz").read_bytes()))
    write_trigrams(folder / "empty.trigrams", {}, [b""] * COLUMNS)
    model = TrigramModel(folder / "en.trigrams")
    dialects = {folder / f"{tag}.lexicon": [*_entries(source, tag, model)] for tag in LANGUAGES}
    write_dialects(folder / "en.automata", dialects)
    listed = {entry.spelling.lower() for entries in dialects.values() for entry in entries}
    rare = lzma.decompress((source / "rare.xz").read_bytes()).decode()
    write_rare_lexicon(folder / "en.rare", map(_rare_entry, rare.splitlines()))
    attested = lzma.decompress((source / "attested.xz").read_bytes()).decode()
    write_attested(folder / "en.attested", attested.splitlines())
    common_words = (source / "common.txt").read_text("utf-8").split()[::2]
    write_letter_model(
        folder / "en.letters", (it for it in common_words if it.isalpha() and it.islower())
    )
    variants = (source / "variants.txt").read_text("utf-8").splitlines()
    write_twins(folder / "en.twins", (line.split("\t") for line in variants), listed)
    inflections = (source / "inflections.txt").read_text("utf-8").splitlines()
    write_inflections(folder / "en.inflections", inflections)
    irregular = irregular_rules(map(paradigm_of, inflections), regularised, listed.__contains__)
    _compile_rules(checkout / "rules", irregular, folder)
    as_they_are = [
        source / name for name in ("variants.txt", "articles.txt", "places.txt", "units.txt")
    ]
    others = checkout / "dictionaries/languages"
    for path in others.glob("*/trigrams.xz"):
        replace_file(folder / f"{path.parent.name}.trigrams", lzma.decompress(path.read_bytes()))
    for path in others.glob("*/words.wordfreq"):
        replace_file(folder / f"{path.parent.name}{path.suffix}", path.read_bytes())
    for path in (*as_they_are, others / "customs.toml", *checkout.glob("models/*")):
        replace_file(folder / path.name, path.read_bytes())
    for path in (checkout / "dictionaries/software").glob("*.txt"):
        terms = path.read_text("utf-8").split()
        entries = (Entry(term, prior_of(_rarity(term, _TERM_SIZE, model))) for term in terms)
        write_lexicon(folder / f"software-{path.stem}.lexicon", entries)
    for path in folder.glob("*.rivals"):
        path.unlink()


def _compile_rules(source: Path, irregular: Iterable[Rule], folder: Path) -> None:
    common = sorted(source.glob("common/*.rules"))
    folders = {path.parent for path in source.glob("*/*.rules")}
    rules: dict[str, Iterable[Rule]] = {
        **{own.name: read_rules(common + sorted(own.glob("*.rules"))) for own in folders},
        "common": read_rules(common),
        "en": [*read_rules(common + sorted(source.glob("en/*.rules"))), *irregular],
        **{name: read_rules([source / f"{name}.rules"]) for name in RULE_SETS},
        **{name: keyboard_rules(name) for name in LAYOUTS},
    }
    for name, own in rules.items():
        write_rule_table(folder / f"{name}.ruletable", own)


def _rare_entry(line: str) -> Entry:
    word, frequency = line.split("\t")
    rarity = max(_COUNTED_RARITY - _RARITY_PER_FREQUENCY * int(frequency), _LEAST_RARITY)
    return Entry(word, prior_of(rarity if int(frequency) else _UNCOUNTED_RARITY))


def _entries(source: Path, tag: str, model: TrigramModel) -> Iterator[Entry]:
    never_offered = set((source / "never-offered.txt").read_text("utf-8").split())
    for name in ("common.txt", f"{tag}.txt"):
        for line in (source / name).read_text("utf-8").splitlines():
            word, size = line.split("\t")
            yield Entry(word, prior_of(_rarity(word, int(size), model)), word not in never_offered)


def _rarity(word: str, size: int, model: TrigramModel) -> float:
    rarity = RARITY_BY_SIZE[size]
    for key in {word.lower(), without_accents(word.lower())}:
        if (number := model.id_of(key)) != UNKNOWN:
            rarity = min(rarity, model.unigram(number) / STEPS_PER_DECADE)
    return rarity + _SECOND_SPELLING_RARITY * (size == _SECOND_SPELLING)
