"""VerbframesDE: JSON with the cases and prepositions of each verb. It has no clauses."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import Any

from lfgcore.errors import RuleError
from lfgcore.evaluation import Experiment, GoldEntry, GoldFormat, Malformed
from lfgcore.lexicon import Slot, read_frame

_FUNCTIONS = {
    "NN": "subj", "NE": "subj", "AN": "obj", "DN": "obj2", "GN": "obj_theta", "AR": "refl",
    "DR": "refl", "NG": "xcomp", "AG": "xcomp", "AI": "xcomp", "B": "",
}  # fmt: skip
_NO_IDIOM = {"vfin", "optional", "mandatory", "forbidden", "synsetIds", "NE"}
"""Any other key has a fixed word, as in "Gebrauch machen"."""
_ENTRY = re.compile(r'\{\s*"vfin"')
_MOST_SLOTS = 8


def _slot(tag: str) -> str:
    """A preposition is followed by its case, as in ``an+A``."""
    preposition = re.match(r"[a-zäöüß]+", tag)
    return f"obl:{preposition[0]}" if preposition else _FUNCTIONS[tag]


def _frames(entry: dict[str, Any]) -> Iterator[tuple[Slot, ...]]:
    """The subject and accusative are always there, and other optional slots may be absent."""
    choices = [["subj"]]
    for kind in ("mandatory", "optional"):
        for tags in entry.get(kind, ())[:_MOST_SLOTS]:
            may_lack = kind == "optional" and tags not in ("NN", "AN")
            choices.append([*map(_slot, tags.split("/")), *[""] * may_lack])
    for chosen in product(*choices):
        slots = [slot for slot in dict.fromkeys(chosen) if slot]
        obliques = [slot for slot in slots if slot.startswith("obl:")]
        others = [slot for slot in slots if slot not in obliques]
        second = [slot.replace("obl", "obl2", 1) for slot in obliques[1:2]]
        yield read_frame(",".join([*others, *obliques[:1], *second]))


@dataclass(frozen=True)
class WithoutClauses(Experiment):
    """What the dictionary cannot have is left out before probabilities are worked out."""

    def write(self, frame: tuple[Slot, ...]) -> str | None:
        has_clause = any(slot.function in ("comp", "xcomp") for slot in frame)
        return None if has_clause else super().write(frame)


class Verbframes(GoldFormat):
    name = "VerbframesDE"

    def recognises(self, start: str) -> bool:
        return start.lstrip().startswith(("[", "{")) and bool(_ENTRY.search(start))

    def read(self, text: str) -> Iterator[GoldEntry | Malformed]:
        line, counted = 1, 0
        for start in (found.start() for found in _ENTRY.finditer(text)):
            line, counted = line + text.count("\n", counted, start), start
            try:
                entry = json.JSONDecoder().raw_decode(text, start)[0]
                if entry.keys() <= _NO_IDIOM:
                    yield GoldEntry(entry["vfin"].strip(), "", list(dict.fromkeys(_frames(entry))))
            except (ValueError, KeyError, TypeError, AttributeError, RuleError) as error:
                yield Malformed(line, f"bad entry ({error!s:.60})")

    def experiments(self, mapping: str) -> dict[str, Experiment]:
        usual = super().experiments(mapping)
        return {name: WithoutClauses(**vars(usual[name])) for name in ("1", "2", "3")}
