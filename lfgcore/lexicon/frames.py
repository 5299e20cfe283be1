"""Frames at their finest, and the coarser views that are projected from them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple, get_args

from lfgcore.errors import RuleError, UsageError
from lfgcore.fstructure.values import GOVERNABLE

Detail = Literal["functions", "clauses", "mixed", "categories"]
PARTS_OF_SPEECH = ("V", "AUX", "N", "A", "ADV", "P")
OBLIQUES = ("obl", "obl2")
QUOTE = "quote"
"""The kind of clause that a direct quotation is."""


class Slot(NamedTuple):
    """One argument of a frame.

    ``word`` is its preposition or particle, and ``category`` that of its head. ``clause`` is the
    kind of clause that it is or, in an oblique, holds. For an ``xcomp``, ``control`` is the
    function that supplies its subject, if one does.
    """

    function: str
    word: str = ""
    category: str = ""
    clause: str = ""
    control: str = ""


Frame = tuple[Slot, ...]


class Observation(NamedTuple):
    """A row of a lexicon: one word in one frame at its finest."""

    lemma: str
    pos: str
    voice: str
    frame: Frame
    count: int  # type: ignore[assignment]
    heads: dict[str, dict[str, int]]
    row: int


# function:word(detail)=controller, where all but the function is optional
_SLOT = re.compile(r"(\w+)(?::(.+?))?(?:\((.*)\))?(?:=(\w+))?")
_CATEGORIES = ("n", "v", "a", "adv", "p")


def in_order(slots: Iterable[Slot]) -> Frame:
    """The frame that has these slots."""
    return tuple(sorted(slots, key=lambda slot: GOVERNABLE.index(slot.function)))


def read_frame(text: str) -> Frame:
    """A frame as any view but ``categories`` writes it: ``[subj,obl:on,xcomp(to_inf)]``."""
    slots = []
    for part in filter(None, re.split(r"\s*,\s*", text.strip().strip("[]").strip())):
        match = _SLOT.fullmatch(part)
        if not match or match[1].lower() not in GOVERNABLE:
            raise RuleError(f"{text[:60]!r} is not a frame such as [subj,obj,obl:on]")
        word, detail, control = (found or "" for found in match.groups()[1:])
        category, clause = (detail, "") if detail in _CATEGORIES else ("", detail)
        slots.append(Slot(match[1].lower(), word, category, clause, control))
    if not slots and not text.strip().startswith("["):
        raise RuleError("the frame is missing")
    return in_order(slots)


def has_slot(frame: Frame, wanted: Slot) -> bool:
    """What the slot leaves unsaid can be anything, and either oblique will do for ``obl:on``."""
    names = OBLIQUES if wanted.function == "obl" and wanted.word else (wanted.function,)
    return any(
        slot.function in names
        and all(a in ("", b) for a, b in zip(wanted[1:], slot[1:], strict=True))
        for slot in frame
    )


@dataclass(frozen=True, kw_only=True)
class View:
    """How much of a frame to show.

    ``functions``   [subj,obl:on,xcomp]
    ``clauses``     [subj,obl:on,xcomp(to_inf)]
    ``mixed``       [subj(n),obl:on,xcomp(to_inf)]
    ``categories``  [n,pp:on,to_inf]

    ``control`` adds the controller: ``xcomp=obj``. Without ``prepositions`` or ``particles``,
    their words are left out.

    >>> View(prepositions=False).write(read_frame("[subj,obl:on]"))
    '[subj,obl]'
    """

    detail: Detail = "functions"
    prepositions: bool = True
    particles: bool = True
    control: bool = False

    def __post_init__(self) -> None:
        if self.detail not in get_args(Detail):
            raise UsageError(f"unknown view {self.detail!r}; use {', '.join(get_args(Detail))}")

    def write(self, frame: Frame) -> str:
        """A frame as this view shows it."""
        return f"[{','.join(map(self._slot, frame))}]"

    def _slot(self, slot: Slot) -> str:
        oblique, particle = slot.function in OBLIQUES, slot.function in ("part", "refl")
        shown = self.prepositions if oblique else self.particles
        word = f":{slot.word}" if slot.word and shown else ""
        kind = slot.clause
        if self.detail in ("mixed", "categories") and not (oblique or particle):
            kind = kind or slot.category
        name = slot.function
        if self.detail == "categories" and not particle:
            name, kind = ("pp", kind) if oblique else (kind or "x", "")
        detail = f"({kind})" if kind and self.detail != "functions" else ""
        return name + word + detail + (f"={slot.control}" if self.control and slot.control else "")


def semantic_form(lemma: str, frame: str, voice: str) -> str:
    """As people see it: ``outlaw([subj],p)``."""
    return f"{lemma}({frame},p)" if voice == "passive" else f"{lemma}({frame})"
