"""What a language tells the annotation engine."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from lfgcore.annotation.analysis import Analysis
from lfgcore.annotation.tree_rules import TreeRules


class Grammar(TreeRules):
    """A language's rule tables, a few methods for what tables cannot say, and its passes.

    A subclass must set ``heads`` and ``matrices``, and write ``entry``.

    Rules see only symbols: a phrase's category and its daughters. Whatever a rule needs to know
    about the inside of a daughter, ``features`` passes up; a phrase's own tags are seen only from
    above. So all methods but ``prepare`` and ``complete`` run once for each distinct word or local
    tree, and must depend on nothing but their arguments.

    The engine adds features of its own:

    - ``silent``: the node has no f-structure, as with punctuation.
    - ``has_obj`` and so on, for each ``tracked`` attribute that the node already has.
    - ``bound`` on a trace with an antecedent, and ``linked`` on that antecedent; also ``moved``
      if the trace matches ``displacing``.
    - ``remnant`` on what is left in a gapped conjunct.
    - ``coordinator`` on a conjunction between conjuncts.

    >>> from lfgcore.annotation import Annotator, Entry, Macro, Matrix, SilentSubjects
    >>> from lfgcore.trees import BracketReader, HeadRules, Symbol
    >>> class Tiny(Grammar):
    ...     heads = HeadRules({"S": "first V"})
    ...     matrices = [Matrix("S", left={"N": "↑subj = ↓"}, right={"N": "↑obj = ↓"})]
    ...     passes = [SilentSubjects()]
    ...     def entry(self, leaf, category=None):
    ...         tag = leaf.label.category
    ...         return Entry(Symbol(tag), Macro("↑pred = %lemma", tag), leaf.word)
    >>> tree = BracketReader().parse("(S (V hunt) (N mice))")
    >>> f = Analysis(Annotator(Tiny()).annotate(tree)).root
    >>> f["subj"]["pred"], f["pred"], f["obj"]["pred"]
    ('pro', 'hunt', 'mice')
    """

    passes: Sequence[Callable[[Analysis], None]] = ()
    """What is done to each solved f-structure, in order, after ``complete``.

    Those of ``lfgcore.annotation``, such as ``Control``, can stand beside your own functions.
    """

    def complete(self, analysis: Analysis) -> None:
        """Add to a solved f-structure what is peculiar to the language and no local tree shows.

        It runs before the ``passes``, and not at all if there was a clash.
        """

    def _finish(self, analysis: Analysis) -> None:
        self.complete(analysis)
        for run in self.passes:
            run(analysis)
