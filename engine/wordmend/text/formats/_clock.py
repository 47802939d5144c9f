"""Times a reader that pauses."""

import time
from collections.abc import Iterable, Iterator

from wordmend.text._passages import PAUSE, Passage


class StepClock:
    """The processor time of a reader's steps, without what other tasks use in its pauses."""

    def __init__(self) -> None:
        self.total = self.longest = 0.0
        self._started = time.thread_time()

    def paused(self) -> Iterator[Passage]:
        """End a step, and start the next after a pause."""
        self._end_step()
        yield PAUSE
        self._started = time.thread_time()

    def timed(self, read: Iterable[Passage]) -> Iterator[Passage]:
        for passage in read:
            if passage is PAUSE:
                yield from self.paused()
            else:
                yield passage
        self._end_step()

    def _end_step(self) -> None:
        seconds = time.thread_time() - self._started
        self.total += seconds
        self.longest = max(self.longest, seconds)
