"""What the core asks of a treebank format."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from itertools import chain, repeat

from lfgcore.trees.formats.bracket_parser import TracedParser
from lfgcore.trees.formats.records import Record
from lfgcore.trees.sentence import Sentence

_TRACED = TracedParser()
_TELLING = 2000
"""Characters at the start of a line that can tell its format."""


class Reader(ABC):
    """A treebank format. A subclass writes ``split`` and ``parse``.

    The core opens, unpacks and decodes the files. Of a large one, ``split`` may be given the first
    lines followed by a later stretch, so that many workers can read it. If that puts ``split`` out
    of step, the core notices, and gives it the whole file.
    """

    expects: str = "trees"
    """What the input should hold, for error messages."""

    legacy_encoding: str = "cp1252"
    """Taken for text that is not Unicode, unless the user names an encoding."""

    legacy_is_usual: bool = False
    """The treebank is published in that encoding, so reading it so needs no warning."""

    at_once: int = 500
    """Records in a section, which is the unit of work and has one mode."""

    dependencies: bool = False
    """Its trees are made from dependencies, so no parser can be trained on them."""

    opening: str = ""
    """For ``AnyOf``: a regular expression found in the first telling line of a file or record."""

    @abstractmethod
    def split(self, lines: Iterable[str]) -> Iterator[Record]:
        """Cut a file into records. A broken tree is a record too, apart from its neighbours."""

    @abstractmethod
    def parse(self, text: str) -> Sentence:
        """Build one record's tree, or raise ``TreeError``. Set ``id`` if the treebank has one."""

    def parse_brackets(self, text: str) -> Sentence:
        """A tree that has been an ``nltk.Tree``. Override if ``Label.parse`` cannot read labels."""
        return _TRACED.parse(text)


class AnyOf(Reader):
    """Reads each file with the first of several readers whose ``opening`` it shows.

    The last of them reads ``nltk.Tree``. ``usual_encoding`` is that of files not in Unicode.
    """

    def __init__(self, *readers: Reader, usual_encoding: str = "") -> None:
        self._readers = [(re.compile(reader.opening).search, reader) for reader in readers]
        self.expects = " or ".join(reader.expects for reader in readers)
        if usual_encoding:
            self.legacy_encoding, self.legacy_is_usual = usual_encoding, True

    def split(self, lines: Iterable[str]) -> Iterator[Record]:
        """Cut a file up with the reader that knows its first telling line."""
        lines = iter(lines)
        for passed, line in enumerate(lines):
            if reader := self._reader_for(line):
                return reader.split(chain(repeat("", passed), [line], lines))
        return iter(())

    def parse(self, text: str) -> Sentence:
        """Build one tree with the reader that knows its first line."""
        return (self._reader_for(text) or self._readers[-1][1]).parse(text)

    def parse_brackets(self, text: str) -> Sentence:
        """Build an ``nltk.Tree`` with the last of the readers."""
        return self._readers[-1][1].parse_brackets(text)

    def _reader_for(self, text: str) -> Reader | None:
        start = text[:_TELLING].partition("\n")[0]
        return next((reader for opens, reader in self._readers if opens(start)), None)
