"""One file as a stream of events. A worker can record them, and the main process acts on them."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator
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
from lfgcore.run.reading.comments import Comments
from lfgcore.run.sections import Fields, Origin, Section, chunks
from lfgcore.trees import Reader, Record
from lfgcore.trees.text.readers import TokenReader

TREE_RANGE = 2_000_000
TEXT_RANGE = 500_000
"""Bytes. A section ends where such a range does, whether or not the file is read in ranges."""
_HEAD = 32_768
"""Bytes at the start of a file that tell its encoding and its kind."""
_GLANCED_AT = 20
"""Unless fields are wanted, the comments of only so many trees are looked at for their names."""
_MOST_OFFERED = 200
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


class TakenFor(NamedTuple):
    """A file's format, with the field that has the text if it has several."""

    kind: str


class Offers(NamedTuple):
    """The names of the fields that a file has for its sentences."""

    names: tuple[str, ...]


Event = Offers | TakenFor | Opened | Closed | PassedOver | Warned | Broken | NotProse | Section


Skip = tuple[int, int]
"""So many records have been read already, and all that stands before this line."""


class _Endless(Exception):
    """A file has gone on for too long without the end of a tree."""


class FileReader:
    """``field`` is that of a table or of JSON which has the text.

    ``with_fields``, each section has what its file says about its sentences.
    """

    def __init__(
        self, reader: Reader, encoding: str | None, field: str | None, with_fields: bool = False
    ) -> None:
        self.reader, self.encoding, self.field = reader, encoding, field
        self.is_text, self.with_fields = isinstance(reader, TokenReader), with_fields
        self.range = TEXT_RANGE if self.is_text else TREE_RANGE
        self._treeless = 0

    def events(
        self, path: Path, place: Path | None = None, skip: Skip = (0, 1), head: bytes = b""
    ) -> Iterator[Event]:
        """All that follows what it is to ``skip``. The others are as for ``open_sources``."""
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

    def _source(self, source: Source, skipped: Skip) -> Iterator[Event]:
        skip, line = skipped
        scan = Scan(self, source, is_whole=True)
        records = scan.start_with(islice(scan.records, skip, None), line) if skip else scan.records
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

    def __init__(self, files: FileReader, source: Source, is_whole: bool) -> None:
        self._reader, self._source = files.reader, source
        self._stream = _Cutting(source.stream, files.range if is_whole else 0)
        self.head = self._stream.read(_HEAD)
        self._fields: Fields = {}
        self._offered: dict[str, object] = {}
        self._described: deque[Fields] | None = deque() if files.with_fields else None
        """Those of the records that have been read, and are in no section yet."""
        self.has_records, self.endless = False, ""
        self._met: list[Event] = []
        self._not_prose = self._lines_not_prose()
        self.records = self._records(files.encoding, files.field)

    def start_with(self, records: Iterator[Record], line: int) -> Iterator[Record]:
        """What stands before these records, which are those from ``line`` on, is another pass's."""
        first = list(islice(records, 1))
        self._met[:] = [
            event
            for event in self._met
            if isinstance(event, Warned) or (isinstance(event, Broken) and event.line >= line)
        ]
        self._not_prose = self._lines_not_prose()
        while self._described and len(self._described) > len(first):
            self._described.popleft()
        return chain(first, records)

    def events(self, records: Iterator[Record], before: int = 0) -> Iterator[Event]:
        """The sections of some of the records, which come after so many others."""
        source = self._source
        for first, chunk in chunks(records, self._reader.at_once, self._stream.cuts):
            yield from _taken(self._met)
            origin = Origin(source.name, source.folder, source.stem)
            fields = self._fields_of(before + first, len(chunk))
            yield Section(chunk, origin, before + first, source.done(), fields=fields)
        yield from _taken(self._met)
        if lines := self._lines_not_prose() - self._not_prose:
            yield NotProse(lines)
        if self._offered:
            yield Offers(tuple(self._offered))

    def _fields_of(self, first: int, count: int) -> tuple[tuple[int, Fields], ...]:
        found: list[tuple[int, Fields]] = []
        for number in range(first, first + count) if self._described else ():
            own = self._described.popleft() if self._described else {}
            found += [(number, own)] * (not found or own != found[-1][1])
        return tuple(found)

    def _lines_not_prose(self) -> int:
        return getattr(self._reader, "not_prose", 0)

    def _with_comments(
        self, records: Iterable[Record], describe: Callable[[Fields], None]
    ) -> Iterator[Record]:
        comments = Comments()
        for number, record in enumerate(records):
            if number < _GLANCED_AT or self._described is not None:
                describe(comments.fields(record.text))
            yield record

    def _records(self, encoding: str | None, field: str | None) -> Iterator[Record]:
        reader, source, met = self._reader, self._source, self._met
        last_end, record = 0, None

        def check(total: int) -> None:
            if total - last_end > STRETCH:
                raise _Endless

        def complain(line: int, cause: str) -> None:
            met.append(Broken(line, cause))

        def taken_for(kind: str) -> None:
            kinds.append(source.kind or kind)

        def describe(fields: Fields) -> None:
            self._fields = fields
            if len(self._offered) < _MOST_OFFERED:
                self._offered.update(fields)

        stream, kinds = Metered(cast(IO[bytes], self._stream), check), list[str]()
        lines = read_lines(
            self.head, cast(IO[bytes], stream), source.name, encoding, reader.legacy_encoding,
            lambda message: met.append(Warned(message)), reader.legacy_is_usual,
        )  # fmt: skip
        document = Document(source.name, source.ending, field, complain, taken_for, describe)
        try:
            if isinstance(reader, TokenReader):
                found = reader.split_document(lines, document)
            else:
                found = self._with_comments(reader.split(lines), describe)
            for record in found:
                if not self.has_records:
                    met.append(TakenFor(kinds[0] if kinds else _tree_format(self.head, reader)))
                if self._described is not None:
                    self._described.append(self._fields)
                last_end, self.has_records = stream.total, True
                yield record
        except _Endless:
            self.endless = f"no sentence ends within {STRETCH // 10**6} MB, which is the limit"
            if record:
                where = f"{source.name}:{record.line}"
                raise InputError(f"{where}: after this, {self.endless}") from None


class _Cutting:
    """A stream that notes in ``cuts`` the first line of each range of ``size`` bytes, if not 0."""

    def __init__(self, stream: IO[bytes], size: int) -> None:
        self._stream, self._size = stream, size
        self._left, self._breaks = size - 1, 0
        self.cuts: deque[int] = deque()

    def read(self, size: int) -> bytes:
        data, at = self._stream.read(size), 0
        while self._size and self._left < len(data) - at:
            self._breaks += data.count(b"\n", at, at + self._left)
            self.cuts.append(self._breaks + 2)
            at, self._left = at + self._left, self._size
        self._breaks += data.count(b"\n", at)
        self._left -= len(data) - at
        return data


def _tree_format(head: bytes, reader: Reader) -> str:
    kind = looks_like(head)
    return reader.expects if kind in ("raw text", "binary data", "tagged text") else kind


def _taken(events: list[Event]) -> list[Event]:
    taken = events[:]
    events.clear()
    return taken
