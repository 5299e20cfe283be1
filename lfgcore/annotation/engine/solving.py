"""The equations of an annotated tree, solved: an f-structure for each node."""

from __future__ import annotations

from collections.abc import Iterator
from operator import attrgetter
from typing import Any

from lfgcore import native
from lfgcore.annotation.engine.annotator import AnnotatedTree
from lfgcore.annotation.engine.gapping import fill_gaps
from lfgcore.annotation.engine.plans import NEW, Plan
from lfgcore.annotation.entries import Entry
from lfgcore.fstructure.equations import Equation
from lfgcore.fstructure.solver import Solver
from lfgcore.fstructure.values import FStructure, structures_in, walk

_TOKEN = attrgetter("token")


def solve_tree(tree: AnnotatedTree) -> Solution:
    """All that follows from the equations alone."""
    solution = Solution(tree)
    solution._build()
    solution._unify()
    if not solution.solver.clashes and solution._has_gaps():
        solution._fill_gaps()
    return solution


class Solution:
    """``structures`` runs parallel to the nodes, and ``heads`` are those of the listed words."""

    def __init__(self, tree: AnnotatedTree) -> None:
        self.tree = tree
        self.solver = Solver(tree.sentence.tokens, tree.grammar.distributive)
        self.structures: list[Any] = []
        self.heads: list[FStructure] = []
        self.catch_all = 0
        self.all_attached = True
        self.gapped = False
        self._made: list[FStructure] = []
        """Those of ``structures``, once each."""
        self._loose: list[FStructure] = []
        """Daughters that their phrase may not reach."""
        self._deferred: list[tuple[Equation, FStructure, FStructure]] = []

    def words(self) -> Iterator[FStructure]:
        """The f-structure of each word that contributes."""
        for f, node in zip(self.structures, self.tree.sentence.nodes, strict=True):
            if node.overt and f is not None:
                yield self.solver.find(f)

    def remove(self, attribute: str) -> None:
        """Take an attribute out of every node's f-structure."""
        for f in self._made:
            if attribute in f:
                del f[attribute]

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

    def _build(self) -> None:
        """Find the f-structure of each node, bottom up."""
        items = self.tree.items
        self.structures = [None] * len(items)
        stack: list[Any] = [None] * len(items)
        top = token = 0
        positions = self.tree.sentence.positions
        f: Any
        for at, item in enumerate(items):
            if isinstance(item, Entry):
                entry, f = item, None
                token += entry.overt
                if entry.values is not None:
                    f = self._new(entry.values, token if entry.overt else 0)
                    if positions is not None and entry.overt:
                        f.token = positions[token - 1]
                    if entry.pred is not None:
                        f["pred"] = entry.pred
                        if entry.listed:
                            self.heads.append(f)
            else:
                plan = item
                top -= plan.arity
                f = self._phrase(plan, stack, top)
            stack[top] = self.structures[at] = f
            top += 1
        if positions is not None:
            self.heads.sort(key=_TOKEN)

    def _new(self, values: dict[str, str], token: int) -> FStructure:
        f = FStructure.__new__(FStructure)
        native.update(f, values)
        f.token = token
        self._made.append(f)
        return f

    def _phrase(self, plan: Plan, stack: list[Any], first: int) -> Any:
        """The f-structure of a phrase, whose daughters' are on the stack from ``first`` on.

        A head simply lends its f-structure to its mother, and a free attribute is simply set.
        All other equations wait for the solver.
        """
        if plan.head >= 0:
            f = stack[first + plan.head]
        elif plan.head == NEW:
            f = self._new({}, 0)
        else:
            return None
        for step in plan.direct:
            down = stack[first + step.at]
            held = f.get(step.attribute)
            if held is None:
                f[step.attribute] = [down] if step.member else down
            elif step.member and isinstance(held, list):
                held.append(down)
            else:
                self._deferred.append((step.equation, f, down))
            if "pred" not in down:
                self.solver.holders.append(f)
        if plan.special:
            for step in plan.others:
                host = f if step.host < 0 else stack[first + step.host]
                self._deferred.append((step.equation, host, stack[first + step.at]))
            for at in plan.loose:
                self._loose.append(stack[first + at])
            if plan.coordinates:
                self.solver.coordinations.append(f)
            self.catch_all += plan.catch_all
        return f

    def _unify(self) -> None:
        """Give the solver its equations top down, which spares it most merging."""
        solver, structures = self.solver, self.structures
        for antecedent, trace in self.tree.links.shared:
            if structures[antecedent] is not None and structures[trace] is not None:
                solver.unify(structures[antecedent], structures[trace], "index")
        while self._deferred:
            equation, mother, daughter = self._deferred.pop()
            solver.add(equation, mother, daughter)
        for f in self._loose:
            if f or f.token:  # an unattached trace is empty, and so has no word to lose
                self.all_attached = False
        solver.settle()

    def _has_gaps(self) -> bool:
        for made in self.solver.coordinations:
            whole = self.solver.find(made)
            for f in structures_in(whole.get("coord")):
                if "pred" not in f and "coord" not in f:
                    return True
        return False

    def _fill_gaps(self) -> None:
        solver, structures = self.solver, self.structures
        correlates = {
            solver.find(structures[remnant]): solver.find(structures[correlate])
            for remnant, correlate in self.tree.links.parallel
        }
        copies = list(fill_gaps([solver.find(f) for f in solver.coordinations], correlates))
        if copies:
            self.heads += [f for f in copies if f.token and "pred" in f and f["pred"].pos]
            self.heads.sort(key=_TOKEN)
            self.gapped = True
