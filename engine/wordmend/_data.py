"""The shipped lexicons and rules: how the build compiles them, and how they are opened."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from wordmend._errors import WordmendError
from wordmend.correction._notation import read_rules
from wordmend.correction._rule_table import RuleTable, write_rule_table
from wordmend.lexicon._priors import PRIOR_BY_SIZE
from wordmend.lexicon._static import Entry, StaticLexicon, write_lexicon

LANGUAGES = ("en-US", "en-GB", "en-CA", "en-AU")
DEFAULT_LANGUAGE = LANGUAGES[0]

_FOLDER = Path(__file__).parent / "data"


def language_tag(written: str) -> str:
    """The shipped language that a tag names. `en_gb` and `en` are understood too."""
    wanted = written.strip().replace("_", "-").lower()
    for tag in LANGUAGES:
        if wanted in (tag.lower(), tag.partition("-")[0]):
            return tag
    raise WordmendError(f"no dictionary for {written!r}; choose from {', '.join(LANGUAGES)}")


@cache
def shipped_lexicon(tag: str) -> StaticLexicon:
    return StaticLexicon(_FOLDER / f"{tag}.lexicon")


@cache
def shipped_rules() -> RuleTable:
    return RuleTable(_FOLDER / "en.ruletable")


def compile_data(checkout: Path, folder: Path) -> None:
    """Compile the checkout's dictionaries/ and rules/ into `folder`."""
    folder.mkdir(parents=True, exist_ok=True)
    rules = read_rules(sorted((checkout / "rules/en").glob("*.rules")))
    write_rule_table(folder / "en.ruletable", rules)
    for tag in LANGUAGES:
        write_lexicon(folder / f"{tag}.lexicon", _entries(checkout / "dictionaries/en", tag))


def _entries(source: Path, tag: str) -> Iterator[Entry]:
    never_offered = set((source / "never-offered.txt").read_text("utf-8").split())
    for name in ("common.txt", f"{tag}.txt"):
        for line in (source / name).read_text("utf-8").splitlines():
            word, size = line.split("\t")
            yield Entry(word, PRIOR_BY_SIZE[int(size)], word not in never_offered)
