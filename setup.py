"""Compiles the hot modules with mypyc. Without a compiler they install as plain Python.

LFGCORE_COMPILE=0 skips compiling. MYPYC_OPT_LEVEL=0 compiles quickly, to slower code.
"""

import os
import runpy
import sys
from pathlib import Path

from setuptools import setup
from setuptools.command.build_ext import build_ext

COMPILED = [
    "lfgcore/annotation/analysis.py",
    "lfgcore/annotation/engine/annotator.py",
    "lfgcore/annotation/coordination.py",
    "lfgcore/annotation/engine/plans.py",
    "lfgcore/annotation/engine/solving.py",
    "lfgcore/annotation/entries.py",
    "lfgcore/annotation/matrices.py",
    "lfgcore/annotation/engine/local_trees.py",
    "lfgcore/annotation/engine/traces.py",
    "lfgcore/corpus/first_seen.py",
    "lfgcore/fstructure/solver.py",
    "lfgcore/lexicon/counts.py",
    "lfgcore/lexicon/extractor.py",
    "lfgcore/lexicon/keys.py",
    "lfgcore/lexicon/quotations.py",
    "lfgcore/lexicon/schema.py",
    "lfgcore/lexicon/use_blocks.py",
    "lfgcore/parsing/obliques/classifier.py",
    "lfgcore/parsing/obliques/features.py",
    "lfgcore/parsing/obliques/neighbours.py",
    "lfgcore/parsing/obliques/phrases.py",
    "lfgcore/analysing/coverage.py",
    "lfgcore/trees/formats/bracket_assembly.py",
    "lfgcore/trees/formats/bracket_boundaries.py",
    "lfgcore/trees/graphs.py",
    "lfgcore/trees/heads.py",
    "lfgcore/trees/sentence.py",
    "lfgcore/trees/formats/tiger_graphs.py",
    "lfgcore/dependencies/phrases.py",
    "lfgcore/dependencies/revisions.py",
    "lfgcore/dependencies/words.py",
    "lfgcore/dependencies/conllu_rows.py",
]


class BuildIfPossible(build_ext):
    def run(self):
        try:
            super().run()
        except Exception as error:
            print(f"lfgcore: installing as plain Python ({error})", file=sys.stderr)
            for extension in self.extensions:  # the modules work only all together
                Path(self.build_lib, self.get_ext_filename(extension.name)).unlink(missing_ok=True)
            self.extensions = self.distribution.ext_modules = []


COMPILES = os.environ.get("LFGCORE_COMPILE") != "0" and sys.implementation.name == "cpython"


def extensions():
    if not COMPILES:
        return []
    if {"egg_info", "dist_info", "sdist"}.intersection(sys.argv):  # pip asks for these first
        return []
    from mypyc.build import mypycify

    options = ["--config-file=", "--ignore-missing-imports", "--follow-imports=silent"]
    options.append("--no-site-packages")  # or an installed torch would be checked too, for minutes
    level = os.environ.get("MYPYC_OPT_LEVEL", "2")
    built = mypycify(
        [*options, *COMPILED], opt_level=level, debug_level="0", group_name="lfgcore.hot"
    )
    add_docstrings = runpy.run_path("build_docstrings.py")["add_docstrings"]
    for source in built[0].sources:  # the first holds all the code, and the others only load it
        if "__native" in source:
            add_docstrings(Path(source), COMPILED)
    return built


setup(
    ext_modules=extensions(),
    cmdclass={"build_ext": BuildIfPossible},
    setup_requires=["mypy~=2.5.0"] if COMPILES else [],
)
