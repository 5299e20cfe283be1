"""WebLicht's Text Corpus Format. Its text is read, or else its tokens; no other layer is."""

from __future__ import annotations

from collections.abc import Iterable

from lfgcore.files.documents.document import Document, paragraph
from lfgcore.files.documents.elements import elements
from lfgcore.files.lines import Numbered

NAME = "WebLicht TCF"


def recognises(start: str, document: Document) -> bool:
    """Whether a file starts as TCF does."""
    return "D-Spin" in start[:1000] and start.lstrip().startswith("<")


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    for line, element in elements(lines, ("MetaData", "text", "tokens"), document):
        if element.tag == "tokens":
            yield from paragraph(line, " ".join(token.text or "" for token in element))
            return
        if element.tag == "text" and (element.text or "").strip():
            yield from enumerate((element.text or "").split("\n"), line)
            return
