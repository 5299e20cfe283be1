"""Which heads of a verb's arguments are listed. The others are summed, so that totals hold."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from lfgcore.lexicon.frames import Observation
from lfgcore.lexicon.heads import RARE_VERB, REST, Heads, slot_and_kind

_LISTED = {"": 50, "pronoun": 8, "name": 0}
"""Of each slot, by kind."""
_SHOWN = 8
"""So many heads of a slot get an example."""


def listed(rows: Iterable[Observation]) -> dict[str, dict[str, int]]:
    """For the entries of one verb: by stored slot, the heads that are kept, with their counts."""
    found: dict[str, Counter[str]] = defaultdict(Counter)
    uses = 0
    for seen in rows:
        uses += seen.count
        for key, heads in seen.heads.items():
            found[key].update(heads)
    least = 1 if uses < RARE_VERB else 2
    tops = {key: own.most_common(_LISTED[slot_and_kind(key)[1]]) for key, own in found.items()}
    return {key: {head: n for head, n in top if n >= least} for key, top in tops.items()}


def shortened(heads: Mapping[str, Mapping[str, int]], kept: Heads) -> Heads:
    """The heads of one entry, with those that are not ``kept`` under ``REST``."""
    found: dict[str, Counter[str]] = defaultdict(Counter)
    for key, counted in heads.items():
        for head, count in counted.items():
            found[key][head if head in kept.get(key, ()) else REST] += count
    return {key: dict(own) for key, own in found.items()}


def most_typical(kept: Heads, totals: Counter[str], fewest: int) -> list[tuple[str, str]]:
    """The slots and heads that a sketch shows first. ``totals`` counts a head with all verbs."""
    found = []
    for key, heads in kept.items():
        size = sum(heads.values())
        ranked = sorted((-n / (size + totals[h]), h) for h, n in heads.items() if n >= fewest)
        found += [(key, head) for _, head in ranked[:_SHOWN] if not slot_and_kind(key)[1]]
    return found
