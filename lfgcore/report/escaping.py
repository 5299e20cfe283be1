"""Corpus text on its way to a terminal."""

from __future__ import annotations

import re

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


def printable(text: str, spelling: str = "\\x{:02x}") -> str:
    """Spell out control characters, so that a word cannot steer the terminal."""
    return _CONTROL.sub(lambda match: spelling.format(ord(match[0])), text)
