"""A probabilistic grammar as arrays, and the best derivations in its chart."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from heapq import heappop, heappush
from math import inf
from typing import Any, NamedTuple

import numpy as np

from lfgcore.parsing.pcfg import kernel


class Rule(NamedTuple):
    """One production of the grammar."""

    parent: Hashable
    daughters: tuple[Hashable, ...]
    score: float
    """The log of its probability."""


class Partial(NamedTuple):
    """The first daughters of a phrase, as one symbol. It occurs only as a first daughter."""

    name: Hashable


Derivation = list[tuple[Any, int]]
"""In postfix order, each symbol with its number of daughters. A tag has none."""


def _table(rows: Sequence[tuple[float, ...]], size: int, width: int) -> tuple[Any, ...]:
    """Where the rows of each first column start, and the other columns. The last is a score."""
    columns = np.array(sorted(rows), np.float64).reshape(-1, width).T
    firsts = np.searchsorted(columns[0], np.arange(size + 1))
    numbers = (column.astype(np.uint32) for column in (firsts, *columns[1:-1]))
    return (*numbers, columns[-1].astype(np.float32))


class Tables:
    """``priors`` are the log frequencies of symbols, for pruning."""

    def __init__(
        self, rules: Iterable[Rule], tags: Iterable[Hashable], priors: Mapping[Hashable, float]
    ) -> None:
        short: dict[tuple[Hashable, ...], float] = {}
        for parent, daughters, score in rules:
            while len(daughters) > 2:  # rules that start alike share their partial symbols
                first = Partial(daughters[:-1])
                short[parent, first, daughters[-1]] = score
                parent, daughters, score = first, daughters[:-1], 0.0
            short[(parent, *daughters)] = score
        names = dict.fromkeys([*tags, *(name for rule in short for name in rule)])
        self.names = sorted(names, key=lambda name: isinstance(name, Partial))
        self.numbers = {name: number for number, name in enumerate(self.names)}
        self.whole = sum(not isinstance(name, Partial) for name in names)
        rows = [(*map(self.numbers.__getitem__, rule), score) for rule, score in short.items()]
        binary, size = [row for row in rows if len(row) == 4], len(names)
        self.by_left = _table([(left, right, a, p) for a, left, right, p in binary], size, 4)
        self.by_parent = _table(binary, size, 4)
        self.chains = _best_chains([row for row in rows if len(row) == 3])
        closure = [(b, a, p) for a, below in self.chains.items() for b, (p, _) in below.items()]
        self.by_child = _table(closure, self.whole, 3)
        self.priors = np.array([priors.get(name, 0.0) for name in self.names], np.float32)


def _best_chains(rules: list[Any]) -> dict[int, dict[int, tuple[float, tuple[int, ...]]]]:
    """For a symbol and one below it: the score of the best unary chain, and its upper symbols."""
    above = defaultdict(list)
    for parent, child, score in rules:
        above[child].append((parent, score))
    chains: dict[int, dict[int, tuple[float, tuple[int, ...]]]] = defaultdict(dict)
    for child in list(above):
        todo: list[tuple[float, int, tuple[int, ...]]] = [(0.0, child, ())]
        while todo:
            cost, top, chain = heappop(todo)
            if chain and (top == child or child in chains[top]):
                continue
            if chain:
                chains[top][child] = (-cost, chain)
            for parent, score in above.get(top, ()):
                heappush(todo, (cost - score, parent, (*chain, parent)))
    return chains


Item = tuple[int, int, int, bool]
"""A symbol, its start and end, and whether unary rules have applied."""
Way = tuple[float, tuple[int, ...], tuple[Item, ...]]
"""A score of its own, the symbols that it adds, and the items below."""


class Chart:
    """``words`` has a row for each word, with its score as each whole symbol."""

    def __init__(self, tables: Tables, words: Any, beam: float = inf) -> None:
        self._tables = tables
        self._size = len(words)
        self._chart = kernel.fill(words, tables.by_left, tables.by_child, tables.priors, beam)
        self._most = 1
        self._found: dict[Item, list[tuple[float, Way, tuple[int, ...]]]] = {}
        self._waiting: dict[Item, list[tuple[float, Way, tuple[int, ...]]]] = {}
        self._expanded: dict[Item, int] = defaultdict(int)

    def _score(self, symbol: int, start: int, end: int, closed: bool) -> float:
        return float(self._chart[closed][end * (end - 1) // 2 + start, symbol])

    def best(self, root: Hashable, most: int = 1) -> Iterator[tuple[float, Derivation]]:
        """The likeliest first, found lazily as in Huang and Chiang (2005). Call it once."""
        self._most = most
        item = (self._tables.numbers[root], 0, self._size, True)
        for rank in range(most if self._score(*item) > -inf else 0):
            if (score := self._ranked(item, rank)) is None:
                return
            yield score, self._derivation(item, rank)

    def fragments(self, root: Hashable) -> Derivation:
        """The fewest phrases that cover the words, and of those the likeliest."""
        before, tables = self._chart[0], self._tables
        merits = before + tables.priors[: tables.whole]
        merits[:, tables.numbers[root]] = -inf
        covers: list[tuple[int, float, list[Item]]] = [(0, 0.0, [])]
        for end in range(1, self._size + 1):
            options = []
            for start, (pieces, cost, items) in enumerate(covers):
                row = merits[end * (end - 1) // 2 + start]
                if row.max() > -inf:
                    item = (int(row.argmax()), start, end, False)
                    options.append((pieces + 1, cost - float(row.max()), [*items, item]))
            covers.append(min(options))
        items = covers[-1][2]
        return [*(part for item in items for part in self._derivation(item, 0)), (root, len(items))]

    def _ways(self, item: Item) -> list[tuple[float, Way]]:
        symbol, start, end, closed = item
        whole = self._tables.whole
        if closed:
            chains = {symbol: (0.0, ()), **self._tables.chains.get(symbol, {})}
            row = self._chart[0][end * (end - 1) // 2 + start]
            return [
                (own + score, (own, chain, ((below, start, end, False),)))
                for (below, (own, chain)), score in zip(
                    chains.items(), row[list(chains)].tolist(), strict=True
                )
                if score > -inf
            ]
        if end - start == 1:
            return [(self._score(*item), (self._score(*item), (), ()))]
        found = kernel.splits(self._chart, self._tables.by_parent, symbol, start, end, self._most)
        return [
            (score, (own, (), ((left, start, at, left < whole), (right, at, end, True))))
            for score, own, at, left, right in found
        ]

    def _ranked(self, item: Item, rank: int) -> float | None:
        """The score of an item's derivation of this rank, if it has so many."""
        if item not in self._found:
            self._found[item] = []
            self._waiting[item] = sorted(
                (-score, way, (0,) * len(way[2])) for score, way in self._ways(item)
            )
        found, waiting = self._found[item], self._waiting[item]
        while len(found) <= rank:
            if self._expanded[item] < len(found):
                self._expanded[item] += 1
                _, way, ranks = found[-1]
                for at in range(len(ranks)):
                    if any(ranks[at + 1 :]):  # so that each pair of ranks is reached one way
                        continue
                    next_ranks = (*ranks[:at], ranks[at] + 1, *ranks[at + 1 :])
                    below: Any = [self._ranked(*p) for p in zip(way[2], next_ranks, strict=True)]
                    if None not in below:
                        heappush(waiting, (-way[0] - sum(below), way, next_ranks))
            if not waiting:
                return None
            found.append(heappop(waiting))
        return -found[rank][0]

    def _derivation(self, top: Item, top_rank: int) -> Derivation:
        names, whole = self._tables.names, self._tables.whole
        backwards: list[list[Any]] = []
        todo: list[tuple[Item, int, list[Any]]] = [(top, top_rank, [None, 0])]
        while todo:
            item, rank, mother = todo.pop()
            self._ranked(item, rank)
            _, (_, chain, below), ranks = self._found[item][rank]
            for symbol in reversed(chain) if item[3] else (item[0],) * (item[0] < whole):
                mother[1] += 1
                backwards.append(mother := [names[symbol], 0])
            todo += [(inner, at, mother) for inner, at in zip(below, ranks, strict=True)]
        return [(name, arity) for name, arity in reversed(backwards)]
