"""A large file in ranges of bytes, each of which can be read by itself.

A range owns the records that start on its lines. Its reader is first shown the head of the file,
which tells the format, and a stretch before the range, in which it falls into step. It also reads a
few records past the range. If the next range begins with just those, the two fit together.
Ranges do not depend on the number of workers, and so the lexicon does not.
"""

from __future__ import annotations

from collections.abc import Iterator
from hashlib import blake2b
from itertools import chain, dropwhile, islice
from pathlib import Path
from stat import S_ISREG
from typing import IO, NamedTuple, cast

from lfgcore.files.archives import is_packed
from lfgcore.files.limits import Metered
from lfgcore.files.sources import open_file, plain_source
from lfgcore.run.reading.events import Broken, Event, FileReader, Scan, Warned
from lfgcore.trees import Record

HEAD, LEAD = 65_536, 16_384
"""The most bytes of the file's head that a range is shown, and the bytes before it."""
_HEAD_LINES = 200
_SEAM = 8
"""So many records must be the same where two ranges meet."""
_LONGEST_LINE = 1_000_000
"""A longer line is broken up when it is decoded, which puts the count of lines out."""
_BLOCK = 16_384


class Piece(NamedTuple):
    """A range of the corpus's file number ``file``; or, with no ``end``, all of it."""

    file: int
    path: Path
    place: Path
    """The same from any working folder."""
    stamp: tuple[int, int] | None
    """The file's size and time, by which a worker knows it. A pipe has none."""
    start: int = 0
    end: int = 0

    @property
    def size(self) -> int:
        """In bytes; 0 for a pipe."""
        return self.end - self.start or (self.stamp[0] if self.stamp else 0)


class Findings(NamedTuple):
    """What was read of a piece. A range has so many ``lines``, and calls the first ``first_line``.

    ``opening`` stands for its first records, and ``following`` for those after it.
    """

    events: list[Event]
    first_line: int = 1
    lines: int = 0
    opening: bytes = b""
    following: bytes = b""


def stamp_of(path: Path) -> tuple[int, int] | None:
    """A regular file's size and time; None for anything else."""
    try:
        about = None if str(path) == "-" else path.stat()
        return (about.st_size, int(about.st_mtime)) if about and S_ISREG(about.st_mode) else None
    except Exception:  # whoever opens it will say what is wrong
        return None


def pieces_of(number: int, path: Path, files: FileReader) -> Iterator[Piece]:
    """A large, plain file in ranges, and any other whole. Fields may hold from far back."""
    whole = Piece(number, path, path.absolute(), stamp_of(path))
    if whole.size <= files.range or files.with_fields or not _has_plain_lines(path, files.encoding):
        yield whole
        return
    for start in range(0, whole.size, files.range):
        yield whole._replace(start=start, end=min(start + files.range, whole.size))


def _has_plain_lines(path: Path, encoding: str | None) -> bool:
    try:
        with open_file(path) as file:
            return "\n".encode(encoding or "utf-8") == b"\n" and not is_packed(file)
    except Exception:
        return False


def read_range(piece: Piece, files: FileReader) -> Findings | None:
    """None if it cannot be read by itself. Reading the file from its start then shows why."""
    try:
        with open_file(piece.place) as file:
            return _read(piece, files, file)
    except MemoryError:
        raise
    except Exception:
        return None


def _read(piece: Piece, files: FileReader, file: IO[bytes]) -> Findings | None:
    assert piece.stamp
    start, end = _line_start(file, piece.start), _line_start(file, piece.end)
    lead = _line_start(file, start - LEAD) if start > HEAD + LEAD else 0
    file.seek(0)
    head = b"\n".join([*file.read(HEAD).split(b"\n")[:-1][:_HEAD_LINES], b"\n"]) if lead else b""
    file.seek(lead)
    before, own = head + file.read(start - lead), file.read(end - start)
    if start >= piece.stamp[0] or not _is_plain(before + own, files.encoding):
        return None
    first, lines = before.count(b"\n") + 1, own.count(b"\n")
    past = first + lines + (end >= piece.stamp[0])  # the last line may have no end
    stream = cast(IO[bytes], Metered(file, head=before + own))
    scan = Scan(files, plain_source(piece.path, stream, lambda: end), is_whole=False)
    records = scan.records
    if start:
        records = scan.start_with(dropwhile(lambda record: record.line < first, records), first)
    opening: list[Record] = []
    following: list[Record] = []

    def owned() -> Iterator[Record]:
        for record in records:
            if record.line >= past:
                following.append(record)
                return
            if len(opening) < _SEAM:
                opening.append(record)
            yield record

    # The range itself is decoded without doubt, so a warning can only be of what follows it.
    events: list[Event] = [e for e in scan.events(owned()) if not isinstance(e, Warned)]
    events = [e for e in events if not (isinstance(e, Broken) and e.line >= past)]
    following += islice(records, _SEAM - 1)
    if not (start or opening):
        return None
    seams = _digest(chain(opening, following), first), _digest(iter(following), first + lines)
    return Findings(events, first, lines, *seams)


def _line_start(file: IO[bytes], offset: int) -> int:
    """The first at or after an offset, or the end of the file."""
    if not offset:
        return 0
    file.seek(at := offset - 1)
    while (block := file.read(_BLOCK)) and b"\n" not in block:
        if (at := at + len(block)) > offset + _LONGEST_LINE:
            raise EOFError("no line ends near here")
    return at + block.find(b"\n") + 1


def _is_plain(data: bytes, encoding: str | None) -> bool:
    """Whether each line is decoded by itself, as one line. It raises an error for bad bytes."""
    data.decode(encoding or "utf-8")
    if b"\0" in data or (b"\r" in data and data.count(b"\r") != data.count(b"\r\n")):
        return False
    step = _LONGEST_LINE // 2
    return all(data.find(b"\n", at - step, at) >= 0 for at in range(step, len(data), step))


def _digest(records: Iterator[Record], line: int) -> bytes:
    seen = [(text, at - line) for text, at in islice(records, _SEAM)]
    return blake2b(ascii(seen).encode(), digest_size=16).digest()
