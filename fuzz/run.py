"""Fuzz the parsers with atheris: `python fuzz/run.py [TARGET...] [--seconds N]`.

It runs a copy of the engine without its compiled modules. So every line guides the fuzzer, and a
read that the kernel would make out of bounds is an IndexError. Findings go to build/fuzz/.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[1]
_OUTPUT = CHECKOUT / "build/fuzz"


def fuzz_one(name: str, seconds: int, scratch: Path) -> None:
    """It ends the process."""
    import atheris

    binaries = shutil.ignore_patterns("*.so", "*.pyd")
    shutil.copytree(CHECKOUT / "engine/wordmend", scratch / "wordmend", ignore=binaries)
    sys.path.insert(0, str(scratch))
    with atheris.instrument_imports(include=["wordmend", "wordmend_server"]):
        import targets

        seeds, test = targets.TARGETS[name](scratch)
    corpus = _OUTPUT / name
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds):
        (corpus / f"seed-{number}").write_bytes(seed)
        test(seed)
    flags = [f"-max_total_time={seconds}", "-timeout=20", "-max_len=4096", "-verbosity=0"]
    flags += ["-print_final_stats=1", f"-artifact_prefix={_OUTPUT}/{name}-"]
    atheris.Setup([sys.argv[0], *flags, str(corpus)], test)
    atheris.Fuzz()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", help="by default, all those in fuzz/targets.py")
    parser.add_argument("--seconds", type=int, default=60, help="for each")
    parser.add_argument("--scratch", type=Path, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.scratch:
        fuzz_one(options.targets[0], options.seconds, options.scratch)
    from targets import TARGETS

    if unknown := set(options.targets) - TARGETS.keys():
        parser.error(f"no target {unknown.pop()!r}; choose from {', '.join(TARGETS)}")
    failed = []
    for name in options.targets or TARGETS:
        print(f"== {name}", flush=True)
        with tempfile.TemporaryDirectory() as scratch:
            command = [__file__, name, f"--seconds={options.seconds}", f"--scratch={scratch}"]
            if subprocess.run([sys.executable, *command]).returncode:
                failed.append(name)
    sys.exit(f"findings in: {', '.join(failed)}" if failed else 0)


if __name__ == "__main__":
    main()
