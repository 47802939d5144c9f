"""Keeps every process of ours from importing a module of the checked project.

The current folder is usually the project's, and Python has two ways to look there: `python -c` and
`-m` put it first on the path, and so does an empty or relative entry of PYTHONPATH.

This module runs before all others, so it imports only what Python has loaded already.
"""

import os
import sys

_LIB = ("Lib", f"lib{os.sep}python", f"lib64{os.sep}python")


def drop_project_from_python_path() -> None:
    """For this process, and for those that it starts."""
    if not (written := os.environ.get("PYTHONPATH")):
        return
    try:
        here = os.path.realpath(os.curdir)
    except OSError:  # The folder is gone, and holds nothing to import.
        return
    entries = written.split(os.pathsep)
    own = os.path.realpath(os.path.dirname(os.path.dirname(__file__)))
    # Guix, Spack and `pip install --target` install this way, and then our libraries are there too.
    is_installed_there = own in map(os.path.realpath, entries)

    def is_unsafe(entry: str) -> bool:
        folder = os.path.realpath(entry)
        if is_installed_there:
            return folder == here != own
        return not os.path.isabs(entry) or (folder + os.sep).startswith(os.path.join(here, ""))

    unsafe = {os.path.abspath(entry) for entry in entries if is_unsafe(entry)}
    # Python lists a folder only once, and it may be one of its own: that of a project's `.venv`.
    libraries = (os.path.dirname(os.__file__), *(os.path.join(sys.prefix, name) for name in _LIB))
    sys.path[:] = [
        folder for folder in sys.path if folder not in unsafe or folder.startswith(libraries)
    ]
    kept = (os.path.abspath(entry) for entry in entries if not is_unsafe(entry))
    os.environ["PYTHONPATH"] = os.pathsep.join(kept)


def isolate_workers() -> None:
    """Call it before any other use of multiprocessing.

    That starts its workers, its fork server and its resource tracker with `python -c`.
    """
    from multiprocessing import util

    os.environ["PYTHONSAFEPATH"] = "1"
    # Under -E, with which pipx runs us, they ignore that. No public setting adds a flag to theirs.
    flags = vars(util).get("_args_from_interpreter_flags")
    if flags and "-P" not in flags():
        vars(util)["_args_from_interpreter_flags"] = lambda: [*flags(), "-P"]
