"""Complements that the treebank calls modifiers.

It keeps the edge PD for sein, werden and bleiben, and even there not for places. It is sparing
with OP, and NEGRA has none.
"""

from __future__ import annotations

import re

from lfg_german_tiger import vocabulary
from lfgcore.annotation import Analysis
from lfgcore.fstructure import FStructure


def _kind(modifier: FStructure) -> str:
    """Its preposition or "als", else its class: A, ADV or N."""
    first = modifier.conjuncts()[0]
    marker = modifier.get("compare_form") or first.get("compare_form") or first.get("pform")
    if "vform" in first or "pred" not in first:
        return ""
    if marker:
        return str(marker)
    if first["pred"].pos == "ADV":
        return "ADV" if first.lemma in vocabulary.PREDICATE_ADVERBS else ""
    if first["pred"].pos == "A":
        return "" if first.lemma in vocabulary.ADVERBIAL_ADJECTIVES else "A"
    return "N" if first["pred"].category == "n" or first["pred"].pos == "N" else ""


def promote(analysis: Analysis, verb: FStructure, marks_objects: bool) -> None:
    if verb.lemma in vocabulary.MEASURING and verb.keys().isdisjoint(("obj", "passive")):
        _measure(analysis, verb)
    if "adjunct" in verb and verb.keys().isdisjoint(("xcomp", "comp", "obl")):
        _predicate(analysis, verb)
    if "obl" not in verb and verb.lemma in vocabulary.SELECTS:
        selected = vocabulary.SELECTS[verb.lemma]
        for modifier in reversed(verb.get("adjunct", ())):
            word = _kind(modifier)
            # "wartet auf dem Hof" is a place, where the treebank could have said otherwise
            doubtful = word in vocabulary.LOCATIVES and "pronominal" not in modifier
            if word in selected and not (doubtful and (marks_objects or _is_place(modifier))):
                analysis.promote(verb, modifier, "obl")
                return


def _measure(analysis: Analysis, verb: FStructure) -> None:
    """In "kostete 1990 zwei Millionen", the last bare noun phrase."""
    nouns = [modifier for modifier in verb["adjunct"] if _kind(modifier) == "N"]
    if nouns and not re.fullmatch(r"(1\d|20)\d\d", nouns[-1].conjuncts()[0].lemma):
        analysis.promote(verb, nouns[-1], "obj")


def _is_place(modifier: FStructure) -> bool:
    """Verbs select auf and über with the accusative."""
    noun = modifier.get("obj", {})
    case = noun.get("case") or noun.get("spec", {}).get("det", {}).get("case")
    return modifier.get("pform") in ("auf", "über") and case == "dat"


def _predicate(analysis: Analysis, verb: FStructure) -> None:
    """In "klingt gut", "ist im Garten" and "gilt als sicher": the last fitting modifier."""
    has_object = "obj" in verb or "passive" in verb
    wanted = vocabulary.PREDICATIVES.get((verb.lemma, has_object))
    if not wanted:
        return
    kinds = {modifier: _kind(modifier) for modifier in verb["adjunct"]}
    for choice in wanted:
        fitting = [
            modifier
            for modifier, kind in kinds.items()
            if kind == choice or (choice == "P" and "pform" in modifier and kind != "seit")
        ]
        if fitting:
            analysis.promote(
                verb, fitting[-1], "obl" if choice.islower() and choice != "wie" else "xcomp"
            )
            return
