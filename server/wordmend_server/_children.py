"""How the server starts a process of its own, and how that one answers."""

import json
import sys


def command_for(module: str, *arguments: object) -> list[str]:
    """With -P, a module in the current folder, which is the project's, cannot stand in for ours."""
    return [sys.executable, "-P", "-m", f"wordmend_server.{module}", *map(str, arguments)]


def say(**fields: object) -> None:
    """One line of JSON."""
    sys.stdout.buffer.write(json.dumps(fields).encode() + b"\n")
    sys.stdout.buffer.flush()
