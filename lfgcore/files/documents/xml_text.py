"""XML with paragraphs or utterances: TEI, the BNC2014, and learner corpora.

An editor's reading counts in place of the source's, but a learner's own words count, and not their
correction.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

from lfgcore.files.documents.document import Document, described
from lfgcore.files.documents.markup import Attributes, Paragraphs
from lfgcore.files.lines import Numbered

_OPENS = re.compile(r"(?i)<(\w+:)?(body|div|p|tei|teicorpus|tei\.2|text|doc|learner|u|s)[\s>]")
_BLOCKS = frozenset(
    """ab body caption cell closer div div1 div2 div3 doc head item lg list opener p s salute signed
    sp table text trailer u""".split()
)
_SILENT = frozenset(
    """annotation candidate castlist correction del desc exam_score facsimile
    figdesc figure formula fw gap header incident kinesic label listperson note personnel rdg
    question_number score spangrp speaker stage standoff surplus titlepage trunc vocal""".split()
)
_SILENT_INSIDE = {"choice": ("sic", "orig", "abbr", "am"), "ns": ("c",), "change": ("tag",)}
_HEADER_FIELDS = ("title", "author", "date")
_ELEMENTS_WITH_FIELDS = ("text", "doc")
_SPEAKING = ("u", "sp")
_BREAKS = ("lb", "pb", "cb")
_JOIN = "\ue001"
"""Stands where a word goes on, whatever white space lies around."""
_HYPHENATED = re.compile(r"(?<=\w)[-¬‐]\s*\v[\s\v]*(?=[a-zſäöüß-ÿ])|¬\s*\v[\s\v]*")


def recognises(start: str, document: Document) -> bool:
    """Whether a file seems to be XML with running text."""
    return start.lstrip().startswith("<") and bool(_OPENS.search(start))


class _Xml(Paragraphs):
    def __init__(self) -> None:
        super().__init__()
        self._open: list[str] = []
        self._fields: dict[str, str | None] = {}
        self._header: list[str] | None = None
        """In a TEI header, the text of the field that is open."""
        self._is_joined = False

    def is_silent(self, tag: str, attributes: Attributes) -> bool:
        is_rejected = tag in _SILENT_INSIDE.get(self._open[-1] if self._open else "", ())
        is_mark = tag in ("ref", "ptr") and attributes.get("target", "").startswith("#")
        return tag in _SILENT or is_rejected or (is_mark and self._is_note_mark(attributes))

    @staticmethod
    def _is_note_mark(attributes: Attributes) -> bool:
        return bool(
            re.search(r"(?i)not|#f?n|_n\d", attributes["target"] + attributes.get("type", ""))
        )

    def handle_data(self, data: str) -> None:
        if self._header is None:
            super().handle_data(data)
        else:
            self._header.append(data)

    def opened(self, tag: str, attributes: Attributes) -> None:
        parent = self._open[-1] if self._open else ""
        self._open.append(tag)
        if tag == "teiheader":
            self._header, self._fields = [], {}
        elif self._header is not None:
            self._header = (
                [attributes.get("when", "") + "\0"] if tag in _HEADER_FIELDS else self._header
            )
        elif tag in _BLOCKS or (tag, parent) == ("seg", "u"):
            self.end_paragraph()
            self.keeps_lines = tag in _ELEMENTS_WITH_FIELDS
            self._describe(tag, attributes)
        elif tag in _BREAKS or tag == "g":
            is_inside = attributes.get("break") == "no" or "EOL" in attributes.get("ref", "")
            self.words.append(_JOIN if is_inside else "\v" * (tag != "g"))
        elif tag in ("w", "pc", "tok"):
            join = attributes.get("join", "")
            is_part = attributes.get("part") in ("M", "F") or parent == "w"
            is_bound = self._is_joined or is_part or join in ("left", "both") or tag == "pc"
            self.words.append("" if is_bound else " ")
            self._is_joined = join in ("right", "both")
        elif tag in ("l", "br", "pause", "anon"):  # with "anon", a name was taken out here
            self.words.append(" Anon " if tag == "anon" else " ")

    def _describe(self, tag: str, attributes: Attributes) -> None:
        if tag in _ELEMENTS_WITH_FIELDS:
            self._fields |= {name: value for name, value in attributes.items() if ":" not in name}
        if tag in (*_ELEMENTS_WITH_FIELDS, *_SPEAKING):
            speaker = attributes.get("who", "").replace("#", "")
            self.found.append(described(self.getpos()[0], self._fields | {"speaker": speaker}))

    def closed(self, tag: str) -> None:
        if tag in self._open[-20:]:
            while self._open.pop() != tag:
                pass
        if tag == "teiheader":
            self._header = None
        elif self._header is not None and tag in _HEADER_FIELDS:
            self._note_field(tag, *"".join(self._header).partition("\0")[::2])
        elif tag in _BLOCKS and self._header is None:
            self.end_paragraph()
            if tag in _SPEAKING:
                self.found.append(described(self.getpos()[0], self._fields))

    def _note_field(self, name: str, when: str, text: str) -> None:
        """The date is that of the source, if the header has one, and not that of the file."""
        is_source = name == "date" and ("sourcedesc" in self._open or "creation" in self._open)
        if name == "date" and not is_source:
            self._fields.setdefault("file_date", when or text)
        else:
            self._fields.setdefault(name, when or text)

    def end_paragraph(self) -> None:
        text = "".join(self.words)
        if "\v" in text or _JOIN in text:
            parts = _HYPHENATED.sub("", text).split(_JOIN)
            inner = [part.strip().rstrip("-¬") for part in parts[:-1]]
            self.words = [re.sub(r"\s*\v[\s\v]*", " ", "".join([*inner, parts[-1].lstrip()]))]
        super().end_paragraph()


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    document.taken_for("TEI" if re.search(r"(?i)<(\w+:)?tei", start) else "XML")
    return _Xml().read(lines, document)
