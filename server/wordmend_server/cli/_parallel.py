"""Spreads work over the cores."""

import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

from wordmend import WordmendError
from wordmend_server._memory import lasting_imports

_Setup = TypeVar("_Setup")
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

_ITEMS_FOR_A_PROCESS = 8  # With fewer, starting one costs more than it saves.
_MOST_PROCESSES = 32
_BATCH = 4

_worker: Callable[[Any], Any]


def in_parallel(
    make_worker: Callable[[_Setup], Callable[[_Item], _Result]],
    setup: _Setup,
    items: Sequence[_Item],
) -> Iterator[_Result]:
    """The results in order. Each process makes one worker, which keeps its caches between items."""
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    processes = min(cores, len(items) // _ITEMS_FOR_A_PROCESS, _MOST_PROCESSES)
    if processes < 2:
        yield from map(make_worker(setup), items)
        return

    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    sys.stdout.flush()  # Else a forked process would print it again.
    pool = ProcessPoolExecutor(processes, initializer=_start, initargs=(make_worker, setup))
    try:
        yield from pool.map(_work, items, chunksize=_BATCH)
    except BrokenProcessPool:
        raise WordmendError("a worker process was killed, perhaps for lack of memory") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start(make_worker: Callable[[Any], Callable[[Any], Any]], setup: object) -> None:
    global _worker
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The main process stops the others.
    with lasting_imports():
        _worker = make_worker(setup)


def _work(item: object) -> Any:
    return _worker(item)
