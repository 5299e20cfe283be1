"""Discontinuous phrases. The treebank marks both ends on labels, and has no traces."""

from __future__ import annotations

from lfgcore.annotation import Analysis
from lfgcore.fstructure import FStructure


def verb_group(verb: FStructure) -> list[FStructure]:
    """A verb, and the verbs below it that have the same subject: "puede seguir creciendo"."""
    group = [verb]
    while (below := group[-1].get("xcomp")) and "vform" in below and below not in group:
        if "subj" not in below or below["subj"] is not verb.get("subj"):
            break
        group.append(below)
    return group


def last_verb(verb: FStructure) -> FStructure:
    return verb_group(verb)[-1]


def _clauses_below(top: FStructure) -> list[FStructure]:
    """Nearest first, through complements, predicates and their prepositions."""
    queue, seen = [top], {top}
    for f in queue:
        inner = [f[name] for name in ("xcomp", "comp", "obl", "obj", "subj") if name in f]
        for g in inner + f.get("coord", []):
            if g not in seen:
                seen.add(g)
                queue.append(g)
    return queue[1:]


def lower(analysis: Analysis, clause: FStructure) -> None:
    """In "el libro que quiero leer", que is the object of leer."""
    far = clause.pop("far")
    own = [f for conjunct in clause.conjuncts() for f in verb_group(conjunct)]
    below = _clauses_below(clause)
    landing = next((f for f in below if "landing" in f), None)
    if landing is not None:
        below = [landing, *_clauses_below(landing)]
    verbs = [f for f in below if "vform" in f and f not in own]
    target = next((f for f in verbs if f["vform"] != "part"), own[-1])
    for name, value in far.items():
        verb = target if name == "subj" else last_verb(target)
        held = verb.get(name)
        if name == "subj" and held is not None and held.get("pron_type") == "null":
            for f in verb_group(verb):
                f["subj"] = value
        elif isinstance(value, list) or held is None or not held:
            analysis.unify(verb, name, value)
        elif isinstance(value, FStructure):
            analysis.unify(verb, "adjunct", [value])
    analysis.note("phrase of a lower clause")


def put_back(analysis: Analysis, clause: FStructure) -> None:
    """A phrase marked .1c modifies the nearest one marked .1n."""
    nodes = analysis.tree.sentence.nodes
    hosts = [
        f
        for at, node in enumerate(nodes)
        if not node.label.tags.isdisjoint(("1n", "2n")) and (f := analysis.structure(at))
    ]
    for phrase in clause.pop("displaced"):
        others = [f for f in hosts if f is not phrase and f is not clause]
        token = phrase.conjuncts()[0].token
        host = min(others, key=lambda f: abs(f.conjuncts()[0].token - token), default=clause)
        name = "relmod" if "vform" in phrase.conjuncts()[0] and host is not clause else "adjunct"
        host[name] = [*host.get(name, ()), phrase]
    analysis.note("displaced modifier")
