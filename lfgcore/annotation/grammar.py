"""What a language tells the annotation engine."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from lfgcore.annotation.coordination import Coordination
from lfgcore.annotation.entries import Entry
from lfgcore.annotation.matrices import Matrix
from lfgcore.fstructure.solver import DISTRIBUTIVE
from lfgcore.fstructure.values import GOVERNABLE, FStructure
from lfgcore.trees.heads import HeadRules
from lfgcore.trees.sentence import Label, Node, Sentence
from lfgcore.trees.symbols import Symbol

if TYPE_CHECKING:
    from lfgcore.annotation.analysis import Analysis


class LocalTree(NamedTuple):
    """An annotated phrase, for ``Grammar.features``."""

    mother: Symbol
    daughters: list[Symbol]
    """Without the silent ones."""
    heads: list[Symbol]
    """The head, or the conjuncts; empty if the phrase has neither."""
    filled: set[str]
    """The single-valued attributes that the phrase has so far."""


class Grammar(ABC):
    """Rule tables, and a few methods for what tables cannot say.

    Rules see only symbols: a phrase's category and its daughters. Whatever a rule needs to know
    about the inside of a daughter, ``features`` passes up; a phrase's own tags are seen only from
    above. So the methods run once for each distinct word or local tree, and must depend on nothing
    but their arguments.

    The engine adds features of its own:

    - ``silent``: the node has no f-structure, as with punctuation.
    - ``has_obj`` and so on, for each ``tracked`` attribute that the node already has.
    - ``bound`` on a trace with an antecedent, and ``linked`` on that antecedent; also ``moved``
      if the trace matches ``displacing``.
    - ``remnant`` on what is left in a gapped conjunct.
    - ``coordinator`` on a conjunction between conjuncts.
    """

    heads: HeadRules
    matrices: Sequence[Matrix]
    """Tried in order. A daughter that none covers becomes an adjunct, and that is counted."""
    coordination: Coordination | None = None
    distributive: frozenset[str] = DISTRIBUTIVE
    scaffolding: tuple[str, ...] = ()
    """Attributes of a node that only pass a value between rules, and go after ``complete``."""
    displacing: str = ""
    """Pattern of the traces whose antecedent has its function only where the trace is."""
    inventory: frozenset[str] = frozenset()
    """The scheme's categories and, if they are to be checked too, its function tags as ``+TAG``."""
    inward: frozenset[str] = frozenset()
    """The tags of a phrase that its own rules see too. Each makes for more distinct rules."""
    skipped: frozenset[str] = frozenset()
    """Categories whose words contribute nothing, such as speech repairs."""

    @abstractmethod
    def entry(self, leaf: Node, category: str | None = None) -> Entry:
        """The lexical entry of a leaf; as a word of ``category`` if ``refine`` changed that."""

    def prepare(self, sentence: Sentence) -> Sentence:
        """The tree to annotate, if it is not quite the one that was read."""
        return sentence

    def unknown(self, node: Node) -> list[str]:
        """What the node's label has that the scheme does not. A run counts and reports these."""
        label, known = node.label, self.inventory
        found = [] if label.category in known or label.category == "ROOT" else [label.category]
        if label.tags and any(name.startswith("+") for name in known):
            found += [f"-{tag}" for tag in sorted(label.tags) if f"+{tag}" not in known]
        return found if known and (node.arity or node.overt) else []

    def symbol(self, label: Label) -> Symbol:
        return Symbol(label.category, label.tags)

    def refine(self, mother: Symbol, daughters: Sequence[Symbol]) -> Sequence[Symbol]:
        """The daughters, as their sisters show them to be.

        A daughter that is given a new category is annotated again as one of that category.
        """
        return daughters

    def features(self, tree: LocalTree) -> Iterable[str]:
        """What rules further up may know about this phrase, besides its own tags."""
        return ()

    def simplify(self, symbol: Symbol) -> Symbol:
        """A phrase with tags, less the features that they make idle. It is only for speed."""
        return symbol

    def tracked(self, category: str) -> Iterable[str]:
        """The single-valued attributes that a phrase of this category passes up as ``has_…``.

        They keep rules further up from filling them again. Fewer make for fewer distinct rules.
        """
        return GOVERNABLE

    def complete(self, analysis: Analysis) -> None:  # noqa: B027
        """Add to a solved f-structure what no single local tree shows."""

    def clause_type(self, f: FStructure) -> str:
        """The kind of clause that an argument is, for detailed frames; "" if it is none."""
        return ""

    def marker(self, f: FStructure) -> str:
        """The word that an oblique or particle carries in a frame."""
        return str(f.get("pform") or f.lemma)
