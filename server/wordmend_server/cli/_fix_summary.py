"""What `--fix` says at the end: the words that it changed, and why it left others."""

import sys
from collections import Counter, defaultdict

from wordmend_server.cli._jobs import Outcome
from wordmend_server.cli._output import printable

_MOST_LEFT_NAMED = 8  # For one reason. The report has them all.


class FixSummary:
    """Collects the outcomes of one run."""

    def __init__(self) -> None:
        self._fixed: Counter[tuple[str, str]] = Counter()
        self._left: defaultdict[str, dict[str, None]] = defaultdict(dict)

    def add(self, outcome: Outcome) -> None:
        self._fixed.update(outcome.fixed)
        for word, reason in outcome.held:
            self._left[reason][word] = None

    def print(self, *, is_preview: bool) -> None:
        lines = []
        if (total := self._fixed.total()) and not is_preview:
            lines.append(f"wordmend: fixed {total} word{'s' * (total > 1)}:")
            for (word, fix), count in sorted(self._fixed.items()):
                lines.append(f"  {word} -> {fix}" + f" ({count} times)" * (count > 1))
        for reason, words in sorted(self._left.items()):
            names = ", ".join(list(words)[:_MOST_LEFT_NAMED])
            more = f", and {len(words) - _MOST_LEFT_NAMED} more" * (len(words) > _MOST_LEFT_NAMED)
            lines.append(f"wordmend: left alone, {reason}: {names}{more}")
        sys.stdout.flush()  # The summary follows the report, where both go to one place.
        for line in lines:
            print(printable(line), file=sys.stderr)
