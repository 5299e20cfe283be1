"""Lexicons and f-structures against gold standards. What is exported here is for plugins."""

from lfgcore.annotation.triple_mapping import Triple, TripleMapping
from lfgcore.dependencies.export.mapping import UDMapping
from lfgcore.lexicon.gold import Experiment, GoldEntry, GoldFormat, Malformed
from lfgcore.trees.bracket_rules import BracketRules

__all__ = [
    "BracketRules",
    "Experiment",
    "GoldEntry",
    "GoldFormat",
    "Malformed",
    "Triple",
    "TripleMapping",
    "UDMapping",
]
