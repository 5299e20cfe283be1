"""What a file that cannot be read seems to be, for the error message."""

from __future__ import annotations

import re

from lfgcore.files import packages

_PDF, _RTF, _OLD_OFFICE = "a PDF file", "an RTF file", "a Word or Excel file of the old kind"
_KINDS = (
    (r"\ASQLite format 3", "a lexicon or other SQLite file"),
    (r"\A%PDF", _PDF),
    (r"\A\{\\rtf", _RTF),
    (r"\A(7z..'|Rar!|\x1f\ufffd)", "an archive that must be unpacked first"),
    (r"\0", "binary data"),
    (r"\A\s*\Z", "an empty file"),
    (r"<(graph|terminals)\b|<corpus\b(?s:.*)<s\b", "TIGER-XML"),
    (r"(?i)\A\s*<(!doctype html|html)", "HTML"),
    (r"\A\s*<", "XML"),
    (r"(?m)^#BOS\s", "NEGRA export"),
    (r"(?m)^\d+(\t[^\t\n]*){9}\r?$", "CoNLL-U"),
    (r"head_token_id", "a parser's data frame"),
    (r"\A\s*(\{\s*\"|\[\s*[\[{\"])", "JSON"),
    (r"\A\s*\[\S+ +\[", "trees in square brackets"),
    (r"(?<!\S)(\S+[/_][^\W\d_]+ ){4}", "tagged text"),
    (r"\A\s*\(\s*[^\s()]*\s*\(", "brackets"),
    (r"(?m)\A(^.*\t.*\n){2}", "a table"),
)
CONVERSIONS = {
    _PDF: "pdftotext FILE.pdf makes text of it",
    _RTF: "pandoc FILE.rtf -o FILE.txt makes text of it",
    _OLD_OFFICE: "save it as .docx or CSV",
    packages.OPEN_DOCUMENT: "save it as .docx or CSV",
    packages.WORKBOOK: "save it as CSV",
    packages.SLIDES: "save its outline as text",
}
"""How to get the text out of the kinds that are not read."""


def text_of(head: bytes) -> str:
    """The start of a file as text, good enough to tell its kind."""
    utf16 = head.startswith((b"\xff\xfe", b"\xfe\xff"))
    return head.decode("utf-16" if utf16 else "utf-8-sig", "replace")[:4096]


def looks_like(head: bytes) -> str:
    """A noun phrase for a file that starts with these bytes."""
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        return _OLD_OFFICE
    text = text_of(head)
    return next((kind for pattern, kind in _KINDS if re.search(pattern, text)), "raw text")
