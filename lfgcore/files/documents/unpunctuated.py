"""Plain text that has no full stops, as speech recognisers write it. Each line is a sentence."""

from __future__ import annotations

import re
from collections.abc import Iterable

from lfgcore.files.documents.document import Document
from lfgcore.files.lines import Numbered

NAME = "lines without punctuation"
_END = re.compile(r"""[.?!]["'”’»)]*(?:\s|$)|[。！？]""")
_LINES_PER_END = 25
"""So many lines may have one full stop, such as that of an abbreviation."""


def recognises(start: str, document: Document) -> bool:
    """Whether a file's lines go on in small letters, with no sentence ending."""
    lines = [line for line in start.split("\n") if line.strip()]
    is_open = _LINES_PER_END * len(_END.findall(start)) <= len(lines)
    return is_open and any(line.lstrip()[0].islower() for line in lines[1:])


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    return ((number, own) for number, line in enumerate(lines, 1) for own in (line, ""))
