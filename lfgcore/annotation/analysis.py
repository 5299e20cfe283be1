"""Equations to f-structure, for a whole annotated tree."""

from __future__ import annotations

from collections.abc import Iterator
from operator import attrgetter
from typing import Any, Literal

from lfgcore.annotation.annotator import AnnotatedTree
from lfgcore.annotation.entries import Entry
from lfgcore.annotation.gapping import fill_gaps
from lfgcore.annotation.rules import NEW
from lfgcore.fstructure.solver import Solver
from lfgcore.fstructure.values import FStructure, Pred, walk

_TOKEN = attrgetter("token")
_PRO = Pred("pro", category="n")


class Analysis:
    """A solved sentence.

    ``heads`` are the f-structures of the words that enter the lexicon. ``fragments`` are those
    with words that ``root`` does not reach. ``catch_all`` counts the daughters that no rule
    covered, and ``notes`` names what was added after solving.
    ``learned`` is from ``Modes.conclude``. Unless ``guesses_gaps`` is set, a model will find the
    gap of each ``topic``, ``topicrel`` and ``focus``, and ``Grammar.complete`` should leave them.
    """

    __slots__ = (
        "_structures",
        "catch_all",
        "fragments",
        "guesses_gaps",
        "heads",
        "learned",
        "notes",
        "root",
        "solver",
        "tree",
    )

    def __init__(
        self, tree: AnnotatedTree, learned: frozenset[Any] = frozenset(), guesses_gaps: bool = True
    ) -> None:
        self.guesses_gaps = guesses_gaps
        self.tree = tree
        self.learned = learned
        self.solver = solver = Solver(tree.sentence.tokens, tree.grammar.distributive)
        self.heads: list[FStructure] = []
        self.fragments: list[FStructure] = []
        self.notes: list[str] = []
        self.catch_all = 0
        self._structures: list[Any] = []
        all_attached = self._solve()
        solver.settle()
        root = self._structures[-1]
        self.root: FStructure = FStructure.new() if root is None else solver.find(root)
        if not solver.clashes:
            if solver.coordinations:
                self._fill_gaps()
            tree.grammar.complete(self)
        for name in tree.grammar.scaffolding:
            self._remove(name)
        if self.notes:
            solver.holders += walk([self.root, *self.words()])
            solver.resolve()
            self.root = solver.find(self.root)
        if self.notes or not all_attached:
            self._find_fragments()

    @property
    def status(self) -> Literal["connected", "fragments", "clash"]:
        return "clash" if self.solver.clashes else "fragments" if self.fragments else "connected"

    def note(self, what: str) -> None:
        """For ``Grammar.complete``: say that the f-structure has changed shape, and why."""
        self.notes.append(what)

    def words(self) -> Iterator[FStructure]:
        """The f-structure of each word that contributes."""
        for f, node in zip(self._structures, self.tree.sentence.nodes, strict=True):
            if node.overt and f is not None:
                yield self.solver.find(f)

    def structure(self, at: int) -> FStructure | None:
        """The f-structure of the sentence's node at ``at``; None if the node is silent."""
        f = self._structures[at]
        found: FStructure | None = None if f is None else self.solver.find(f)
        return found

    def supply(self, f: FStructure, function: str = "subj") -> FStructure:
        """For ``Grammar.complete``: a function's value, which is a silent pronoun if no word's."""
        value = f.get(function)
        if value is None:
            value = f[function] = FStructure.new()
        found: FStructure = value if "pred" in value else self.solver.find(value)
        if "pred" not in found and "coord" not in found:
            found["pred"] = _PRO
            found["pron_type"] = "null"
        return found

    def subject(self, f: FStructure) -> FStructure | None:
        """For ``Grammar.complete``: the subject, if it has been given a pred or conjuncts."""
        found: FStructure | None = self.solver.find(f.get("subj"))
        return found if found is not None and ("pred" in found or "coord" in found) else None

    def control(self, f: FStructure, controller: FStructure) -> None:
        """For ``Grammar.complete``: give each conjunct that still lacks a subject this one."""
        for conjunct in f.conjuncts():
            if conjunct is not controller and self.subject(conjunct) is None:
                self.solver.set(conjunct, "subj", controller)
                if conjunct["subj"] is not controller:  # it shared an empty one with verbs below
                    self.note("subject of a verb group")

    def quote(self, verb: FStructure) -> None:
        """For ``Grammar.complete``: in "…, she said, …", what was said is understood."""
        if verb.keys().isdisjoint(("obj", "obl", "comp", "xcomp", "passive")):
            self.supply(verb, "comp")
            self.note("complement of an aside")

    def _solve(self) -> bool:
        """Find the f-structure of each node, and whether every phrase holds all its daughters.

        A head simply lends its f-structure to its mother, and a free attribute is simply set.
        All other equations go to the solver, top down, which spares it most merging.
        """
        solver, heads, structures = self.solver, self.heads, self._structures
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

    def _remove(self, attribute: str) -> None:
        for f in self._structures:
            values: dict[str, Any] | None = f
            if values is not None and attribute in values:
                del values[attribute]

    def _find_fragments(self) -> None:
        reached = set(walk([self.root]))
        for f in self.words():
            if f not in reached:
                inside = set(walk([f]))
                self.fragments = [g for g in self.fragments if g not in inside] + [f]
                reached |= inside

    def _fill_gaps(self) -> None:
        find, structures = self.solver.find, self._structures
        correlates = {
            find(structures[remnant]): find(structures[correlate])
            for remnant, correlate in self.tree.links.parallel
        }
        copies = list(fill_gaps([find(f) for f in self.solver.coordinations], correlates))
        if copies:
            self.heads += [f for f in copies if f.token and "pred" in f and f["pred"].pos]
            self.heads.sort(key=_TOKEN)
            self.note("gapping")
