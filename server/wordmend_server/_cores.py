"""How many cores there are to use."""

import os
import sys

_MOST_MODEL_THREADS = 4  # A sentence is too little work for more.


def cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def model_threads(processes: int = 1) -> int:
    """For each of so many processes that run the language model."""
    return max(min(cores() // processes, _MOST_MODEL_THREADS), 1)
