"""Korhonen's (2002) numbered classes: lines of verb, class and frequency, or a verb above them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from lfg_english_ptb.gold.oald import alternations
from lfgcore.errors import UsageError
from lfgcore.evaluation import Experiment, GoldEntry, GoldFormat, Malformed
from lfgcore.lexicon import Slot, read_frame

# O'Donovan (2006), Table 5.8, but for 139 and 150, which follow their definitions.
# Of two numbers for one frame, the first stands for both.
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
    "xcomp(to_inf),part": "139",
    "obj,xcomp(to_inf),part": "150",
    "obj,comp(for_to_inf)": "157",
}
_NUMBERS = {frame: numbers.split()[0] for frame, numbers in _CLASSES.items()} | {"comp(ing)": "63"}
_FRAMES = {n: read_frame(f"subj,{frame}") for frame, ns in _CLASSES.items() for n in ns.split()}
# Every class that the published gold standards use, by its definition. Adverbs are modifiers, and
# an extraposed clause is the subject.
_DEFINED = {
    "": "3 9 10 22 23 160 161 164",
    "obj": "6 7 8 11 24 27 105 123 155",
    "obj,obj2": "37 124",
    "obl": "5 12 13 14 63 64 65 66 69 70 71 72 73 87 162 163",
    "obl,obl2": "91 92 93 94 95",
    "obj,obl": "29 30 31 39 40 41 42 43 44 45 46 47 48 49 56 118",
    "obj,obl,obl2": "122",
    "comp": "15 16 17 84 104 106 107 109 113 114 115 116 158 159",
    "obj,comp": "52 59 60 61 62 133 156 157 166",
    "obl,comp": "85 86 88 89 90 97 98 100 101 102 103 108",
    "xcomp": "1 2 4 18 19 20 21 51 96 110 111 112",
    "obj,xcomp": "25 26 28 32 33 34 35 36 38 50 53 54 55 57 58",
    "obl,xcomp": "67 68 99",
    "part": "74",
    "obj,part": "76",
    "obj,obj2,part": "117",
    "obl,part": "78 119",
    "obl,obl2,part": "121",
    "obj,obl,part": "77 120",
    "comp,part": "79 80 81 82 83",
    "xcomp,part": "75 139",
    "obj,xcomp,part": "150",
}
DEFINITIONS = {n: read_frame(f"subj,{frame}") for frame, ns in _DEFINED.items() for n in ns.split()}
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


@dataclass(frozen=True)
class ByDefinition(Experiment):
    """Classes that differ only in control, or in the form of a clause, are one frame."""

    def write(self, frame: tuple[Slot, ...]) -> str | None:
        if frame and frame[0].function == "class":
            number = frame[0].word
            return super().write(DEFINITIONS[number]) if number in DEFINITIONS else number
        kept = (slot for slot in frame if "adv" not in (slot.category, slot.clause) or slot.word)
        return super().write(tuple(kept))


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
            "3": ByDefinition("every class, by the functions in its definition"),
        }
