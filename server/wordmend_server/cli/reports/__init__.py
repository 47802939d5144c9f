"""The report of `wordmend check`.

A `Report` prints findings in one format: _text.py has those for people, and _ci.py those for
machines. _choosing.py puts filters before it, which leave out what would bury the failures.
_summary.py ends the run.
"""

from wordmend_server.cli.reports._choosing import report_for
from wordmend_server.cli.reports._report import Report
from wordmend_server.cli.reports._summary import Summary

__all__ = ["Report", "Summary", "report_for"]
