"""Articles exported from Nexis as HTML, text or Word, without the fields above and below them."""

from __future__ import annotations

import re
from collections.abc import Iterable

from lfgcore.files.documents import html_text
from lfgcore.files.documents.document import Document, described
from lfgcore.files.lines import Numbered

NAME = "Nexis export"
_OPENING = re.compile(
    r"(?i)\s*(?:Dokument )?\d+ (?:of|von) \d+(?: DOCUMENTS?)?\s*$|\s*End of Document"
)
_HEADER = "BYLINE SECTION LENGTH DATELINE HIGHLIGHT SOURCE HEADLINE AUTOR RUBRIK LÄNGE"
_FOOTER = """LOAD-DATE LANGUAGE PUBLICATION-TYPE PUB-TYPE DOCUMENT-TYPE JOURNAL-CODE GRAPHIC SUBJECT
    PERSON COMPANY ORGANIZATION GEOGRAPHIC INDUSTRY URL CORRECTION UPDATE SPRACHE"""
_FIELD = re.compile(rf"(?i)\s*({'|'.join((_HEADER + ' ' + _FOOTER).split())}):\s*(.*)")
_SIGN = re.compile(r"<DOCFULL>|\d+ of \d+ DOCUMENTS?|(?i:\bLength:(?:\W|</?\w+>|&nbsp;)*\d+ words)")
_LONGEST_HEADER = 60
"""Lines after which an article must have begun, though its header showed no end."""


def recognises(start: str, document: Document) -> bool:
    """Whether a file counts its documents, or their words, as Nexis does."""
    return bool(_SIGN.search(start)) and bool(
        re.search(r"(?i)byline|load-date|section:|DOCUMENTS", start)
    )


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    """What comes before a field of the header is the paper, the date and the headline."""
    is_html = start.lstrip().startswith("<")
    held: list[tuple[int, str]] = []
    fields: dict[str, str | None] = {}
    part, in_field = "header", False
    for number, line in html_text.read(lines, start, document) if is_html else enumerate(lines, 1):
        field = _FIELD.match(line)
        name = field[1].upper() if field else ""
        is_footer = name in _FOOTER.split() and (
            name == "LOAD-DATE" or line.lstrip().startswith(name)
        )
        if (opens := _OPENING.match(line)) or is_footer or len(held) > _LONGEST_HEADER:
            if part == "header" and held:
                yield from [described(held[0][0], fields), *held]
            part = "header" if opens else "footer" if is_footer or part == "footer" else "body"
            held, fields = [], {} if opens else fields
            if part == "body":
                yield number, line
        elif part == "header" and (name in _HEADER.split() or line.strip() == "Body"):
            held, in_field = [], bool(field)
            fields |= {name.lower(): field[2]} if field else {}
        elif in_field:
            in_field = bool(line.strip())
        elif part == "header":
            held.append((number, line))
        elif part == "body":
            yield number, line
    if held:
        yield from [described(held[0][0], fields), *held]
