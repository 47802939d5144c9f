"""Makes SIGTERM and SIGHUP clean up as Ctrl-C does."""

import atexit
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_STOPS = (signal.SIGTERM,) if sys.platform == "win32" else (signal.SIGTERM, signal.SIGHUP)
_CLEANING_SECONDS = 10

_received: list[int] = []


@contextmanager
def stop_signals_as_interrupts() -> Iterator[None]:
    """Either raises `KeyboardInterrupt`, and the process then ends by that signal as it exits."""
    is_main_thread = threading.current_thread() is threading.main_thread()
    # `nohup` has SIGHUP ignored, and it must stay so.
    taken = [number for number in _STOPS if signal.getsignal(number) == signal.SIG_DFL]
    # Registered first, it runs last: after multiprocessing has removed its semaphores.
    atexit.register(_end_by_signal)
    for number in taken if is_main_thread else ():
        signal.signal(number, _interrupt)
    try:
        yield
    finally:
        for number in taken if is_main_thread and not _received else ():
            signal.signal(number, signal.SIG_DFL)


@contextmanager
def hangups_held() -> Iterator[None]:
    """A process that starts meanwhile never gets SIGHUP, and so is left for this one to stop."""
    if sys.platform == "win32":
        yield
        return
    earlier = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGHUP])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, earlier)


def is_stopping() -> bool:
    return bool(_received)


def _interrupt(number: int, _frame: object) -> None:
    if _received:  # A closed terminal sends two, and the second must not cut the cleaning short.
        return
    _received.append(number)
    if sys.platform != "win32":
        signal.alarm(_CLEANING_SECONDS)  # It ends the process, if the cleaning should hang.
    if "asyncio" in sys.modules:
        with suppress(RuntimeError):  # No loop is running.
            # Between two callbacks, the loop can still stop its tasks and processes in good order.
            sys.modules["asyncio"].get_running_loop().call_soon_threadsafe(_raise_interrupt)
            return
    _raise_interrupt()


def _raise_interrupt() -> None:
    raise KeyboardInterrupt


def _end_by_signal() -> None:
    for number in _received:
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)
