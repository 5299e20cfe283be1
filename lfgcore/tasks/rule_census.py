"""The task of ``rules``: the local trees of a corpus, counted."""

from __future__ import annotations

from collections import Counter

from lfgcore.analysing.analyser import Outcome
from lfgcore.trees.sentence import local_trees


class RuleCensus:
    """Local trees by their categories, with the equations that each was given."""

    def __init__(self) -> None:
        self.counts: Counter[tuple[str, tuple[str, ...], tuple[str, ...]]] = Counter()

    def add(self, outcome: Outcome) -> None:
        if outcome.analysis is None:
            return
        tree = outcome.analysis.tree
        nodes = tree.sentence.nodes
        for at, daughters in local_trees(nodes):
            categories = tuple(nodes[daughter].label.category for daughter in daughters)
            equations = tuple(a.text if a else "" for a in tree.plan(at).annotations)
            self.counts[nodes[at].label.category, categories, equations] += 1

    def merge(self, other: RuleCensus) -> None:
        self.counts.update(other.counts)
