"""Compiles each module that has a .pxd file with Cython. Without a C compiler all is plain Python.

LFGCORE_COMPILE=0 skips compiling. CFLAGS=-O0 compiles quickly, to slower code.
"""

import os
import runpy
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

COMPILES = os.environ.get("LFGCORE_COMPILE") != "0" and sys.implementation.name == "cpython"
DIRECTIVES = {
    # Types come from the .pxd files alone. An annotation would refuse a subclass of str or dict.
    "annotation_typing": False,
    "infer_types": True,
    "nonecheck": True,
    "autotestdict": False,
    # With these three, help() and inspect show the signatures of functions.
    "embedsignature": True,
    "embedsignature.format": "clinic",
    "binding": False,
}


class BuildIfPossible(build_ext):
    def run(self):
        self.parallel = os.cpu_count()
        try:
            super().run()
        except Exception as error:
            print(f"lfgcore: installing as plain Python ({error})", file=sys.stderr)
            for extension in self.extensions:  # the modules work only all together
                Path(self.build_lib, self.get_ext_filename(extension.name)).unlink(missing_ok=True)
            self.extensions = self.distribution.ext_modules = []


def extensions():
    if not COMPILES or {"egg_info", "dist_info", "sdist"}.intersection(sys.argv):
        return []  # pip asks for these first, and they need no C
    from Cython.Build import cythonize

    declared = [path for path in Path("lfgcore").rglob("*.pxd") if path.stem != "native"]
    sources = [*(path.with_suffix(".py") for path in declared), *Path("lfgcore").rglob("*.pyx")]
    # Python's own flags, -g -O3, take longer to compile.
    flags = [] if sys.platform == "win32" or "CFLAGS" in os.environ else ["-g0", "-O2"]
    modules = [
        Extension(".".join(source.with_suffix("").parts), [str(source)], extra_compile_args=flags)
        for source in sorted(sources)
    ]
    built = cythonize(
        modules, build_dir="build", compiler_directives=DIRECTIVES, nthreads=os.cpu_count()
    )
    add_signatures = runpy.run_path("build_signatures.py")["add_signatures"]
    for module in built:
        add_signatures(Path(module.sources[0]), Path(*module.name.split(".")).with_suffix(".py"))
    return built


if __name__ == "__main__":  # Cython's workers may import this file
    setup(
        ext_modules=extensions(),
        cmdclass={"build_ext": BuildIfPossible},
        setup_requires=["cython~=3.3.2"] if COMPILES else [],
    )
