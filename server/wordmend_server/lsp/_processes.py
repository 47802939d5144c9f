"""Tells whether the editor's process still runs."""

import os
import sys


def is_alive(process: int | None) -> bool:
    """One that we may not look into is alive."""
    if process is None or process <= 0:  # To `kill`, those are groups.
        return False
    try:
        return _is_running(process)
    except OSError as error:
        return isinstance(error, PermissionError)


def _is_running(process: int) -> bool:
    if sys.platform == "win32":  # There, signal 0 is Ctrl+C.
        import _winapi

        # A process that has ended can be opened for as long as anyone holds a handle to it.
        handle = _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, process)
        try:
            return _winapi.WaitForSingleObject(handle, 0) == _winapi.WAIT_TIMEOUT
        finally:
            _winapi.CloseHandle(handle)
    os.kill(process, 0)
    return True
