"""The two front ends, lsp/ and cli/, and the workspace/ that they share.

All of it is private: use it through the `wordmend` command. It reaches the engine only through the
public API and `wordmend.service`. Start at cli/_main.py.
"""
