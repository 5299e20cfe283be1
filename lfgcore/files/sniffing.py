"""What a file without trees seems to be, for the error message."""

from __future__ import annotations

import re

_KINDS = (
    (r"\ASQLite format 3", "a lexicon or other SQLite file"),
    (r"\A%PDF", "a PDF file"),
    (r"\A(BZh|.7zXZ|7z..')", "an archive that must be unpacked first"),
    (r"\0", "binary data"),
    (r"\A\s*\Z", "an empty file"),
    (r"<(corpus|graph|terminals)\b", "TIGER-XML"),
    (r"(?i)\A\s*<(!doctype html|html)", "HTML"),
    (r"\A\s*<", "XML"),
    (r"(?m)^#BOS\s", "NEGRA export"),
    (r"(?m)^\d+(\t[^\t\n]*){9}\r?$", "CoNLL-U"),
    (r"\A\s*(\{\s*\"|\[\s*[\[{\"])", "JSON"),
    (r"\A\s*\[\S+ +\[", "trees in square brackets"),
    (r"(\S+[/_][^\W\d_]+ ){4}", "tagged text"),
    (r"\A\s*\(\s*[^\s()]*\s*\(", "brackets"),
    (r"(?m)\A(^.*\t.*\n){2}", "a table"),
)


def looks_like(head: bytes) -> str:
    """A noun phrase for a file that starts with these bytes."""
    utf16 = head.startswith((b"\xff\xfe", b"\xfe\xff"))
    text = head.decode("utf-16" if utf16 else "utf-8-sig", "replace")[:4096]
    return next((kind for pattern, kind in _KINDS if re.search(pattern, text)), "raw text")
