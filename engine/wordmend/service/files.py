"""Writes that leave a file either as it was or complete, whenever the process is killed."""

from wordmend.automata import replace_file, rewrite_file, sync_folder

__all__ = ["replace_file", "rewrite_file", "sync_folder"]
