"""Treebanks in one scheme may mark more or less of it; a mode says how much."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping
from types import MappingProxyType
from typing import Any

from lfgcore.trees.sentence import Sentence


class Modes(ABC):
    """The ways in which corpora in one scheme differ, and how to tell them apart.

    One corpus may have function tags, for instance, and another none. ``lfg_grammar`` is given the
    name of the mode. A subclass sets ``descriptions``, and writes ``survey`` and ``choose``.
    """

    descriptions: Mapping[str, str]
    """Each mode's name, and a phrase that says what it assumes and does."""
    learning: frozenset[str] = frozenset()
    """The modes that look at the whole corpus before they annotate any of it."""
    after_parsing: Mapping[str, str] = MappingProxyType({})
    """For a treebank's mode, that of a parser which is trained on it, if the two differ."""
    learned_obliques: Mapping[str, Mapping[str, float]] = MappingProxyType({})
    """The modes whose trees do not settle which PPs are obliques, so that a classifier does.

    For each, the weight in log odds of what the rules have made of a PP, by the class of its word.
    With a weight for ``xcomp``, the classifier also judges the grammar's ``purpose_clauses``.
    With one for ``comp`` or ``obj``, it judges the clauses or noun phrases that are ``doubtful``.
    """

    @abstractmethod
    def survey(self, text: str) -> Counter[str]:
        """Count what tells the modes apart in the text of some trees. Counts may be added up."""

    @abstractmethod
    def choose(self, evidence: Counter[str]) -> tuple[str, bool]:
        """The likeliest mode, and whether there is enough evidence to be sure of it."""

    def gather(self, text: str, parse: Callable[[str], Sentence]) -> Iterable[Hashable]:
        """For the modes in ``learning``: what to count of one record, in a first pass."""
        return ()

    def conclude(self, counts: Counter[Any]) -> frozenset[Hashable]:
        """What follows from those counts. ``Grammar.complete`` finds it in ``analysis.learned``."""
        return frozenset()
