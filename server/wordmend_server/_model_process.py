"""The process in which the server has a model run, so that no keystroke waits for it.

With `FOLDER` it runs that language model, and otherwise the sentence model's tagger. It reads lines
of JSON: a question, which replaces any that it is working on, or null to drop that. It prints each
`question` with its `answer`; or an `error`, and ends.
"""

import json
import os
import sys
import threading
from collections.abc import Callable, Generator
from pathlib import Path
from queue import SimpleQueue
from typing import Any

from wordmend.service.model import ModelError, Question, Reader, model_in
from wordmend.service.sentences import Edits, TaggerError, shipped_tagger
from wordmend_server._children import say
from wordmend_server._cores import limit_tagger_threads, model_threads

_Answering = Callable[[Any], Generator[None, None, object]]  # It yields where it may be given up.


def _listen(inbox: "SimpleQueue[bytes]") -> None:
    """The input ends when the server does, however that comes about."""
    with open(os.dup(sys.stdin.fileno()), "rb") as lines:
        for line in lines:
            inbox.put(line)
    os._exit(0)


def _language_model(folder: Path) -> _Answering:
    reader = Reader(model_in(folder), model_threads())
    return lambda fields: reader.answer(Question(*fields))


def _tagger() -> _Answering:
    limit_tagger_threads(1)  # It works in the background, beside the editor and the server.
    tagger = shipped_tagger()

    def answer(sentences: list[list[str]]) -> Generator[None, None, list[Edits]]:
        yield from ()
        return list(tagger(list(map(tuple, sentences))))

    return answer


def _serve(folder: str | None = None) -> None:
    inbox: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_listen, args=[inbox], daemon=True).start()
    answer = _language_model(Path(folder)) if folder else _tagger()
    while True:
        if (question := json.loads(inbox.get())) is None:
            continue
        steps = answer(question)
        try:
            while inbox.empty():
                next(steps)
        except StopIteration as end:
            say(question=question, answer=end.value)


if __name__ == "__main__":
    if sys.platform != "win32":
        os.nice(5)
    try:
        _serve(*sys.argv[1:])
    except (ModelError, TaggerError) as error:
        say(error=error.as_warning())
    except BrokenPipeError:
        os._exit(1)
