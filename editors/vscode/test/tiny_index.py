"""Makes the Python tests' package index in a folder, and prints the variables that lead to it."""

import json
import os
import shutil
import sys
from pathlib import Path

import pytest

TESTS = Path(__file__).parents[3] / "tests"


def main(folder: Path) -> None:
    sys.path.insert(0, str(TESTS))
    from package_index import PackageIndex

    patches: dict[str, str] = {}

    def patch(module: str, code: str) -> None:
        patches[module] = f"{patches.get(module, '')}\n{code}"

    monkeypatch = pytest.MonkeyPatch()
    PackageIndex(folder, monkeypatch, patch)
    # A copy, since the server starts in the home folder, and drops what lies there from its path.
    patching = shutil.copytree(TESTS / "patching", folder.with_name("patching"))
    monkeypatch.setenv("PYTHONPATH", str(patching), prepend=os.pathsep)
    monkeypatch.setenv("WORDMEND_TEST_PATCHES", json.dumps(patches))
    print(json.dumps(dict(os.environ)))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
