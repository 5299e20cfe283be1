"""Inputs as a stream of sections: runs of unparsed trees from one file."""

from __future__ import annotations

import logging
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import IO, cast

from lfgcore.corpus.sections import (
    Section,
    chunks,
)
from lfgcore.errors import InputError, TreeError
from lfgcore.files.decoding import check_encoding, read_lines
from lfgcore.files.limits import STRETCH, Metered
from lfgcore.files.sniffing import looks_like
from lfgcore.files.sources import (
    READ_ERRORS,
    Source,
    describe,
    is_documentation,
    list_files,
    open_sources,
)
from lfgcore.trees import Reader, Record, Sentence
from lfgcore.trees.limits import within_limits

log = logging.getLogger("lfgcore")


_HEAD = 32_768
"""Bytes at the start of a file that tell its encoding and its kind."""
_ADVISED = 20
"""For so many files without trees, the right command is looked for, which is slow."""


class _Endless(Exception):
    """A file has gone on for too long without the end of a tree."""


class Corpus:
    """Checks at once that the inputs exist, and reads them when iterated."""

    def __init__(
        self,
        inputs: Sequence[str],
        reader: Reader,
        encoding: str | None = None,
        strict: bool = False,
    ) -> None:
        if encoding:
            check_encoding(encoding)
        self.reader = reader
        self._encoding = encoding
        self._strict = strict
        self.files = [(given, list_files(given)) for given in inputs]
        self._done = 0
        self._treeless: list[tuple[str, str]] = []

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
        found = False
        for given, paths in self.files:
            self._treeless = []
            any_here = False
            for path in paths:
                for section in self._file(given, path):
                    found = any_here = True
                    yield section
                self._done += _size(path)
            if len(self.files) > 1 and not any_here and is_documentation(Path(given).name):
                continue  # a shell pattern such as corpus/* takes these in too
            blank = [kind for _, kind in self._treeless] == ["an empty file"]
            if not any_here and not (blank and len(self.files) > 1):
                raise InputError(self._no_trees(given))
            for name, kind in self._treeless:
                message = f"{name}: no {self.reader.expects}; it looks like {kind}"
                if self._strict:
                    raise InputError(message)
                log.warning("%s, and was passed over", message)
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

    def _file(self, given: str, path: Path) -> Iterator[Section]:
        try:
            for source in open_sources(path):
                yield from self._sections(given, source)
        except READ_ERRORS as error:
            raise InputError(f"{path}: {describe(error)}") from None

    def _sections(self, given: str, source: Source) -> Iterator[Section]:
        head, last_end = source.stream.read(_HEAD), 0

        def check(total: int) -> None:
            if total - last_end > STRETCH:
                raise _Endless

        stream = Metered(source.stream, check)
        legacy, usual = self.reader.legacy_encoding, self.reader.legacy_is_usual
        lines = read_lines(
            head, cast(IO[bytes], stream), source.name, self._encoding, legacy, log.warning, usual
        )

        def records() -> Iterator[Record]:
            nonlocal last_end
            record = None
            try:
                for record in self.reader.split(lines):
                    last_end = stream.total
                    yield record
            except _Endless:
                cause = f"no sentence ends within {STRETCH // 10**6} MB, which is the limit"
                if record:
                    raise InputError(f"{source.name}:{record.line}: after this, {cause}") from None
                log.warning("%s:1: %s", source.name, cause)

        first = 0
        for first, chunk in chunks(records(), self.reader.at_once):
            progress = self._done + source.done()
            yield Section(given, source.name, source.folder, source.stem, first, chunk, progress)
        if not first:
            from lfgcore.corpus.suggestions import for_treeless

            kind = looks_like(head)
            advice = (
                for_treeless(head, kind, self.reader.expects == "sentences")
                if len(self._treeless) < _ADVISED
                else ""
            )
            self._treeless.append((source.name, kind + advice))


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
