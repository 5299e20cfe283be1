"""The Spanish grammar: the tables and functions of this package, as the engine wants them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import cache

from lfg_spanish_cast3lb import completion, context, features, words
from lfg_spanish_cast3lb.annotation import MATRICES
from lfg_spanish_cast3lb.heads import COORDINATION, HEADS
from lfgcore.annotation import Analysis, Entry, Grammar, LocalTree
from lfgcore.fstructure import FStructure
from lfgcore.trees import Label, Node, Symbol

# The category that rules see: the treebank's categories.
_CATEGORIES = {
    "S": "sentence",
    "gv": "grup.verb infinitiu gerundi participi",
    "sn": "snp sno snl snn sna snd relatiu numero data",
    "nom": "grup.nom",
    "sa": "s.a grup.a",
    "sadv": "grup.adv",
    "espec": "spec",
    "subord": "conj.subord conj",
    "se": "morf.pron morfema.pronominal morfema.verbal",
    "INC": "inc",
}
_SAME_AS = {name: ours for ours, names in _CATEGORIES.items() for name in names.split()}
_PHRASES = {*_CATEGORIES, *"ROOT sp marked prep coord neg interjeccio".split()}
_EAGLES = re.compile(r"[acdfinprsvwxyz][a-z\d]*|[FZ][a-z]*|[IWXY]")
_CLAUSES = {"R": "rel", "C": "completive", "A": "adverbial", "P": "participle"}
_FUNCTIONS = {
    **{name: name for name in "SUJ CD CI ATR CPRED CAG CREG VOC PASS IMPERS".split()},
    **dict.fromkeys(("AO", "ET", "MOD", "NEG"), "MOD"),
    **dict.fromkeys(("CC", "CCT", "CCL", "CCQ"), "CC"),
}
_MARKS = {
    **{name: name for name in ("co", "j", "ofSUJ", "ofCD")},
    **dict.fromkeys(("NFc", "Fc", "NF", "NF2c"), "far"),
    **dict.fromkeys(("NFn", "Fn", "NF2n"), "landing"),
    **dict.fromkeys(("1c", "2c"), "away"),
}
_TRACKED = {
    "S": ("subj", "comp_form", "coord_form", "topicrel", "focus", "pred"),
    "gv": ("subj", "obj", "xcomp", "comp_form"),
    "sn": ("subj", "spec.det", "spec.quant", "poss"),
    "nom": ("spec.det", "obl"),
    "subord": ("comp_form",),
    "coord": ("coord_form",),
    "sa": ("subj",),
}


@cache
def _symbol(label: Label) -> Symbol:
    category = _SAME_AS.get(label.category, label.category)
    tags = {_FUNCTIONS[tag] for tag in label.tags if tag in _FUNCTIONS}
    if category == "sp" and "d" in label.tags and tags & {"SUJ", "CD", "ATR"}:
        tags = {"CC"}  # the other half of a split argument: "además de Ana, vino Luis"
    if category == "sp" and tags & {"CD", "CI", "SUJ"}:
        category = "marked"
    if tags:
        tags.add("tagged")
    if category.startswith("S."):
        kind = category.rpartition(".")[2]
        tags.add("adverbial" if kind == "PA" else _CLAUSES.get(kind[:1], "completive"))
        category = "S"
    elif label.category == "relatiu":
        tags.add("relative")
    return Symbol(category, tags | {_MARKS[tag] for tag in label.tags if tag in _MARKS})


class Spanish(Grammar):
    heads = HEADS
    matrices = MATRICES
    coordination = COORDINATION
    passes = completion.PASSES
    scaffolding = ("aside",)
    inward = frozenset(("co", "participle"))
    distributive = Grammar.distributive | {"impersonal", "pronominal"}
    verb_phrases = frozenset(("grup.verb", "gv"))

    def entry(self, leaf: Node, category: str | None = None) -> Entry:
        symbol = _symbol(leaf.label)
        if not leaf.overt:
            return Entry(Symbol("sn", symbol.features), words.ELIDED)
        return words.entry(leaf, category, symbol.features)

    def unknown(self, node: Node) -> list[str]:
        category = _symbol(node.label).category
        known = _EAGLES.fullmatch(category) if node.overt else category in _PHRASES
        return [] if known or category == "sn" else [category]

    def symbol(self, label: Label) -> Symbol:
        return _symbol(label)

    def refine(self, mother: Symbol, daughters: Sequence[Symbol]) -> Sequence[Symbol]:
        return context.refine(mother, daughters)

    def features(self, tree: LocalTree) -> Iterable[str]:
        return features.features(tree)

    def simplify(self, symbol: Symbol) -> Symbol:
        return features.simplify(symbol)

    def tracked(self, category: str) -> Iterable[str]:
        return _TRACKED.get(category, ())

    def complete(self, analysis: Analysis) -> None:
        completion.complete(analysis)

    def clause_type(self, f: FStructure) -> str:
        form = str((f.conjuncts()[0] if "coord" in f else f).get("vform", ""))
        if not form:
            return ""
        opener = "wh" if "focus" in f else str(f.get("comp_form", ""))
        return (opener or form) if form == "fin" else f"{opener}_{form}".lstrip("_")
