"""Spreads work over the cores."""

import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Generator, Sequence
from typing import Any, TypeVar

from wordmend import WordmendError
from wordmend_server._cores import cores
from wordmend_server._isolation import isolate_workers
from wordmend_server._memory import lasting_imports

_Setup = TypeVar("_Setup")
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

_ITEMS_FOR_A_PROCESS = 8  # With fewer, starting one costs more than it saves.
_MOST_PROCESSES = 32
_BATCH = 4
_GRACE = 2.0  # Seconds in which a worker may remove a half-written file.

_worker: Callable[[Any], Any]


def processes_for(items: int) -> int:
    return max(min(cores(), items // _ITEMS_FOR_A_PROCESS, _MOST_PROCESSES), 1)


def in_parallel(
    make_worker: Callable[[_Setup], Callable[[_Item], _Result]],
    setup: _Setup,
    items: Sequence[_Item],
    most: int = _MOST_PROCESSES,
) -> Generator[_Result, None, None]:
    """The results in order. Each process makes one worker, which keeps its caches between items."""
    processes = min(processes_for(len(items)), most)
    if processes < 2:
        yield from map(make_worker(setup), items)
        return

    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    isolate_workers()
    sys.stdout.flush()  # Else a forked process would print it again.
    try:
        pool = ProcessPoolExecutor(processes, initializer=_start, initargs=(make_worker, setup))
    except OSError:  # Its locks are files, for which there may be no room.
        yield from map(make_worker(setup), items)
        return
    earlier = signal.signal(signal.SIGTERM, _end_with_workers)
    try:
        yield from pool.map(_work, items, chunksize=_BATCH)
    except BrokenProcessPool:
        raise WordmendError("a worker process was killed, perhaps for lack of memory") from None
    finally:
        pool.shutdown(cancel_futures=True)
        signal.signal(signal.SIGTERM, earlier)


def _end_with_workers(number: int, _frame: object) -> None:
    from multiprocessing import active_children

    workers, deadline = active_children(), time.monotonic() + _GRACE
    for worker in workers:
        worker.terminate()
    for worker in workers:
        worker.join(max(deadline - time.monotonic(), 0))
        worker.kill()
        worker.join()
    signal.signal(number, signal.SIG_DFL)
    signal.raise_signal(number)


def _start(make_worker: Callable[[Any], Callable[[Any], Any]], setup: object) -> None:
    global _worker
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The main process stops the others.
    signal.signal(signal.SIGTERM, _unwind)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with lasting_imports():
        _worker = make_worker(setup)


def _unwind(number: int, _frame: object) -> None:
    signal.signal(number, signal.SIG_IGN)  # The pool sends another, which would cut this short.
    raise SystemExit(1)


def _end_with_parent() -> None:
    """The main process may be killed outright, and then stops nobody."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)
        time.sleep(_GRACE)
        os._exit(1)


def _work(item: object) -> Any:
    try:
        return _worker(item)
    except SystemExit:  # The pool would take it for a result, and go on.
        os._exit(1)
