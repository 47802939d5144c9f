"""The process in which the server has a project indexed, so that no keystroke waits for that.

It takes the root, and prints lines of JSON, the last with `warning`; then the corpus.
"""

import json
import os
import sys
from pathlib import Path

from wordmend_server.workspace._index import index_project

_STEPS = 50


def _say(**fields: object) -> None:
    sys.stdout.buffer.write(json.dumps(fields).encode() + b"\n")
    sys.stdout.buffer.flush()


def _progress(done: int, total: int) -> None:
    if done == 1 or done % max(total // _STEPS, 1) == 0:
        _say(done=done, total=total)


if __name__ == "__main__":
    if sys.platform != "win32":
        os.nice(10)
    index = index_project(Path(sys.argv[1]), _progress)
    _say(warning=index.warning)
    sys.stdout.buffer.write(index.data)
