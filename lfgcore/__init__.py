"""Probabilistic subcategorisation lexicons from treebanks, by way of LFG f-structures."""

from importlib import import_module
from typing import TYPE_CHECKING

from lfgcore.errors import LfgError
from lfgcore.version import __version__

if TYPE_CHECKING:
    from lfgcore import evaluate as evaluate
    from lfgcore.api import Annotated, annotate, brackets, extract, languages, parse, parses, read
    from lfgcore.extension.conformance import check_plugin
    from lfgcore.extension.scaffold import new_plugin
    from lfgcore.hookspecs import hookimpl
    from lfgcore.lexicon import Lexicon, View
    from lfgcore.report.exports import browser, write
    from lfgcore.report.sentences import render
    from lfgcore.run.diagnosis import coverage, rules
    from lfgcore.run.preview import sentences
    from lfgcore.run.train import train
    from lfgcore.study.alternations import alternation
    from lfgcore.study.collostructions import verbs
    from lfgcore.study.lexicons import compare, export, merge
    from lfgcore.study.sketches import sketch
    from lfgcore.study.use_rows import uses
    from lfgcore.study.verb_norms import norms

__all__ = [
    "Annotated", "Lexicon", "LfgError", "View", "__version__", "alternation", "annotate",
    "brackets", "browser", "check_plugin", "compare", "coverage", "export", "extract", "hookimpl",
    "languages", "merge", "new_plugin", "norms", "parse", "parses", "read", "render", "rules",
    "sentences", "sketch", "train", "uses", "verbs", "write",
]  # fmt: skip
_HOMES = {
    "extension.conformance": "check_plugin",
    "extension.scaffold": "new_plugin",
    "hookspecs": "hookimpl",
    "lexicon": "Lexicon View",
    "report.exports": "browser write",
    "report.sentences": "render",
    "run.diagnosis": "coverage rules",
    "run.preview": "sentences",
    "run.train": "train",
    "study.alternations": "alternation",
    "study.collostructions": "verbs",
    "study.lexicons": "compare export merge",
    "study.sketches": "sketch",
    "study.use_rows": "uses",
    "study.verb_norms": "norms",
}


def __getattr__(name: str) -> object:
    """Names are imported on first use, so that a command loads only what it needs."""
    if name == "evaluate":
        return import_module("lfgcore.evaluate")
    if name not in __all__:
        raise AttributeError(f"module 'lfgcore' has no attribute {name!r}")
    home = next((home for home, names in _HOMES.items() if name in names.split()), "api")
    return getattr(import_module(f"lfgcore.{home}"), name)


def __dir__() -> list[str]:
    return [*__all__, "evaluate"]
