"""The two build steps that pyproject.toml cannot state: compile the data, and the kernel."""

import os
import subprocess
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py
from setuptools.errors import CCompilerError, ExecError, PlatformError

CHECKOUT = Path(__file__).resolve().parent
# Cython's own helpers. A copy in each compiled module would be half of that module's size.
SHARED_MODULE = "wordmend._cython"
ADD_RIVALS = """
import sys
sys.path.insert(0, "")
from wordmend.detectors.realword import compile_rivals
compile_rivals()
"""


class BuildWithData(build_py):
    def run(self) -> None:
        super().run()
        sys.path.insert(0, str(CHECKOUT / "engine"))
        from wordmend.resources import compile_data

        packages = CHECKOUT / "engine" if self.editable_mode else Path(self.build_lib)
        compile_data(CHECKOUT, packages / "wordmend/data")


class BuildAllOrNone(build_ext):
    """The compiled modules call each other in C, so they cannot mix with interpreted ones."""

    def run(self) -> None:
        self.parallel = self.parallel or os.cpu_count()
        try:
            super().run()
        except (CCompilerError, ExecError, PlatformError) as error:
            self.warn(f"the kernel will be interpreted, since it could not be compiled: {error}")
            for module in self.extensions:
                Path(self.build_lib, self.get_ext_filename(module.name)).unlink(missing_ok=True)
            self.extensions = []
        else:
            self.add_rivals()

    def add_rivals(self) -> None:
        """This needs the compiled kernel, and this process has imported the interpreted one."""
        packages = CHECKOUT / "engine" if self.inplace else Path(self.build_lib).resolve()
        if subprocess.run([sys.executable, "-B", "-c", ADD_RIVALS], cwd=packages).returncode:
            # As when the kernel is built for another processor.
            self.warn("checks will be slower, since the tables of rivals could not be made")


def extensions() -> list[Extension]:
    """Each module with a .pxd beside it. Without a C compiler, its source runs instead."""
    sources = [path.with_suffix(".py") for path in sorted(Path("engine").rglob("*.pxd"))]
    named = {".".join(path.with_suffix("").parts[1:]): str(path) for path in sources}
    named[SHARED_MODULE] = "engine/wordmend/_cython.c"  # Cython writes it, in its build folder.
    flags = [] if sys.platform == "win32" else ["-O3", "-g0", "-fstrict-aliasing"]
    strip = ["-s"] if sys.platform == "linux" else []
    modules: list[Extension] = cythonize(
        [
            Extension(name, [source], extra_compile_args=flags, extra_link_args=strip)
            for name, source in named.items()
        ],
        shared_utility_qualified_name=SHARED_MODULE,
        build_dir="build/cython",
        include_path=["engine"],
        compiler_directives={
            "language_level": 3,
            "annotation_typing": False,  # The annotations are for mypy; C types are in the .pxd.
            "wraparound": False,
            "initializedcheck": False,
        },
    )
    return modules


setup(cmdclass={"build_py": BuildWithData, "build_ext": BuildAllOrNone}, ext_modules=extensions())
