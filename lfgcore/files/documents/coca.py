"""COCA and its sister corpora, as running text or with a word to a line.

Their publisher replaces ten words in every 200 by @. A sentence that has such a gap is left out.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from lfgcore.files.documents import vertical
from lfgcore.files.documents.document import Document, described, paragraph
from lfgcore.files.lines import Numbered

NAME = "COCA text"
_SIGN = re.compile(r"(?m)^(?:\d+\t)*(?:@@|##)\d{2,}\s|(?:@ ){6}|(?:^(?:\d+\t)*@\t.*\n){6}")
_TEXT = re.compile(r"(?:@@|##)(\d+)")
_ENDS = (".", "?", "!")
_BREAKS = ("<p>", "<h>", "#", "<P>", "//")


def recognises(start: str, document: Document) -> bool:
    """Whether a file has the numbers of such texts, or their gaps."""
    return bool(_SIGN.search(start))


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    is_vertical = start.count("\t") > start.count("\n") or vertical.recognises(start, document)
    given = vertical.read(lines, start, document) if is_vertical else enumerate(lines, 1)
    fields: dict[str, str | None] = {}
    for number, line in given:
        for words in _stretches(line):
            if text := _TEXT.fullmatch(words[0]):
                yield described(number, fields := {"text_id": text[1]})
            elif words[0].startswith("@!"):
                yield described(number, fields | {"speaker": words[0][2:].rstrip(":")})
            elif "@ @" not in (joined := " ".join(words).lstrip(": ")) and "@" not in (
                words[0],
                words[-1],
            ):
                yield from paragraph(number, joined)


def _stretches(line: str) -> Iterator[list[str]]:
    """Each label alone, and the words of each sentence. Stage directions are left out."""
    words: list[str] = []
    for word in re.sub(r"@\([^()]*\)", " <p> ", line).split():
        is_label = word.startswith("@!") or bool(_TEXT.fullmatch(word))
        has_ended = words and words[-1] in _ENDS and word not in ('"', "'", ")", *_ENDS)
        is_closed = len(words) > 1 and words[-2] in _ENDS and words[-1] in ('"', "'", ")")
        if words and (is_label or has_ended or is_closed or word in _BREAKS):
            yield words
            words = []
        if is_label:
            yield [word]
        elif word not in _BREAKS:
            words.append(word)
    if words:
        yield words
