"""SubRip, WebVTT and SubStation Alpha, and Whisper's lines with time stamps."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from lfgcore.errors import InputError
from lfgcore.files.documents import speech
from lfgcore.files.documents.document import Document
from lfgcore.files.documents.speech import Cue
from lfgcore.files.lines import Numbered

_TIME = r"((?:\d{1,3}:){1,2}\d{1,2}(?:[,.]\d{1,4})?)"
_TIMES = re.compile(rf"\s*{_TIME} *--> *{_TIME}")
_STAMPED = re.compile(rf"\s*\[{_TIME}(?: *--> *{_TIME})?\]\s*(.*)")
_VOICE = re.compile(r"<v[.\w]* ([^<>]+)>")
_LABEL = re.compile(
    r"[- \xa0]*((?:[^\W\d_a-zß-ÿ][\w.'’-]*)(?: [^\Wa-zß-ÿ][\w.'’-]*| \([^()]*\)){0,3}):(?: |$)"
)
"""A name, with a capital on each of its words."""
# [door slams], (LAUGHS), notes of music, tags, and the positions of SubStation Alpha
_NOT_SAID = re.compile(r"\[[^\[\]]*\]|\([^()a-z]*\)|[♪♫]|<[^<>]*>|\{\\[^{}]*\}")
_TURN = re.compile(r"\s*(?:[-–—]|>>|&gt;&gt;)\s*")
_ROLLING = 0.5
"""Seconds within which a cue may show again the lines of the one before."""


def _kind(start: str) -> str:
    lines = [line for line in start.split("\n") if line.strip()]
    if re.match(r"\s*\[Script Info\]", start):
        return "SubStation Alpha"
    if 2 * sum(bool(_STAMPED.match(line)) for line in lines) > len(lines):
        return "lines with time stamps"
    has_times = "-->" in start and any(map(_TIMES.match, lines))
    return ("WebVTT" if "WEBVTT" in start[:20] else "SubRip") * has_times


def recognises(start: str, document: Document) -> bool:
    """Whether a file seems to hold subtitles."""
    return bool(_kind(start))


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    document.taken_for(kind := _kind(start))
    if kind == "SubStation Alpha":
        cues = _substation(lines, document)
    else:
        cues = _blocks(lines) if kind in ("WebVTT", "SubRip") else _stamped(lines)
    names = [own[1] for line in start.split("\n") if (own := _LABEL.match(_said(line)))]
    is_labelled = 2 * len(names) >= max(start.count("-->"), 2)
    return speech.sentences(_turns(_unrolled(cues), is_labelled))


def _said(line: str) -> str:
    return found[3] if (found := _STAMPED.match(line)) else line


def _seconds(time: str) -> float:
    parts = reversed(time.replace(",", ".").split(":"))
    return sum(float(part) * 60.0**at for at, part in enumerate(parts))


def _blocks(lines: Iterable[str]) -> Iterator[Cue]:
    """A cue's text runs from its times to an empty line. Ids, notes and styles lie outside.

    Some files have an empty line after each line, and some none before the next cue's number.
    """
    cue, text = None, list[str]()
    for number, line in enumerate(chain(lines, [""]), 1):
        times = _TIMES.match(line) if "-->" in line else None
        if cue and (times or (not line.strip() and text)):
            own = text[:-1] if times and text and text[-1].strip().isdecimal() else text
            yield cue._replace(text="\n".join(own))
            cue = None
        if times:
            cue, text = Cue(number + 1, _seconds(times[1]), _seconds(times[2]), "", ""), []
        elif cue and line.strip():
            text.append(line)


def _stamped(lines: Iterable[str]) -> Iterator[Cue]:
    """Where only starts are given, no pause can be seen."""
    for number, line in enumerate(lines, 1):
        if found := _STAMPED.match(line):
            end = _seconds(found[2]) if found[2] else float("inf")
            yield Cue(number, _seconds(found[1]), end, "", found[3])


def _substation(lines: Iterable[str], document: Document) -> Iterator[Cue]:
    """The number of a cue stands in for that of its line."""
    from pysubs2 import SSAFile

    try:
        events = SSAFile.from_string("\n".join(lines))
    except InputError:
        raise
    except Exception as error:  # the library raises whatever a missing field leads to
        raise InputError(f"{document.name}:1: unreadable subtitles ({error!r:.80})") from None
    for number, own in enumerate((own for own in events if not own.is_comment), 1):
        yield Cue(number, own.start / 1000, own.end / 1000, own.name, own.plaintext)


def _unrolled(cues: Iterable[Cue]) -> Iterator[Cue]:
    """Rolling captions start with the last lines of the cue before.

    One line that is the whole of both cues was said twice, unless the second only flashes by.
    """
    before, until = list[list[str]](), 0.0
    for cue in cues:
        lines = cue.text.split("\n")
        shown = [re.sub("<[^<>]*>", "", line).split() for line in lines]
        sizes = range(min(len(shown), len(before)), 0, -1) if cue.start - until < _ROLLING else ()
        again = next((size for size in sizes if shown[:size] == before[-size:]), 0)
        is_said_again = len(before) == len(shown) == 1 and cue.end - cue.start > 0.1
        yield cue._replace(text="\n".join(lines[0 if is_said_again else again :]))
        before, until = shown, cue.end


def _turns(cues: Iterable[Cue], is_labelled: bool) -> Iterator[Cue]:
    """A cue for each line. A name before a colon is a speaker's if it is in capitals, or usual."""
    speaker = ""
    for cue in cues:
        for line in cue.text.split("\n"):
            voice, line = _VOICE.search(line), _NOT_SAID.sub("", line)
            speaker = voice[1] if voice else cue.speaker or speaker
            turn, label = _TURN.match(line), _LABEL.match(line)
            if label and (is_labelled or label[1].isupper()):
                speaker, line = label[1], line[label.end() :]
            elif turn:
                speaker, line = "", line[turn.end() :]
            yield cue._replace(speaker=speaker, text=line, opens=bool(turn))
