"""A solved sentence, and the means by which a grammar completes it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Literal

from lfgcore.annotation.engine.annotator import AnnotatedTree
from lfgcore.annotation.engine.solving import solve_tree
from lfgcore.fstructure.clashes import Clash
from lfgcore.fstructure.values import FStructure, Pred, walk

_PRO = Pred("pro", category="n")


class Analysis:
    """The f-structure of one sentence, as ``Grammar.complete`` and the passes are given it.

    ``Analysis(annotator.annotate(sentence))`` makes one; ``Grammar`` has an example.
    ``learned`` is from ``Modes.conclude``. Unless ``guesses_gaps`` is set, a model will find the
    gap of each ``topic``, ``topicrel`` and ``focus``, and the grammar should leave them.

    - ``root``: the f-structure of the sentence.
    - ``heads``: those of the words that enter the lexicon, in the order of the sentence.
    - ``verbs``: the heads of class V. ``predicates``: those, and the other heads that have a
      ``subj``. The passes work on these two lists, and ``complete`` may change them.
    - ``fragments``: the f-structures with words that ``root`` does not reach.
    - ``catch_all``: how many daughters became adjuncts for want of a better rule.
    - ``notes``: what was added after solving.
    """

    __slots__ = (
        "_rating",
        "_solution",
        "catch_all",
        "fragments",
        "guesses_gaps",
        "heads",
        "learned",
        "notes",
        "predicates",
        "root",
        "solver",
        "tree",
        "verbs",
    )

    def __init__(
        self, tree: AnnotatedTree, learned: frozenset[Any] = frozenset(), guesses_gaps: bool = True
    ) -> None:
        self.tree = tree
        self.learned = learned
        self._rating: Any = None
        """If one of our parsers made the tree: a ``Rater``, and the parser's doubts."""
        self.guesses_gaps = guesses_gaps
        self._solution = solve_tree(tree)
        solution = self._solution
        self.solver = solution.solver
        self.heads = solution.heads
        self.catch_all = solution.catch_all
        self.notes = ["gapping"] if solution.gapped else []
        root = self.structure(-1)
        self.root: FStructure = FStructure.new() if root is None else root
        self.verbs: list[FStructure] = []
        self.predicates: list[FStructure] = []
        self.fragments: list[FStructure] = []
        self._finish()

    def _finish(self) -> None:
        """Let the grammar complete the f-structure, and tidy up after it."""
        solution, solver, grammar = self._solution, self.solver, self.tree.grammar
        if not solver.clashes:
            for f in self.heads:
                pred: Any = f.get("pred")
                if pred.pos == "V":
                    self.verbs.append(f)
                    self.predicates.append(f)
                elif "subj" in f:
                    self.predicates.append(f)
            grammar._finish(self)
        for name in grammar.scaffolding:
            solution.remove(name)
        if self.notes:
            solver.holders += walk([self.root, *self.words()])
            solver.resolve()
            self.root = solver.find(self.root)
        if self.notes or not solution.all_attached:
            self.fragments = solution.fragments(self.root)

    @property
    def status(self) -> Literal["connected", "fragments", "clash"]:
        """``connected`` if one f-structure holds every word and has no clash."""
        return "clash" if self.solver.clashes else "fragments" if self.fragments else "connected"

    @property
    def clashes(self) -> list[Clash]:
        """Each attribute that was given two values."""
        return self.solver.clashes

    def note(self, what: str) -> None:
        """Say that the f-structure has changed shape, and why. ``coverage`` counts the notes.

        Call it after unifying or removing f-structures: references are then brought up to date,
        and the sentence is checked for fragments again.
        """
        self.notes.append(what)

    def words(self) -> Iterator[FStructure]:
        """The f-structure of each word that contributes, whether or not it enters the lexicon."""
        return self._solution.words()

    def coordinations(self) -> list[FStructure]:
        """The coordinate structures, inner ones first."""
        return [self.solver.find(f) for f in self.solver.coordinations]

    def structure(self, at: int) -> FStructure | None:
        """The f-structure of the sentence's node at ``at``; None if the node is silent."""
        f = self._solution.structures[at]
        found: FStructure | None = None if f is None else self.solver.find(f)
        return found

    def value(self, f: FStructure, attribute: str) -> Any:
        """Like ``f.get(attribute)``, but up to date even after ``unify`` or ``control``."""
        return self.solver.find(f.get(attribute))

    def unify(self, f: FStructure, attribute: str, value: Any) -> None:
        """Add the equation ``f.attribute = value``. A list is added to the set that is there."""
        self.solver.set(f, attribute, value)

    def supply(self, f: FStructure, function: str = "subj") -> FStructure:
        """The value of a function of ``f``: a silent pronoun, unless a word has filled it."""
        value = f.get(function)
        if value is None:
            value = f[function] = FStructure.new()
        found: FStructure = value if "pred" in value else self.solver.find(value)
        if "pred" not in found and "coord" not in found:
            found["pred"] = _PRO
            found["pron_type"] = "null"
        return found

    def subject(self, f: FStructure) -> FStructure | None:
        """The subject of ``f``, if it has been given a pred or conjuncts; otherwise None."""
        found: FStructure | None = self.solver.find(f.get("subj"))
        return found if found is not None and ("pred" in found or "coord" in found) else None

    def control(self, f: FStructure, controller: FStructure) -> None:
        """Make ``controller`` the subject of each conjunct of ``f`` that still has none."""
        for conjunct in f.conjuncts():
            if conjunct is not controller and self.subject(conjunct) is None:
                self.solver.set(conjunct, "subj", controller)
                if conjunct["subj"] is not controller:  # it shared an empty one with verbs below
                    self.note("subject of a verb group")

    def add_auxiliary(self, token: int, lemma: str, verb: FStructure) -> None:
        """Give an entry to an auxiliary that only adds features to the f-structure of its verb.

        Its frame is that of any auxiliary: the verb's subject, and the verb as its ``xcomp``.
        """
        if all(f.token != token for f in self.heads):
            f = FStructure.new(token, pred=Pred(lemma, lemma, "V"), auxiliary_verb="+", xcomp=verb)
            if "subj" in verb:
                f["subj"] = verb["subj"]
            self.heads = sorted([*self.heads, f], key=lambda head: head.token)

    def promote(self, f: FStructure, adjunct: FStructure, function: str) -> None:
        """Make one of the adjuncts of ``f`` an argument, with a function that is still free."""
        f[function] = adjunct
        if others := [other for other in f.pop("adjunct") if other is not adjunct]:
            f["adjunct"] = others

    def leave_out(self, f: FStructure) -> None:
        """Keep a word out of the lexicon, as a filler or a false start. Its f-structure stays."""
        self.heads = [head for head in self.heads if head is not f]

    def quote(self, verb: FStructure) -> None:
        """Give a bare verb a silent ``comp``: in "…, she said, …", what was said is understood."""
        if verb.keys().isdisjoint(("obj", "obl", "comp", "xcomp", "passive")):
            self.supply(verb, "comp")
            self.note("complement of an aside")
