"""Reads a commit's files with git, in a way that runs no program which a repository names.

A repository's settings can name filters, hooks, diff drivers, a file monitor and transports. Git
runs those for the work tree, the index or the network, so it is asked only about stored objects.
"""

import os
import shutil
import subprocess
from collections.abc import Iterable
from pathlib import Path

from wordmend import WordmendError

_SETTINGS = ("-c", "core.fsmonitor=false", "-c", f"core.hooksPath={os.devnull}")
# A partial clone would fetch what it lacks. No protocol is allowed, whatever its settings say.
_OFFLINE = {"GIT_NO_LAZY_FETCH": "1", "GIT_ALLOW_PROTOCOL": "none", "GIT_OPTIONAL_LOCKS": "0"}
_OF_A_HOOK = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE")  # They may be relative.


class Git:
    """For the work tree at `top`."""

    def __init__(self, top: Path) -> None:
        self._top = top
        self._program = _program(top)

    def merge_base(self, ref: str) -> str:
        done = self._run("merge-base", "--end-of-options", ref, "HEAD")
        if not done.returncode:
            return done.stdout.decode().strip()
        is_shallow = self._output("rev-parse", "--is-shallow-repository").strip() == b"true"
        is_known = done.returncode == 1
        fault = f"{ref!r} and HEAD have no commit in common" if is_known else self._unknown(ref)
        if is_shallow:
            branch = ref.removeprefix("origin/")
            is_branch = not (is_known or branch.startswith("HEAD") or set(branch) & set("~^@:"))
            wanted = f" origin {branch}:refs/remotes/origin/{branch}" if is_branch else ""
            fault += (
                f", and this clone is shallow. Run `git fetch --unshallow{wanted}`; "
                "on GitHub, give actions/checkout `fetch-depth: 0`"
            )
        raise WordmendError(f"--since: {fault}")

    def files_at(self, commit: str) -> dict[str, str]:
        """The id of each one's content, by its path."""
        lines = self._output("ls-tree", "-r", "-z", "--full-tree", commit).split(b"\0")
        fields = (line.partition(b"\t") for line in lines if line.startswith(b"100"))
        return {os.fsdecode(path): about.split()[2].decode() for about, _, path in fields}

    def contents(self, ids: Iterable[str]) -> dict[str, bytes]:
        if not (wanted := list(dict.fromkeys(ids))):
            return {}
        done = self._run("cat-file", "--batch", request="".join(f"{own}\n" for own in wanted))
        found, data, at = {}, done.stdout, 0
        for own in wanted:
            end = data.find(b"\n", at)
            if end < 0 or not (size := data[at:end].rpartition(b" ")[2]).isdigit():
                raise WordmendError(
                    "--since: this clone lacks the old version of a file. If it is partial, run "
                    "`git fetch --refetch --no-filter`; on GitHub, check out with no `filter`"
                )
            at = end + 1 + int(size) + 1
            found[own] = data[end + 1 : at - 1]
        return found

    def _unknown(self, ref: str) -> str:
        if self._run("rev-parse", "--verify", "--quiet", "HEAD").returncode:
            return "the repository has no commit yet"
        return f"the repository has no commit {ref!r}"

    def _output(self, *arguments: str) -> bytes:
        if (done := self._run(*arguments)).returncode:
            reason = " ".join(done.stderr.decode(errors="replace").split())
            raise WordmendError(f"--since: git says: {reason}")
        return done.stdout

    def _run(self, *arguments: str, request: str = "") -> subprocess.CompletedProcess[bytes]:
        inherited = {name: value for name, value in os.environ.items() if name not in _OF_A_HOOK}
        try:
            return subprocess.run(
                [self._program, "--no-pager", *_SETTINGS, *arguments],
                cwd=self._top,
                env=inherited | _OFFLINE,
                input=request.encode(),
                capture_output=True,
                check=False,
            )
        except OSError as cause:
            raise WordmendError(f"--since: git cannot be run: {cause.strerror}") from None


def _program(top: Path) -> str:
    """Never one from the project, to which a relative entry of PATH would lead."""
    for folder in filter(os.path.isabs, os.get_exec_path()):
        found = shutil.which(os.path.join(folder, "git.exe" if os.name == "nt" else "git"))
        if found and not Path(os.path.realpath(found)).is_relative_to(os.path.realpath(top)):
            return found
    raise WordmendError("--since needs git, which is not on the PATH")
