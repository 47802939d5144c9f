"""Settles overlaps between faults. No detector has to look at what another has found."""

from collections.abc import Iterable

from wordmend.detectors._rules import Fault


def without_overlaps(faults: Iterable[Fault]) -> list[Fault]:
    """Return those that stand, in the order of the text, with every exemption.

    The higher priority wins; then the fault that starts first; then the longer one.
    """
    ranked = sorted(faults, key=_rank)
    if len(ranked) < 2:
        return ranked
    is_taken = bytearray(max(fault.end for fault in ranked))
    standing = []
    for fault in ranked:
        if not fault.rule.code or is_taken.find(1, fault.start, fault.end) < 0:
            is_taken[fault.start : fault.end] = b"\1" * (fault.end - fault.start)
            standing.append(fault)
    return sorted(standing, key=lambda fault: fault[:2])


def _rank(fault: Fault) -> tuple[int, bool, int, int]:
    return fault.rule.priority, not fault.rule.code, fault.start, -fault.end
