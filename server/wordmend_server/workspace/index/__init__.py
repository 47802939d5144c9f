"""Counts a project's words, and keeps the counts and a check's results between runs.

- _index.py counts the files that changed, or has _first_count.py count them all in parallel.
- _records.py says what is counted of a file, with the packages (_dependencies.py) and the tools
  (_tools.py) that it names.
- _index_store.py keeps a record of each file, and the sum of their counts.
- _database.py opens the project's cache, which is one SQLite file.
"""

from wordmend_server.workspace.index._database import (
    cache_trouble,
    project_database,
    sealed,
    transaction,
    unsealed,
)
from wordmend_server.workspace.index._index import Postpone, index_project

__all__ = [
    "Postpone",
    "cache_trouble",
    "index_project",
    "project_database",
    "sealed",
    "transaction",
    "unsealed",
]
