"""Which nodes a treebank's indices tie together."""

from __future__ import annotations

from typing import Any

from lfgcore.trees.sentence import Node, local_trees, subtree_start
from lfgcore.trees.symbols import Pattern


class Links:
    """What the indices of a tree say, and which of its labels are unknown."""

    __slots__ = ("features", "parallel", "shared", "unknown")

    def __init__(self) -> None:
        self.shared: list[tuple[int, int]] = []
        """Antecedent and trace: they have one f-structure."""
        self.parallel: list[tuple[int, int]] = []
        """A remnant of gapping and its correlate in the full conjunct."""
        self.features: list[tuple[int, str]] = []
        self.unknown: list[str] = []
        """Labels that the grammar does not know, which are found on the same pass."""


def link(nodes: list[Node], items: list[Any], marked: list[int], displacing: Pattern) -> Links:
    """``items`` has the entry of each leaf, and ``marked`` the positions of indexed nodes.

    A trace has its index either on its word, or on the phrase just above it. An index that is
    never bound links nothing. If it is used twice, each trace takes the closer antecedent.
    """
    antecedents: dict[str, list[int]] = {}
    traces: dict[str, list[int]] = {}
    gaps: dict[str, list[int]] = {}
    for at in marked:
        node = nodes[at]
        if not node.arity and items[at].index:
            traces.setdefault(items[at].index, []).append(at)
        if index := node.label.coindex:
            below = items[at - 1] if node.arity == 1 and not nodes[at - 1].arity else None
            if below and below.trace and not below.index:
                traces.setdefault(index, []).append(at - 1)
            else:
                antecedents.setdefault(index, []).append(at)
        if node.label.gap:
            gaps.setdefault(node.label.gap, []).append(at)

    links = Links()
    for index, group in traces.items():
        if index not in antecedents:  # one unexpressed subject may control another
            links.shared += [(group[0], trace) for trace in group[1:]]
            continue
        for trace in group:
            antecedent = _closest(nodes, antecedents[index], trace)
            moves = displacing[items[trace].symbol]
            if moves and subtree_start(nodes, antecedent) <= trace < antecedent:
                continue
            links.shared.append((antecedent, trace))
            links.features.extend([(trace, "bound"), (antecedent, "moved" if moves else "linked")])
    for index, group in gaps.items():
        # The correlate has the plain index or, if all are written as gapping indices, comes first.
        plain = [at for at in antecedents.get(index, ()) if at < group[0]]
        correlate, *remnants = group if not plain else [plain[-1], *group]
        links.parallel += [(remnant, correlate) for remnant in remnants]
        links.features += [(remnant, "remnant") for remnant in remnants]
    return links


def _closest(nodes: list[Node], candidates: list[int], trace: int) -> int:
    """The candidate in the smallest phrase around the trace."""
    if len(candidates) > 1:
        for at, _ in local_trees(nodes):
            if at > trace and (start := subtree_start(nodes, at)) <= trace:
                inside = [other for other in candidates if start <= other <= at]
                if inside:
                    return min(inside, key=lambda other: abs(other - trace))
    return candidates[0]
