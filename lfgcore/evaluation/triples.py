"""Dependency triples, and how two sets of them are scored."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from lfgcore.annotation import Analysis
from lfgcore.evaluation.scores import Match, pooled
from lfgcore.fstructure.notations import to_triples
from lfgcore.fstructure.values import FStructure, walk


class Triple(NamedTuple):
    """``relation(head, value)``. As in Crouch et al. (2002), positions are not compared."""

    relation: str
    head: str
    value: str
    to_pred: bool
    """The value is a predicate, and no atom."""


@dataclass(frozen=True)
class TripleMapping:
    """Our f-structures in another project's scheme.

    ``convert`` gives the triples of an analysis. If ``relations`` are named, only they are
    compared.
    """

    convert: Callable[[Analysis], Iterable[Triple]]
    relations: frozenset[str] = frozenset()
    """Those that are compared, if not all."""


@dataclass
class GoldSentence:
    id: str = ""
    text: str = ""
    items: list[Any] = field(default_factory=list)


def own_triples(analysis: Analysis) -> list[Triple]:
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
    first, second = Counter(ours), Counter(gold)
    return Match((first & second).total(), first.total(), second.total())


def score(pairs: Sequence[tuple[list[Triple], list[Triple]]]) -> dict[str, Any]:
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
