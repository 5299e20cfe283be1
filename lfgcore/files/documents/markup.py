"""What the readers of HTML and of XML share: paragraphs, and elements whose words are left out."""

from __future__ import annotations

import re
from collections.abc import Iterable
from html.parser import HTMLParser

from lfgcore.errors import InputError
from lfgcore.files.documents.document import Document, paragraph
from lfgcore.files.lines import Numbered

Attributes = dict[str, str]

_BATCH = 1 << 18


class Paragraphs(HTMLParser):
    """It takes broken markup too. A subclass says what each element does, by its local name."""

    def __init__(self) -> None:
        super().__init__()
        self.found: list[tuple[int, str]] = []
        self.words: list[str] = []
        self.keeps_lines = True
        """An empty line in the text parts paragraphs."""
        self._start = 0
        self._hidden: list[str] = []

    def is_silent(self, tag: str, attributes: Attributes) -> bool:
        """Whether the words in an element are not those of the text."""
        raise NotImplementedError

    def opened(self, tag: str, attributes: Attributes) -> None:
        raise NotImplementedError

    def closed(self, tag: str) -> None:
        raise NotImplementedError

    def unhide(self, *tags: str) -> None:
        """End one of these silent elements, whose end tag has been left out."""
        if self._hidden and self._hidden[0] in tags:
            self._hidden = []

    def end_paragraph(self) -> None:
        text = "".join(self.words)
        for part in re.split(r"\n\s*\n|\f" if self.keeps_lines else r"\f", text):
            self.found += paragraph(self._start, part)
        self.words, self._start = [], 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag, attributes = tag.rpartition(":")[2], {name: value or "" for name, value in attrs}
        if self._hidden:
            self._hidden += [tag] * (tag == self._hidden[0])
        elif self.is_silent(tag, attributes):
            self._hidden = [tag]
        else:
            self.opened(tag, attributes)

    def handle_endtag(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if self._hidden[-1:] == [tag]:
            self._hidden.pop()
        elif not self._hidden:
            self.closed(tag)

    def handle_data(self, data: str) -> None:
        if not self._hidden and (self.words or data.strip()):
            self._start = self._start or self.getpos()[0] * bool(data.strip())
            self.words.append(data if data.strip() else " ")

    def unknown_decl(self, data: str) -> None:
        if data.startswith("CDATA["):
            self.handle_data(data.removeprefix("CDATA["))

    def read(self, lines: Iterable[str], document: Document) -> Numbered:
        batch, size = [], 0
        try:
            for line in lines:
                batch.append(f"{line}\n")
                if (size := size + len(line)) > _BATCH:
                    self.feed("".join(batch))
                    yield from self.found
                    batch, size, self.found = [], 0, []
            self.feed("".join(batch))
            self.close()
        except (AssertionError, ValueError) as error:
            raise InputError(f"{document.name}:{self.getpos()[0]}: bad markup ({error})") from None
        self.end_paragraph()
        yield from self.found
