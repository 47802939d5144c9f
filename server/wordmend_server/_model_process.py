"""The process in which the server has the language model run, so that no keystroke waits for it.

It takes `FOLDER`, and reads lines of JSON: a question, which replaces any that it is working on, or
null to drop that. It prints each `question` with its `answer`; or an `error`, and ends.
"""

import json
import os
import sys
import threading
from pathlib import Path
from queue import SimpleQueue

from wordmend.service.model import ModelError, Question, Reader, model_in
from wordmend_server._children import say
from wordmend_server._cores import model_threads


def _listen(inbox: "SimpleQueue[bytes]") -> None:
    """The input ends when the server does, however that comes about."""
    with open(os.dup(sys.stdin.fileno()), "rb") as lines:
        for line in lines:
            inbox.put(line)
    os._exit(0)


def _serve(folder: Path) -> None:
    inbox: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_listen, args=[inbox], daemon=True).start()
    reader = Reader(model_in(folder), model_threads())
    while True:
        if (fields := json.loads(inbox.get())) is None:
            continue
        steps = reader.answer(Question(*fields))
        try:
            while inbox.empty():
                next(steps)
        except StopIteration as end:
            say(question=fields, answer=end.value)


if __name__ == "__main__":
    if sys.platform != "win32":
        os.nice(5)
    try:
        _serve(Path(sys.argv[1]))
    except ModelError as error:
        say(error=error.as_warning())
    except BrokenPipeError:
        os._exit(1)
