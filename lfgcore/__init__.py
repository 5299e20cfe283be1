"""Probabilistic subcategorisation lexicons from treebanks, by way of LFG f-structures."""

from importlib import import_module
from typing import TYPE_CHECKING

from lfgcore.errors import LfgError
from lfgcore.version import __version__

if TYPE_CHECKING:
    from lfgcore.api import Annotated, annotate, extract, languages, parse, read
    from lfgcore.extension.conformance import check_plugin
    from lfgcore.hookspecs import hookimpl
    from lfgcore.lexicon import Lexicon, View
    from lfgcore.tables import compare, export, merge, norms, uses

__all__ = [
    "Annotated",
    "Lexicon",
    "LfgError",
    "View",
    "__version__",
    "annotate",
    "check_plugin",
    "compare",
    "export",
    "extract",
    "hookimpl",
    "languages",
    "merge",
    "norms",
    "parse",
    "read",
    "uses",
]
_HOMES = {
    "check_plugin": "extension.conformance",
    "hookimpl": "hookspecs",
    "Lexicon": "lexicon",
    "View": "lexicon",
    **dict.fromkeys(("compare", "export", "merge", "norms", "uses"), "tables"),
}


def __getattr__(name: str) -> object:
    """Names are imported on first use, so that a command loads only what it needs."""
    if name not in __all__:
        raise AttributeError(f"module 'lfgcore' has no attribute {name!r}")
    return getattr(import_module(f"lfgcore.{_HOMES.get(name, 'api')}"), name)


def __dir__() -> list[str]:
    return __all__
