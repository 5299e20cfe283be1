"""Frames as a user asks for them: one whole frame, or any that has some slots."""

from __future__ import annotations

import re
from typing import NamedTuple

from lfgcore.errors import RuleError, UsageError
from lfgcore.lexicon.frames import Frame, has_slot, read_frame

_PASSIVE = re.compile(r"(?<=\])\s*,\s*p\)?$")


class Pattern(NamedTuple):
    """With no ``voice``, either will do."""

    slots: Frame
    is_whole: bool
    voice: str | None = None

    @classmethod
    def read(cls, text: str, is_whole: bool, voice: str | None = None) -> Pattern:
        """Commas or spaces part the slots, and ``[subj],p`` is a passive."""
        if not isinstance(text, str):
            raise UsageError(f"a frame or slot must be a string, not {text!r:.60}")
        if voice not in (None, "active", "passive"):
            raise UsageError(f"unknown voice {voice!r}; use active or passive")
        bare = _PASSIVE.sub("", text.strip())
        try:
            slots = read_frame(bare if "[" in bare else re.sub(r"[\s,]+", ",", bare))
        except RuleError as error:
            raise UsageError(str(error)) from None
        return cls(slots, is_whole, voice if bare == text.strip() else "passive")

    def fits(self, voice: str, frame: Frame) -> bool:
        """Whether an entry's voice and finest frame are such."""
        return (
            self.voice in (None, voice)
            and (not self.is_whole or len(frame) == len(self.slots))
            and all(has_slot(frame, slot) for slot in self.slots)
        )
