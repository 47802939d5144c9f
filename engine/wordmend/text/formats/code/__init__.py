"""Programming languages, and the settings files that have a grammar.

Each has tree-sitter find its comments, strings and names, as ../_grammar.py describes. Start at
rust.py. lexers.py serves every other language that Pygments knows.
"""
