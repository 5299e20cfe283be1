"""Dependency trees, in any scheme and language: what a plugin needs to read them its own way.

The words of a sentence are brought into Universal Dependencies by a ``Scheme``, revised by the
language's ``DependencyRules``, and turned into phrases that one shared grammar annotates.
"""

from lfgcore.dependencies.parsers import DependencyParser
from lfgcore.dependencies.revisions import (
    Copulas,
    Datives,
    EachVerb,
    EachWord,
    Intransitives,
    LightVerbs,
    Passives,
    ReflexivePronouns,
    SeparableVerbs,
    VerbLemmas,
)
from lfgcore.dependencies.rules import DependencyRules, Scheme
from lfgcore.dependencies.words import Word, bottom_up

__all__ = [
    "Copulas", "Datives", "DependencyParser", "DependencyRules", "EachVerb", "EachWord",
    "Intransitives", "LightVerbs", "Passives", "ReflexivePronouns", "Scheme", "SeparableVerbs",
    "VerbLemmas", "Word", "bottom_up",
]  # fmt: skip
