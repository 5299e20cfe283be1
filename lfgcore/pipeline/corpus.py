"""Inputs as a stream of sections: runs of unparsed trees from one file."""

from __future__ import annotations

import logging
import re
import unicodedata
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import IO, Any, cast

from lfgcore.errors import InputError, TreeError
from lfgcore.trees import Reader, Record, Sentence
from lfgcore.trees.decoding import check_encoding, read_lines
from lfgcore.trees.limits import STRETCH, Metered, within_limits
from lfgcore.trees.nltk_trees import to_brackets
from lfgcore.trees.sniffing import looks_like
from lfgcore.trees.sources import (
    READ_ERRORS,
    Source,
    describe,
    is_documentation,
    list_files,
    open_sources,
)

log = logging.getLogger("lfgcore")


_HEAD = 32_768
_ADVISED = 20
_SECTION = 2_000_000
"""The most characters in a section, but for its last tree."""


class _Endless(Exception):
    pass


@dataclass(slots=True)
class Section:
    input: str
    """As the user gave it."""
    source: str
    folder: str
    stem: str
    first: int
    """The number of its first tree in the file, from 1."""
    records: list[Record]
    progress: int = 0
    """Bytes of all inputs that have been read by its end."""
    mode: str = ""
    learned: frozenset[Hashable] = frozenset()
    from_nltk: bool = False
    """Its trees are plain brackets, whatever the treebank's format."""
    model: str = ""
    """Resolves its trees, with ``safe_forms`` as more counts of frames."""
    safe_forms: bytes = b""
    faults: dict[int, str] = field(default_factory=dict)
    """By their numbers, the sentences that have no tree, and why."""

    def parser(self, reader: Reader) -> Callable[[str], Sentence]:
        return partial(within_limits, reader.parse_brackets if self.from_nltk else reader.parse)

    def __getstate__(self) -> dict[str, Any]:
        """Plain tuples pickle far faster than named ones."""
        state = {name: getattr(self, name) for name in self.__slots__}
        return state | {"records": list(map(tuple, self.records))}

    def __setstate__(self, state: dict[str, Any]) -> None:
        for name, value in state.items():
            setattr(self, name, list(map(Record._make, value)) if name == "records" else value)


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
        for first, chunk in _chunks(records(), self.reader.at_once):
            progress = self._done + source.done()
            yield Section(given, source.name, source.folder, source.stem, first, chunk, progress)
        if not first:
            from lfgcore.pipeline.advice import for_treeless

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


def _sections(records: Iterator[Record], name: str, from_nltk: bool) -> Iterator[Section]:
    for first, chunk in _chunks(records, Reader.at_once):
        yield Section(name, name, name, name, first, chunk, from_nltk=from_nltk)


def nltk_sections(trees: Iterable[Any], name: str) -> Iterator[Section]:
    records = (Record(to_brackets(tree), number) for number, tree in enumerate(trees, 1))
    return _sections(records, name, True)


def text_sections(text: str, reader: Reader, name: str) -> Iterator[Section]:
    lines = re.split(r"\r\n?|\n", unicodedata.normalize("NFC", text))
    return _sections(reader.split(lines), name, False)


def _chunks(records: Iterator[Record], size: int) -> Iterator[tuple[int, list[Record]]]:
    first, length, chunk = 1, 0, []
    for record in records:
        chunk.append(record)
        length += len(record.text)
        if len(chunk) == size or length > _SECTION:
            yield first, chunk
            first, length, chunk = first + len(chunk), 0, []
    if chunk:
        yield first, chunk


def _size(path: Path) -> int:
    return path.stat().st_size if path.is_file() else 0
