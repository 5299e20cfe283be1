"""The running text in a document. Each format is a module with ``recognises`` and ``read``.

``read`` gives lines of plain text, with an empty one after each paragraph.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from types import ModuleType

from lfgcore.files.documents import (
    bnc,
    chat,
    json_records,
    markdown,
    markup,
    subtitles,
    tables,
    tagged,
    vertical,
)
from lfgcore.files.documents.cleaning import cleaned
from lfgcore.files.documents.document import Document
from lfgcore.files.lines import Numbered, glance

__all__ = ["Document", "is_readable", "plain_text", "tokenized_text"]

_FORMATS = (bnc, json_records, chat, subtitles, vertical, markup, tagged, tables, markdown)
# PDF, RTF, TIGER-XML, CoNLL-U or NEGRA export
_NO_TEXT = re.compile(
    r"\A\s*(%PDF|\{\\rtf)|<(graph|terminals|edgelabel)\b|(?m:^\d+(\t[^\t\n]*){9}$|^#BOS\s)"
)
_LEAF = re.compile(r"\([^\s()]+ [^()]+\)\s*[()]")


def _holds_no_text(start: str) -> bool:
    return bool(_NO_TEXT.search(start)) or (
        "))" in start and 10 * len(_LEAF.findall(start)) > len(start.split())
    )


def _format_of(start: str, document: Document) -> ModuleType | None:
    return next((form for form in _FORMATS if form.recognises(start, document)), None)


def _is_plain(start: str) -> bool:
    return not re.match(r"\s*(<\?xml|<!DOCTYPE|<\w[^<>]*>\s*<)", start)


def is_readable(start: str, document: Document) -> bool:
    """Whether a file that starts so is in one of the formats."""
    return not _holds_no_text(start) and _format_of(start, document) is not None


def plain_text(lines: Iterable[str], document: Document) -> Numbered:
    """Nothing, if the file holds trees or is in a format that is not read."""
    start, lines = glance(lines)
    if _holds_no_text(start):
        return iter(())
    if form := _format_of(start, document):
        return cleaned(form.read(lines, start, document))
    return cleaned(enumerate(lines, 1)) if _is_plain(start) else iter(())


def tokenized_text(lines: Iterable[str], document: Document) -> Numbered:
    """A sentence to a line, without any tags."""
    start, lines = glance(lines)
    form = _format_of(start, document)
    if _holds_no_text(start) or form in (bnc, json_records, chat, subtitles):
        return iter(())
    if form in (vertical, tagged, tables):
        found: Numbered = form.read(lines, start, document)
        return found
    return enumerate(lines, 1) if _is_plain(start) else iter(())
