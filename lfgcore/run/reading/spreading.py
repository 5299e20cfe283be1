"""Having the workers read the files. What they cannot read, this process does."""

from __future__ import annotations

import logging
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, groupby, islice
from pathlib import Path
from typing import Any, Literal

from lfgcore.errors import InputError
from lfgcore.files.sources import printable_name
from lfgcore.run.executors.pool import Done, Pool
from lfgcore.run.reading.events import Broken, Closed, Event, FileReader, Opened, Skip
from lfgcore.run.reading.outlines import Survey
from lfgcore.run.reading.pieces import Findings, Piece, pieces_of, read_range, stamp_of
from lfgcore.run.reading.repeats import keys_of
from lfgcore.run.sections import Section

log = logging.getLogger("lfgcore")

_LARGEST_HERE, _LARGEST_ON_A_CLUSTER = 3_000_000, 100_000_000
"""Bytes of a file that is not cut into ranges, such as a compressed one, which a worker reads."""
_UNPACKED = 10
"""A worker gives such a file up if it holds more than this many times that."""

_Result = Findings | Literal["unseen"] | None
"""Or that the worker does not see the file; or None, if it must be read here from its start."""


@dataclass(frozen=True)
class Errand:
    """How files are read, in a form that can be sent. ``keys`` is for finding repeats."""

    survey: Survey | None
    encoding: str | None
    field: str | None
    keys: Literal["none", "members", "all"]
    with_fields: bool = False

    def surveyed(self, events: Iterable[Event], is_text: bool) -> Iterator[Event]:
        """The events, with an outline on each section."""
        needs_keys = self.keys == "all"
        for event in events:
            if isinstance(event, Opened) and self.keys == "members":
                needs_keys = event.is_member
            elif isinstance(event, Section):
                event = self.survey.outlined(event) if self.survey else event
                if needs_keys:
                    keys = keys_of(event, not is_text)
                    event = event._replace(outline=event.outline._replace(keys=keys))
            yield event


@dataclass(frozen=True)
class _Share:
    """Pieces for one worker. It keeps their records in stores of ``batch`` characters each."""

    errand: Errand
    pieces: list[Piece]
    batch: int
    largest: int


class Spreading:
    """The same events for any pool. ``piped`` has been read from standard input already."""

    def __init__(self, pool: Pool, files: FileReader, errand: Errand, piped: bytes) -> None:
        self._pool, self._files, self._errand, self._piped = pool, files, errand, piped
        self._largest = _LARGEST_HERE if pool.is_local else _LARGEST_ON_A_CLUSTER
        self._given_up = -1
        """The last file whose ranges did not fit together."""
        self._has_told = False

    def files(self, paths: Iterable[Path]) -> Iterator[tuple[int, Iterator[Event]]]:
        """For each path its size and its events, which must be taken before the next."""
        for _, results in groupby(self._results(self._pieces(paths)), lambda pair: pair[0].file):
            piece, found = first = next(results)
            rest = chain([first], results)  # noqa: B031
            events = self._ranges(piece, rest) if piece.end else self._whole(piece, found)
            yield piece.stamp[0] if piece.stamp else 0, events

    def _pieces(self, paths: Iterable[Path]) -> Iterator[Piece]:
        for number, path in enumerate(paths):
            for piece in pieces_of(number, path, self._files):
                if number == self._given_up:
                    break
                yield piece

    def _results(self, found: Iterator[Piece]) -> Iterator[tuple[Piece, _Result]]:
        if not (self._pool.has_workers and self._errand.survey):
            yield from ((piece, "unseen") for piece in found)
            return
        for results, stores in self._pool.map(_read_share, self._shares(found)):
            for piece, result in results:
                if result == "unseen" and not (self._has_told or self._pool.is_local):
                    self._has_told = True
                    log.warning(
                        "a worker does not see %s, so this machine reads it, which is slower",
                        printable_name(str(piece.place)),
                    )
                events = result.events if isinstance(result, Findings) else []
                for at, event in enumerate(events):
                    if isinstance(event, Section) and event.away:
                        events[at] = event.kept_in(stores[event.away.store])
                yield piece, result

    def _shares(self, found: Iterator[Piece]) -> Iterator[_Share]:
        batch, share, size = self._pool.batch, list[Piece](), 0
        for piece in found:
            share.append(piece)
            size += piece.size
            if size >= batch:
                yield _Share(self._errand, share, batch, self._largest)
                share, size = [], 0
        if share:
            yield _Share(self._errand, share, batch, self._largest)

    def _whole(self, piece: Piece, found: _Result, skip: Skip = (0, 1)) -> Iterator[Event]:
        if isinstance(found, Findings):
            return iter(found.events)
        head = b""
        if str(piece.path) == "-":
            head, self._piped = self._piped, b""
        events = self._files.events(piece.path, None, skip, head)
        return self._errand.surveyed(events, self._files.is_text)

    def _ranges(self, first: Piece, results: Iterator[tuple[Piece, _Result]]) -> Iterator[Event]:
        """Where two ranges do not fit together, the rest of the file is read in one go."""
        yield Opened(printable_name(str(first.path)), False)
        records, line, expected = 0, 1, b""
        for piece, result in results:
            found = _range(piece, self._files, self._errand) if result == "unseen" else result
            if found is None or (expected and found.opening != expected):
                self._given_up = piece.file
                yield from islice(self._whole(piece, None, (records, line)), 1, None)
                return
            shift = line - found.first_line
            for event in found.events:
                if isinstance(event, Section):
                    event = event.moved(shift)._replace(first=records + 1)
                    records += event.trees
                elif isinstance(event, Broken):
                    event = event._replace(line=event.line + shift)
                yield event
            line, expected = line + found.lines, found.following
        yield Closed()


def _range(piece: Piece, files: FileReader, errand: Errand) -> Findings | None:
    found = read_range(piece, files)
    return found and found._replace(events=list(errand.surveyed(found.events, files.is_text)))


def _small_file(piece: Piece, files: FileReader, share: _Share) -> Findings | None:
    events, size = [], 0
    try:
        for event in share.errand.surveyed(files.events(piece.path, piece.place), files.is_text):
            events.append(event)
            size += event.size if isinstance(event, Section) else 0
            if size > _UNPACKED * share.largest:
                return None
    except InputError:  # the main process meets it again, in its turn
        return None
    return Findings(events)


def _read_share(share: _Share) -> Done[list[tuple[Piece, _Result]]]:
    """On a worker. A section that is put away has the number of its store, for the time being."""
    errand, results = share.errand, list[tuple[Piece, _Result]]()
    assert errand.survey
    files = FileReader(errand.survey.reader(), errand.encoding, errand.field, errand.with_fields)
    stores: list[dict[Hashable, Any]] = []
    for piece in share.pieces:
        found: _Result = None
        if piece.stamp and stamp_of(piece.place) != piece.stamp:
            found = "unseen"
        elif piece.end:
            found = _range(piece, files, errand)
        elif piece.stamp and piece.size <= share.largest:
            found = _small_file(piece, files, share)
        results.append((piece, found))
    sections = [
        (piece, found.events, at, event)
        for piece, found in results
        if isinstance(found, Findings)
        for at, event in enumerate(found.events)
        if isinstance(event, Section)
    ]
    sizes = [section.size for *_, section in sections]
    room, each = 0.0, sum(sizes) / max(round(sum(sizes) / share.batch), 1)
    for (piece, events, at, section), size in zip(sections, sizes, strict=True):
        if room <= 0:
            stores.append({})
            room = each
        key = piece.file, piece.start, at
        events[at] = section.put_away(stores[-1], key).kept_in(len(stores) - 1)
        room -= size
    return results, list(stores)
