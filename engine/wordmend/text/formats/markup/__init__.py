"""Prose, with or without markup.

Each reader makes a mask of the text (../../_mask.py). Start at asciidoc.py, the shortest.
_parts.py joins a document's prose with its code blocks and captions.
"""
