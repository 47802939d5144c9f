"""Make models/tagger.npz, the sentence model's encoder. See training/README.md."""

import argparse
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from random import Random

import numpy
from huggingface_hub import snapshot_download

from history import MOST_REPEATS
from sentence_model.finetuning import finetune
from sentence_model.sources import Read, listed_sources, read_source
from sentence_model.tags import Tagged, tag_for
from wordmend.models.tagger import Words

HERE = Path(__file__).resolve().parent
ENCODER = "sentence-transformers/all-MiniLM-L6-v2"
ENCODER_COMMIT = "1110a243fdf4706b3f48f1d95db1a4f5529b4d41"
STEPS = 6600
MOST_SENTENCES = 36_000  # Of one source, so that no field takes over.
LEAST_SHARE_OF_WORDS = 0.6  # Among a sentence's words, marks and code.


def some_sentences(read: Read) -> list[Words]:
    prose = [words for words in read.clean if _is_prose(words)]
    return Random(0).sample(prose, min(len(prose), MOST_SENTENCES))


def some_slips(read: Read) -> Iterator[Tagged]:
    """A search-and-replace is one slip, however many sentences it changed."""
    repeats = Counter[tuple[str, str]]()
    for tagged in read.history.displaced:
        pairs = [(slip.typed, slip.meant) for slip in tagged.slips]
        repeats.update(pair for pair in pairs if all(pair))
        if all(tag_for(*pair) and repeats[pair] <= MOST_REPEATS for pair in pairs):
            yield tagged


def _is_prose(words: Words) -> bool:
    return sum(word[0].isalpha() for word in words) >= LEAST_SHARE_OF_WORDS * len(words)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("clones", type=Path, help="a folder with a clone of each project and book")
    add("work", type=Path, help="a folder for the sources as they were read, and the checkpoints")
    add("--steps", type=int, default=STEPS, help="each is about 1,000 tokens")
    options = parser.parse_args()
    options.work.mkdir(parents=True, exist_ok=True)
    files = ["vocab.txt", "model.safetensors"]
    pretrained = Path(snapshot_download(ENCODER, revision=ENCODER_COMMIT, allow_patterns=files))
    clean, real = list[Words](), list[Tagged]()
    for source in listed_sources(HERE / "projects.toml", HERE / "books.toml"):
        read = read_source(source, options.clones, options.work)
        clean += some_sentences(read)
        real += some_slips(read)
    print(f"{sum(map(len, clean)):,} words and marks, and {len(real):,} real slips", flush=True)
    arrays = finetune(clean, real, pretrained, options.steps, options.work)
    numpy.savez(HERE.parent / "models/tagger.npz", allow_pickle=False, **arrays)


if __name__ == "__main__":
    main()
