"""Korhonen's (2002) numbered classes: lines of verb, class and frequency, or a verb above them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from lfg_english_ptb.gold.oald import alternations
from lfgcore.errors import UsageError
from lfgcore.evaluation import Experiment, GoldEntry, GoldFormat, Malformed
from lfgcore.lexicon import Slot, read_frame

# O'Donovan (2006), Table 5.8. Of two numbers for one frame, the first stands for both.
_CLASSES = {
    "xcomp(a)": "1",
    "xcomp(adv)": "3 160",
    "": "22",
    "obj": "24",
    "obj,xcomp(a)": "25",
    "obj,xcomp(adv)": "27",
    "obj,obl:as": "29",
    "obj,obl:for": "31",
    "obj,xcomp(ing)": "35",
    "obj,obj2": "37",
    "obj,obl": "49",
    "obj,xcomp(to_inf)": "53",
    "obj,obl:to": "56",
    "obl(ing)": "63",
    "obl(wh)": "70",
    "part": "74",
    "obj,part": "76",
    "obj,obl,part": "77",
    "obl,part": "78",
    "obl": "87",
    "obl,obl2(wh)": "91",
    "obl,obl2": "95",
    "obl,comp(that)": "97",
    "obl,comp(wh)": "101",
    "comp(that)": "109",
    "xcomp(to_inf)": "112",
    "comp(wh)": "114",
    "obj,obl,obl2": "122",
    "xcomp(to_inf),part": "150",
    "obj,comp(for_to_inf)": "157",
}
_NUMBERS = {frame: numbers.split()[0] for frame, numbers in _CLASSES.items()} | {"comp(ing)": "63"}
_FRAMES = {n: read_frame(f"subj,{frame}") for frame, ns in _CLASSES.items() for n in ns.split()}
_LINE = re.compile(
    r"(?:([^\W\d][\w-]*)[\s:,]*)?(?:(\d{1,3})(?:[\s,:]+(\d*\.?\d+(?:[eE]-?\d+)?))?)?"
)


@dataclass(frozen=True)
class Numbered(Experiment):
    """Frames outside the table are left out before probabilities are worked out."""

    alternation: bool = False

    def write(self, frame: tuple[Slot, ...]) -> str | None:
        if frame and frame[0].function == "class":
            return frame[0].word
        slots = [slot for slot in frame if slot.function != "subj"]
        after_object = [slot.function for slot in slots] == ["obj", "obl"]
        return _NUMBERS.get(",".join(_detail(slot, after_object, len(slots)) for slot in slots))

    def before_filtering(self, counts: dict[str, float]) -> dict[str, float]:
        return alternations(counts, {"31": "49", "56": "49"}, "37") if self.alternation else counts


def _detail(slot: Slot, after_object: bool, slots: int) -> str:
    kind = "wh" if slot.clause.startswith(("wh", "if")) else slot.clause
    if slot.function == "obl" and after_object:
        return f"obl:{slot.word}" if slot.word in ("as", "for", "to") else "obl"
    if slot.function in ("obl", "obl2"):
        detailed = kind in ("ing", "wh") and (slots == 1 or (slot.function, kind) == ("obl2", "wh"))
        return f"{slot.function}({kind})" if detailed else slot.function
    if slot.function in ("comp", "xcomp"):
        return f"{slot.function}({'that' if kind in ('fin', 'quote') else kind or slot.category})"
    return slot.function


class Korhonen(GoldFormat):
    name = "Korhonen"
    names_words = False

    def recognises(self, start: str) -> bool:
        lines = [line.strip() for line in start.split("\n")[:200] if line.strip()[:1] not in "#;"]
        found = [match for line in lines if (match := _LINE.fullmatch(line))]
        return len(found) * 2 > len(lines) and any(m[1] for m in found) and any(m[2] for m in found)

    def read(self, text: str) -> Iterator[GoldEntry | Malformed]:
        verb = ""
        for number, line in enumerate(map(str.strip, text.split("\n")), 1):
            match = _LINE.fullmatch(line)
            if line.startswith(("#", ";")) or not (match or verb):
                continue
            if not match or (match[2] and not (match[1] or verb)):
                yield Malformed(number, f"expected verb, class and frequency: {line[:40]!r}")
                continue
            verb = (match[1] or verb).lower()
            if match[2]:  # as in the thesis, a class with no mapping counts as missed
                name = str(int(match[2]))
                frame = _FRAMES.get(name, (Slot("class", name),))
                yield GoldEntry(verb, name, [frame], float(match[3] or 0))

    def experiments(self, mapping: str) -> dict[str, Experiment]:
        if mapping:
            raise UsageError("--mapping does not apply to Korhonen's classes")
        return {
            "1": Numbered("Korhonen's classes"),
            "2": Numbered("with the alternation rule", alternation=True),
        }
