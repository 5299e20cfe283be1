"""The unit of work: a run of unparsed trees from one file."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, NamedTuple

from lfgcore.dependencies.objects import sentences_of
from lfgcore.errors import InputError, UsageError
from lfgcore.pipeline.kept import value_of
from lfgcore.trees import Reader, Record, Sentence
from lfgcore.trees.formats.nltk_trees import to_brackets
from lfgcore.trees.limits import within_limits
from lfgcore.trees.text.readers import TokenReader

_SECTION = 2_000_000
"""The most characters in a section, but for its last tree."""


class Outline(NamedTuple):
    """What the main process must know of a section's text. ``outlines.py`` finds it out."""

    evidence: Counter[str] | None = None
    """For the choice of a mode."""
    language: str = ""
    """The one that its words seem to be in, if that was asked and there is a clear answer."""
    lacks_lemmas: bool = False


class Away(NamedTuple):
    """The records of a section that a worker has read: those ``start`` to ``stop`` of ``key``."""

    store: Any
    """A ``Kept`` dictionary of lists of records."""
    key: Hashable
    start: int
    stop: int
    line: int
    """Of the first record under that key."""
    shift: int = 0
    """To be added to the lines, since the worker may have started in the middle of a file."""


@dataclass(slots=True)
class Section:
    """Neighbouring trees of one file, still as text, with all that is needed to analyse them.

    If they are ``away``, it has no ``records`` until it is ``fetched``.
    """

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
    dependencies: bool = False
    """Its trees are dependency trees, whatever the language's treebank has."""
    obliques: str = ""
    """``tags`` or ``learned``, if the user has chosen."""
    is_parsed: bool = False
    """Its trees were made from text in this run."""
    away: Away | None = None
    outline: Outline | None = None
    keys: bytes = b""
    """Eight bytes for each record, by which a repeat of it is known."""

    @property
    def count(self) -> int:
        return self.away.stop - self.away.start if self.away else len(self.records)

    @property
    def size(self) -> int:
        """The characters in the records that are here."""
        return sum([len(text) for text, _ in self.records])

    @property
    def line(self) -> int:
        """Where it starts, or where the section starts that it is a part of."""
        return self.away.line + self.away.shift if self.away else self.records[0].line

    def part(self, start: int, stop: int) -> Section:
        """Some of its records, which keep their numbers."""
        away = self.away
        away = away and away._replace(start=away.start + start, stop=away.start + stop)
        return replace(self, first=self.first + start, records=self.records[start:stop], away=away)

    def put_away(self, store: dict[Hashable, Any], key: Hashable) -> None:
        """On a worker: move the records to a store, which the work then keeps."""
        store[key] = list(map(tuple, self.records))
        self.away, self.records = Away(None, key, 0, self.count, self.line), []

    def kept_in(self, store: Any) -> None:
        """In the main process: say what stands for that store."""
        self.away = self.away and self.away._replace(store=store)

    def move(self, lines: int) -> None:
        """Add to the line of each record."""
        if self.away:
            self.away = self.away._replace(shift=self.away.shift + lines)
        elif lines:
            self.records = [Record(text, line + lines) for text, line in self.records]

    def fetched(self) -> Section:
        """With its records."""
        if not (away := self.away):
            return self
        if (stored := value_of(away.store).get(away.key)) is None:  # the work was done again
            raise InputError(f"{self.source}: it has changed, or only some workers can read it")
        records = [Record(text, line + away.shift) for text, line in stored[away.start : away.stop]]
        return replace(self, records=records, away=None)

    def parser(self, reader: Reader) -> Callable[[str], Sentence]:
        return partial(within_limits, reader.parse_brackets if self.from_nltk else reader.parse)

    def __getstate__(self) -> dict[str, Any]:
        """Plain tuples pickle far faster than named ones."""
        state = {name: getattr(self, name) for name in self.__slots__}
        return state | {"records": list(map(tuple, self.records))}

    def __setstate__(self, state: dict[str, Any]) -> None:
        for name, value in state.items():
            setattr(self, name, list(map(Record._make, value)) if name == "records" else value)


def _sections(records: Iterator[Record], name: str, from_nltk: bool) -> Iterator[Section]:
    for first, chunk in chunks(records, Reader.at_once):
        yield Section(name, name, name, name, first, chunk, from_nltk=from_nltk)


def nltk_sections(trees: Iterable[Any], name: str) -> Iterator[Section]:
    records = (Record(to_brackets(tree), number) for number, tree in enumerate(trees, 1))
    return _sections(records, name, True)


def object_sections(items: Iterable[Any], name: str) -> Iterator[Section]:
    """From spaCy's documents, or ``conllu``'s sentences."""
    texts = (text for item in items for text in sentences_of(item))
    records = (Record(text, number) for number, text in enumerate(texts, 1))
    return (replace(section, dependencies=True) for section in _sections(records, name, False))


def text_sections(text: str, reader: Reader, name: str) -> Iterator[Section]:
    lines = re.split(r"\r\n?|\n", unicodedata.normalize("NFC", text))
    return _sections(reader.split(lines), name, False)


def token_sections(sentences: Iterable[Sequence[str]], name: str) -> Iterator[Section]:
    """Sentences that are already cut into words, ready for a parser."""
    lines = (" ".join(re.sub(r"\s", "_", word) for word in words) for words in sentences)
    records = (Record(line, number) for number, line in enumerate(lines, 1))
    for first, chunk in chunks(records, TokenReader.at_once):
        yield Section(name, name, name, name, first, chunk)


def with_obliques(sections: Iterable[Section], obliques: str | None) -> Iterator[Section]:
    """The sections, marked with the user's choice of how obliques are found, if there is one."""
    if obliques not in (None, "tags", "learned"):
        raise UsageError(f"obliques must be tags or learned, not {obliques!r}")
    return (replace(section, obliques=obliques) if obliques else section for section in sections)


def chunks(records: Iterator[Record], size: int) -> Iterator[tuple[int, list[Record]]]:
    first, length, chunk = 1, 0, []
    for record in records:
        chunk.append(record)
        length += len(record.text)
        if len(chunk) == size or length > _SECTION:
            yield first, chunk
            first, length, chunk = first + len(chunk), 0, []
    if chunk:
        yield first, chunk
