"""Alternations as data: the ways in which a verb can say the same thing."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from lfgcore.fstructure.values import GOVERNABLE


@dataclass(frozen=True)
class Variant:
    """One way. ``frames`` is whole frames in brackets, or else the slots that a frame must have.

    ``roles`` gives each participant's function. That may also be a set of the f-structure, such as
    ``clitic``, or ``adjunct:for`` for its member with that preposition. ``order`` lists functions,
    and ``verb``, as they must stand. A function in ``markers`` must start with one of its words, or
    follow one. The use ``has`` the set of that name, or ``lacks`` it.

    >>> Variant("obj part", {"object": "obj"}, order="verb obj part").voice
    'active'
    """

    frames: str
    roles: Mapping[str, str]
    voice: str = "active"
    order: str = ""
    markers: Mapping[str, str] = field(default_factory=dict)
    has: str = ""
    lacks: str = ""


@dataclass(frozen=True)
class Alternation:
    """Two ``variants`` by name, each a ``Variant`` or a list of them.

    A use gets the first that fits. A verb is left out if it has the frame ``rival`` more often than
    the second variant. ``noise`` is the share of any verb's uses in which a parser may wrongly see
    the first variant. In parsed text, a common verb must show it more often, and at least twice.
    """

    description: str
    variants: Mapping[str, Variant | Sequence[Variant]]
    rival: str = ""
    noise: float = 0.0

    def _each(self) -> Iterator[tuple[str, Variant]]:
        for name, own in self.variants.items():
            for variant in [own] if isinstance(own, Variant) else own:
                yield name, variant


PASSIVE = Alternation(
    "a passive; an active with an object",
    {
        "passive": Variant("subj", {"agent": "oblag", "patient": "subj"}, voice="passive"),
        "active": Variant("subj obj", {"agent": "subj", "patient": "obj"}),
    },
)
"""Every language has this one."""


def other_phrases(alternations: Iterable[Alternation]) -> list[str]:
    """Those that they need to know of, and that are in no frame."""
    named = {
        name
        for alternation in alternations
        for _, variant in alternation._each()
        for name in (*variant.roles.values(), variant.has, variant.lacks)
    }
    return sorted(named - {"", *GOVERNABLE})
