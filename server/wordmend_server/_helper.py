"""The process in which the server has long work done, so that no keystroke waits for it.

It takes `index ROOT EXCLUDED`, `compile DIC OUTPUT`, `add TAG` or `model`. It prints lines of
JSON: progress, and then one with `warning` or `error`. An index follows that.
"""

import gc
import json
import os
import signal
import sys
import threading
import time
from functools import cache
from pathlib import Path

from wordmend import WordmendError
from wordmend_server._children import say
from wordmend_server._signals import stop_signals_as_interrupts
from wordmend_server.workspace import (
    add_language,
    compile_once,
    index_project,
    install_model,
    language_to_add,
    model_folder,
    parse_layer,
)

_STEPS = 50
_CLEARING_PATIENCE = 10.0  # Seconds.


@cache
def _say_once(percentage: int) -> None:
    say(done=percentage, total=100)


def _progress(done: int, total: int) -> None:
    if done == 1 or done % max(total // _STEPS, 1) == 0:
        say(done=done, total=total)


def _work(task: str, arguments: list[str]) -> None:
    paths = [Path(it) for it in arguments]
    if task == "index":
        editor = [
            parse_layer({"exclude": globs}, "editor settings", Path(base))
            for base, globs in json.loads(arguments[1])
        ]
        index = index_project(paths[0], _progress, editor)
        say(warning=index.warning)
        sys.stdout.buffer.write(index.data)
        sys.stdout.buffer.flush()
    elif task == "add":
        add_language(language_to_add(str(paths[0])), lambda _, percentage: _say_once(percentage))
        say(warning="")
    elif task == "model":
        install_model(model_folder(), lambda _, percentage: _say_once(percentage))
        say(warning="")
    else:
        _progress(0, 1)
        compile_once(paths[0], paths[1], _progress)
        say(warning="")


def _end_with(server: int) -> None:
    """A server that a signal ends cannot stop its helper."""
    while os.getppid() == server:
        time.sleep(0.2)
    os.kill(os.getpid(), signal.SIGTERM)
    time.sleep(_CLEARING_PATIENCE)
    os._exit(1)


if __name__ == "__main__":
    if sys.platform != "win32":
        if sys.argv[1] not in ("add", "model"):  # The user asked for those, and is waiting.
            os.nice(10)
        threading.Thread(target=_end_with, args=[os.getppid()], daemon=True).start()
    gc.disable()  # It makes no cycles, and soon ends.
    try:
        with stop_signals_as_interrupts():
            _work(sys.argv[1], sys.argv[2:])
    except WordmendError as error:
        say(error=str(error))
    except KeyboardInterrupt:  # The server wants no answer.
        sys.exit(1)
    except BrokenPipeError:  # It has gone.
        os._exit(1)
