"""The unit of work, a run of unparsed trees from one file, and what each stage adds to it.

``read`` gives a ``Section``, ``decide`` its ``Method``, and ``parse`` says how text was ``Parsed``.
Together they are the ``Job`` that ``analyse`` takes.
"""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter, deque
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple

from lfgcore.errors import InputError
from lfgcore.run.executors.kept import value_of
from lfgcore.run.executors.pool import B, Done, Pool
from lfgcore.trees import Record

Fields = Mapping[str, str]

_SECTION = 2_000_000
"""The most characters in a section, but for its last tree."""


class Origin(NamedTuple):
    """Where a section is from."""

    source: str
    """The file, as messages name it."""
    folder: str
    stem: str
    input: str = ""
    """The file, folder or archive that the user gave."""


class Keys(NamedTuple):
    """By what a repeat of each record is known: eight bytes for each, and one for its size."""

    words: bytes
    ids: bytes
    """For its words with its id. It is empty unless every record has a telling id."""
    sizes: bytes


class Outline(NamedTuple):
    """What the main process must know of a section's text. ``outlines.py`` finds it out."""

    dependencies: bool = False
    """Its trees are dependency trees, whatever the language's treebank has."""
    brackets: bool = False
    """Its trees are plain brackets, whatever the treebank's format."""
    evidence: Counter[str] | None = None
    """For the choice of a mode."""
    language: str = ""
    """The one that its words seem to be in, if that was asked and there is a clear answer."""
    doubts: tuple[str, ...] = ()
    """What its trees lack, so that the entries will be poor. Each follows the file's name.

    Text has one if it is sure that it is in that other language.
    """
    keys: Keys | None = None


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


class Section(NamedTuple):
    """Neighbouring trees or sentences of one file, still as text.

    If they are ``away``, it has no ``records`` until it is ``fetched``.
    """

    records: list[Record]
    origin: Origin
    first: int
    """The number of its first tree in the file, from 1."""
    progress: int = 0
    """Bytes of all inputs that have been read by its end."""
    outline: Outline = Outline()
    away: Away | None = None
    fields: tuple[tuple[int, Fields], ...] = ()
    """What the file says about its sentences, if that was asked: from each number on."""

    def fields_of(self, number: int) -> Fields:
        """Those of one sentence, by its number in the file."""
        at = bisect_right(self.fields, number, key=itemgetter(0))
        return self.fields[at - 1][1] if at else {}

    @property
    def trees(self) -> int:
        """How many records it has, here or away."""
        return self.away.stop - self.away.start if self.away else len(self.records)

    @property
    def texts(self) -> list[str]:
        """Those of the records that are here."""
        return [text for text, _ in self.records]

    @property
    def size(self) -> int:
        """The characters in the records that are here."""
        return sum(map(len, self.texts))

    @property
    def where(self) -> str:
        """The file and line where it starts, or where the section starts that it is a part of."""
        line = self.away.line + self.away.shift if self.away else self.records[0].line
        return f"{self.origin.source}:{line}"

    def part(self, start: int, stop: int) -> Section:
        """Some of its records, which keep their numbers."""
        away = self.away
        away = away and away._replace(start=away.start + start, stop=away.start + stop)
        return self._replace(first=self.first + start, records=self.records[start:stop], away=away)

    def rewritten(self, rewrite: Callable[[str], str]) -> Section:
        """With another text for each record, on the same line."""
        return self._replace(records=[Record(rewrite(text), line) for text, line in self.records])

    def put_away(self, store: dict[Hashable, Any], key: Hashable) -> Section:
        """On a worker: move the records to a store, which the work then keeps."""
        store[key] = list(map(tuple, self.records))
        return self._replace(records=[], away=Away(None, key, 0, self.trees, self.records[0].line))

    def kept_in(self, store: Any) -> Section:
        """In the main process: say what stands for that store."""
        return self._replace(away=self.away and self.away._replace(store=store))

    def moved(self, lines: int) -> Section:
        """With so many added to the line of each record."""
        if self.away:
            return self._replace(away=self.away._replace(shift=self.away.shift + lines))
        return self._replace(records=[Record(text, line + lines) for text, line in self.records])

    def fetched(self) -> Section:
        """With its records."""
        if not (away := self.away):
            return self
        if (stored := value_of(away.store).get(away.key)) is None:  # the work was done again
            source = self.origin.source
            raise InputError(f"{source}: it has changed, or only some workers can read it")
        records = [Record(text, line + away.shift) for text, line in stored[away.start : away.stop]]
        return self._replace(records=records, away=None)

    def __reduce__(self) -> tuple[Any, ...]:
        """Plain tuples pickle far faster than named ones."""
        return _unpickled, (list(map(tuple, self.records)), *self[1:])


def _unpickled(records: list[tuple[str, int]], *rest: Any) -> Section:
    return Section(list(map(Record._make, records)), *rest)


class Method(NamedTuple):
    """How the trees of a section are analysed. The first two fields are as in ``Outline``."""

    dependencies: bool
    brackets: bool
    mode: str
    model: str = ""
    """Resolves the trees that have no traces, and may have a classifier of obliques."""
    obliques: str | None = None
    """``tags`` or ``learned``, if the user has chosen."""
    learned: frozenset[Hashable] = frozenset()
    """What the mode has concluded from the whole corpus."""


class Parsed(NamedTuple):
    """What is known of trees that were made from text in this run."""

    faults: Mapping[int, str]
    """By their numbers, the sentences that have no tree, and why."""
    safe_forms: bytes = b""
    """Counts of frames from the whole text, which help to resolve it."""
    doubts: Sequence[str] = ()
    """For each sentence, its parser's, as ``confidence.packed`` writes them."""
    rated_by: str = ""
    """The model that knows what those doubts mean, if one does."""


class Job(NamedTuple):
    """A section, with all that is needed to analyse it."""

    section: Section
    method: Method
    parsed: Parsed | None = None

    def fetched(self) -> Job:
        """With the records of its section."""
        return self._replace(section=self.section.fetched())

    def with_method(self, **changes: Any) -> Job:
        """The same, with these fields of its method changed."""
        return self._replace(method=self.method._replace(**changes))


Batch = list[Job]


def chunks(
    records: Iterator[Record], size: int, cuts: deque[int] | None = None
) -> Iterator[tuple[int, list[Record]]]:
    """The records of each section, after the number of the first. None spans a line of ``cuts``."""
    first, length, chunk = 1, 0, list[Record]()
    for record in records:
        while cuts and record.line >= cuts[0]:
            cuts.popleft()
            if chunk:
                yield first, chunk
                first, length, chunk = first + len(chunk), 0, []
        chunk.append(record)
        length += len(record.text)
        if len(chunk) == size or length > _SECTION:
            yield first, chunk
            first, length, chunk = first + len(chunk), 0, []
    if chunk:
        yield first, chunk


def batches(jobs: Iterable[Job], least: int) -> Iterator[Batch]:
    """Those that a worker keeps together, or else enough to have so many characters."""
    for store, together in groupby(jobs, lambda j: j.section.away and id(j.section.away.store)):
        batch, size = [], 0
        for job in together:
            batch.append(job)
            size += job.section.size
            if size >= least and not store:
                yield batch
                batch, size = [], 0
        if batch:
            yield batch


def mapped(
    pool: Pool, work: Callable[[Batch], Done[B]], items: Iterable[Batch]
) -> Iterator[Done[B]]:
    """``work`` on each batch, in order. It gets sections that have their records."""
    return pool.map(partial(_with_records, work), items, lambda batch: not batch[0].section.away)


def _with_records(work: Callable[[Batch], Done[B]], batch: Batch) -> Done[B]:
    return work([job.fetched() for job in batch])
