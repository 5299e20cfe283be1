"""The XML of the British National Corpus of 1994, in which only ``<s>`` holds text."""

from __future__ import annotations

import re
from collections.abc import Iterable

from lfgcore.files.documents.document import Document, paragraph
from lfgcore.files.lines import Numbered

NAME = "BNC XML"
_PIECE = re.compile(r"(<s[\s>][^<>]*>|<s>|</s>)")


def recognises(start: str, document: Document) -> bool:
    """Whether a file starts as the XML of the British National Corpus does."""
    return "<bncDoc" in start


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    opened, inside = 0, list[str]()
    for number, line in enumerate(lines, 1):
        for at, piece in enumerate(_PIECE.split(f"{line} ")):
            if at % 2 == 0:
                inside += [piece] * bool(opened)
                continue
            yield from paragraph(opened, re.sub(r"<[^<>]*>", "", "".join(inside)))
            opened, inside = number * (piece != "</s>"), []
