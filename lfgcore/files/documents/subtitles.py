"""SubRip, WebVTT and SubStation Alpha. A sentence may run over several cues."""

from __future__ import annotations

import re
from collections.abc import Iterable

from lfgcore.errors import InputError
from lfgcore.files.documents.document import Document, paragraph
from lfgcore.files.lines import Numbered

_TIMES = re.compile(r"(?m)^\s*[\d:]+:\d\d[,.]\d+ *--> *\d+:\d|\A\s*\[Script Info\]")
# [door slams], (LAUGHS), notes of music, and the speaker's name
_NOT_SAID = re.compile(r"\[[^\[\]]*\]|\([^()a-z]*\)|[♪♫]|<[^<>]*>|(?m:^[- \xa0]*[A-Z][A-Z\d .]+:)")
_TURN = re.compile(r"(?m)^\s*(?:[-–—]|>>)\s*")
_ENDED = re.compile(r"""[.?!。！？]["'”’]*$""")
_TRAILING_OFF = re.compile(r"(?:\.\.\.|…)\s+(?:\.\.\.|…)\s*")
_PAUSE = 3000
"""Milliseconds of silence that end a sentence."""
_LONGEST = 400
"""Characters after which a cue ends a sentence, for captions that have no punctuation."""


def recognises(start: str, document: Document) -> bool:
    """Whether a file seems to hold subtitles."""
    return bool(_TIMES.search(start))


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    """The number of a cue stands in for that of its line."""
    from pysubs2 import SSAFile

    kind = "vtt" if "WEBVTT" in start[:20] else "srt" if "-->" in start else None
    try:
        cues = SSAFile.from_string("\n".join(lines), kind)
    except InputError:
        raise
    except Exception as error:  # the library raises whatever a missing field leads to
        raise InputError(f"{document.name}:1: unreadable subtitles ({error!r:.80})") from None
    held, first, silent_from, before = "", 0, 0, list[str]()
    for number, cue in enumerate((cue for cue in cues if not cue.is_comment), 1):
        shown = _NOT_SAID.sub("", cue.plaintext).strip().split("\n")
        # Rolling captions show the last line of one cue again in the next.
        new = shown[kind == "vtt" and shown[:1] == before[-1:] and cue.start == silent_from :]
        for turn, text in enumerate(_TURN.split("\n".join(new))):
            goes_on = text.startswith(("...", "…")) or not _ENDED.search(held)
            if turn or not goes_on or cue.start - silent_from > _PAUSE or len(held) > _LONGEST:
                yield from paragraph(first, held)
                held = ""
            first = first if held else number
            held = _TRAILING_OFF.sub(" ", f"{held} {text}").strip()
        silent_from, before = cue.end, shown
    yield from paragraph(first, held)
