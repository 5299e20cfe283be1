"""The task of ``extract``: from a corpus to a lexicon."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from lfgcore.analysing.analyser import Outcome
from lfgcore.analysing.coverage import Coverage
from lfgcore.corpus.sections import Section
from lfgcore.errors import InputError
from lfgcore.files.sources import printable_name
from lfgcore.lexicon import Lexicon, count_edits, drafts, sorted_counts
from lfgcore.lexicon.counts import Counts
from lfgcore.lexicon.sorted_counts import CountAdder, SortedCounts, in_order, packed
from lfgcore.lexicon.store import NEW
from lfgcore.lexicon.use_blocks import UseBlock
from lfgcore.lexicon.use_writing import UseWriter
from lfgcore.pipeline.pool import Done, Pool
from lfgcore.pipeline.sums import Sum
from lfgcore.registry import get_language
from lfgcore.tasks.running import rare_collections, run

if TYPE_CHECKING:
    from lfgcore.lexicon.provenance import Provenance

_counts: dict[bytes, Counts] = {}
"""By the name of a run, what this process has counted and not yet set aside."""


class _Plan(NamedTuple):
    run: bytes
    language: str
    max_functions: int | None
    spelling: str | None
    keeps_uses: bool
    pool_has_workers: bool
    memory: int
    """Bytes of counts that a process may hold from one batch to the next."""

    def spell(self) -> Callable[[str], str] | None:
        return get_language(self.language).spelling(self.spelling) if self.spelling else None


class Extraction:
    """The uses that are not yet written wait in ``blocks``, or in ``parts`` if from a worker."""

    def __init__(self, plan: _Plan) -> None:
        self._plan = plan
        self.has_entries = False
        self.blocks: list[UseBlock] = []
        self.parts: list[bytes] = []
        self._place: tuple[str, int] | None = None
        """The file and the first sentence of the last block's section."""

    def add(self, outcome: Outcome) -> None:
        if not outcome.analysis:
            return
        counts = _counts.get(self._plan.run) or _counts.setdefault(self._plan.run, Counts())
        uses, section = counts.add(outcome.analysis), outcome.section
        self.has_entries = self.has_entries or bool(uses)
        if self._plan.keeps_uses and section:
            if self._place != (section.source, section.first) or not self.blocks:
                self._place = section.source, section.first
                self.blocks.append(UseBlock(*map(printable_name, (section.source, section.folder))))
            self.blocks[-1].add(outcome.analysis, uses)

    def merge(self, other: Extraction) -> None:
        self.has_entries = self.has_entries or other.has_entries
        self.parts += other.parts

    def set_aside(self) -> list[Any]:
        """The counts, once there are enough of them."""
        if self.blocks and self._plan.pool_has_workers:
            self.write_uses(writer := UseWriter())
            self.parts.append(writer.as_part())
        counts = _counts.get(self._plan.run)
        is_full = counts and counts.memory() >= self._plan.memory
        return [packed(_taken(self._plan))] if is_full else []

    def write_uses(self, writer: UseWriter) -> None:
        spell = self._plan.spell()
        for block in self.blocks:
            lines = (
                (count_edits.respelt_key(key, spell) if spell else key, "\n".join(own))
                for key, own in block.lines.items()
            )
            writer.add(block.file, block.folder, block.sentences, lines)
        for part in self.parts:
            writer.append(part)
        self.blocks, self.parts = [], []


def _taken(plan: _Plan) -> SortedCounts:
    counts = _counts.pop(plan.run, None) or Counts()
    if plan.max_functions is not None:
        count_edits.within(counts, plan.max_functions)
    if spell := plan.spell():
        count_edits.respell(counts, spell)
    return in_order(counts)


def _last_counts(plan: _Plan) -> Done[None]:
    with rare_collections():
        return None, [packed(_taken(plan)) if plan.pool_has_workers else _taken(plan)]


def _as_file(provenance: Provenance, adder: CountAdder) -> Iterator[bytes]:
    with rare_collections(), Lexicon._build(adder.total(), provenance) as lexicon:
        return iter(drafts.to_chunks(lexicon._db))


def extract_lexicon(
    sections: Iterable[Section],
    language: str,
    inputs: Sequence[str],
    *,
    mode: str = "auto",
    pool: Pool | None = None,
    strict: bool = False,
    settings: Mapping[str, str] | None = None,
    max_functions: int | None = None,
    spelling: str | None = None,
    keep_uses: bool = False,
    unchecked: bool = False,
    on_progress: Callable[[Extraction, int, int], None] | None = None,
) -> tuple[Lexicon, Coverage]:
    """The workers of a cluster add up the counts, and without uses they also write the lexicon."""
    from lfgcore.lexicon.provenance import Provenance

    pool = pool or Pool()
    memory = sorted_counts.MEMORY * pool.is_local  # what a cluster's worker held could be lost
    plan = _Plan(
        os.urandom(8), language, max_functions, spelling, keep_uses, pool.has_workers, memory
    )
    plan.spell()  # so that a wrong name is reported at once
    given = {"mode": mode, "max_functions": max_functions, "spelling": spelling, **(settings or {})}
    writer, total = UseWriter() if keep_uses else None, Sum(pool, CountAdder)

    def after_part(task: Extraction, size: int, trees: int) -> None:
        if writer:
            task.write_uses(writer)
        if on_progress:
            on_progress(task, size, trees)

    with rare_collections():
        try:
            task, coverage = run(
                sections, language, partial(Extraction, plan), mode=mode, pool=pool, strict=strict,
                checks="none" if unchecked else "all", set_aside=Extraction.set_aside,
                on_kept=total.add, on_progress=after_part,
            )  # fmt: skip
            for _, (rest,) in pool.on_each(partial(_last_counts, plan)) if pool.is_local else ():
                total.add(rest)
        finally:
            _counts.pop(plan.run, None)
        if not (task.has_entries or unchecked):
            raise InputError(
                f"{', '.join(map(printable_name, inputs[:3]))}: no word of it has an entry, so the "
                "lexicon would be empty. With --unchecked it is written all the same"
            )
        provenance = Provenance(
            language=language,
            plugin=get_language(language).distribution,
            inputs=[printable_name(name) for name in inputs],
            settings={name: str(value) for name, value in given.items() if value is not None},
            modes=coverage.modes_by_input(),
            coverage=coverage.counts,
        )
        if total.is_on_workers and not writer:
            chunks = total.concluded(partial(_as_file, provenance))
            return Lexicon(drafts.from_chunks(chunks), NEW), coverage
        return Lexicon._build(total.here().total(), provenance, writer), coverage
