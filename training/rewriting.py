"""Writes errors into passages, and keeps their labels in step."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from random import Random
from typing import TypeVar

from samples import Label, Sample

# A word, or a part of a name.
_WORD = re.compile(
    r"(?<![A-Za-z'’])[a-z]+(?:'[a-z]+)?(?![a-z])|[A-Z][a-z]+(?:'[a-z]+)?|\b[A-Z]{4,}\b"
)

_Item = TypeVar("_Item")
Spoil = Callable[[str], tuple[str, Label] | None]  # From a word, to what stands in its place.


def rewritten(
    sample: Sample,
    spoil: Spoil,
    edits: dict[int, tuple[int, str]] | None = None,
    words: re.Pattern[str] = _WORD,
) -> Sample:
    """`edits` gets each change, by its start in the file."""
    text, start = sample.passage.text, sample.passage.start
    pieces, labels, done, shift = [], {}, 0, 0
    for word in words.finditer(text):
        if label := sample.labels.get(word.start()):
            labels[word.start() + shift] = label
        elif (spoiled := spoil(word[0])) and spoiled[0] != word[0]:
            pieces += [text[done : word.start()], spoiled[0]]
            labels[word.start() + shift], done = spoiled[1], word.end()
            shift += len(spoiled[0]) - len(word[0])
            if edits is not None:
                edits[start + word.start()] = (start + word.end(), spoiled[0])
    passage = sample.passage._replace(text="".join(pieces) + text[done:])
    return sample._replace(passage=passage, labels=labels)


def rewritten_files(
    files: dict[str, list[Sample]], texts: dict[str, str], spoil: Spoil
) -> tuple[list[Sample], dict[str, str]]:
    """The new passages of `files`, and their new texts. Both arguments are by path."""
    samples, new_texts = [], {}
    for path, own in files.items():
        edits: dict[int, tuple[int, str]] = {}
        samples += [rewritten(sample, spoil, edits) for sample in own]
        text = texts[path]
        for start, (end, typed) in sorted(edits.items(), reverse=True):
            text = text[:start] + typed + text[end:]
        new_texts[path] = text
    return samples, new_texts


def word_counts(samples: Iterable[Sample]) -> Counter[str]:
    texts = (sample.passage.text for sample in samples)
    return Counter(word.lower() for text in texts for word in _WORD.findall(text))


def some(items: Sequence[_Item], count: int, chance: Random) -> list[_Item]:
    return chance.sample(items, min(count, len(items)))
