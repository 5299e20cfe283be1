"""Dependency trees, in any scheme and language: what a plugin needs to read them its own way.

The words of a sentence are brought into Universal Dependencies by a ``Scheme``, revised by the
language's ``DependencyRules``, and turned into phrases that one shared grammar annotates.
"""

from lfgcore.dependencies.parsers import DependencyParser
from lfgcore.dependencies.rules import DependencyRules, Scheme
from lfgcore.dependencies.words import Word, bottom_up

__all__ = ["DependencyParser", "DependencyRules", "Scheme", "Word", "bottom_up"]
