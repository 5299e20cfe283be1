"""Dependency triples, and how two sets of them are scored."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from lfgcore.annotation import Analysis
from lfgcore.annotation.triple_mapping import Triple
from lfgcore.evaluation.scores import Match, pooled
from lfgcore.fstructure.notations import to_triples
from lfgcore.fstructure.values import FStructure, walk


@dataclass
class GoldSentence:
    """A sentence with its triples or relations, whether the gold's or ours."""

    id: str = ""
    text: str = ""
    items: list[Any] = field(default_factory=list)


def own_triples(analysis: Analysis) -> list[Triple]:
    """A sentence's triples in our own attributes, with no mapping."""
    return [triple(*parts) for parts in to_triples([analysis.root, *analysis.fragments])]


def triple(relation: str, head: str, value: str) -> Triple:
    """From written names such as ``see~2``. Case is not compared, nor - against _."""
    name, tilde, number = value.rpartition("~")
    to_pred = bool(tilde) and number.isdecimal()
    relation = relation.lower().replace("-", "_")
    return Triple(
        relation, head.rpartition("~")[0].lower(), (name if to_pred else value).lower(), to_pred
    )


def match(ours: Iterable[Triple], gold: Iterable[Triple]) -> Match:
    """How many triples both have. One that stands twice counts twice."""
    first, second = Counter(ours), Counter(gold)
    return Match((first & second).total(), first.total(), second.total())


def score(pairs: Sequence[tuple[list[Triple], list[Triple]]]) -> dict[str, Any]:
    """The scores of pairs of sentences: in all, for preds only, and by relation."""
    by_relation: dict[str, list[Match]] = defaultdict(list)
    for pair in pairs:
        for name in {item.relation for side in pair for item in side}:
            by_relation[name].append(
                match(*([t for t in side if t.relation == name] for side in pair))
            )
    return {
        "all": pooled(match(*pair) for pair in pairs),
        "preds_only": pooled(map(preds_only, pairs)),
        "features": {name: pooled(by_relation[name]) for name in sorted(by_relation)},
    }


def preds_only(pair: tuple[list[Triple], list[Triple]]) -> Match:
    """The match of just those triples whose value is a word."""
    return match(*([item for item in side if item.to_pred] for side in pair))


def placed_triples(analysis: Analysis) -> list[Triple]:
    """For two analyses of the same words: a word's position is part of its name."""

    def name(f: FStructure) -> str:
        return f"{f.get('pred') or 'coord' * ('coord' in f)}~{f.token}"

    return [
        Triple(attribute, name(f), v if isinstance(v, str) else name(v), not isinstance(v, str))
        for f in walk([analysis.root, *analysis.fragments])
        for attribute, value in f.items()
        if attribute != "pred"
        for v in (value if isinstance(value, list) else [value])
    ]
