"""Memory that the processes of one run share. They only ever append to it."""

import struct
from multiprocessing import Lock, RawArray, RawValue

from wordmend_server._isolation import isolate_workers
from wordmend_server._signals import hangups_held
from wordmend_server.workspace import digest_of

_BYTES = 8_000_000  # Some 40,000 words. When it is full, each process searches for itself.
_HEADER = struct.Struct("16sI")  # A key's digest, and the size of its value.


class SharedBoard:
    """Make it before the processes, and hand it to each as it starts."""

    def __init__(self) -> None:
        isolate_workers()
        self._memory = RawArray("B", _BYTES)
        self._end = RawValue("I", 0)
        with hangups_held():  # The first lock may start the resource tracker.
            self._lock = Lock()
        self._values: dict[bytes, bytes] = {}  # Each process's own copy of what it has read.
        self._read = 0

    def find(self, key: str) -> bytes | None:
        with self._lock:
            end = self._end.value
        memory = memoryview(self._memory).cast("B")
        while self._read < end:
            digest, size = _HEADER.unpack_from(memory, self._read)
            self._read += _HEADER.size + size
            self._values[digest] = bytes(memory[self._read - size : self._read])
        return self._values.get(digest_of(key.encode()))

    def post(self, key: str, value: bytes) -> None:
        record = _HEADER.pack(digest_of(key.encode()), len(value)) + value
        with self._lock:
            start, end = self._end.value, self._end.value + len(record)
            if end <= _BYTES:
                memoryview(self._memory).cast("B")[start:end] = record
                self._end.value = end
