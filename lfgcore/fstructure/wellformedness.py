"""Completeness and coherence."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from typing import Literal, NamedTuple

from lfgcore.fstructure.values import GOVERNABLE, FStructure, walk

_FRAME_FUNCTIONS = tuple(name for name in GOVERNABLE if name != "oblag")  # always optional


class Violation(NamedTuple):
    """A ``function`` that the predicate at ``token`` lacks, or has and does not govern."""

    kind: Literal["incomplete", "incoherent"]
    function: str
    pred: str
    token: int

    def __str__(self) -> str:
        owner = f"'{self.pred}'" if self.pred else "an f-structure with no pred"
        verb = "lacks its" if self.kind == "incomplete" else "does not govern its"
        return f"{self.kind}: {owner} {verb} {self.function}"


def violations(
    root: FStructure, frames: Mapping[str, Collection[str]] | None = None
) -> list[Violation]:
    """Where an f-structure is incomplete or incoherent.

    A predicate governs what its semantic form declares, else what ``frames`` gives for it, else
    the functions that it has. Each governed function must be there and have a pred of its own
    (completeness), and each governable function that is there must be governed (coherence).
    """
    return [found for f in walk([root]) if "coord" not in f for found in _local(f, frames or {})]


def _local(f: FStructure, frames: Mapping[str, Collection[str]]) -> Iterator[Violation]:
    pred = f.get("pred")
    present = [name for name in _FRAME_FUNCTIONS if name in f]
    present = [name for name in present if name != "refl" or isinstance(f[name], FStructure)]
    if not isinstance(pred, str):
        yield from (Violation("incoherent", name, "", f.token) for name in present)
        return
    governed = getattr(pred, "governs", None)
    if governed is None:
        governed = frames.get(pred, present)
    for name in governed:
        value = f.get(name)
        if not isinstance(value, FStructure) or any("pred" not in g for g in value.conjuncts()):
            yield Violation("incomplete", name, str(pred), f.token)
    for name in present:
        if name not in governed:
            yield Violation("incoherent", name, str(pred), f.token)
