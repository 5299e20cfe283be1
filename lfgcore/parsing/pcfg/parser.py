"""A parser from the counts of a treebank."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from math import inf, log
from typing import Any

from lfgcore.parsing.pcfg.chart import Chart, Derivation, Partial, Rule, Tables
from lfgcore.parsing.pcfg.tagging import Tagger
from lfgcore.parsing.stripping import FALLBACK, LABELS, Parse, Tree, split_label
from lfgcore.trees.sentence import Node

BEAM = 10.0
"""A symbol is pruned if its log probability is this far below the best for the same words."""
_ROOT = 0


def _markovized(
    rule: Sequence[int], labels: Sequence[str], siblings: int | None
) -> Iterator[tuple[Hashable, ...]]:
    """From right to left, each daughter depends on its mother and a few of its sisters."""
    mother, *daughters = rule
    if siblings is None or len(daughters) == 1:
        yield tuple(rule)
        return
    parent: Hashable = mother
    for at in range(len(daughters) - 1, 1, -1):
        rest = Partial((mother, *(labels[sister] for sister in daughters[at : at + siblings])))
        yield parent, rest, daughters[at]
        parent = rest
    yield parent, daughters[0], daughters[1]


class PcfgParser:
    """A chart parser for a stored grammar, whose rules remember so many ``siblings``."""

    def __init__(self, grammar: Mapping[str, Any], siblings: int | None) -> None:
        self._labels = [symbol[0] for symbol in grammar["symbols"]]
        categories = [split_label(label)[0] for label in self._labels]
        counts: Counter[tuple[Hashable, ...]] = Counter()
        totals: Counter[Hashable] = Counter()
        for uses, *rule in grammar["rules"]:
            for part in _markovized(rule, categories, siblings):
                counts[part] += uses
                totals[part[0]] += uses
        for uses, symbol, _ in grammar["words"]:
            totals[symbol] += uses
        rules = [Rule(r[0], r[1:], log(uses / totals[r[0]])) for r, uses in counts.items()]
        priors = {symbol: log(uses) for symbol, uses in totals.items()}
        self._tables = Tables(rules, range(len(self._labels)), priors)
        splits = [symbol[1] for symbol in grammar["symbols"]]
        tags = {at: (categories[at], splits[at]) for _, at, _ in grammar["words"]}
        self._tagger = Tagger(grammar["words"], tags, len(self._labels))

    def parse(self, sentences: Sequence[list[str]], most: int, exact: bool) -> list[list[Parse]]:
        """Up to ``most`` parses of each sentence. With ``exact``, nothing is pruned."""
        return [self._parses(words, most, exact) for words in sentences]

    def tags(self, words: list[str]) -> list[str]:
        """The likeliest tag of each word by itself."""
        rows = self._tagger.scores(words) + self._tables.priors[: self._tables.whole]
        return [self._labels[symbol] for symbol in rows.argmax(1)]

    def _parses(self, words: list[str], most: int, exact: bool) -> list[Parse]:
        scores = self._tagger.scores(words)
        for beam in (inf,) if exact else (BEAM, 2 * BEAM):
            chart = Chart(self._tables, scores, beam)
            if found := list(chart.best(_ROOT, most)):
                return [Parse(self._tree(derivation, words), score) for score, derivation in found]
        tree = self._tree(chart.fragments(_ROOT), words)
        return [Parse([*tree[:-1], Node(FALLBACK, tree[-1].arity)], -inf)]

    def _tree(self, derivation: Derivation, words: list[str]) -> Tree:
        remaining = iter(words)
        return [
            Node(LABELS[self._labels[symbol]], arity, "" if arity else next(remaining), not arity)
            for symbol, arity in derivation
        ]
