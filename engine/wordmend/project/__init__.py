"""Project: what a project's own text says of a word, and what a result has read of that.

A real word stands beside many different words, and a typo beside few. So _counting.py counts, for
each word, its uses, its files and the variety of its neighbours, into _counts.py. _ledger.py has
those counts in a form from which a file can be taken away again.

- _index.py opens the stored counts, and _project.py answers a check's questions from them.
- _trail.py records those questions, and _changes.py says whether their answers still hold. So a
  result can be cached, and no detector has to know of that.
- _document.py does for one document, as it is typed, what the index does for the saved files.
- _search.py adds the project's words to a search, and shares its results among processes.

Start at _project.py.
"""

from wordmend.project._changes import IndexChange
from wordmend.project._counting import Counting
from wordmend.project._counts import Counts, Packed
from wordmend.project._document import ONCE, DocumentWords, InDocument, Term, Use
from wordmend.project._index import ProjectIndex, open_index
from wordmend.project._ledger import Entry, is_name, post
from wordmend.project._names import is_bulk_data, name_key
from wordmend.project._project import Project, magnitude
from wordmend.project._search import Board, Sharing
from wordmend.project._trail import Trail

__all__ = [
    "ONCE",
    "Board",
    "Counting",
    "Counts",
    "DocumentWords",
    "Entry",
    "InDocument",
    "IndexChange",
    "Packed",
    "Project",
    "ProjectIndex",
    "Sharing",
    "Term",
    "Trail",
    "Use",
    "is_bulk_data",
    "is_name",
    "magnitude",
    "name_key",
    "open_index",
    "post",
]
