"""What any text may hold besides its words: entities, stray tags, marks, and Gutenberg's frame."""

from __future__ import annotations

import html
import re
import unicodedata
from itertools import chain, islice

from lfgcore.files.lines import Numbered

_ENTITY = re.compile(r"&(?:amp;)*(#\d{1,7}|#[xX][\da-fA-F]{1,6}|[A-Za-z]\w{1,9});")
_ACCENT = re.compile(r"(?<=[^\W\d])(?:[´ʼ]|`(?=[a-z]))")
"""Typed for an apostrophe."""
_BREAK = re.compile(r"(?i)(?:<br\s*/?>\s*){2,}|</?p>")
_TAG = re.compile(
    r"(?i)</?(?:i|b|u|em|strong|a|span|font|templatestyles|section|ref|nowiki|\w+include\w*)(?:\s[^<>]*=[^<>]*)?/?>"
)
_QUOTED = re.compile(r" ?(?:> ?)+")
"""As a reply quotes mail."""
_CITATION = re.compile(r"""(?<=[.,;:!?\]"”)])\[[^\[\]]{1,30}\]| ?\[\d{1,3}(?:[,–-] ?\d{1,3})*\]""")
_OLD_LETTERS = str.maketrans({"ſ": "s", "ꝛ": "r", "∣": "", "¦": ""})
_OLD_UMLAUT = re.compile("([aouAOU])\u0364")
_ITALICS = re.compile(r"(?<![\w/])_(?=[^\W_])|(?<=[^\s_])_(?![\w/])")
_COLOUR = re.compile(r"\x1b\[[\d;]*m")
_START = re.compile(r"(?i)\W*(?:start of th(?:e|is) project gutenberg|end\W+the small print)")
_END = re.compile(r"(?i)\W*end of (?:th(?:e|is) )?project gutenberg")
_PREAMBLE = 1000
"""The most lines before the mark at which a book starts."""


def visible(line: str) -> str:
    """Without colour codes and no-break spaces, which would hide the signs of a format."""
    return (_COLOUR.sub("", line) if "\x1b" in line else line).replace("\xa0", " ")


def cleaned(lines: Numbered) -> Numbered:
    depth = 0
    for number, line in _without_frame(lines):
        if not line:  # it may be one that describes the text
            yield number, line
            continue
        if "&" in line:
            line = _ENTITY.sub(_character, line)
        quoted = _QUOTED.match(line)
        before, depth = depth, quoted[0].count(">") if quoted else 0
        if depth != before:
            yield number, ""
        line = line[quoted.end() :] if quoted else line
        if not line.isascii() or "`" in line:
            line = _OLD_UMLAUT.sub(_umlaut, _ACCENT.sub("'", line.translate(_OLD_LETTERS)))
        if "[" in line:
            line = _CITATION.sub("", line)
        if "\x1b" in line:  # JSON has them escaped
            line = visible(line)
        if "_" in line:
            line = _ITALICS.sub("", line)
        if "<" in line:
            line = re.sub(r"(?i)<br\s*/?>", " ", _BREAK.sub("\n\n", _TAG.sub("", line)))
        yield from ((number, part) for part in line.split("\n"))


def _umlaut(found: re.Match[str]) -> str:
    return unicodedata.normalize("NFC", f"{found[1]}\u0308")


def _character(found: re.Match[str]) -> str:
    return html.unescape(f"&{found[1]};")


def _without_frame(lines: Numbered) -> Numbered:
    """Several books may follow each other in one file."""
    ahead = list(islice(lines, 10))
    if any("gutenberg" in line[:300].lower() for _, line in ahead):
        ahead += islice(lines, _PREAMBLE)
    inside = not any(_START.match(line) for _, line in ahead)
    in_mark = False
    for number, line in chain(ahead, lines):
        if _START.match(line) or (in_mark and line.strip()):  # a long title is wrapped
            inside, in_mark = True, not line.rstrip().endswith("*")
            yield number, ""
        elif _END.match(line):
            inside = False
        elif inside:
            in_mark = False
            yield number, line
