"""The solver's work for one local tree, compiled from the equations on its daughters."""

from __future__ import annotations

from typing import Final

from lfgcore.annotation.matrices import Annotation
from lfgcore.fstructure.equations import Equation

NEW: Final = -1
"""In place of a head's position: the phrase has an f-structure of its own."""
SILENT: Final = -2
"""In place of a head's position: all daughters are silent, and so is the phrase."""


class Step:
    """An equation on the daughter at ``at``, for which ↑ is the daughter at ``host`` if it is one.

    ``attribute`` is set for ``↑a = ↓`` and ``↓ ∈ ↑a``, which mostly need no unifying.
    """

    __slots__ = ("at", "attribute", "equation", "host", "member")

    def __init__(self, at: int, host: int, equation: Equation, attribute: str) -> None:
        self.at = at
        self.host = host
        self.equation = equation
        self.attribute = attribute
        self.member = equation.member


class Plan:
    """The solver's work for a local tree. Many local trees share one.

    ``annotations`` has an item for each daughter, None if it is silent. For a daughter in
    ``hosts``, ↑ is the conjunct that it belongs to. The phrase may not reach ``loose`` daughters.
    """

    __slots__ = (
        "annotations",
        "arity",
        "catch_all",
        "coordinates",
        "direct",
        "head",
        "hosts",
        "loose",
        "others",
        "special",
    )

    def __init__(
        self, head: int, annotations: list[Annotation | None], hosts: dict[int, int]
    ) -> None:
        self.head = head
        self.arity = len(annotations)
        self.annotations = annotations
        self.hosts = hosts
        self.direct: list[Step] = []
        self.others: list[Step] = []
        self.loose: list[int] = []
        for at, annotation in enumerate(annotations):
            if annotation is None or at == head:
                continue
            if not annotation.attaches:
                self.loose.append(at)
            for equation, attribute in zip(annotation.equations, annotation.direct, strict=True):
                steps = self.direct if attribute and at not in hosts else self.others
                steps.append(Step(at, hosts.get(at, NEW), equation, attribute))
        self.others.reverse()
        self.catch_all = len([a for a in annotations if a is not None and a.fallback])
        self.coordinates = any(step.attribute == "coord" for step in self.direct)
        self.special = bool(self.others or self.coordinates or self.catch_all or self.loose)
