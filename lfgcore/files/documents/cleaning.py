"""What any text may hold besides its words: entities, stray tags, and Project Gutenberg's frame."""

from __future__ import annotations

import html
import re
from itertools import chain, islice

from lfgcore.files.lines import Numbered

_ENTITY = re.compile(r"&(?:amp;)*(#\d{1,7}|#[xX][\da-fA-F]{1,6}|[A-Za-z]\w{1,9});")
_ACCENT = re.compile(r"(?<=[^\W\d])(?:[´ʼ]|`(?=[a-z]))")
"""Typed for an apostrophe."""
_BREAK = re.compile(r"(?i)(?:<br\s*/?>\s*){2,}|</?p>")
_TAG = re.compile(r"(?i)</?(?:i|b|u|em|strong|a|span|font)(?:\s[^<>]*=[^<>]*)?>")
_ITALICS = re.compile(r"(?<![\w/])_(?=[^\W_])|(?<=[^\s_])_(?![\w/])")
_COLOUR = re.compile(r"\x1b\[[\d;]*m")
_START = re.compile(r"(?i)\W*(?:start of th(?:e|is) project gutenberg|end\W+the small print)")
_END = re.compile(r"(?i)\W*end of (?:th(?:e|is) )?project gutenberg")
_PREAMBLE = 1000
"""The most lines before the mark at which a book starts."""


def cleaned(lines: Numbered) -> Numbered:
    for number, line in _without_frame(lines):
        if "&" in line:
            line = _ENTITY.sub(_character, line)
        if not line.isascii() or "`" in line:
            line = _ACCENT.sub("'", line)
        if "\x1b" in line:
            line = _COLOUR.sub("", line)
        if "_" in line:
            line = _ITALICS.sub("", line)
        if "<" in line:
            line = re.sub(r"(?i)<br\s*/?>", " ", _BREAK.sub("\n\n", _TAG.sub("", line)))
        yield from ((number, part) for part in line.split("\n"))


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
