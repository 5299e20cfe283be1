"""CHAT transcripts, as in CHILDES: the main tiers, without what was retraced or not said."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import chain

from lfgcore.files.documents.document import Document, paragraph
from lfgcore.files.lines import Numbered

_TIER = re.compile(r"\*[\w-]{1,10}:\s")
_STRETCH = r"(?:<[^<>]*>|(?<!\S)[^\s<>\[\]]+)"
"""What a code in square brackets is about: one word, or several in angle brackets."""
_EDITS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\x15[^\x15]*\x15", " "),  # a link to the recording
        (rf"{_STRETCH}\s*\[::? ([^\[\]]*)\]", r"<\1>"),  # gonna [: going to]
        (r"\[(?!/|e\])[^\[\]]*\]", " "),  # comments and error codes
        (rf"{_STRETCH}\s*\[(?:/+[-?]?|e)\]", " "),  # <I want> [/] I want
        (r"(?<!\S)(?:[&0](?![\d\s])\S*|xxx|yyy|www|0|\([\d.:]+\))(?![^\s>])", " "),  # not words
        (r"(?<!\S)\+[^\s\w]*([.?!])(?!\S)", r"\1"),  # +... and other ends of an utterance
        (r"(?<!\S)\+[^\s\w]+|\[[^\[\]]*\]|[‡„]", " "),
        (r"@[\w:$]+|[<>():^↑↓ˈˌ⌈⌉⌊⌋]", ""),  # doggie@c, (be)cause, no:
        (r"(?<=\w)\+(?=\w)", "-"),
        (r"_", " "),
    )
]


def recognises(start: str, document: Document) -> bool:
    """Whether a file starts as a CHAT transcript does."""
    has_header = re.search(r"(?m)^@(Begin|UTF8|Participants:)", start)
    return bool(has_header or len(re.findall(r"(?m)^\*[A-Z\d]{3}:\t", start)) > 1)


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    held, first = list[str](), 0
    for number, line in enumerate(chain(lines, ["@End"]), 1):
        if not line.startswith(("*", "%", "@")):  # a long tier goes on in the next line
            held += [line] * bool(held)
            continue
        text = " ".join(" ".join(held).split())
        for pattern, replacement in _EDITS if text else ():
            text = pattern.sub(replacement, text)
        yield from paragraph(first, text if re.search(r"\w", text) else "")
        tier = _TIER.match(line)
        held, first = [line[tier.end() :]] if tier else [], number
