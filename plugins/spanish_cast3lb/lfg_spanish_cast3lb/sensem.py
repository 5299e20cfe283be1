"""SenSem's lexicon as FreeLing ships it: a file of verbs for each frame, named for that frame."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from lfgcore.evaluation import Experiment, GoldEntry, GoldFormat, Malformed
from lfgcore.lexicon import Slot, read_frame

_PART = re.compile(r"(Subj|Dobj|Iobj|Pobj|Attr|Pred)(NP|PP|AP|INF|INT|SC)")
_LIST = re.compile(r"\s*(?:\w+[aeií]r[ \t]*(?:\n\s*|$))+(?:</CLASS>\s*)?")
"""Some files have only their infinitives."""
_FUNCTIONS = {
    "Subj": "subj", "Dobj": "obj", "Iobj": "obj_theta", "Pobj": "obl", "Attr": "xcomp",
    "Pred": "xcomp", "DobjINF": "xcomp", "DobjSC": "comp", "DobjINT": "comp",
}  # fmt: skip


def _frame(name: str) -> tuple[Slot, ...] | None:
    """From a name such as ``SubjNPPobjPP-de-PV``, in which PV marks a pronominal verb."""
    parts, *words = name.removesuffix(".dat").split("-")
    if _PART.sub("", parts) or not parts:
        return None
    prepositions = [word for word in words if word != "PV"]
    slots = ["refl"] * ("PV" in words)
    for role, category in _PART.findall(parts):
        function = _FUNCTIONS.get(role + category, _FUNCTIONS[role])
        if function == "obl":
            function += "2" * any(slot.startswith("obl") for slot in slots)
            function += f":{prepositions.pop(0)}" if prepositions else ""
        slots.append(function)
    return read_frame(",".join(dict.fromkeys(slots)))


@dataclass(frozen=True)
class Named(Experiment):
    """A file that names no preposition only repeats the verbs of those that do."""

    def write(self, frame: tuple[Slot, ...]) -> str | None:
        is_vague = any(slot.function.startswith("obl") and not slot.word for slot in frame)
        return None if is_vague else super().write(frame)


class Sensem(GoldFormat):
    name = "SenSem"

    def recognises(self, start: str) -> bool:
        return start.lstrip().startswith("<CLASS>") or bool(_LIST.fullmatch(start))

    def read(self, text: str) -> Iterator[GoldEntry | Malformed]:
        return self.read_named(text, "")

    def read_named(self, text: str, name: str) -> Iterator[GoldEntry | Malformed]:
        if (frame := _frame(name)) is None:
            yield Malformed(1, "the file's name is no frame, such as SubjNPDobjNP.dat")
            return
        for verb in re.sub(r"</?CLASS>", "", text).split():
            yield GoldEntry(verb, name, [frame])

    def experiments(self, mapping: str) -> dict[str, Experiment]:
        usual = super().experiments(mapping)
        return {"1": usual["1"], "2": usual["2"], "3": Named(**vars(usual["3"]))}
