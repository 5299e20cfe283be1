"""Active verbs in COMLEX's notation."""

from __future__ import annotations

import logging
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from itertools import groupby
from typing import TextIO

from lfg_english_ptb.gold.comlex_classes import CLASSES
from lfgcore.lexicon import LexicalEntry, Lexicon, Slot

log = logging.getLogger("lfgcore")

_CLAUSES = dict.fromkeys(("if", "whether", "wh_to_inf", "whether_to_inf"), "wh")
_CLAUSES |= {"fin": "that", "quote": "that"}
_CONTROL = {"subj": ("-sc", "-rs"), "obj": ("-oc",)}


@cache
def _class_of(frame: tuple[Slot, ...]) -> tuple[str, tuple[Slot, ...]] | None:
    """Of the classes with these functions, the first that agrees most in its details."""
    found: list[tuple[float, int, str, tuple[Slot, ...]]] = []
    for name, (own, *others) in CLASSES.items():
        if not others and [slot.function for slot in own] == [slot.function for slot in frame]:
            pairs = list(zip(own, frame, strict=True))
            if all(a.word in ("", b.word) for a, b in pairs):
                agreement = sum(_agreement(name, a, b) for a, b in pairs)
                found.append((-agreement, len(found), name, own))
    return min(found)[2:] if found else None


def _agreement(name: str, theirs: Slot, ours: Slot) -> float:
    kind = _CLAUSES.get(ours.clause, ours.clause) or ours.category
    controlled = name.endswith(_CONTROL.get(ours.control, ()))
    return (
        (kind == (theirs.clause or theirs.category or None))
        + controlled / 2
        + (theirs.word == "as") / 4
    )


def _string(word: str) -> str:
    return '"' + word.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _item(name: str, words: dict[str, list[str]]) -> str:
    values = (
        f" {key} ({' '.join(_string(word.replace('_', ' ')) for word in dict.fromkeys(own))})"
        for key, own in words.items()
    )
    return f"({name.upper()}{''.join(values)})"


def write_comlex(lexicon: Lexicon, entries: Iterable[LexicalEntry], out: TextIO) -> None:
    """A class's words are listed together only where that adds no frame."""
    lacking = 0
    verbs = (entry for entry in entries if (entry.pos, entry.voice) == ("V", "active"))
    for lemma, own in groupby(verbs, key=lambda entry: entry.lemma):
        items: dict[tuple[object, ...], dict[str, list[str]]] = {}
        for entry in own:
            classes = [(frame, _class_of(frame)) for frame in lexicon.variants(entry)]
            lacking += not any(found for _, found in classes)
            for frame, (name, slots) in ((f, found) for f, found in classes if found):
                free = [b for a, b in zip(slots, frame, strict=True) if b.word and not a.word]
                apart = [slot.word for slot in free] * (len(free) > 1)
                words = items.setdefault((name, len(free), *apart), defaultdict(list))
                for slot in free:
                    words[":ADVAL" if slot.function == "part" else ":PVAL"].append(slot.word)
        if items:
            subc = "\n             ".join(_item(str(key[0]), words) for key, words in items.items())
            out.write(f"(VERB :ORTH {_string(lemma)}\n      :SUBC ({subc}))\n")
    if lacking:
        log.warning("entries whose frame has no COMLEX class, and are left out: %d", lacking)
