"""One file as a stream of events. A worker can record them, and the main process acts on them."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import IO, NamedTuple, cast

from lfgcore.errors import InputError
from lfgcore.files.archives import READ_ERRORS
from lfgcore.files.decoding import read_lines
from lfgcore.files.documents import Document
from lfgcore.files.limits import STRETCH, Metered
from lfgcore.files.sniffing import looks_like
from lfgcore.files.sources import Source, describe, is_url, open_sources, printable_name
from lfgcore.run.sections import Origin, Section, chunks
from lfgcore.trees import Reader, Record
from lfgcore.trees.text.readers import TokenReader

_HEAD = 32_768
"""Bytes at the start of a file that tell its encoding and its kind."""
_ADVISED = 20
"""For so many files without trees, the right command is looked for, which is slow."""


class Opened(NamedTuple):
    """A file starts, or a member of an archive. Its sections follow, and then ``Closed``."""

    name: str
    is_member: bool


class Closed(NamedTuple):
    """The end of a file, or of a member."""

    kind: str = ""
    """What the file is, if it had no records."""


class PassedOver(NamedTuple):
    """A member of an archive."""

    why: str
    name: str


class Warned(NamedTuple):
    """A doubt about a file, such as about its encoding."""

    message: str


class Broken(NamedTuple):
    """A part of a document that could not be read."""

    line: int
    cause: str


class NotProse(NamedTuple):
    """So many lines of text were skipped."""

    lines: int


Event = Opened | Closed | PassedOver | Warned | Broken | NotProse | Section


class _Endless(Exception):
    """A file has gone on for too long without the end of a tree."""


class FileReader:
    """``field`` is that of a table or of JSON which has the text."""

    def __init__(self, reader: Reader, encoding: str | None, field: str | None) -> None:
        self.reader, self.encoding, self.field = reader, encoding, field
        self.is_text = isinstance(reader, TokenReader)
        self._treeless = 0

    def events(
        self, path: Path, place: Path | None = None, skip: int = 0, head: bytes = b""
    ) -> Iterator[Event]:
        """All that follows the first ``skip`` records. The others are as for ``open_sources``."""
        passed: list[Event] = []

        def pass_over(why: str, name: str) -> None:
            passed.append(PassedOver(why, name))

        try:
            for source in open_sources(path, pass_over, self.is_text, place, head):
                yield from _taken(passed)
                yield Opened(source.name, source.is_member)
                yield from self._source(source, skip)
        except InputError:
            raise
        except Exception as error:  # each remote file system has errors of its own
            if not (isinstance(error, READ_ERRORS) or is_url(path)):
                raise
            raise InputError(f"{printable_name(str(path))}: {describe(error)}") from None
        yield from passed

    def _source(self, source: Source, skip: int) -> Iterator[Event]:
        scan = Scan(self, source)
        records = scan.start_with(islice(scan.records, skip, None)) if skip else scan.records
        yield from scan.events(records, skip)
        yield Closed("" if scan.has_records else self._kind(source, scan))

    def _kind(self, source: Source, scan: Scan) -> str:
        from lfgcore.run.checks.suggestions import described

        kind = source.kind or looks_like(scan.head)
        self._treeless += 1
        if scan.endless:
            return f"{kind} in which {scan.endless}"
        is_advised = self._treeless <= _ADVISED
        return described(scan.head, kind, source.ending, self.reader) if is_advised else kind


class Scan:
    """One pass through an open file: its ``records``, and what else is met on the way."""

    def __init__(self, files: FileReader, source: Source) -> None:
        self._reader, self._source = files.reader, source
        self.head = source.stream.read(_HEAD)
        self.has_records, self.endless = False, ""
        self._met: list[Event] = []
        self._not_prose = self._lines_not_prose()
        self.records = self._records(files.encoding, files.field)

    def start_with(self, records: Iterator[Record]) -> Iterator[Record]:
        """What is met before the first of these records is another pass's to report."""
        first = list(islice(records, 1))
        self._met[:] = [event for event in self._met if isinstance(event, Warned)]
        self._not_prose = self._lines_not_prose()
        return chain(first, records)

    def events(self, records: Iterator[Record], before: int = 0) -> Iterator[Event]:
        """The sections of some of the records, which come after so many others."""
        source = self._source
        for first, chunk in chunks(records, self._reader.at_once):
            yield from _taken(self._met)
            origin = Origin(source.name, source.folder, source.stem)
            yield Section(chunk, origin, before + first, source.done())
        yield from _taken(self._met)
        if lines := self._lines_not_prose() - self._not_prose:
            yield NotProse(lines)

    def _lines_not_prose(self) -> int:
        return getattr(self._reader, "not_prose", 0)

    def _records(self, encoding: str | None, field: str | None) -> Iterator[Record]:
        reader, source, met = self._reader, self._source, self._met
        last_end, record = 0, None

        def check(total: int) -> None:
            if total - last_end > STRETCH:
                raise _Endless

        def complain(line: int, cause: str) -> None:
            met.append(Broken(line, cause))

        stream = Metered(source.stream, check)
        lines = read_lines(
            self.head, cast(IO[bytes], stream), source.name, encoding, reader.legacy_encoding,
            lambda message: met.append(Warned(message)), reader.legacy_is_usual,
        )  # fmt: skip
        document = Document(source.name, source.ending, field, complain)
        try:
            if isinstance(reader, TokenReader):
                found = reader.split_document(lines, document)
            else:
                found = reader.split(lines)
            for record in found:
                last_end, self.has_records = stream.total, True
                yield record
        except _Endless:
            self.endless = f"no sentence ends within {STRETCH // 10**6} MB, which is the limit"
            if record:
                where = f"{source.name}:{record.line}"
                raise InputError(f"{where}: after this, {self.endless}") from None


def _taken(events: list[Event]) -> list[Event]:
    taken = events[:]
    events.clear()
    return taken
