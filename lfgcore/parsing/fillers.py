"""Fillers in an f-structure, the functions that they have, and those that they could take."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from lfgcore.annotation import Analysis
from lfgcore.annotation.tree_rules import TreeRules
from lfgcore.fstructure.values import GOVERNABLE, FStructure, structures_in

DISCOURSE = ("topicrel", "focus", "topic")
FUNCTIONS = (*(name for name in GOVERNABLE if name != "refl"), "adjunct")
_THROUGH = ("xcomp", "comp", "obl", "obl2", "obj", "oblag", "adjunct", "subj", "clause")
_DEEPEST = 7
"""A gap is looked for at most this many functions down."""

Path = tuple[str, ...]


class Filler(NamedTuple):
    """One conjunct of a clause, and what the clause has under a discourse function."""

    clause: FStructure
    kind: str
    value: FStructure

    @property
    def name(self) -> tuple[str, tuple[int, ...]]:
        """The same in any analysis of the same words."""
        return self.kind, tuple(f.token for f in self.value.referents())


class Site(NamedTuple):
    """An f-structure within a clause. ``sisters`` are its fellow conjuncts, and itself."""

    f: FStructure
    path: Path
    above: tuple[FStructure, ...]
    sisters: list[FStructure]


def fillers(analysis: Analysis) -> list[Filler]:
    """The fronted phrases of a sentence, each with the clause in which its gap lies."""
    wholes = analysis.coordinations()
    return [
        Filler(conjunct, kind, f[kind])
        for f in dict.fromkeys((*analysis.heads, *wholes))
        if "topicrel" in f or "focus" in f or "topic" in f
        for kind in DISCOURSE
        if isinstance(f.get(kind), FStructure)
        for conjunct in f.conjuncts()
    ]


def sites(filler: Filler) -> Iterator[Site]:
    """Nearest first. A path passes through a coordination without naming it."""
    queue = [Site(filler.clause, (), (), [filler.clause])]
    seen = {filler.clause, filler.value}
    for site in queue:
        yield site
        for name in _THROUGH if len(site.path) < _DEEPEST else ():
            for inner in structures_in(site.f[name]) if name in site.f else ():
                sisters = [] if inner in seen else inner.conjuncts()
                path, above = (*site.path, name), (*site.above, site.f)
                queue += [Site(f, path, above, sisters) for f in sisters if f not in seen]
                seen.update(sisters)


def binding(filler: Filler) -> tuple[Site, str] | None:
    """Where the filler has a function already."""
    for site in sites(filler):
        for name in FUNCTIONS:
            if name in site.f and filler.value in structures_in(site.f[name]):
                return site, name
    return None


def reentrancies(analysis: Analysis) -> set[tuple[object, ...]]:
    """Each filler's kind and words, with its nearest function and the word that has it."""
    found = ((filler, binding(filler)) for filler in fillers(analysis))
    return {(filler.name, bound[0].f.token, bound[1]) for filler, bound in found if bound}


def is_open(f: FStructure, function: str) -> bool:
    """It is free, or holds a silent pronoun that stands for nothing."""
    value = f.get(function)
    if value is None or function == "adjunct":
        return True
    return not value.token and value.keys().isdisjoint(("antecedent", "coord", "relmod", "clause"))


def state(f: FStructure, grammar: TreeRules) -> str:
    """Its class, clause type and voice, and whether it wants a subject."""
    pred = f.get("pred")
    kind = getattr(pred, "pos", "") or getattr(pred, "category", "")
    subject = "open" if "subj" in f and is_open(f, "subj") else ""
    form = grammar.clause_type(FStructure.new(**{k: v for k, v in f.items() if k != "focus"}))
    return f"{kind}/{form}/{subject}/{'passive' in f:d}"


def safe_heads(analysis: Analysis) -> list[FStructure]:
    """The predicates that no unresolved filler could belong to."""
    open_ = [filler for filler in fillers(analysis) if not binding(filler)]
    doubtful = {site.f for filler in open_ for site in sites(filler)}
    return [f for f in analysis.heads if f not in doubtful]
