"""Frames, their counts and probabilities, and the lexicon file."""

from lfgcore.lexicon.alternations import Alternation, Variant
from lfgcore.lexicon.entries import Example, LexicalEntry
from lfgcore.lexicon.exports import Exporter
from lfgcore.lexicon.frames import Slot, View, read_frame
from lfgcore.lexicon.function_words import FunctionWords
from lfgcore.lexicon.predicates import Argument, Predicate
from lfgcore.lexicon.store import Lexicon

__all__ = [
    "Alternation",
    "Argument",
    "Example",
    "Exporter",
    "FunctionWords",
    "LexicalEntry",
    "Lexicon",
    "Predicate",
    "Slot",
    "Variant",
    "View",
    "read_frame",
]
