"""Praat's TextGrids, long or short. Each interval tier of speech is a speaker."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from lfgcore.errors import InputError
from lfgcore.files.documents import speech
from lfgcore.files.documents.document import Document
from lfgcore.files.documents.speech import Cue
from lfgcore.files.lines import Numbered

# Praat itself reads only the texts in quotes and the numbers that stand free.
_VALUE = re.compile(r'"((?:[^"]|"")*+)"|(?<!\S)(-?\d+\.?\d*(?:[eE][-+]?\d+)?)(?!\S)|!.*')


def recognises(start: str, document: Document) -> bool:
    """Whether a file starts as a TextGrid does."""
    return "ooTextFile" in start[:100] and '"TextGrid"' in start[:200]


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    tiers = dict(_tiers("\n".join(lines), document))
    if document.field and document.field not in tiers:
        raise InputError(
            f"{document.name}:1: no tier {document.field!r}; it has: {', '.join(tiers)}"
        )
    names = (
        [document.field] if document.field else [n for n in tiers if not speech.is_annotation(n)]
    )
    document.taken_for("Praat TextGrid")
    return speech.from_tiers([tiers[name] for name in names])


def _values(text: str) -> Iterator[tuple[int, str]]:
    line, at = 1, 0
    for found in _VALUE.finditer(text):
        line, at = line + text.count("\n", at, found.start()), found.start()
        if found[0][0] != "!":
            yield line, found[2] or found[1].replace('""', '"')


def _tiers(text: str, document: Document) -> Iterator[tuple[str, list[Cue]]]:
    values, line, names = _values(text), 1, set[str]()

    def take(count: int) -> list[str]:
        nonlocal line
        found = [next(values, None) for _ in range(count)]
        if not all(found):
            raise ValueError("it is cut off")
        line = max(own[0] for own in found if own)
        return [own[1] for own in found if own]

    try:
        for _ in range(int(take(5)[-1])):
            kind, name, _, _, size = take(5)
            speaker, cues = re.sub(r"(?i)\W*words?$", "", name), []
            for _ in range(int(size)):
                *times, said = take(3 if kind == "IntervalTier" else 2)
                cues.append(Cue(line, float(times[0]), float(times[-1]), speaker, said))
            name += f" {len(names) + 1}" * (name in names)
            names.add(name)
            yield name, cues * (kind == "IntervalTier")
    except ValueError as error:
        raise InputError(f"{document.name}:{line}: not a sound TextGrid ({error})") from None
