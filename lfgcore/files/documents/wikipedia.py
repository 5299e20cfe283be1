"""What WikiExtractor makes of a dump: a paragraph to a line, inside ``<doc>``."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable

from lfgcore.files.documents.document import Document, described, paragraph
from lfgcore.files.lines import Numbered

NAME = "WikiExtractor text"
_OPENING = re.compile(r'\s*<doc id="([^"]*)"[^<>]* url="[^"]*" title="(.*)">\s*')
_HEADING = re.compile(r"Section::::|BULLET::::|\[\[|__[A-Z]+__|\{\|")


def recognises(start: str, document: Document) -> bool:
    """Whether a file starts with such an article, and is not vertical text."""
    return bool(_OPENING.fullmatch(start.lstrip().partition("\n")[0])) and "\t" not in start


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    title = ""
    for number, line in enumerate(lines, 1):
        if opening := _OPENING.fullmatch(line):
            title = html.unescape(opening[2])
            yield described(number, {"id": opening[1], "title": title})
        elif html.unescape(line.strip()) not in (title, "</doc>") and not _HEADING.match(line):
            yield from paragraph(number, line)
