"""The words that a verb keeps company with, beyond the plain heads of its arguments."""

from __future__ import annotations

from typing import Any

from lfgcore.annotation.analysis import Analysis
from lfgcore.fstructure.values import FStructure, structures_in

_LONGEST_GROUP = 8
"""The most auxiliaries that are followed down to their verb."""


def adverbs(analysis: Analysis) -> dict[FStructure, list[FStructure]]:
    """By verb. Those of an auxiliary go to its main verb, as in "was quickly taken"."""
    found: dict[FStructure, list[FStructure]] = {}
    for f in analysis.verbs:
        for adjunct in structures_in(f.get("adjunct")):
            pred: Any = adjunct.get("pred")
            if pred is not None and pred.pos == "ADV" and adjunct.token:
                found.setdefault(_main_verb(f), []).append(adjunct)
    return found


def _main_verb(f: FStructure) -> FStructure:
    for _ in range(_LONGEST_GROUP):
        below: FStructure | None = f.get("xcomp")
        if below is None or "auxiliary_verb" not in f:
            break
        f = below.conjuncts()[0]
    return f


def meant(analysis: Analysis, head: FStructure) -> FStructure:
    """The noun that a relative pronoun stands for, or an auxiliary's verb; or else the word."""
    if "auxiliary_verb" in head:
        verb = _main_verb(head)
        return verb if verb.token and verb.get("pred") else head
    if head.get("pred") != "pro" or head.get("pron_type") not in ("wh", "rel"):
        return head
    for noun in analysis.words():
        for clause in structures_in(noun.get("relmod")):
            for f in [clause, *clause.conjuncts()]:
                fronted: FStructure | None = f.get("topicrel")
                if fronted is not None and (fronted is head or fronted.get("obj") is head):
                    return noun if noun.token and noun.get("pred") else head
    return head


def kind(head: FStructure) -> str:
    """ "pronoun", "name" or "", as ``heads.py`` keeps them apart."""
    return "pronoun" if head.get("pred") == "pro" else "name" if "proper" in head else ""
