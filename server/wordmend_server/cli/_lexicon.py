"""`wordmend lexicon`."""

import argparse
import codecs
import gzip
import io
import os
import re
import sys
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from wordmend import WordmendError
from wordmend.service.files import replace_file
from wordmend.service.index import Counting
from wordmend.service.languages import (
    LEXICON_ENDING,
    DictionaryCache,
    language_name,
    lexicon_from_dictionary,
    lexicon_from_words,
    lexicon_sizes,
    source_of,
)
from wordmend_server.cli._output import CLEAN, Problems, Progress, print_json, print_line
from wordmend_server.cli._projects import compile_with_progress
from wordmend_server.workspace import (
    Problem,
    dictionary_folder,
    files_under,
    read_words,
    real_path,
    sniff,
)

_BLOCK = 1 << 20
_LAST_CHUNK = re.compile(r"\s(?=\S{0,200}+\Z)")


def build(options: argparse.Namespace, problems: Problems) -> int:
    output, source = _output_path(options), Path(options.source)
    is_list = source.suffix not in (".dic", ".aff") and (source.suffix or os.path.lexists(source))
    dic = None if is_list else source_of(language_name(options.source))
    if not (is_list or dic):
        raise WordmendError(f"{source} comes with wordmend, and needs no building")
    if source.suffix == LEXICON_ENDING or not (dic or source.exists()):
        raise WordmendError(f"{source}: there is no such word list or Hunspell dictionary")
    try:
        with Progress("Compiling") as progress:
            if dic:
                lexicon_from_dictionary(dic, real_path(output), progress.show)
            else:
                listing = read_words(source)
                for warning in listing.warnings:
                    problems(Problem(warning, is_error=False))
                words = (listed[:2] for listed in listing.words if not listed.ban.is_phrase)
                lexicon_from_words(words, source, real_path(output), progress.show)
    except OSError as cause:
        raise WordmendError(f"{output}: cannot be written: {cause.strerror}") from None
    print_line(f"{output}: {_facts(language_name(str(output)))['words']} words")
    return CLEAN


def _output_path(options: argparse.Namespace) -> Path:
    output = Path(options.output)
    if output.suffix != LEXICON_ENDING:
        raise WordmendError(f"{output}: the name of a lexicon must end in {LEXICON_ENDING}")
    return output


def induce(options: argparse.Namespace, problems: Problems) -> int:
    output = _output_path(options)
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
    try:
        replace_file(real_path(output), corpus.to_bytes())
    except OSError as cause:
        raise WordmendError(f"{output}: cannot be written: {cause.strerror}") from None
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
    facts = _facts(name)
    if options.format == "json":
        print_json(name=name, **facts)
    else:
        print_line(f"{name}: " + ", ".join(f"{key} {count}" for key, count in facts.items()))
    return CLEAN


def _facts(name: str) -> dict[str, int]:
    return lexicon_sizes(name, DictionaryCache(dictionary_folder(), compile_with_progress))
