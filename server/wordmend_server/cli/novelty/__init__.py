"""Tells new findings from old ones, in two ways.

- since.py compares each file with its version in a commit, which _git.py reads.
- _baselines.py leaves out what a baseline records. _baseline_file.py has that file's format, and
  _matching.py says which entry is for which finding.
"""

from wordmend_server.cli.novelty._baseline_file import BASELINE
from wordmend_server.cli.novelty._baselines import Baselines
from wordmend_server.cli.novelty._matching import matched

__all__ = ["BASELINE", "Baselines", "matched"]
