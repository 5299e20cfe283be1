"""A lexicon as rows, each a ``dict``, that ``pandas.DataFrame`` takes as they are."""

from lfgcore.tables.lexicons import compare, export, merge
from lfgcore.tables.use_rows import uses
from lfgcore.tables.verb_norms import norms

__all__ = ["compare", "export", "merge", "norms", "uses"]
