"""Runs long work in time slices, so that other documents and requests are served meanwhile."""

import asyncio
import time
from collections.abc import Awaitable, Callable, Generator
from typing import TypeVar

_TIME_SLICE = 0.01  # Seconds.

_Result = TypeVar("_Result")


async def in_time_slices(
    steps: Generator[None, None, _Result], give_way: Callable[[], Awaitable[None]] | None = None
) -> _Result:
    """`give_way` is awaited between slices, for work that is less urgent than the rest."""
    deadline = time.monotonic() + _TIME_SLICE
    try:
        while True:
            next(steps)
            if (overrun := time.monotonic() - deadline) > 0:
                # Never 0, so that the input thread gets a turn too. After a long step, what has
                # been waiting gets the time to finish.
                await asyncio.sleep(0.0001 + overrun / 4)
                if give_way:
                    await give_way()
                deadline = time.monotonic() + _TIME_SLICE
    except StopIteration as end:
        result: _Result = end.value
        return result
