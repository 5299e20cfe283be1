"""Gapping: in "A ate fish and B rice", the second conjunct is rebuilt from the first."""

from __future__ import annotations

from collections.abc import Iterator

from lfgcore.fstructure.values import GOVERNABLE, FStructure, structures_in


def fill_gaps(
    coordinations: list[FStructure], correlates: dict[FStructure, FStructure]
) -> Iterator[FStructure]:
    """Give each gapped conjunct the predicates of the full one before it, and yield them.

    ``correlates`` maps each remnant to what it replaces.
    """
    for whole in coordinations:
        model = None
        for conjunct in structures_in(whole.get("coord")):
            if "pred" in conjunct:
                model = conjunct
            elif model and "coord" not in conjunct:
                yield from _rebuild(conjunct, model, correlates)


def _rebuild(
    gapped: FStructure, model: FStructure, correlates: dict[FStructure, FStructure]
) -> list[FStructure]:
    remnants = structures_in(gapped.pop("remnant", None))
    swaps = {correlates[remnant]: remnant for remnant in remnants if remnant in correlates}
    owners = _owners(model)
    copies = {model: gapped}
    for correlate in swaps:
        f = owners.get(correlate)
        while f is not None and f not in copies and f not in swaps:
            copies[f] = FStructure.new(f.token)
            f = owners[f]
    verb = model
    while (below := verb.get("xcomp")) and owners.get(below) is verb and below not in swaps:
        verb = below  # auxiliaries are gapped together with their verb
        copies.setdefault(verb, FStructure.new(verb.token))
    if "subj" in gapped and "subj" in model:
        swaps.setdefault(model["subj"], gapped["subj"])
    swaps |= copies
    for f, copy in copies.items():
        for name, value in f.items():
            if isinstance(value, list):
                members = [swaps.get(member, member) for member in value]
                copy[name] = [*structures_in(copy.get(name)), *members]
            elif name not in copy or copy[name] is value:
                copy[name] = swaps.get(value, value)
    gapped.token = model.token
    unplaced = [remnant for remnant in remnants if correlates.get(remnant) not in owners]
    if unplaced:
        gapped["remnant"] = unplaced
    return list(copies.values())


def _owners(model: FStructure) -> dict[FStructure | None, FStructure]:
    """For each f-structure within the model, the one above it on a shortest path."""
    owners: dict[FStructure | None, FStructure] = {}
    queue = [model]
    for f in queue:
        for name in sorted(f, key=lambda name: name not in GOVERNABLE):
            for g in structures_in(f[name]) if name != "antecedent" else ():
                if g is not model and g not in owners:
                    owners[g] = f
                    queue.append(g)
    return owners
