"""The Chinese grammar: the tables and functions of this package, as the engine wants them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from lfg_chinese_ctb import completion, context, features, words
from lfg_chinese_ctb.annotation import MATRICES
from lfg_chinese_ctb.heads import COORDINATION, HEADS
from lfgcore.annotation import Analysis, Entry, Grammar, LocalTree
from lfgcore.fstructure import GOVERNABLE, FStructure
from lfgcore.trees import Label, Node, Symbol

PHRASES = """
    ADJP ADVP CLP CP DNP DP DVP FRAG IP LCP LST NP PP PRN QP UCP VP WHNP WHPP
    VCD VCP VNV VPT VRD VSB INTJ FLR INC EMO OTH TYPO
""".split()
SKIPPED = ("DFL", "SKIP", "META", "IMG")
"""Repairs and markup, in the releases with speech and web text."""
FUNCTIONS = {
    **{tag: tag for tag in "SBJ OBJ IO PRD TPC FOC LGS APP VOC".split()},
    **dict.fromkeys("ADV BNF CND DIR EXT IJ LOC MNR PRP TMP".split(), "ADV"),
    **dict.fromkeys("HLN IMP PN Q SHORT TTL WH".split(), ""),
}
_CLAUSAL = (*GOVERNABLE, "aspect", "coord_form", "topic", "focus", "topicrel", "gap")
_TRACKED = {
    **dict.fromkeys(("NP", "DP", "QP"), ("poss", "spec.det", "spec.quant", "classifier")),
    **dict.fromkeys(("BAP", "BEIP"), ("displaced", "patient")),
}


def _functions(label: Label) -> frozenset[str]:
    found = {FUNCTIONS[tag] for tag in label.tags if FUNCTIONS.get(tag)}
    return frozenset(found | {"tagged"} if found else found)


class Chinese(Grammar):
    heads = HEADS
    matrices = MATRICES
    coordination = COORDINATION
    passes = completion.PASSES
    distributive = Grammar.distributive | {"host"}
    scaffolding = ("host",)
    skipped = frozenset(SKIPPED)
    verb_phrases = frozenset(("VP",))
    inventory = frozenset((*PHRASES, *SKIPPED, *words.TAGS, "PU", *(f"+{t}" for t in FUNCTIONS)))

    def entry(self, leaf: Node, category: str | None = None) -> Entry:
        return words.entry(leaf, category, _functions(leaf.label))

    def symbol(self, label: Label) -> Symbol:
        category = "FRAG" if label.category in ("OTH", "TYPO") else label.category
        return Symbol(category, _functions(label))

    def refine(self, mother: Symbol, daughters: Sequence[Symbol]) -> Sequence[Symbol]:
        return context.refine(mother, daughters)

    def features(self, tree: LocalTree) -> Iterable[str]:
        return features.features(tree)

    def tracked(self, category: str) -> Iterable[str]:
        return (*_CLAUSAL, *_TRACKED.get(category, ()))

    def complete(self, analysis: Analysis) -> None:
        completion.complete(analysis)

    def clause_type(self, f: FStructure) -> str:
        return "clause" if "vtype" in f.conjuncts()[0] else ""
