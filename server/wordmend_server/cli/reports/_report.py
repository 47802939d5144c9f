"""What all formats share."""

from wordmend_server.cli._jobs import Found


class Report:
    """Takes each finding in order, then one `finish`, and prints to standard output."""

    suggestions = 3  # How many to work out for each finding.
    has_summary = True  # It is for people.
    is_long = False  # On a large run, it would bury what fails under what does not.

    def add(self, found: Found) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        pass


def remark_on(found: Found) -> str:
    """What its path and line do not say of its place."""
    row, diff = found.row, found.in_diff
    if not row.line:
        return f" (in the {'folder' if row.folders_up else 'file'}'s name)"
    if diff and diff.path:
        return f" (in {diff.name}:{diff.row.line})"
    return f" (cell {row.cell})" if row.cell else ""
