"""What is done to the garbage collector while a program starts."""

import subprocess
import sys

PROGRAM = """
import weakref
from wordmend_server._memory import lasting_imports

class Cycle:
    def __init__(self):
        self.itself = self

with lasting_imports(make_cycles=True):
    first = weakref.ref(Cycle())
    kept = [[] for _ in range(100_000)]
assert first() is None
"""


def test_the_garbage_of_imports_is_not_kept_for_good():
    subprocess.run([sys.executable, "-c", PROGRAM], check=True)
