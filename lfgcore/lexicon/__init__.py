"""Frames, their counts and probabilities, and the lexicon file."""

from lfgcore.lexicon.entries import Example, LexicalEntry
from lfgcore.lexicon.exports import Exporter
from lfgcore.lexicon.frames import Slot, View, read_frame
from lfgcore.lexicon.predicates import Argument, Predicate
from lfgcore.lexicon.store import Lexicon

__all__ = [
    "Argument",
    "Example",
    "Exporter",
    "LexicalEntry",
    "Lexicon",
    "Predicate",
    "Slot",
    "View",
    "read_frame",
]
