"""The German grammar: the tables and functions of this package, as the engine wants them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from lfg_german_tiger import completion, features, traces, words
from lfg_german_tiger.annotation import MATRICES
from lfg_german_tiger.heads import COORDINATION, HEADS
from lfg_german_tiger.modes import NO_OP
from lfgcore.annotation import Analysis, Entry, Grammar, LocalTree
from lfgcore.fstructure import FStructure
from lfgcore.trees import Label, Node, Sentence, Symbol

_SAME_AS = {
    **dict.fromkeys(("PN", "MPN", "NM", "CH", "QL"), "NP"),
    **dict.fromkeys(("AA", "MTA"), "AP"),
    "VZ": "V",
    "VROOT": "ROOT",
}
_COORDINATED = {f"C{name}": name for name in ("S", "VP", "NP", "PP", "AP", "AVP")}
_COORDINATED |= {"CVZ": "V", "CAC": "P", "CCP": "AVP", "CO": "CO"}
_PHRASES = ("S", "VP", "NP", "PP", "AP", "AVP", "DL", "ISU")
_VERBAL = ("subj", "comp_form", "coord_form", "compare_form", "topicrel", "focus", "pred")
_TRACKED = {
    **dict.fromkeys(("S", "VP"), _VERBAL),
    "NP": ("subj", "poss", "spec.det", "spec.quant", "compare_form"),
    "ROOT": (),
}


class German(Grammar):
    heads = HEADS
    matrices = MATRICES
    coordination = COORDINATION
    verb_phrases = frozenset(("VP",))
    inventory = frozenset((*words.TAGS, *_SAME_AS, *_COORDINATED, *_PHRASES, "$.", "$,", "$(", "_"))
    inward = frozenset(("co",))
    distributive = Grammar.distributive | {"perf"}

    def __init__(self, mode: str) -> None:
        self.passes = completion.passes(marks_objects=mode != NO_OP)

    def prepare(self, sentence: Sentence) -> Sentence:
        return traces.with_copies(sentence)

    def entry(self, leaf: Node, category: str | None = None) -> Entry:
        return words.entry(leaf)

    def symbol(self, label: Label) -> Symbol:
        category, tags = label.category, label.tags | {"tagged"} if label.tags else label.tags
        if category in _COORDINATED:
            return Symbol(_COORDINATED[category], tags | {"co"})
        if category in words.TAGS:  # above the trace of a word
            category, own = words.TAGS[category][:2]
            return Symbol(category, tags.union(own.split()))
        return Symbol(_SAME_AS.get(category, category), tags)

    def refine(self, mother: Symbol, daughters: Sequence[Symbol]) -> Sequence[Symbol]:
        return features.refine(mother, daughters)

    def features(self, tree: LocalTree) -> Iterable[str]:
        return features.features(tree)

    def tracked(self, category: str) -> Iterable[str]:
        return _TRACKED.get(category, ("subj", "compare_form"))

    def complete(self, analysis: Analysis) -> None:
        completion.complete(analysis)

    def clause_type(self, f: FStructure) -> str:
        if "extraposed" in f:  # "es freut mich, dass …"
            f = f["extraposed"][0]
        first = f.conjuncts()[0] if "coord" in f else f
        if "vform" not in first:
            return ""
        if "zu" in first:
            return "zu_inf"
        return "wh" if "focus" in first else str(first.get("comp_form") or first["vform"])

    def marker(self, f: FStructure) -> str:
        """ "als" and "wie" are tagged as comparing particles, also where a verb selects them."""
        return str(f.get("pform") or f.get("compare_form") or "")
