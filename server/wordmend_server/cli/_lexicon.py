"""`wordmend lexicon`."""

import argparse
import codecs
import gzip
import io
import re
import sys
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from wordmend import WordmendError
from wordmend._languages import LEXICON_ENDING, language_name, open_language
from wordmend.induction._corpus import corpus_from
from wordmend.induction._counting import Counting
from wordmend_server.cli._output import CLEAN, Problems, Progress, print_json, print_line
from wordmend_server.workspace import _disk
from wordmend_server.workspace._decoding import sniff
from wordmend_server.workspace._discovery import files_under
from wordmend_server.workspace._sources import Problem

_BLOCK = 1 << 20
_LAST_CHUNK = re.compile(r"\s(?=\S{0,200}+\Z)")


def induce(options: argparse.Namespace, problems: Problems) -> int:
    output = Path(options.output)
    if output.suffix != LEXICON_ENDING:
        raise WordmendError(f"{output}: the name of a lexicon must end in {LEXICON_ENDING}")
    sources = [
        source
        for path in map(Path, options.paths)
        for source in (files_under(path, lambda *_: False, problems) if path.is_dir() else [path])
        if source.suffix != LEXICON_ENDING
    ]
    counting = Counting()
    with Progress("Reading") as progress:
        for done, source in enumerate(sources, 1):
            try:
                with _opened(source) as stream:
                    counting.add_file(_pieces(stream))
            except (OSError, EOFError, zlib.error) as cause:
                reason = getattr(cause, "strerror", None) or cause
                raise WordmendError(f"{source}: cannot be read: {reason}") from None
            except UnicodeDecodeError as cause:
                progress.clear()
                message = f"{source}: the rest is skipped, since it is not {cause.encoding.upper()}"
                problems(Problem(message, is_error=False))
            progress.show(done, len(sources))

    corpus = counting.corpus(options.threshold, options.threshold)
    if not corpus.words:
        raise WordmendError(f"no word occurs {options.threshold} times, so no lexicon is written")
    target = _disk.real_path(output)
    target.touch()
    _disk.replace(target, corpus.to_bytes())
    print_line(f"{output}: {len(corpus.words)} words and {len(corpus.pairs)} pairs")
    return CLEAN


def _opened(source: Path) -> IO[bytes] | gzip.GzipFile:
    if str(source) == "-":
        return open(sys.stdin.fileno(), "rb", closefd=False)
    return gzip.open(source) if source.suffix == ".gz" else source.open("rb")


def _pieces(stream: IO[bytes] | io.BufferedIOBase) -> Iterator[str]:
    """The text in pieces of bounded size, which end between words."""
    block = stream.read(_BLOCK)
    codec, mark = sniff(block)
    decoder = codecs.getincrementaldecoder(codec)()
    block, rest = block[len(mark) :], ""
    while block:
        text = rest + decoder.decode(block)
        if "\0" in text:
            return
        space = _LAST_CHUNK.search(text, max(len(text) - 201, 0))
        cut = space.end() if space else len(text)
        yield text[:cut]
        block, rest = stream.read(_BLOCK), text[cut:]
    yield rest


def info(options: argparse.Namespace, _problems: Problems) -> int:
    name = language_name(options.lexicon)
    if name.endswith(LEXICON_ENDING):
        corpus = corpus_from(Path(name).read_bytes(), name)
        facts = {"words": len(corpus.words), "pairs": len(corpus.pairs), "corpus": corpus.size}
    else:
        automaton = open_language(name)[0].forward.automaton
        facts = {"words": len(automaton), "transitions": len(automaton.arcs) - 1}
    if options.format == "json":
        print_json(name=name, **facts)
    else:
        print_line(f"{name}: " + ", ".join(f"{key} {count}" for key, count in facts.items()))
    return CLEAN
