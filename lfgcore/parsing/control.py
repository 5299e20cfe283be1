"""What a silent subject stands for, where a treebank would have said so with an index.

In "she won by cheating" it is the one who won; in "cheating is wrong", nobody in particular.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from lfgcore.annotation import Analysis
from lfgcore.annotation.tree_rules import TreeRules
from lfgcore.fstructure.values import FStructure, structures_in, walk
from lfgcore.parsing.fillers import DISCOURSE, state

_CONTROLLERS = ("subj", "obj", "obj2", "poss")
_MARKED = ("obl", "oblag")
_HIGHEST = 6
"""A controller is looked for at most this many functions up."""


class Place(NamedTuple):
    """Where an f-structure stands: under which attribute, and in what."""

    f: FStructure
    attribute: str
    mother: Place | None


class Option(NamedTuple):
    """A possible controller, with the features by which it is weighed."""

    value: FStructure
    features: list[str]


Chooser = Callable[[FStructure, list[Option]], Option]
"""Gets a predicate and the options for its subject. The first leaves it silent."""


def recover(analysis: Analysis, choose: Chooser) -> None:
    """From the top down, since a controlled subject can control another."""
    if analysis.clashes or not any(map(_has_silent_subject, analysis.heads)):
        return
    chosen: dict[FStructure, FStructure] = {}
    for place in list(_places(analysis.root)):
        if _has_silent_subject(place.f) and (pronoun := place.f["subj"]) not in chosen:
            options = list(_options(place, chosen, analysis.tree.grammar))
            chosen[pronoun] = choose(place.f.conjuncts()[0], options).value
    if chosen := {old: new for old, new in chosen.items() if old is not new}:
        for f in list(walk([analysis.root])):
            if f.get("subj") in chosen:
                f["subj"] = chosen[f["subj"]]
        analysis.note("control")


def _has_silent_subject(f: FStructure) -> bool:
    if (subject := f.get("subj")) is None:
        return False
    return not subject.token and subject.get("pron_type") == "null" and "antecedent" not in subject


def _places(root: FStructure) -> Iterator[Place]:
    queue, seen = [Place(root, "", None)], {root}
    for place in queue:
        yield place
        for name in sorted(place.f, key=DISCOURSE.__contains__):
            for inner in structures_in(place.f[name]):
                if inner not in seen:
                    seen.add(inner)
                    queue.append(Place(inner, name, place))


def _options(
    place: Place, chosen: dict[FStructure, FStructure], grammar: TreeRules
) -> Iterator[Option]:
    own = place.f.conjuncts()[0]
    top = place
    while top.attribute == "coord" and top.mother:
        top = top.mother
    word = top.mother.f.lemma.lower() if top.mother else ""
    kind = f"in {top.attribute}"
    traits = [kind, f"{kind} {state(own, grammar)}", f"{kind} of {word}", f"{kind} {own.lemma}"]
    yield Option(place.f["subj"], [f"silent {trait}" for trait in traits])
    path, lower, offered = list[str](), top, {place.f["subj"]}
    while lower.mother and len(path) < _HIGHEST:
        f = lower.mother.f
        path += [lower.attribute] * (lower.attribute != "coord")
        for role, given in _controllers(f):
            value = chosen.get(given, given)
            first = value.referents()[0]
            if value in offered or value is lower.f or not first.token:
                continue
            offered.add(value)
            role += f" {first.token < own.token:d}"
            route = f"{'.'.join(path)} {role}"
            category = getattr(first.get("pred"), "category", "")
            features = [
                route, f"{route} {state(f, grammar)}", f"{route} by {word}",
                f"{route} of {f.lemma}", f"{route} of {f.lemma} by {word}",
                f"{route} by {word} {'vform' in f:d}/{'passive' in f:d}",
                f"{role} {traits[1]}", f"{role} {traits[3]}", f"{role} number {len(offered)}",
                f"is {category} {first.get('pron_type', '')}",
                f"is {first.get('pron_form') or first.lemma}",
            ]  # fmt: skip
            yield Option(value, [f"control {name}" for name in features])
        lower = lower.mother


def _controllers(f: FStructure) -> Iterator[tuple[str, FStructure]]:
    yield from ((name, f[name]) for name in _CONTROLLERS if name in f)
    yield from ((name, f[name]["obj"]) for name in _MARKED if "obj" in f.get(name, ()))
