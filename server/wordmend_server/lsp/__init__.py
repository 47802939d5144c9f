"""The language server: the only package that imports pygls and lsprotocol.

An edit cancels its document's check and starts another, on the one event loop. A check yields
every few milliseconds, and ends by publishing diagnostics. Menus, completions and commands wait
for the latest check. Indexing and compiling run in a helper process.
Naming fixes in messages, and checking files on the disk (_survey.py), wait until no check runs.
So does the language model (_reviewing.py), which has a process of its own (_asking.py).
habits/ remembers the fixes that are chosen, and corrects words as they are typed.

_server.py connects each method to its handler. Start at _session.py.
"""

from wordmend_server._memory import hidden_module

# asyncio would load OpenSSL, which is 4 MB, and this process opens no connection.
with hidden_module("ssl"):
    from wordmend_server.lsp._server import serve

__all__ = ["serve"]
