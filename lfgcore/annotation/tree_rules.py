"""The part of a grammar that the engine applies to trees."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

from lfgcore.annotation.coordination import Coordination
from lfgcore.annotation.entries import Entry
from lfgcore.annotation.matrices import Matrix
from lfgcore.fstructure.solver import DISTRIBUTIVE
from lfgcore.fstructure.values import GOVERNABLE, FStructure
from lfgcore.trees.heads import HeadRules
from lfgcore.trees.labels import Label
from lfgcore.trees.sentence import Node, Sentence
from lfgcore.trees.symbols import Symbol


class LocalTree(NamedTuple):
    """A phrase that has just been annotated, as ``Grammar.features`` is given it.

    ``mother`` is its symbol, and ``daughters`` are those of its daughters that are not silent.
    ``heads`` holds the head, or the conjuncts, or nothing. ``filled`` names the single-valued
    attributes that the phrase has so far.
    """

    mother: Symbol
    daughters: list[Symbol]
    heads: list[Symbol]
    filled: set[str]


class TreeRules(ABC):
    """The rule tables of a ``Grammar``, and its methods that see one word or phrase at a time."""

    heads: HeadRules
    """Which daughter of each phrase is its head."""
    matrices: Sequence[Matrix]
    """Tried in order. A daughter that none covers becomes an adjunct, and that is counted."""
    coordination: Coordination | None = None
    """Which daughters can be conjuncts."""
    distributive: frozenset[str] = DISTRIBUTIVE
    """The attributes that, said of a coordination, hold of each conjunct."""
    scaffolding: tuple[str, ...] = ()
    """Attributes of a node that only pass a value between rules, and go after the passes."""
    displacing: str = ""
    """Pattern of the traces whose antecedent has its function only where the trace is."""
    inventory: frozenset[str] = frozenset()
    """The scheme's word tags and phrase categories. Function tags, as ``+SBJ``, are optional."""
    verb_phrases: frozenset[str] = frozenset()
    """The categories that hold a verb. ``extract`` refuses a file in which they have none."""
    inward: frozenset[str] = frozenset()
    """The tags of a phrase that its own rules see too. Each makes for more distinct rules."""
    skipped: frozenset[str] = frozenset()
    """Categories whose words contribute nothing, such as speech repairs."""
    purpose_clauses: Mapping[str, str] = MappingProxyType({})
    """Each ``clause_type`` that may be an ``xcomp`` or an adjunct, and the word that marks it.

    The oblique classifier can tell the two apart: "tried to read", but "paused to read". It leaves
    alone a clause with the attribute ``settled``.
    """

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
        """How rules see a phrase with this label: by default, its category and function tags."""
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

    @abstractmethod
    def _finish(self, analysis: Any) -> None:
        """The work on a solved ``Analysis``, which ``Grammar`` describes."""

    def clause_type(self, f: FStructure) -> str:
        """The kind of clause that an argument is, for detailed frames; "" if it is none."""
        return ""

    def doubtful(self, f: FStructure) -> str:
        """A name for the form of a clause or noun phrase, if it may be an argument or an adjunct.

        The oblique classifier then decides: "asked when it ends", but "cried when it ended"; and
        "spent a week", but "stayed a week". For any other, it is "". The name is a word that often
        opens such an argument, perhaps with a kind after it: ``when``, ``the+time``.
        """
        return ""

    def marker(self, f: FStructure) -> str:
        """The word that an oblique or particle carries in a frame."""
        return str(f.get("pform") or f.lemma)
