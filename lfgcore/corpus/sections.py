"""The unit of work: a run of unparsed trees from one file."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from lfgcore.trees import Reader, Record, Sentence
from lfgcore.trees.formats.nltk_trees import to_brackets
from lfgcore.trees.limits import within_limits

_SECTION = 2_000_000
"""The most characters in a section, but for its last tree."""


@dataclass(slots=True)
class Section:
    """Neighbouring trees of one file, still as text, with all that is needed to analyse them."""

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


def _sections(records: Iterator[Record], name: str, from_nltk: bool) -> Iterator[Section]:
    for first, chunk in chunks(records, Reader.at_once):
        yield Section(name, name, name, name, first, chunk, from_nltk=from_nltk)


def nltk_sections(trees: Iterable[Any], name: str) -> Iterator[Section]:
    records = (Record(to_brackets(tree), number) for number, tree in enumerate(trees, 1))
    return _sections(records, name, True)


def text_sections(text: str, reader: Reader, name: str) -> Iterator[Section]:
    lines = re.split(r"\r\n?|\n", unicodedata.normalize("NFC", text))
    return _sections(reader.split(lines), name, False)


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
