"""The verbs of the Zhong grammar: entries in TDL, whose type is their frame."""

from __future__ import annotations

import re
from collections.abc import Iterator

from lfgcore.evaluation import GoldEntry, GoldFormat, Malformed
from lfgcore.lexicon import read_frame

# By the complements in a type's name. A PP before the verb is an adjunct for us, and the noun
# after 把 is the object.
_FRAMES = {
    "-": "", "weather": "", "pp-pre": "", "np": "obj", "prevpp-np": "obj", "bap-ap": "obj",
    "np-np": "obj,obj2", "pp-np": "obj,obl", "np-pp": "obj,obl",
    "s": "comp", "pp-s": "comp", "np-s": "obj,comp",
    "vp": "xcomp", "np-vp": "obj,xcomp",
}  # fmt: skip
_ENTRY = re.compile(r"(?m)^\S+[ \t]*:=\s*(v_([^\s_]+)\w*)\s*&")
_NAME = re.compile(r"([^\s_]+)_v_")
_STEM = re.compile(r"STEM\s*<([^<>]*)>")


class Zhong(GoldFormat):
    name = "Zhong"
    names_words = False

    def recognises(self, start: str) -> bool:
        return bool(_ENTRY.search(start) and _STEM.search(start))

    def read(self, text: str) -> Iterator[GoldEntry | Malformed]:
        entries = list(_ENTRY.finditer(text))
        line, counted = 1, 0
        for entry, end in zip(entries, [*(e.start() for e in entries[1:]), len(text)], strict=True):
            line, counted = line + text.count("\n", counted, entry.start()), entry.start()
            # Some entries have only a gloss, and then their name has the word.
            if not (stem := _STEM.search(text, entry.end(), end) or _NAME.match(entry[0])):
                yield Malformed(line, "the entry has no STEM")
                continue
            slots = _FRAMES.get(entry[2])
            frames = [] if slots is None else [read_frame(f"subj,{slots}")]
            pos = "AUX" if "_aux_" in entry[1] else "V"
            yield GoldEntry(re.sub(r'[\s",]', "", stem[1]), entry[1], frames, pos=pos)
