"""HTML, without its menus, notes and code. Word and EPUB documents come here too."""

from __future__ import annotations

import re
from collections.abc import Iterable

from lfgcore.files.documents.document import Document
from lfgcore.files.documents.markup import Attributes, Paragraphs
from lfgcore.files.lines import Numbered

NAME = "HTML"
_OPENS = re.compile(r"(?i)<(!doctype html|html|body|div|p|h[1-6])[\s>]")
_XML = re.compile(r"(?i)<(\w+:)?(tei|teicorpus|tei\.2|text|doc|learner|u|s)[\s>]")
_BLOCKS = frozenset(
    """address article aside blockquote body caption dd div dt figcaption h1 h2 h3 h4 h5 h6 head hr
    li main ol p pre section table td th tr ul""".split()
)
_SILENT = frozenset(
    "button del footer nav noscript rp rt script select style sup svg template title".split()
)
_EMPTY = frozenset("area base br col embed hr img input link meta source track wbr".split())
"""They have no end tag, and so cannot hide anything."""
_MENUS = ("nav", "navbar", "navigation", "menu", "footer", "breadcrumb", "breadcrumbs")
_APPARATUS = re.compile(
    r"\b(?:noteref|pagebreak|pagenum|footnote|rearnote|backlink|mw-editsection)\b"
)
"""The marks of notes and pages, and notes that may stand inside a sentence."""


def recognises(start: str, document: Document) -> bool:
    """Whether a file seems to be HTML, or a piece of it."""
    if document.ending in (".html", ".htm", ".xhtml") or re.search(r"(?i)<html[\s>]", start):
        return document.ending.endswith(("htm", "html")) or start.lstrip().startswith("<")
    is_xml = "<?xml" in start[:100] or _XML.search(start)
    return start.lstrip().startswith("<") and bool(_OPENS.search(start)) and not is_xml


class _Html(Paragraphs):
    def __init__(self) -> None:
        super().__init__()
        self._last = ""

    def is_silent(self, tag: str, attributes: Attributes) -> bool:
        names = [attributes.get(name, "") for name in ("class", "id", "role", "epub:type")]
        is_menu = tag in ("div", "ul") and any(name in _MENUS for name in names)
        is_apparatus = tag in ("a", "span", "aside") and _APPARATUS.search(" ".join(names))
        is_hidden = "hidden" in attributes and tag not in (*_EMPTY, "p", "li")
        is_code = (self._last, tag) == ("pre", "code")
        return tag in _SILENT or is_menu or is_code or is_hidden or bool(is_apparatus)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("rt", "rp", "rb"):
            self.unhide("rt", "rp")
        super().handle_starttag(tag, attrs)

    def handle_endtag(self, tag: str) -> None:
        if tag == "ruby":
            self.unhide("rt", "rp")
        super().handle_endtag(tag)

    def handle_data(self, data: str) -> None:
        super().handle_data(data)
        self._last = "" if data.strip() else self._last

    def opened(self, tag: str, attributes: Attributes) -> None:
        if tag in _BLOCKS:
            self.end_paragraph()
            self.keeps_lines = tag in ("pre", "body")
        elif tag == "br":  # two in a row part paragraphs
            self.words.append("\f" if self._last == tag else " ")
        self._last = tag

    def closed(self, tag: str) -> None:
        if tag in _BLOCKS:
            self.end_paragraph()


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    return _Html().read(lines, document)
