"""Changes the engine in one place at a time, and lists the changes that no test notices.

    pip install cosmic-ray
    python fuzz/mutate.py [--sample N] [--only REGEX] [--log FILE] [PYTEST ARGUMENTS]

The mutants are cosmic-ray's, one for each operator or number in the source. Its runner would start
the whole suite for each. This one collects the tests once, and for each mutant forks and runs only
those that reach the changed line, or all for a constant. It works on a copy in which those
packages are not compiled. A mutant that hangs or crashes counts as killed.

A mutant that the log has as killed is not run again, so a second run tries only the survivors.
"""

import argparse
import ast
import gc
import importlib
import json
import os
import random
import re
import resource
import shutil
import signal
import sys
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from types import CodeType, FunctionType
from typing import Any, NamedTuple

import parso
import pytest
from _pytest.runner import runtestprotocol
from cosmic_ray.ast import ast_nodes
from cosmic_ray.mutating import mutate_code
from cosmic_ray.plugins import get_operator, operator_names

ROOT = Path(__file__).resolve().parent.parent
PACKAGES = ("checking", "suggesting", "detectors", "languages", "project", "induction")
# Tuned weights, for the most part. The benchmarks measure those.
LEFT_OUT = {"__init__", "_judge", "_slips", "_affixes", "_rivals"}
# Nearly all of these only raise TypeError, or are equivalent.
DULL = re.compile(r"Variable|_(Bit\w+|[LR]Shift|Pow|Mod|Div|Is|IsNot)$|RemoveDecorator")
SLOWEST_TEST = 0.6  # In seconds, while traced. A slower test is not run for each mutant.
TIMEOUT = 10
MEMORY = 2 << 30


class Mutant(NamedTuple):
    module: str
    line: int
    column: int
    operator: str
    occurrence: int


def mutants_of(module: str, source: str) -> Iterator[Mutant]:
    nodes, by_place = list(ast_nodes(parso.parse(source))), defaultdict(list)
    for name in sorted(name for name in operator_names() if not DULL.search(name)):
        operator = get_operator(name)()
        places = (start for node in nodes for start, _ in operator.mutation_positions(node))
        for occurrence, place in enumerate(places):
            by_place[place].append(Mutant(module, *place, name, occurrence))
    for place in sorted(by_place):
        yield random.Random(f"{module}{place}").choice(by_place[place])


def functions_in(code: CodeType) -> Iterator[tuple[tuple[str, int], CodeType]]:
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield (inner.co_qualname, inner.co_firstlineno), inner
            yield from functions_in(inner)


def forked(work: Callable[[], Any]) -> Any:
    """The result of some work in a process of its own, or None if that dies."""
    with tempfile.TemporaryFile("w+", buffering=1) as result:
        if not (child := os.fork()):
            try:
                print(json.dumps(work()), file=result)
            finally:
                os._exit(0)
        os.waitpid(child, 0)
        result.seek(0)
        return json.loads(result.read() or "null")


def passes(test: pytest.Item, following: pytest.Item | None) -> bool:
    return not any(it.failed for it in runtestprotocol(test, log=False, nextitem=following))


class Run:
    """A pytest plugin that takes the place of the loop over the tests."""

    def __init__(self, package: Path, options: argparse.Namespace) -> None:
        paths = sorted(path for name in PACKAGES for path in (package / name).rglob("*.py"))
        self.paths = {f"{it.parent.name}.{it.stem}": it for it in paths if it.stem not in LEFT_OUT}
        self.options = options

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        assert not session.testsfailed, "the tests cannot be collected"
        self.tests = session.items
        for module in self.paths:
            importlib.import_module(f"wordmend.{module}")
        self.functions = [it for it in gc.get_objects() if isinstance(it, FunctionType)]
        gc.freeze()
        traces = forked(self.trace)
        assert traces, "a test fails without any mutant"
        self.traces = [(index, set(places)) for _, index, places in sorted(traces)]
        mutants = [it for name, p in self.paths.items() for it in mutants_of(name, p.read_text())]
        random.Random(0).shuffle(mutants)
        print(f"{len(mutants)} mutants, {len(traces)} of {len(self.tests)} tests", flush=True)
        log, counts = self.options.log, Counter()
        killed = set(log.read_text().splitlines()) if log and log.exists() else set()
        for mutant in mutants[: self.options.sample]:
            if not re.search(self.options.only, mutant.module):
                continue
            name = "{}:{}:{} {}".format(*mutant)
            outcome = "killed" if name in killed else forked(partial(self.attempt, mutant))
            if outcome in ("killed", None):
                outcome = "killed"
                if log and name not in killed:
                    with log.open("a") as file:
                        print(name, file=file)
            elif outcome != "skipped":
                print(f"{mutant.module}:{mutant.line}: {outcome}", flush=True)
                outcome = "survived"
            counts[mutant.module.partition(".")[0], outcome] += 1
        for (package, outcome), count in sorted(counts.items()):
            print(package, outcome, count)
        return True

    def trace(self) -> list[tuple[float, int, list[str]]]:
        """For each quick test: its time, its index, and the lines that it reaches."""
        modules = {str(path): module for module, path in self.paths.items()}
        lines, traces = set(), []

        def note(frame: Any, _event: str, _argument: Any) -> Any:
            if module := modules.get(frame.f_code.co_filename):
                lines.add((module, frame.f_lineno))
                return note
            return None

        for index, test in enumerate(self.tests):
            lines.clear()
            start = time.process_time()
            sys.settrace(note)
            assert passes(test, None)  # With fresh fixtures, so that no cache hides a line.
            sys.settrace(None)
            if lines and (seconds := time.process_time() - start) < SLOWEST_TEST:
                places = {f"{name}:{line}" for name, line in lines}
                traces.append((seconds, index, list(places)))
        return traces

    def attempt(self, mutant: Mutant) -> str:
        """`killed`, `skipped` for an annotation or a default, or else the line that survived."""
        path = self.paths[mutant.module]
        source = path.read_text()
        changed = mutate_code(source, get_operator(mutant.operator)(), mutant.occurrence)
        tree = ast.parse(changed)
        statement = next(it for it in tree.body if it.end_lineno >= mutant.line)
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
        signal.alarm(TIMEOUT)
        if isinstance(statement, ast.Assign):
            place, names = None, vars(sys.modules[f"wordmend.{mutant.module}"])
            old = dict(names)
            exec(ast.unparse(statement), names)
            for name in [name for name in old if names[name] is not old[name]]:
                for module in list(sys.modules.values()):  # Some have imported the old value.
                    if getattr(module, "__dict__", {}).get(name, module) is old[name]:
                        setattr(module, name, names[name])
        else:
            place, new = f"{mutant.module}:{mutant.line}", compile(tree, path, "exec")
            bodies = [it.body for it in ast.walk(statement) if isinstance(it, ast.FunctionDef)]
            if not any(it[0].lineno <= mutant.line <= it[-1].end_lineno for it in bodies):
                return "skipped"
            codes = dict(functions_in(new))
            for function in self.functions:
                if (code := function.__code__).co_filename == str(path):
                    function.__code__ = codes.get((code.co_qualname, code.co_firstlineno), code)
        tests = [self.tests[index] for index, places in self.traces if not place or place in places]
        for test, following in zip(tests, [*tests[1:], None], strict=False):
            signal.alarm(TIMEOUT)
            if not passes(test, following):
                return "killed"
        return changed.splitlines()[mutant.line - 1].strip()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--sample", type=int, help="run only this many mutants, always the same")
    parser.add_argument("--only", default="", help="a pattern for modules, such as realword._sieve")
    parser.add_argument("--log", type=Path, help="where to keep the names of killed mutants")
    options, for_pytest = parser.parse_known_args()
    with tempfile.TemporaryDirectory() as folder:
        package = shutil.copytree(ROOT / "engine/wordmend", Path(folder, "wordmend"))
        for binary in [path for name in PACKAGES for path in (package / name).rglob("*.so")]:
            binary.unlink()
        sys.path.insert(0, folder)
        arguments = ["-qs", "--tb=no", f"--basetemp={folder}/tests", "-p", "no:cacheprovider"]
        tests = for_pytest or [str(ROOT / "tests/engine")]
        return pytest.main([*arguments, *tests], [Run(package, options)])


if __name__ == "__main__":
    sys.exit(main())
