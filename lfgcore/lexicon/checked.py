"""A sample of uses that a person has checked: the sheet that ``uses --sample`` writes."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import NamedTuple
from unicodedata import normalize

from lfgcore.errors import RuleError
from lfgcore.lexicon.frames import Frame, read_frame

NEEDED = ("position", "lemma", "frame", "sentence")
_RIGHT = frozenset(("", "ok", "right", "correct", "yes", "y", "true", "=", "✓", "✔"))
_NO_USE = frozenset(("none", "-", "–", "—", "not a verb", "no verb"))
_ENTRY = re.compile(
    r"(?:([^\[\]()]+)\()?\s*(\[[^\[\]]*\])\s*(?:,?\s*(p|passive|a|active))?\)?", re.I
)


class Entry(NamedTuple):
    """A lemma in one voice and frame."""

    lemma: str
    voice: str
    frame: Frame


class CheckedUse(NamedTuple):
    """``ours`` is what the sheet came with. ``right`` is None if the word is no such verb."""

    line: int
    name: str
    sentence: str
    tokens: tuple[str, ...]
    """Empty if the sheet lacks that column."""
    token: int
    ours: Entry
    right: Entry | None


def checked_use(line: int, cells: Mapping[str, str]) -> CheckedUse:
    """From one row. It raises a ``RuleError`` if that cannot be read.

    An empty cell under ``corrected`` says that the columns ``frame`` and ``voice`` are right.
    """
    row = {name.lower(): cell for name, cell in cells.items()}
    position = re.sub(r"[.,]0+$", "", row["position"])
    if not position.isdecimal() or not int(position):
        raise RuleError(f"the position {position[:20]!r} is no number from 1")
    if (voice := row.get("voice", "").lower() or "active") not in ("active", "passive"):
        raise RuleError(f"the voice is {voice[:20]!r}, and must be active or passive")
    shown = _entry(row["frame"], Entry(row["lemma"], voice, ()), voice)
    ours = _entry(row["entry"], shown, "active") if row.get("entry") else shown
    corrected = row.get("corrected", "").strip("\"'“”")
    right = None
    if corrected.lower() in _RIGHT:
        right = shown
    elif corrected.lower() in ("active", "passive"):
        right = shown._replace(voice=corrected.lower())
    elif corrected.lower() not in _NO_USE:
        right = _entry(corrected, shown, "active" if corrected.endswith("])") else shown.voice)
    if right and _plain(right.lemma) == _plain(ours.lemma):  # a spreadsheet may add a capital
        right = right._replace(lemma=ours.lemma)
    tokens, name = tuple(row.get("tokens", "").split()), row.get("sentence_id", "")
    return CheckedUse(line, name, row["sentence"], tokens, int(position), ours, right)


def _plain(lemma: str) -> str:
    return normalize("NFKC", lemma).casefold().rstrip(".")


def _entry(text: str, usual: Entry, voice: str) -> Entry:
    """``give([subj],p)``, or only its frame. ``voice`` holds unless the text gives one."""
    if not (found := _ENTRY.fullmatch(text if "[" in text else f"[{text}]")):
        raise RuleError(f"{text[:60]!r} is not a frame such as [subj,obj], nor the word none")
    if found[3]:
        voice = "passive" if found[3].lower().startswith("p") else "active"
    return Entry((found[1] or usual.lemma).strip(), voice, read_frame(found[2]))
