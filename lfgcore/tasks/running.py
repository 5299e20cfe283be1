"""Taking every sentence of a corpus through the pipeline and handing it to a task."""

from __future__ import annotations

import gc
import logging
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Generic, Literal, NamedTuple, Protocol, Self, TypeVar

from lfgcore.analysing.analyser import Analyser, Outcome
from lfgcore.analysing.coverage import Coverage
from lfgcore.analysing.guard import Evidence, Guard
from lfgcore.corpus.batches import Batch, batches, mapped
from lfgcore.corpus.modes import prepared
from lfgcore.corpus.outlines import with_outline
from lfgcore.corpus.sections import Section
from lfgcore.corpus.suggestions import better_language, with_hint
from lfgcore.errors import InputError
from lfgcore.pipeline.pool import Done, Pool
from lfgcore.registry import get_language

log = logging.getLogger("lfgcore")

_MOST_LABELS = 10
"""So many unknown labels are named in the warning."""


class Task(Protocol):
    """Gathers something from sentences. Parts of a corpus can be gathered apart and merged."""

    def add(self, outcome: Outcome) -> None: ...

    def merge(self, other: Self) -> None: ...


T = TypeVar("T", bound=Task)
Checks = Literal["none", "language", "all"]
"""Whether trees of another language are refused, and with ``all`` whatever the ``Guard`` finds."""


class _Job(NamedTuple):
    language: str
    strict: bool
    checks: Checks
    set_aside: Callable[[Any], list[Any]] | None


@dataclass
class _Part(Generic[T]):
    task: T
    coverage: Coverage = field(default_factory=Coverage)
    errors: list[str] = field(default_factory=list)
    evidence: list[Evidence] = field(default_factory=list)
    progress: int = 0
    parsed: bool = False


def run(
    sections: Iterable[Section],
    language: str,
    new_task: Callable[[], T],
    *,
    mode: str = "auto",
    pool: Pool | None = None,
    strict: bool = False,
    checks: Checks = "language",
    set_aside: Callable[[T], list[Any]] | None = None,
    on_kept: Callable[[Any], None] = lambda _: None,
    on_progress: Callable[[T, int, int], None] | None = None,
) -> tuple[T, Coverage]:
    """``on_progress`` gets the task, and the bytes and trees done.

    After each batch, a worker keeps what it can ``set_aside`` of its task, and sends the rest.
    ``on_kept`` is then called in this process with each thing that was kept.
    """
    plugin, pool = get_language(language), pool or Pool()
    plugin.check_mode(mode)
    if checks != "none":
        sections = with_hint((with_outline(section, plugin, mode) for section in sections), plugin)
    items = batches(prepared(sections, plugin, mode, pool), pool.batch * pool.has_workers)
    job, guard = _Job(language, strict, checks, set_aside), Guard(language)
    task, coverage = new_task(), Coverage()
    work = partial(_work, job, new_task if pool.has_workers else lambda: task)
    first_error, parsed = "", False
    with rare_collections():
        for part, kept in mapped(pool, work, items):
            for evidence in part.evidence:
                guard.add(evidence)
            if part.task is not task:
                task.merge(part.task)
            while kept:
                on_kept(kept.pop())
            coverage.merge(part.coverage)
            parsed = parsed or part.parsed
            if on_progress:
                on_progress(task, part.progress, coverage.counts["sentences"])
            for error in part.errors:
                if strict:
                    raise InputError(error)
                log.warning("%s; skipped", error)
                first_error = first_error or error
    if first_error and coverage.counts["error"] == coverage.counts["sentences"]:
        if not parsed:
            what = get_language(language).reader.expects
            raise InputError(f"no sound trees: the input looks like broken {what} ({first_error})")
        raise InputError(f"no sentence could be parsed ({first_error})")
    guard.finish()
    if unknown := coverage.unknown:
        names = [f"{label[:40]} ({count:,})" for label, count in unknown.most_common(_MOST_LABELS)]
        more = f" and {len(unknown) - len(names)} more" * (len(unknown) > len(names))
        log.warning("labels that %s does not know: %s%s", language, ", ".join(names), more)
    return task, coverage


def _work(job: _Job, new_task: Callable[[], T], batch: Batch) -> Done[_Part[T]]:
    parsed = any(section.faults for section in batch)
    part = _Part(new_task(), progress=batch[-1].progress, parsed=parsed)
    with rare_collections():
        for section in batch:
            if not _add_section(job, part, section):
                break
        return part, job.set_aside(part.task) if job.set_aside else []


def _add_section(job: _Job, part: _Part[T], section: Section) -> bool:
    """Whether the run can go on."""
    coverage = Coverage()
    coverage.modes[section.input, section.mode] = len(section.records)
    for outcome in Analyser(job.language, section).outcomes():
        if outcome.analysis is None:
            part.errors.append(f"{outcome.where}: {outcome.error}")
            if job.strict:
                _check_language(job, section)
                return False
        coverage.add(outcome.analysis)
        part.task.add(outcome)
    if _misfits(coverage) > 2 * len(section.records):
        _check_language(job, section)
    if job.checks == "all":
        goes_on = bool(part.evidence) and part.evidence[-1].source == section.source
        part.evidence.append(Evidence.of(section, coverage, with_texts=not goes_on))
    part.coverage.merge(coverage)
    return True


def _misfits(coverage: Coverage) -> int:
    return coverage.unknown.total() + 4 * coverage.counts["error"]


def _check_language(job: _Job, section: Section) -> None:
    if job.checks == "none" or section.from_nltk or section.dependencies:
        return
    if other := better_language(job.language, [record.text for record in section.records]):
        where = f"{section.source}:{section.records[0].line}"
        raise InputError(f"{where}: these trees have the labels of {other}; use: lfg {other}")


@contextmanager
def rare_collections() -> Iterator[None]:
    """Cyclic f-structures die young, so spare the collector its walks through caches and counts."""
    usual = gc.get_threshold()
    gc.set_threshold(10_000, 1000, 10)
    try:
        yield
    finally:
        gc.set_threshold(*usual)
