"""Finds a project's files.

- _discovery.py finds the files under a folder, less those that git ignores.
- _git.py says what git ignores, without running git. It is imported only when a folder is walked.
- _repository.py reads every file of a repository, for links to a heading that is to be fixed.
"""

from wordmend_server.workspace.discovery._discovery import (
    allowance,
    files_among,
    files_under,
    hidden_files_in,
    is_message_of_git,
    is_minified,
    is_skipped_by_name,
)
from wordmend_server.workspace.discovery._repository import other_texts

__all__ = [
    "allowance",
    "files_among",
    "files_under",
    "hidden_files_in",
    "is_message_of_git",
    "is_minified",
    "is_skipped_by_name",
    "other_texts",
]
