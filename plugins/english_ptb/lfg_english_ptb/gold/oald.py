"""The Oxford Advanced Learner's Dictionary: Mitton's fixed-width file, or Purver's Prolog."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from lfgcore.errors import UsageError
from lfgcore.evaluation import Experiment, GoldEntry, GoldFormat, Malformed
from lfgcore.lexicon import Slot, read_frame

# O'Donovan (2006), Table 4.22. An xcomp's word is its head.
_FRAMES = {
    "": "2A 2B 2D 2E 4B",
    "part": "2C",
    "obl": "3A",
    "comp(that)": "3B 9",
    "comp(wh_to_inf)": "8",
    "comp(wh)": "10",
    "xcomp(a)": "1",
    "xcomp(to_inf)": "4A 4C 4E 4F 7A 7B",
    "xcomp:be(to_inf)": "4D",
    "xcomp(inf)": "5",
    "xcomp(ing)": "6C 6D 6E",
    "obj": "6A 6B 16A",
    "obj,obj2": "12A 12B 12C",
    "obj,obl:to": "13A",
    "obj,obl:for": "13B",
    "obj,obl:as": "16B",
    "obj,obl": "14 15A",
    "obj,part": "15B",
    "obj,comp(that)": "11",
    "obj,comp(wh_to_inf)": "20",
    "obj,comp(wh)": "21",
    "obj,xcomp(to_inf)": "17",
    "obj,xcomp(inf)": "18A 18B 18C",
    "obj,xcomp(ing)": "19A 19B 19C",
    "obj,xcomp(a)": "22 23 24A 25",
    "obj,xcomp(en)": "24B 24C",
}
PATTERNS = {
    code: read_frame(f"subj,{frame}") for frame, codes in _FRAMES.items() for code in codes.split()
}
_XCOMPS = {"to_inf": "toinf", "inf": "inf", "fin": "inf", "ing": "ing", "en": "ppart", "": "nv"}
_RELIABLE = 0.01

_QUOTED = r"'((?:[^'\\]|\\.|'')*)'"
_PROLOG = re.compile(rf"\s*verb\(\s*{_QUOTED}\s*,.*\[(.*)\]\s*\)\s*\.\s*(%.*)?")
_RECORD = re.compile(r"(?m)^[^\s{].{22}\S.{22}[G-Z]\S[%$*].{20}\d")
_LAYOUT = re.compile(r"\s*($|<|Page +\d|Line +\d|End of input)")
"""What the printed excerpt in the header has between its records."""
_ACCENTS = {
    '"': "\u0308",
    "_": "\u0301",
    "`": "\u0300",
    "^": "\u0302",
    "~": "\u0303",
    "<": "\u0327",
}


def alternations(
    counts: dict[str, float], pairs: Mapping[str, str], double: str
) -> dict[str, float]:
    """A to or for is dative or benefactive only with a verb that also takes two objects."""
    if counts.get(double, 0) >= _RELIABLE * sum(counts.values()):
        return counts
    moved: dict[str, float] = {}
    for frame, count in counts.items():
        moved[pairs.get(frame, frame)] = moved.get(pairs.get(frame, frame), 0) + count
    return moved


@dataclass(frozen=True)
class Enriched(Experiment):
    alternation: bool = False

    def write(self, frame: tuple[Slot, ...]) -> str:
        functions = [slot.function for slot in frame]
        named = (
            ("to", "for", "as") if self.prepositions and functions == ["subj", "obj", "obl"] else ()
        )
        return f"[{','.join(self._slot(slot, named) for slot in frame)}]"

    def _slot(self, slot: Slot, named: tuple[str, ...]) -> str:
        if slot.function in ("obl", "obl2"):
            return f"{slot.function}:{slot.word if slot.word in named else 'pval'}"
        if slot.function == "part":
            return "part:adval"
        if slot.function != "subj" and slot.clause.startswith(("wh", "if")):
            return "obj(intinf)" if slot.clause.endswith("to_inf") else "obj(int)"
        if slot.function == "xcomp":
            kind = "toinf" if slot.clause.endswith("to_inf") else _XCOMPS.get(slot.clause, "nv")
            return f"xcomp({'tobe' if (kind, slot.word) == ('toinf', 'be') else kind})"
        return slot.function

    def before_filtering(self, counts: dict[str, float]) -> dict[str, float]:
        pairs = {f"[subj,obj,obl:{word}]": "[subj,obj,obl:pval]" for word in ("to", "for")}
        return alternations(counts, pairs, "[subj,obj,obj2]") if self.alternation else counts


class Oald(GoldFormat):
    name = "OALD"
    names_words = False
    by_head = "xcomp"

    def recognises(self, start: str) -> bool:
        return bool(re.search(r"(?m)^\s*verb\(\s*'", start) or _RECORD.search(start))

    def read(self, text: str) -> Iterator[GoldEntry | Malformed]:
        prolog, started = not _RECORD.search(text), False
        for number, line in enumerate(text.split("\n"), 1):
            if prolog and (fact := _PROLOG.fullmatch(line)):
                word, codes = re.sub(r"\\(.)|'(')", r"\1\2", fact[1]), fact[2]
            elif not prolog and _RECORD.match(line):
                base_form = re.search(r"(^|,)[G-J][0-5]", line[46:69])
                word, codes, started = line[:23].strip(), line[70:] if base_form else "", True
            else:
                if (
                    line.lstrip().startswith("verb")
                    if prolog
                    else started and not _LAYOUT.match(line)
                ):
                    yield Malformed(number, f"not an entry of OALD: {line.strip()[:40]!r}")
                continue
            lemma = re.sub(r'(["_`^~<])(\w)', lambda m: m[2] + _ACCENTS[m[1]], word)
            for code in re.findall(r"[^\s,']+", codes):
                frames = [PATTERNS[code.upper()]] if code.upper() in PATTERNS else []
                yield GoldEntry(unicodedata.normalize("NFC", lemma), code, frames)

    def experiments(self, mapping: str) -> dict[str, Experiment]:
        if mapping:
            raise UsageError("--mapping does not apply to OALD")
        return {
            "1": Enriched("enriched frames, no preposition named"),
            "2": Enriched("with to, for and as after an object", prepositions=True),
            "3": Enriched("as 2, with the alternation rule", prepositions=True, alternation=True),
        }
