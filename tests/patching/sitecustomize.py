"""Lets a test patch the programs that it starts; see `patch_programs` in ../conftest.py.

Python imports this at start-up. Each patch runs inside its module, right after that is imported.
"""

import json
import os
import sys
from importlib.machinery import PathFinder

PATCHES = json.loads(os.environ.get("WORDMEND_TEST_PATCHES", "{}"))


class PatchingFinder:
    @staticmethod
    def find_spec(name, path, _target=None):
        spec = PathFinder.find_spec(name, path) if name in PATCHES else None
        if spec:
            load = spec.loader.exec_module

            def load_and_patch(module):
                load(module)
                exec(PATCHES[name], vars(module))

            spec.loader.exec_module = load_and_patch
        return spec


sys.meta_path.insert(0, PatchingFinder)
