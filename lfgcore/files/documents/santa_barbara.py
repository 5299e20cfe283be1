"""Transcripts of the Santa Barbara Corpus, which have an intonation unit to a line."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from lfgcore.files.documents import speech
from lfgcore.files.documents.document import Document
from lfgcore.files.documents.speech import Cue
from lfgcore.files.lines import Numbered

NAME = "Santa Barbara transcript"
_LINE = re.compile(r"\s*(\d+\.\d+)\s+(\d+\.\d+)\s+(?:([>#*~]?[A-Z][A-Z\d_/]*):)?\s*(.*)")
_EDITS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\(\(.*?\)\)|\([^()]*\)|\.{2,}", " "),  # comments, breaths and pauses
        (r"\[\d?|\d?\]|<<?[A-Z@%\d]*|[A-Z@%\d]*>>?", ""),  # overlaps, and qualities of voice
        (r"[=%@~#!^`/\\$+&_]", ""),  # lengthening, laughter, accents and changed names
        (r"\S*\w-(?![\w-])|(?<![\w'])X+(?![\w'])", " "),  # broken off, or not understood
        (r"--\s*$", "."),
        (r"\s+(?=[.?])|,", ""),  # a comma only shows that the voice goes on
    )
]


def recognises(start: str, document: Document) -> bool:
    """Whether most lines start with two times, and some name a speaker."""
    lines = [_LINE.match(line) for line in start.split("\n") if line.strip()]
    found = [line for line in lines if line]
    return 2 * len(found) > len(lines) and any(line[3] for line in found)


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    return speech.sentences(_units(lines))


def _units(lines: Iterable[str]) -> Iterator[Cue]:
    speaker = ""
    for number, line in enumerate(lines, 1):
        if found := _LINE.match(line):
            speaker, text = found[3] or speaker, found[4]
            for pattern, replacement in _EDITS:
                text = pattern.sub(replacement, text)
            if not speaker.startswith(">") and text.strip():  # ">ENV" is a noise
                yield Cue(number, float(found[1]), float(found[2]), speaker, text)
