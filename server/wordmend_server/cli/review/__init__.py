"""`wordmend review`: a proofreading pass in the terminal.

_proofreading.py takes one distinct word at a time, and does what each key asks. _drafts.py keeps
the files with their findings, and _editing.py works out the changes. _screen.py draws it all with
prompt_toolkit, and knows the keys. Start at _proofreading.py.
"""

from wordmend_server.cli.review._command import run

__all__ = ["run"]
