"""Our analyses of sentences against a bank of gold ones."""

from __future__ import annotations

import logging
from collections import Counter
from collections.abc import Sequence
from typing import Any

from lfgcore.annotation.triple_mapping import TripleMapping
from lfgcore.evaluation import relations, triples
from lfgcore.evaluation.pairing import pair
from lfgcore.evaluation.significance import significance
from lfgcore.evaluation.triples import GoldSentence

log = logging.getLogger("lfgcore")


def evaluate_sentences(
    systems: Sequence[Sequence[GoldSentence]],
    bank: Sequence[GoldSentence],
    notation: str,
    mapping: TripleMapping | None,
    seed: int,
) -> dict[str, Any]:
    """The first system's scores, on the gold sentences that every system has."""
    paired = zip(bank, *(pair(system, bank) for system in systems), strict=True)
    rows = [[s.items for s in row if s] for row in paired if all(row) and None not in row[0].items]
    if missing := len(bank) - len(rows):
        log.warning(
            "%d of %d gold sentences are broken or have no tree, and are left out",
            missing,
            len(bank),
        )
    ignored: Counter[str] = Counter()
    if mapping and mapping.relations:
        wanted = mapping.relations
        ignored.update(t.relation for row in rows for t in row[0] if t.relation not in wanted)
        rows = [[[t for t in side if t.relation in wanted] for side in row] for row in rows]
    sides: list[Any] = [[(row[at], row[0]) for row in rows] for at in range(1, len(systems) + 1)]
    found: dict[str, Any] = {"notation": notation, "sentences": len(rows), "left_out": missing}
    by_relations = notation in ("relations", "depbank")
    found |= (relations if by_relations else triples).score(sides[0])
    found["not_compared"] = dict(ignored.most_common())
    if len(systems) > 1:
        match: Any = relations.match if by_relations else triples.preds_only
        first, second = (list(map(match, side)) for side in sides)
        found["against"] = significance(first, second, average=False, seed=seed)
    return found
