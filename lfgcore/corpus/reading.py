"""Inputs as a stream of sections: runs of unparsed trees from one file."""

from __future__ import annotations

import logging
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import IO, cast

from lfgcore.corpus.repeats import Repeats
from lfgcore.corpus.sections import Section, chunks
from lfgcore.errors import InputError, TreeError
from lfgcore.files.archives import READ_ERRORS
from lfgcore.files.decoding import check_encoding, read_lines
from lfgcore.files.documents import Document
from lfgcore.files.limits import STRETCH, Metered
from lfgcore.files.sniffing import looks_like
from lfgcore.files.sources import Source, describe, is_documentation, list_files, open_sources
from lfgcore.trees import Reader, Record, Sentence
from lfgcore.trees.limits import within_limits
from lfgcore.trees.text.readers import TokenReader

log = logging.getLogger("lfgcore")


_HEAD = 32_768
"""Bytes at the start of a file that tell its encoding and its kind."""
_ADVISED = 20
"""For so many files without trees, the right command is looked for, which is slow."""


class _Endless(Exception):
    """A file has gone on for too long without the end of a tree."""


class Corpus:
    """Checks at once that the inputs exist, and reads them when iterated.

    With ``once``, what one file repeats of another is left out. ``field`` is that of a table or
    of JSON which has the text. ``skipped`` has the files that were passed over, by the reason.
    """

    def __init__(
        self,
        inputs: Sequence[str],
        reader: Reader,
        encoding: str | None = None,
        strict: bool = False,
        *,
        once: bool = False,
        field: str | None = None,
    ) -> None:
        if encoding:
            check_encoding(encoding)
        self.reader = reader
        self._encoding = encoding
        self._strict = strict
        self._once, self._field = once, field
        self._is_text = isinstance(reader, TokenReader)
        self.skipped: dict[str, list[str]] = defaultdict(list)
        self.files = [(given, list_files(given, self._skip)) for given in inputs]
        self._done = self._read = 0
        """Bytes of all inputs, and files of this one."""
        self._treeless: list[tuple[str, str]] = []

    def _skip(self, why: str, name: str) -> None:
        self.skipped[why].append(name)

    @property
    def size(self) -> int | None:
        """In bytes; None if some input is a pipe."""
        paths = [path for _, paths in self.files for path in paths]
        return sum(map(_size, paths)) if all(path.is_file() for path in paths) else None

    def leave_out(self, output: Path) -> None:
        """Do not read an earlier result that lies in a corpus folder."""
        if output.exists():
            for given, paths in self.files:
                if Path(given).is_dir():
                    paths[:] = [path for path in paths if not path.samefile(output)]

    def __iter__(self) -> Iterator[Section]:
        with closing(Repeats(of_trees=not self._is_text)) as repeats:
            yield from self._inputs(repeats)

    def _inputs(self, repeats: Repeats) -> Iterator[Section]:
        found = False
        for given, paths in self.files:
            if len(self.files) > 1 and is_documentation(Path(given).name) and Path(given).is_file():
                self._skip("documentation", given)  # a pattern such as corpus/* takes these in too
                continue
            self._treeless, self._read = [], 0
            for path in paths:
                yield from self._file(given, path, repeats)
                self._done += _size(path)
            any_here = self._read > len(self._treeless)
            found = found or any_here
            blank = [kind for _, kind in self._treeless] == ["an empty file"]
            if not any_here and not (blank and len(self.files) > 1):
                raise InputError(self._no_trees(given))
            for name, kind in self._treeless:
                message = f"{name}: no {self.reader.expects}; it looks like {kind}"
                if self._strict:
                    raise InputError(message)
                log.warning("%s, and was passed over", message)
                self._skip("unreadable", name)
        if not found:
            raise InputError(f"no {self.reader.expects} in any input")

    def _no_trees(self, given: str) -> str:
        start = f"{'<stdin>' if given == '-' else given}: no {self.reader.expects}"
        if not self._treeless:
            return f"{start}; it holds no corpus files"
        name, kind = self._treeless[0]
        return (
            f"{start}; {'it' if name in (str(Path(given)), '<stdin>') else name} looks like {kind}"
        )

    def _file(self, given: str, path: Path, repeats: Repeats) -> Iterator[Section]:
        is_alone = len(self.files) == len(self.files[0][1]) == 1
        try:
            for source in open_sources(path, self._skip, self._is_text):
                self._read += 1
                sections = self._sections(given, source)
                if self._once and (source.is_member or not is_alone):
                    sections = self._without_repeats(sections, source.name, repeats)
                yield from sections
        except READ_ERRORS as error:
            raise InputError(f"{path}: {describe(error)}") from None

    def _without_repeats(
        self, sections: Iterator[Section], name: str, repeats: Repeats
    ) -> Iterator[Section]:
        is_whole = True
        for section in repeats.without(sections, name):
            is_whole = False
            yield section
        if repeats.dropped:
            size = f"{repeats.dropped:,} sentence{'s' * (repeats.dropped > 1)}"
            log.warning(
                "%s repeats %s of %s, counted once; --keep-duplicates counts them again",
                name, size, repeats.original,
            )  # fmt: skip
            if is_whole:
                self._skip("repeated", name)

    def _split(self, lines: Iterator[str], source: Source) -> Iterator[Record]:
        def complain(line: int, cause: str) -> None:
            if self._strict:
                raise InputError(f"{source.name}:{line}: {cause}")
            log.warning("%s:%d: %s; skipped", source.name, line, cause)

        if isinstance(self.reader, TokenReader):
            document = Document(source.name, source.ending, self._field, complain)
            return self.reader.split_document(lines, document)
        return self.reader.split(lines)

    def _sections(self, given: str, source: Source) -> Iterator[Section]:
        head, last_end, endless = source.stream.read(_HEAD), 0, ""

        def check(total: int) -> None:
            if total - last_end > STRETCH:
                raise _Endless

        stream = Metered(source.stream, check)
        legacy, usual = self.reader.legacy_encoding, self.reader.legacy_is_usual
        lines = read_lines(
            head, cast(IO[bytes], stream), source.name, self._encoding, legacy, log.warning, usual
        )

        def records() -> Iterator[Record]:
            nonlocal last_end, endless
            record = None
            try:
                for record in self._split(lines, source):
                    last_end = stream.total
                    yield record
            except _Endless:
                endless = f"no sentence ends within {STRETCH // 10**6} MB, which is the limit"
                if record:
                    where = f"{source.name}:{record.line}"
                    raise InputError(f"{where}: after this, {endless}") from None

        first = 0
        for first, chunk in chunks(records(), self.reader.at_once):
            progress = self._done + source.done()
            yield Section(given, source.name, source.folder, source.stem, first, chunk, progress)
        if not first:
            from lfgcore.corpus.suggestions import described

            kind = source.kind or looks_like(head)
            if endless:
                kind = f"{kind} in which {endless}"
            elif len(self._treeless) < _ADVISED:
                kind = described(head, kind, source.ending, self.reader)
            self._treeless.append((source.name, kind))


def sentences(sections: Iterable[Section], reader: Reader, strict: bool) -> Iterator[Sentence]:
    """The sound trees, unannotated. Broken ones are logged."""
    for section in sections:
        for text, line in section.records:
            try:
                yield within_limits(reader.parse, text)
            except TreeError as error:
                message = f"{section.source}:{line + error.offset}: {error}"
                if strict:
                    raise InputError(message) from None
                log.warning("%s; skipped", message)


def _size(path: Path) -> int:
    return path.stat().st_size if path.is_file() else 0
