"""The first stage: inputs as a stream of sections, which are runs of unparsed trees."""

from __future__ import annotations

import logging
import os
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal

from lfgcore.errors import InputError, TreeError
from lfgcore.files.decoding import check_encoding
from lfgcore.files.sources import (
    in_order,
    is_documentation,
    is_url,
    list_files,
    original_stem,
    path_of,
    printable_name,
)
from lfgcore.run.executors.pool import Pool
from lfgcore.run.options import PathLike
from lfgcore.run.reading.events import (
    Broken,
    Closed,
    Event,
    FileReader,
    NotProse,
    Offers,
    Opened,
    PassedOver,
    TakenFor,
    Warned,
)
from lfgcore.run.reading.outlines import Survey
from lfgcore.run.reading.pieces import stamp_of
from lfgcore.run.reading.repeats import NOTABLE, Repeats
from lfgcore.run.reading.spreading import Errand, Spreading
from lfgcore.run.sections import Section
from lfgcore.trees import Reader, Sentence
from lfgcore.trees.limits import within_limits

log = logging.getLogger("lfgcore")

_PACKED = (".gz", ".tgz", ".bz2", ".xz", ".zst", ".zip", ".docx", ".epub")
_PACKING = 6
"""A file with such an ending is guessed to hold this many times its size."""


class Corpus:
    """Checks at once that the inputs exist, and reads them when iterated.

    With ``once``, copies are left out, and the inputs are read in the order of their names. With
    ``drop_repeats``, all repeats are. ``field`` and ``with_fields`` are as for ``FileReader``.
    ``skipped`` has the files that were passed over, by the reason, and ``not_prose`` counts such
    lines of text. ``formats`` counts the files of each format, and ``offered`` names their fields.
    """

    def __init__(
        self,
        inputs: Iterable[PathLike],
        reader: Reader,
        encoding: str | None = None,
        strict: bool = False,
        *,
        once: bool = False,
        drop_repeats: bool = False,
        field: str | None = None,
        with_fields: bool = False,
    ) -> None:
        if encoding:
            check_encoding(encoding)
        self._files = FileReader(reader, encoding, field, with_fields)
        self.reader, self._strict, self._once = reader, strict, once
        self.skipped: dict[str, list[str]] = defaultdict(list)
        self.not_prose, self.formats = 0, Counter[str]()
        self.offered: dict[str, None] = {}
        self._drop_repeats, self._repeating = drop_repeats, list[str]()
        self.inputs = [os.fspath(given) for given in inputs]
        self.files = [(given, list_files(given, self._skip)) for given in self.inputs]
        self._done = self._read = 0
        """Bytes of all inputs, and files of this one."""
        self._treeless: list[tuple[str, str]] = []
        self._piped = b""

    def _skip(self, why: str, name: str) -> None:
        self.skipped[why].append(name)

    @property
    def paths(self) -> Iterator[Path]:
        """The files of all its inputs."""
        return (path for _, paths in self.files for path in paths)

    @property
    def size(self) -> int | None:
        """In bytes; None if some input is a pipe."""
        stamps = list(map(stamp_of, self.paths))
        return sum(stamp[0] for stamp in stamps if stamp) if all(stamps) else None

    def leave_out(self, output: Path) -> None:
        """Do not read an earlier result that lies in a corpus folder."""
        if output.exists():
            for given, paths in self.files:
                if Path(given).is_dir():
                    paths[:] = [path for path in paths if not path.samefile(output)]

    def guessed_size(self, enough: int) -> float:
        """In bytes, once unpacked. It stops counting when it has ``enough``."""
        total = 0.0
        for path in self.paths:
            if stamp := stamp_of(path):
                total += stamp[0] * (_PACKING if path.suffix.lower() in _PACKED else 1)
            elif str(path) == "-":
                self._piped += sys.stdin.buffer.read(max(enough - len(self._piped), 0))
                total += len(self._piped)
            else:
                total += enough
            if 0 < enough <= total:
                break
        return total

    def __iter__(self) -> Iterator[Section]:
        return self.sections(Pool(), None)

    def sections(self, pool: Pool, survey: Survey | None) -> Iterator[Section]:
        """Outlined by the survey. If the pool's workers have read them, their records are away."""
        inputs = [(given, paths) for given, paths in self.files if self._is_wanted(given)]
        if self._once:
            inputs.sort(key=lambda pair: in_order(pair[0]))
        is_alone = len(self.files) == len(self.files[0][1]) == 1 if self.files else True
        is_alone = is_alone and not self._drop_repeats
        keys: Literal["none", "members", "all"] = "members" if is_alone else "all"
        own = self._files
        errand = Errand(
            survey, own.encoding, own.field, keys if self._once else "none", own.with_fields
        )
        spreading, repeats = Spreading(pool, own, errand, self._piped), Repeats(self._drop_repeats)
        files = spreading.files(path for _, paths in inputs for path in paths)
        found = False
        for given, paths in inputs:
            self._treeless, self._read = [], 0
            for path, (size, events) in zip(paths, files, strict=False):
                yield from self._file(given, path, events, repeats, is_alone)
                self._done += size
            found = self._check(given) or found
        if not found:
            raise InputError(f"no {self.reader.expects} in any input")
        if self._repeating:
            more = f", as {len(self._repeating) - 1:,} more files do" * (len(self._repeating) > 1)
            log.warning(
                "%s%s. That may be chance, so they are counted; --drop-repeats counts each once",
                self._repeating[0], more,
            )  # fmt: skip

    def _is_wanted(self, given: str) -> bool:
        """A pattern such as corpus/* takes in documentation too."""
        if len(self.files) > 1 and is_documentation(Path(given).name) and path_of(given).is_file():
            self._skip("documentation", printable_name(given))
            return False
        return True

    def _check(self, given: str) -> bool:
        """Report the files of an input that gave nothing, and say whether any gave something."""
        any_here = self._read > len(self._treeless)
        blank = [kind for _, kind in self._treeless] == ["an empty file"]
        if not any_here and not (blank and len(self.files) > 1):
            raise InputError(self._no_trees(given))
        for name, kind in self._treeless:
            message = f"{name}: no {self.reader.expects}; it looks like {kind}"
            if self._strict:
                raise InputError(message)
            log.warning("%s, and was passed over", message)
            self._skip("unreadable", name)
        return any_here

    def _no_trees(self, given: str) -> str:
        start = f"{'<stdin>' if given == '-' else printable_name(given)}: no {self.reader.expects}"
        if not self._treeless:
            return f"{start}; it holds no corpus files"
        name, kind = self._treeless[0]
        is_itself = name in (printable_name(str(path_of(given))), "<stdin>")
        return f"{start}; {'it' if is_itself else name} looks like {kind}"

    def _file(
        self, given: str, path: Path, events: Iterator[Event], repeats: Repeats, is_alone: bool
    ) -> Iterator[Section]:
        for event in events:
            if isinstance(event, PassedOver):
                self._skip(*event)
            elif isinstance(event, Opened):
                self._read += 1
                sections = self._sections(given, event.name, events)
                if self._once and (event.is_member or not is_alone):
                    is_here = not (event.is_member or is_url(path))
                    stem = original_stem(path.resolve().name if is_here else event.name)
                    sections = self._without_repeats(sections, event.name, stem, repeats)
                yield from sections

    def _sections(self, given: str, name: str, events: Iterator[Event]) -> Iterator[Section]:
        for event in events:
            match event:
                case Section():
                    origin = event.origin._replace(input=given)
                    yield event._replace(origin=origin, progress=event.progress + self._done)
                case Warned(message):
                    log.warning("%s", message)
                case Broken(line, cause) if self._strict:
                    raise InputError(f"{name}:{line}: {cause}")
                case Broken(line, cause):
                    log.warning("%s:%d: %s; skipped", name, line, cause)
                case TakenFor(kind):
                    self.formats[kind] += 1
                case Offers(names):
                    self.offered.update(dict.fromkeys(names))
                case NotProse(lines):
                    self.not_prose += lines
                case Closed(kind):
                    self._treeless += [(name, kind)] * bool(kind)
                    return

    def _without_repeats(
        self, sections: Iterator[Section], name: str, stem: str, repeats: Repeats
    ) -> Iterator[Section]:
        is_whole = True
        for section in repeats.without(sections, name, stem):
            is_whole = False
            yield section
        if repeats.dropped:
            size = f"{repeats.dropped:,} sentence{'s' * (repeats.dropped > 1)}"
            log.warning(
                "%s repeats %s of %s, counted once%s", name, size, repeats.original,
                "; --keep-duplicates counts them again" * (not self._drop_repeats),
            )  # fmt: skip
            if is_whole:
                self._skip("repeated", name)
        elif repeats.kept and repeats.kept >= NOTABLE * repeats.sentences:
            share = f"{repeats.kept:,} of its {repeats.sentences:,} sentences"
            self._repeating.append(
                f"{name} has {share} in common with {repeats.original} or others"
            )


def sentences(sections: Iterable[Section], reader: Reader, strict: bool) -> Iterator[Sentence]:
    """The sound trees, unannotated. Broken ones are logged."""
    for section in sections:
        for text, line in section.records:
            try:
                yield within_limits(reader.parse, text)
            except TreeError as error:
                message = f"{section.origin.source}:{line + error.offset}: {error}"
                if strict:
                    raise InputError(message) from None
                log.warning("%s; skipped", message)
