"""How many cores there are to use."""

import os
import sys

_MOST_MODEL_THREADS = 4  # A sentence is too little work for more.


def cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def model_threads(processes: int = 1) -> int:
    """For each of so many processes that run the language model."""
    return max(min(cores() // processes, _MOST_MODEL_THREADS), 1)


def limit_tagger_threads(threads: int) -> None:
    """NumPy's library reads this when it is loaded, and would otherwise take every core."""
    for name in ("OPENBLAS_NUM_THREADS", "VECLIB_MAXIMUM_THREADS", "MKL_NUM_THREADS"):
        os.environ[name] = str(threads)
