"""HTML, and XML with paragraphs or utterances, such as TEI and the BNC2014."""

from __future__ import annotations

import re
from collections.abc import Iterable
from html.parser import HTMLParser

from lfgcore.errors import InputError
from lfgcore.files.documents.document import Document, paragraph
from lfgcore.files.lines import Numbered

_OPENS = re.compile(r"(?i)<(!doctype html|html|body|div|p|h[1-6]|tei|text|doc|u|s)[\s>]")
_BLOCKS = frozenset(
    """address article aside blockquote body caption cell dd div doc dt figcaption h1 h2 h3 h4 h5 h6
    head hr item li lg main ol p pre s section seg sp speaker table td text th tr u ul""".split()
)
_SILENT = frozenset(
    """button footer header nav noscript rt script select style sup svg teiheader template title
    trunc vocal""".split()
)
"""Elements whose words are not those of the text."""
_MENUS = ("nav", "navbar", "navigation", "menu", "footer", "breadcrumb", "breadcrumbs")
_INLINE_IN_HTML = ("s", "u")
_BATCH = 1 << 18


def recognises(start: str, document: Document) -> bool:
    """Whether a file seems to be HTML or XML."""
    named = document.ending in (".html", ".htm", ".xhtml")
    return named or (start.lstrip().startswith("<") and bool(_OPENS.search(start)))


def _is_menu(tag: str, attributes: list[tuple[str, str | None]]) -> bool:
    names = (value for name, value in attributes if name in ("class", "id", "role"))
    return tag in ("div", "ul") and any(name in _MENUS for name in names)


class _Text(HTMLParser):
    def __init__(self, is_html: bool) -> None:
        super().__init__()
        self._blocks = _BLOCKS.difference(_INLINE_IN_HTML if is_html else ())
        self._silent = _SILENT - ({"header"} if is_html else set())
        self._words: list[str] = []
        self._start = self._breaks = 0
        self._hidden: list[str] = []
        self._last = ""
        self.found: list[tuple[int, str]] = []

    def end_paragraph(self) -> None:
        for part in re.split(r"\n\s*\n|\f", "".join(self._words)):
            self.found += paragraph(self._start, part)
        self._words, self._start = [], 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if self._hidden:
            self._hidden += [tag] * (tag == self._hidden[0])
        elif tag in self._silent or (self._last, tag) == ("pre", "code") or _is_menu(tag, attrs):
            self._hidden = [tag]
        elif tag in self._blocks:
            self.end_paragraph()
        elif tag in ("br", "l", "lb"):  # two in a row part paragraphs
            self._words.append("\f" if self._last == tag == "br" else " ")
        elif tag == "anon":  # a name was taken out here
            self._words.append(" Anon ")
        self._last = tag

    def handle_endtag(self, tag: str) -> None:
        if self._hidden[-1:] == [tag]:
            self._hidden.pop()
        elif tag in self._blocks and not self._hidden:
            self.end_paragraph()

    def handle_data(self, data: str) -> None:
        if not self._hidden and (self._words or data.strip()):
            self._start = self._start or self.getpos()[0]
            self._words.append(data if data.strip() else " ")
            self._last = "" if data.strip() else self._last

    def unknown_decl(self, data: str) -> None:
        if data.startswith("CDATA["):
            self.handle_data(data.removeprefix("CDATA["))


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    parser = _Text(document.ending.endswith(("html", "htm")) or "<html" in start.lower())
    batch, size = [], 0
    try:
        for line in lines:
            batch.append(f"{line}\n")
            if (size := size + len(line)) > _BATCH:
                parser.feed("".join(batch))
                yield from parser.found
                batch, size, parser.found = [], 0, []
        parser.feed("".join(batch))
        parser.close()
    except (AssertionError, ValueError) as error:
        raise InputError(f"{document.name}:{parser.getpos()[0]}: bad markup ({error})") from None
    parser.end_paragraph()
    yield from parser.found
