"""The grammar that all dependency trees share, as the engine wants it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache

from lfgcore.annotation import Analysis, Entry, Grammar, LocalTree
from lfgcore.dependencies import completion, macros
from lfgcore.dependencies.annotation import COORDINATION, HEADS, MATRICES
from lfgcore.dependencies.relations import RELATIONS, UPOS, relation
from lfgcore.dependencies.rules import DependencyRules
from lfgcore.dependencies.subtypes import is_unknown
from lfgcore.fstructure import FStructure
from lfgcore.trees import Label, Node, Symbol

_SUBTYPES = frozenset("pass agent arg prt poss relcl impers pv sel mod theta".split())
_PHRASES = ("VP", "NP", "AP", "ADVP", "PP", "COP", "CO")
_KNOWN = frozenset((*UPOS, "SPACE", *_PHRASES))
_FRONTED = frozenset(("rel", "int"))
_HEAD_OF = {"PP": "ADP", "COP": "copula", "AP": "ADJ"}


@cache
def _roles(tags: frozenset[str]) -> frozenset[str]:
    found = set()
    for tag in tags:
        base, subtype = relation(tag)
        found.add(tag if tag == "HD" else base)
        if subtype in _SUBTYPES and not is_unknown(tag) and (base, subtype) != ("nmod", "agent"):
            found.add(subtype)
        elif base in ("obl", "expl") and (not subtype or is_unknown(tag)):
            found.add("plain")
    return frozenset(found)


def _is_shared_subject(daughter: Symbol) -> bool:
    return "trace" in daughter.features and not daughter.features.isdisjoint(("nsubj", "csubj"))


class DependencyGrammar(Grammar):
    """In one mode, with one language's rules. ``Grammar`` explains the methods."""

    heads = HEADS
    matrices = MATRICES
    coordination = COORDINATION

    def __init__(self, mode: str, rules: DependencyRules) -> None:
        self._mode, self._rules = mode, rules
        self.passes = completion.passes(rules)

    def entry(self, leaf: Node, category: str | None = None) -> Entry:
        return macros.entry(leaf, category, _roles(leaf.label.tags))

    def unknown(self, node: Node) -> list[str]:
        label = node.label
        found = [tag for tag in label.tags if relation(tag)[0] not in (*RELATIONS, "hd", "pred")]
        found += [f"-{tag}" for tag in label.tags if tag not in found and is_unknown(tag)]
        return found + [label.category] * (label.category not in _KNOWN and node.overt)

    def symbol(self, label: Label) -> Symbol:
        return Symbol(label.category, _roles(label.tags))

    def refine(self, mother: Symbol, daughters: Sequence[Symbol]) -> Sequence[Symbol]:
        """The head of a PP is an adposition, and so on, whatever its tag."""
        category = _HEAD_OF.get(mother.category)
        if category is None:
            return daughters
        return [
            Symbol(mother.category if d.category in _PHRASES else category, d.features)
            if "HD" in d.features
            else d
            for d in daughters
        ]

    def features(self, tree: LocalTree) -> Iterable[str]:
        category, head = tree.mother.category, tree.heads[0]
        if head.category == "TRACE":
            return ["trace"]
        if category in ("VP", "COP"):
            found = set(head.features & {"inf"})
        else:
            found = {name for d in tree.daughters if "acl" not in d.features for name in d.features}
            found &= _FRONTED | {"inf", "shared"} if category == "CO" else _FRONTED
        return found | {"shared" for d in tree.daughters if _is_shared_subject(d)}

    def tracked(self, category: str) -> Iterable[str]:
        return ("subj", "topicrel")

    def complete(self, analysis: Analysis) -> None:
        completion.complete(analysis, self._mode)
        self._rules.complete(analysis)

    def clause_type(self, f: FStructure) -> str:
        first = f.conjuncts()[0] if "coord" in f else f
        if "verbal" not in first:
            return ""
        opener = (
            "wh" if "focus" in first else "_".join(m.lemma for m in first.get("marker", ())[:1])
        )
        form = str((first.get("auxiliary") or [first])[0].get("vform", ""))
        kind = "_".join(filter(None, (opener, form if form != "fin" or not opener else "")))
        return self._rules.clause_types.get(kind, kind or "fin")

    def marker(self, f: FStructure) -> str:
        return completion.marker(f)
