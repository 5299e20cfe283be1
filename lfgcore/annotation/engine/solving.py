"""The equations of an annotated tree, solved: an f-structure for each node."""

from __future__ import annotations

from collections.abc import Iterator
from operator import attrgetter
from typing import Any

from lfgcore.annotation.engine.annotator import AnnotatedTree
from lfgcore.annotation.engine.gapping import fill_gaps
from lfgcore.annotation.engine.plans import NEW
from lfgcore.annotation.entries import Entry
from lfgcore.fstructure.solver import Solver
from lfgcore.fstructure.values import FStructure, walk

_TOKEN = attrgetter("token")


def solve_tree(tree: AnnotatedTree) -> Solution:
    """All that follows from the equations alone."""
    solution = Solution(tree)
    solution.all_attached = solution._build()
    solver = solution.solver
    solver.settle()
    if solver.coordinations and not solver.clashes:
        solution._fill_gaps()
    return solution


class Solution:
    """``structures`` runs parallel to the nodes, and ``heads`` are those of the listed words."""

    __slots__ = ("all_attached", "catch_all", "gapped", "heads", "solver", "structures", "tree")

    def __init__(self, tree: AnnotatedTree) -> None:
        self.tree = tree
        self.solver = Solver(tree.sentence.tokens, tree.grammar.distributive)
        self.structures: list[Any] = []
        self.heads: list[FStructure] = []
        self.catch_all = 0
        self.all_attached = True
        self.gapped = False

    def words(self) -> Iterator[FStructure]:
        """The f-structure of each word that contributes."""
        for f, node in zip(self.structures, self.tree.sentence.nodes, strict=True):
            if node.overt and f is not None:
                yield self.solver.find(f)

    def remove(self, attribute: str) -> None:
        """Take an attribute out of every node's f-structure."""
        for f in self.structures:
            values: dict[str, Any] | None = f
            if values is not None and attribute in values:
                del values[attribute]

    def fragments(self, root: FStructure) -> list[FStructure]:
        """The largest f-structures with words that ``root`` does not reach."""
        found: list[FStructure] = []
        reached = set(walk([root]))
        for f in self.words():
            if f not in reached:
                inside = set(walk([f]))
                found = [g for g in found if g not in inside] + [f]
                reached |= inside
        return found

    def _build(self) -> bool:
        """Find the f-structure of each node, and whether every phrase holds all its daughters.

        A head simply lends its f-structure to its mother, and a free attribute is simply set.
        All other equations go to the solver, top down, which spares it most merging.
        """
        solver, heads, structures = self.solver, self.heads, self.structures
        holders, structure = solver.holders, FStructure
        stack: list[Any] = []
        loose: list[FStructure] = []
        deferred: list[tuple[Any, Any, Any]] = []
        token = 0
        positions = self.tree.sentence.positions
        f: Any
        for item in self.tree.items:
            if isinstance(item, Entry):
                values = item.values
                if item.overt:
                    token += 1
                if values is None:
                    f = None
                else:
                    f = structure(values)
                    if not item.overt:
                        f.token = 0
                    else:
                        f.token = token if positions is None else positions[token - 1]
                    if item.pred is not None:
                        f["pred"] = item.pred
                        if item.listed:
                            heads.append(f)
                stack.append(f)
            elif item.arity == 1 and not item.head:
                f = stack[-1]
            else:
                first = len(stack) - item.arity
                head = item.head
                f = stack[first + head] if head >= 0 else FStructure.new() if head == NEW else None
                for step in item.direct:
                    up: dict[str, Any] = f
                    down: dict[str, Any] = stack[first + step.at]
                    name = step.attribute
                    if name not in up:
                        up[name] = [down] if step.member else down
                    elif step.member and isinstance(members := up[name], list):
                        members.append(down)
                    else:
                        deferred.append((step.equation, f, stack[first + step.at]))
                    if "pred" not in down:
                        holders.append(f)
                if item.special:
                    for step in item.others:
                        host = f if step.host == NEW else stack[first + step.host]
                        deferred.append((step.equation, host, stack[first + step.at]))
                    for at in item.loose:
                        loose.append(stack[first + at])
                    if item.coordinates:
                        solver.coordinations.append(f)
                    self.catch_all += item.catch_all
                stack[first] = f
                while len(stack) > first + 1:
                    stack.pop()
            structures.append(f)
        if positions is not None:
            heads.sort(key=_TOKEN)
        for antecedent, trace in self.tree.links.shared:
            if structures[antecedent] is not None and structures[trace] is not None:
                solver.unify(structures[antecedent], structures[trace], "index")
        while deferred:
            equation, mother, daughter = deferred.pop()
            solver.add(equation, mother, daughter)
        # An unattached trace is empty, and so has no word to lose.
        return not loose or not any(f or f.token for f in loose)

    def _fill_gaps(self) -> None:
        find, structures = self.solver.find, self.structures
        correlates = {
            find(structures[remnant]): find(structures[correlate])
            for remnant, correlate in self.tree.links.parallel
        }
        copies = list(fill_gaps([find(f) for f in self.solver.coordinations], correlates))
        if copies:
            self.heads += [f for f in copies if f.token and "pred" in f and f["pred"].pos]
            self.heads.sort(key=_TOKEN)
            self.gapped = True
