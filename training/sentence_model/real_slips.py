"""The slips that authors fixed, from the history of a repository.

One whose line still stands is put back there, for the trees. The tagger gets all the others.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from history import ENDINGS, git
from sentence_model.tags import Tagged, slips_between
from wordmend.models.tagger import Words
from wordmend.text import sentences
from wordmend.text.formats import choose_format

PROSE_ENDINGS = (".md", ".rst", ".tex", ".txt")
ALL_ENDINGS = (*ENDINGS, *PROSE_ENDINGS)
FEWEST_WORDS = 5

_MESSAGES = "typo|spelling|misspel|gramm[ae]|english|proof.?read|copy.?edit|missing word"
_LEADER = re.compile(r"^[ \t]*(?:/[/*][/*!]?|\*|#+)?[ \t]?", re.MULTILINE)
_LONGEST_HUNK = 40  # Lines.


class Hunk(NamedTuple):
    """Some lines before and after a commit, with the unchanged ones around them."""

    path: str
    old: list[str]
    new: list[str]


class Restored(NamedTuple):
    """A line of a file that has its slip again."""

    start: int
    typed: str
    meant: str

    @property
    def slip_at(self) -> int:
        pairs = enumerate(zip_longest(self.typed, self.meant))
        return self.start + next(at for at, (typed, meant) in pairs if typed != meant)


class History(NamedTuple):
    """`restored` has the lines of `files` that were changed back, by path."""

    files: dict[str, str]
    restored: dict[str, list[Restored]]
    displaced: list[Tagged]


def read_history(repository: Path, commit: str, files: dict[str, str]) -> History:
    lines = {path: text.split("\n") for path, text in files.items()}
    homes = defaultdict(list)
    for path, own in lines.items():
        for number, line in enumerate(own):
            homes[line.strip()].append((path, number))
    meant: dict[str, dict[int, str]] = defaultdict(dict)
    displaced: dict[Words, Tagged] = {}
    put_back = set()
    for hunk in _hunks(repository, commit):
        old = list(hunk.old)
        for at in range(len(old) if len(old) == len(hunk.new) else 0):
            typed, mended = old[at].strip(), hunk.new[at].strip()
            if typed != mended and len(homes.get(mended, ())) == 1 and _is_one_slip(typed, mended):
                [(path, number)] = homes.pop(mended)
                meant[path][number] = line = lines[path][number]
                lines[path][number] = line.replace(mended, typed)
                put_back.add(mended)
            if mended in put_back:
                old[at] = hunk.new[at]
        displaced |= {tagged.words: tagged for tagged in _tagged(hunk._replace(old=old))}
    restored = {
        path: [
            Restored(sum(map(len, lines[path][:number])) + number, lines[path][number], line)
            for number, line in sorted(own.items())
        ]
        for path, own in meant.items()
    }
    texts = {path: "\n".join(own) for path, own in lines.items()}
    return History(texts, restored, list(displaced.values()))


def words_of(passage: str) -> Iterator[Words]:
    """Its sentences, but for the shortest."""
    for sentence in sentences(passage):
        words = tuple(piece.text for piece in sentence)
        if sum(map(str.isalpha, words)) >= FEWEST_WORDS:
            yield words


def _hunks(repository: Path, commit: str) -> Iterator[Hunk]:
    options = "--no-merges --patch --unified=2 --format= --no-ext-diff -i -E".split()
    paths = [f"*{ending}" for ending in ALL_ENDINGS]
    log = git(
        repository, "log", commit, f"--grep={_MESSAGES}", *options, "--full-history", "--", *paths
    )
    for patch in log.decode("utf-8", "replace").split("\ndiff --git "):
        head, *hunks = re.split(r"\n@@.*\n", patch)
        for lines in (hunk.split("\n") for hunk in hunks):
            if len(lines) <= _LONGEST_HUNK:
                old, new = ([line[1:] for line in lines if line[:1] in own] for own in (" -", " +"))
                yield Hunk(head.rpartition("+++ b/")[2], old, new)


def _is_one_slip(typed: str, meant: str) -> bool:
    old, new = (
        tuple(piece.text for sentence in sentences(line) for piece in sentence)
        for line in (typed, meant)
    )
    return sum(map(str.isalpha, old)) >= FEWEST_WORDS and len(slips_between(old, new)) == 1


def _tagged(hunk: Hunk) -> Iterator[Tagged]:
    if hunk.old == hunk.new:
        return
    old, new = _sentences(hunk.path, hunk.old), _sentences(hunk.path, hunk.new)
    for kind, start, end, new_start, new_end in SequenceMatcher(None, old, new).get_opcodes():
        if kind == "replace" and end - start == new_end - new_start:
            for typed, meant in zip(old[start:end], new[new_start:new_end], strict=True):
                if slips := slips_between(typed, meant):
                    yield Tagged(typed, slips)


def _sentences(path: str, lines: list[str]) -> list[Words]:
    """A hunk is too little to parse, so all but LaTeX is read as Markdown, without any leaders."""
    is_latex = path.endswith(".tex")
    text = "\n".join(lines) if is_latex else _LEADER.sub("", "\n".join(lines))
    form = choose_format("latex" if is_latex else "markdown", None)
    return [words for passage in form.read(text) for words in words_of(passage.text)]
