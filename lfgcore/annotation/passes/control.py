"""Control: an argument of one predicate is the unexpressed subject of another."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from lfgcore.annotation.analysis import Analysis
from lfgcore.fstructure.values import FStructure


class Control:
    """A pass that gives each ``xcomp`` a subject: the object above it, or else the subject.

    So *her* goes in "asked her to go", and *we* in "we tried to go". An ``xcomp`` that has a
    subject keeps it, and one with the attribute ``closed`` gets none.

    ``objects`` are the functions that can control, the likeliest first. After the lemmas in
    ``by_subject``, such as *promise*, the subject controls even past an object. After those in
    ``never`` it does not control. In a passive only the subject controls, unless
    ``objects_of_passives`` is set. Predicates are taken from the top down, so that a controller is
    known in time; with ``in_word_order``, as they stand in the sentence.

    Where a language has more to say, override ``controller`` or ``link``.

    >>> from lfgcore.annotation import Annotator, Entry, Grammar, Macro, Matrix
    >>> from lfgcore.trees import BracketReader, HeadRules, Symbol
    >>> class Tiny(Grammar):
    ...     heads = HeadRules({"*": "first V"})
    ...     matrices = [Matrix("*", left={"N": "↑subj=↓"}, right={"N": "↑obj=↓", "V": "↑xcomp=↓"})]
    ...     passes = [Control(by_subject={"promise"})]
    ...     def entry(self, leaf, category=None):
    ...         tag = leaf.label.category
    ...         return Entry(Symbol(tag), Macro("↑pred = %lemma", tag), leaf.word)
    >>> for verb in ("ask", "promise"):
    ...     tree = BracketReader().parse(f"(S (N we) (V {verb}) (N Ida) (V go))")
    ...     print(Analysis(Annotator(Tiny()).annotate(tree)).root["xcomp"]["subj"].lemma)
    Ida
    we
    """

    def __init__(
        self,
        by_subject: Collection[str] = (),
        *,
        never: Collection[str] = (),
        objects: str = "obj obj2",
        objects_of_passives: bool = False,
        in_word_order: bool = False,
    ) -> None:
        self._by_subject = by_subject
        self._never = never
        self._objects = objects.split()
        self._objects_of_passives = objects_of_passives
        self._in_word_order = in_word_order

    def __call__(self, analysis: Analysis) -> None:
        for f in analysis.predicates if self._in_word_order else _top_down(analysis):
            self.link(analysis, f)

    def link(self, analysis: Analysis, f: FStructure) -> None:
        """The work for one predicate, which may have no ``xcomp``."""
        below = f.get("xcomp")
        if below is None or below.pop("closed", None):
            return
        if (controller := self.controller(analysis, f)) is not None:
            analysis.control(below, controller)

    def controller(self, analysis: Analysis, f: FStructure) -> FStructure | None:
        """The argument of ``f`` that is the subject of its ``xcomp``, if one is."""
        if function := next(self.controlling_objects(f), ""):
            return analysis.supply(f, function)
        if "impersonal" in f and "subj" not in f:
            return None
        return None if f.lemma in self._never and "passive" not in f else analysis.supply(f)

    def controlling_objects(self, f: FStructure) -> Iterator[str]:
        """The functions of ``f`` that come before its subject as controllers."""
        if f.lemma not in self._by_subject and (self._objects_of_passives or "passive" not in f):
            yield from (function for function in self._objects if function in f)


def _top_down(analysis: Analysis) -> Iterator[FStructure]:
    """Each predicate before those of its ``xcomp``, which are looked up only after its turn."""
    done: set[FStructure] = set()
    below = {g for verb in analysis.verbs if "xcomp" in verb for g in verb["xcomp"].conjuncts()}
    queue = [f for f in analysis.predicates if f not in below]
    for f in queue:
        if f not in done:
            done.add(f)
            yield f
            if "xcomp" in f:
                queue += [g for g in f["xcomp"].conjuncts() if "subj" in g or g in analysis.verbs]


class AdjunctControl:
    """A pass that gives the subject of a clause to its adjuncts with the attribute ``controlled``.

    With the row ``"↓ ∈ ↑adjunct, ↓controlled = +"``, in "she left, smiling" it is she who smiles.
    """

    def __call__(self, analysis: Analysis) -> None:
        for clause in dict.fromkeys((*analysis.coordinations(), *analysis.verbs)):
            for adjunct in clause.get("adjunct", ()):
                if adjunct.pop("controlled", None):
                    analysis.control(adjunct, analysis.supply(clause.conjuncts()[0]))
