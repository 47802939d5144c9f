"""Runs a command in a real pseudo-terminal, whose screen an emulator keeps."""

import fcntl
import os
import pty
import select
import struct
import subprocess
import termios
import time

import pyte

PATIENCE = 300  # Seconds. Only a failing test waits so long.


class Terminal:
    def __init__(self, command, cwd, columns=100, lines=30):
        self._screen = pyte.Screen(columns, lines)
        self._stream = pyte.ByteStream(self._screen)
        self._ours, theirs = pty.openpty()
        fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("HHHH", lines, columns, 0, 0))
        self.output = b""
        self.process = subprocess.Popen(
            command, stdin=theirs, stdout=theirs, stderr=theirs, cwd=cwd,
            env=os.environ | {"TERM": "xterm"}, start_new_session=True,
        )  # fmt: skip
        os.close(theirs)

    @property
    def text(self):
        return "\n".join(line.rstrip() for line in self._screen.display)

    def shows(self, *texts):
        deadline = time.monotonic() + PATIENCE
        while not all(text in self.text for text in texts):
            assert time.monotonic() < deadline, self.text
            assert self._read(), self.text

    def press(self, keys, *then_shows):
        os.write(self._ours, keys.encode())
        self.shows(*then_shows)

    def end(self):
        """Return the exit status."""
        while self._read():
            pass
        return self.process.wait()

    def close(self):
        self.process.kill()
        self.process.wait()
        os.close(self._ours)

    def _read(self):
        """Whether the program is still there."""
        if select.select([self._ours], [], [], 1)[0]:
            try:
                data = os.read(self._ours, 65_536)
            except OSError:
                return False
            self.output += data
            self._stream.feed(data)
            return bool(data)
        return True
