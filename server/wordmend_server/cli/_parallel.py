"""Spreads work over the cores."""

import os
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from functools import partial
from itertools import chain
from typing import Any, TypeVar

from wordmend import WordmendError
from wordmend_server._cores import cores
from wordmend_server._isolation import isolate_workers
from wordmend_server._memory import lasting_imports
from wordmend_server._signals import hangups_held, is_stopping

_Setup = TypeVar("_Setup")
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

_ITEMS_FOR_A_PROCESS = 8  # With fewer, starting one costs more than it saves.
_MOST_PROCESSES = 32
_SMALLEST_BATCH, _LARGEST_BATCH = 4, 100
_GRACE = 2.0  # Seconds in which a worker may remove a half-written file.

_worker: Callable[[Any], Any]
_is_working = False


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
    return _in_processes(make_worker, setup, list(_batches(items, processes)), processes)


def each_in_a_process(work: Callable[[_Item], _Result], items: Sequence[_Item]) -> list[_Result]:
    """For a few large items. `work` must be a module's function."""
    return list(
        _in_processes(partial, work, [[item] for item in items], min(len(items), _MOST_PROCESSES))
    )


def _batches(items: Sequence[_Item], processes: int) -> Iterator[Sequence[_Item]]:
    """Neighbours have the same words, so they go to one process.

    Batches grow, so that the first results come soon. Then they shrink, so that all end together.
    """
    done = 0
    while done < len(items):
        size = min(done // processes, (len(items) - done) // (4 * processes), _LARGEST_BATCH)
        yield (batch := items[done : done + max(size, _SMALLEST_BATCH)])
        done += len(batch)


def _in_processes(
    make_worker: Callable[[_Setup], Callable[[_Item], _Result]],
    setup: _Setup,
    batches: Sequence[Sequence[_Item]],
    processes: int,
) -> Generator[_Result, None, None]:
    items = chain.from_iterable(batches)
    if processes < 2:
        yield from map(make_worker(setup), items)
        return

    try:
        from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

        isolate_workers()
        sys.stdout.flush()  # Else a forked process would print it again.
        with hangups_held():
            pool = ProcessPoolExecutor(processes, initializer=_start, initargs=(make_worker, setup))
    except (OSError, ImportError, NotImplementedError):
        # Its locks are files, for which there may be no room, and some systems have none at all.
        yield from map(make_worker(setup), items)
        return
    try:
        # Not `pool.map`: it cancels its futures, on which a pool that then breaks would stumble.
        with hangups_held():
            waiting = deque(pool.submit(_work, batch) for batch in batches)
        while waiting:
            yield from waiting.popleft().result()
    except BrokenProcessPool:
        raise WordmendError("a worker process was killed, perhaps for lack of memory") from None
    finally:
        if is_stopping():
            _stop_workers()
        pool.shutdown(cancel_futures=True)


def _stop_workers() -> None:
    from multiprocessing import active_children

    workers, deadline = active_children(), time.monotonic() + _GRACE
    for worker in workers:
        worker.terminate()
    for worker in workers:
        worker.join(max(deadline - time.monotonic(), 0))
        worker.kill()


def _start(make_worker: Callable[[Any], Callable[[Any], Any]], setup: object) -> None:
    global _worker
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The main process stops the others.
    signal.signal(signal.SIGTERM, _unwind)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with lasting_imports():
        _worker = make_worker(setup)


def _unwind(number: int, _frame: object) -> None:
    if not _is_working:  # There is nothing to clean up, and the pool's own code would report it.
        os._exit(1)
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


def _work(items: Sequence[object]) -> list[Any]:
    global _is_working
    try:
        _is_working = True
        try:
            return [_worker(item) for item in items]
        finally:
            _is_working = False
    except SystemExit:  # The pool would take it for a result, and go on.
        os._exit(1)
