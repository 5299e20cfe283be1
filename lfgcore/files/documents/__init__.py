"""The running text in a document. Each format is a module with ``recognises`` and ``read``.

``read`` gives lines of plain text, with an empty one after each paragraph. ``NAME`` is what the
summary of a run calls the format; one that has none tells the ``Document`` itself.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from types import ModuleType

from lfgcore.files.documents import (
    bnc,
    chat,
    coca,
    elan,
    html_text,
    json_records,
    mail,
    markdown,
    nexis,
    praat,
    santa_barbara,
    subtitles,
    tables,
    tagged,
    talkbank,
    tcf,
    unpunctuated,
    vertical,
    wikipedia,
    xml_text,
)
from lfgcore.files.documents.cleaning import cleaned, visible
from lfgcore.files.documents.document import Described, Document, Fields
from lfgcore.files.lines import Numbered, glance

__all__ = ["Described", "Document", "Fields", "is_readable", "plain_text", "tokenized_text"]

_NEVER_TOKENIZED = (
    bnc, talkbank, elan, tcf, praat, json_records, chat, santa_barbara, subtitles, wikipedia, nexis,
)  # fmt: skip
_FORMATS = (*_NEVER_TOKENIZED, coca, vertical, html_text, xml_text, mail, tagged, tables, markdown)
# PDF, RTF, TIGER-XML, CoNLL-U, NEGRA export, or a parser's words in a table or in JSON
_NO_TEXT = re.compile(
    r"\A\s*(%PDF|\{\\rtf)|<(graph|terminals|edgelabel)\b|(?m:^\d+(\t[^\t\n]*){9}$|^#BOS\s)"
    r'|\A.*head_token_id|\A[\s\[]*\{[^{}]*"head":[^{}]*"deprel":'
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


def _read(form: ModuleType, lines: Iterable[str], start: str, document: Document) -> Numbered:
    if hasattr(form, "NAME"):
        document.taken_for(form.NAME)
    found: Numbered = form.read(lines, start, document)
    return found


def plain_text(lines: Iterable[str], document: Document) -> Numbered:
    """Nothing, if the file holds trees or is in a format that is not read."""
    start, lines = glance(map(visible, lines))
    if _holds_no_text(start):
        return iter(())
    if form := _format_of(start, document):
        return cleaned(_read(form, lines, start, document))
    if not _is_plain(start):
        return iter(())
    if unpunctuated.recognises(start, document):
        return cleaned(_read(unpunctuated, lines, start, document))
    document.taken_for("plain text")
    return cleaned(enumerate(lines, 1))


def tokenized_text(lines: Iterable[str], document: Document) -> Numbered:
    """A sentence to a line, without any tags."""
    start, lines = glance(lines)
    form = _format_of(start, document)
    if _holds_no_text(start) or form in _NEVER_TOKENIZED:
        return iter(())
    if form and form in (coca, vertical, tagged, tables):
        return _read(form, lines, start, document)
    document.taken_for("tokenized text")
    return enumerate(lines, 1) if _is_plain(start) else iter(())
