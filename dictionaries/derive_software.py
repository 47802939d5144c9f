"""Derive the lists in dictionaries/software/ from cspell's dictionaries.

    pip install codespell==2.4.3
    python dictionaries/derive_software.py        # also needs npm and wordmend

dictionaries/README.md gives the reason for each choice.
"""

import gzip
import re
import subprocess
import tempfile
from collections.abc import Iterator
from importlib.resources import files
from pathlib import Path

from derive_english import CSPELL_TRIE, HERE, unpack

from wordmend.automata import opened_file
from wordmend.correction import Corrector, Method, Reach
from wordmend.lexicon import Form, Vocabulary, paradigm_of
from wordmend.models import FORMAT
from wordmend.resources import (
    DATA_FOLDER,
    regularised,
    shipped_lexicon,
    shipped_rules,
    shipped_trigrams,
)
from wordmend.text import Span, parts

# For each list, npm packages under @cspell/dict-, with the files to take from each.
SOURCES = {
    "general": {
        "software-terms@5.4.11": "*Terms* *acronyms* *tools* webServices*",
        "fullstack@3.2.9": "*.txt",
        "git@3.1.1": "*.txt",
    },
    "code": {"software-terms@5.4.11": "posix*", "filetypes@3.0.18": "*.txt.gz"},
    "python": {"python@4.5.4": "*.txt"},
    "javascript": {"typescript@3.2.3": "*.txt", "node@5.0.9": "*.txt", "npm@5.2.59": "*.txt"},
    "rust": {"rust@4.1.2": "*.txt.gz"},
    "go": {"golang@6.0.30": "*.txt"},
    "c": {"cpp@7.2.1": "cpp.txt.gz cpp-refined*"},
    "java": {"java@5.0.12": "*.trie"},
    "lua": {"lua@4.0.8": "*.txt"},
    "shell": {"shell@1.2.0": "*.txt", "docker@1.1.17": "*.txt.gz", "k8s@1.0.13": "*.txt"},
    "css": {"css@4.1.2": "*.txt"},
    "sql": {"sql@2.2.1": "*.txt.gz"},
}

SHORTEST_IN_PROSE = 4
# A long entry that is this near an English word, with its prior, is somebody's typo.
TYPO_LENGTH, TYPO_COST = 6, 850
# An entry that is this near may be a typo in prose, so there it is left to the judge.
SLIP_COST = 750


def entries(path: Path) -> list[str]:
    if ".trie" in path.suffixes:
        reader = ["npx", "--yes", CSPELL_TRIE, "reader", path.name, "-o", "words"]
        subprocess.run(reader, cwd=path.parent, check=True)
        path = path.with_name("words")
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    lines = (line.partition("#")[0].strip() for line in data.decode().splitlines())
    return [line for line in lines if not line.startswith(("!", "~"))]


def terms_in(entry: str) -> list[str]:
    """Names are checked part by part, so only a short mixed-case one is kept whole: OAuth."""
    terms = []
    for word in re.findall(r"(?<![^\W_])[A-Za-z]+(?![^\W_])", entry):
        pieces = [piece.text for piece in parts(Span(0, word))]
        is_brand = word == entry and len(pieces) == 2 and len(word) <= 10 and word[0].isupper()
        terms += [word] if is_brand or len(pieces) == 1 else [piece.lower() for piece in pieces]
    return [term for term in terms if len(term) > 1]


def wrongly_regular_verbs() -> Iterator[str]:
    """Their pasts, such as `teached`."""  # wordmend:disable-line
    for row in (HERE / "en/inflections.txt").read_text("utf-8").splitlines():
        paradigm = paradigm_of(row)
        regular = regularised(paradigm.spellings(Form.BASE)[0], Form.PAST)
        if (right := paradigm.spellings(Form.PAST)) and regular.isdisjoint(right):
            yield from regular


class Sieve:
    def __init__(self) -> None:
        typos = (files("codespell_lib") / "data/dictionary.txt").read_text("utf-8")
        lists = [HERE / f"en/en-{land}.txt" for land in ("US", "GB", "CA", "AU")]
        # A dialect's own spellings would make `colour` right in American English.
        text = "\n".join(
            path.read_text("utf-8") for path in [*lists, HERE / "en/never-offered.txt"]
        )
        self._banned = set(re.findall(r"^[\w']+", f"{typos}\n{text}".lower(), re.MULTILINE))
        self._banned |= set(wrongly_regular_verbs())
        self._english = Vocabulary([shipped_lexicon("en-US")])
        rules = (shipped_rules("en"), shipped_rules("qwerty"))
        self._corrector = Corrector(self._english, Method(lambda _: rules))

    def keeps(self, term: str, *, in_prose: bool) -> bool:
        key = term.lower()
        if key in self._banned or self._english.accepts(term):
            return False
        if key.endswith("nt") and self._english.accepts(f"{key[:-1]}'t"):
            return False  # `dont` is right only in a name, where a rule accepts it.
        if self._english.accepts_in_any_case(term):
            return in_prose and len(term) >= SHORTEST_IN_PROSE and self._is_used(key)
        if len(term) < TYPO_LENGTH or self._is_used(key):
            return True
        near = self._corrector.candidates(key, Reach(1, max_cost=TYPO_COST))
        return not near or near[0].key.replace(" ", "") == key

    def may_be_a_slip(self, term: str) -> bool:
        if not term.islower() or self._is_used(term):
            return False
        near = self._corrector.candidates(term, Reach(1, max_cost=SLIP_COST))
        return bool(near) and " " not in near[0].key

    def _is_used(self, key: str) -> bool:
        return shipped_trigrams("en").id_of(key) >= 0


def main() -> None:
    found: dict[str, set[str]] = {}
    notices = set()
    with tempfile.TemporaryDirectory() as scratch:
        for name, packages in SOURCES.items():
            for package, patterns in packages.items():
                folder = unpack(f"@cspell/dict-{package}", Path(scratch, name + package))
                notices.add((folder / "LICENSE").read_text("utf-8").strip() + "\n")
                paths = {path for pattern in patterns.split() for path in folder.rglob(pattern)}
                terms = (term for path in paths for it in entries(path) for term in terms_in(it))
                found.setdefault(name, set()).update(terms)

    (HERE / "licenses/cspell-software.txt").write_text("\n\n".join(sorted(notices)), "utf-8")

    # The language model adds the terms that most software manuals use: parsers, subclasses.
    with opened_file(DATA_FOLDER / "en.trigrams", FORMAT) as (words, _):
        modelled = set(words)
    english = shipped_lexicon("en-US")
    found["general"] |= {it for it in modelled if it.isalpha() and not english.spellings(it)}

    sieve = Sieve()
    short = {it for it in found["general"] if len(it) < SHORTEST_IN_PROSE and not it.isupper()}
    general = {term for term in found.pop("general") - short if sieve.keeps(term, in_prose=True)}
    slips = set(filter(sieve.may_be_a_slip, general))
    general -= slips
    lists = {"general": general}
    found["code"] |= short | slips
    for name, terms in found.items():
        known = {term.lower() for term in general | lists.get("code", set())}
        lists[name] = {
            it for it in set(map(str.lower, terms)) - known if sieve.keeps(it, in_prose=False)
        }
    for name, terms in lists.items():
        text = "".join(f"{term}\n" for term in sorted(terms))
        (HERE / f"software/{name}.txt").write_text(text, "utf-8", newline="\n")


if __name__ == "__main__":
    main()
