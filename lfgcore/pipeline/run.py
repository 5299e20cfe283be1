"""Taking every sentence of a corpus through the pipeline and handing it to a task."""

from __future__ import annotations

import gc
import logging
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import Generic, Literal, NamedTuple, Protocol, Self, TypeVar

from lfgcore.analysing.analyser import Analyser, Outcome
from lfgcore.analysing.coverage import Coverage
from lfgcore.corpus.modes import prepared
from lfgcore.corpus.sections import Section
from lfgcore.corpus.suggestions import better_language, with_hint
from lfgcore.errors import InputError
from lfgcore.pipeline import workers
from lfgcore.pipeline.guard import Evidence, Guard
from lfgcore.pipeline.workers import Jobs, choose_jobs, mapped
from lfgcore.registry import get_language

log = logging.getLogger("lfgcore")

_MOST_LABELS = 10
"""So many unknown labels are named in the warning."""
BATCHES_PER_HANDOVER = 200
"""A worker sends its counts to the parent after this many batches, which bounds its memory."""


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


@dataclass
class _Part(Generic[T]):
    task: T
    coverage: Coverage = field(default_factory=Coverage)
    errors: list[str] = field(default_factory=list)
    evidence: list[Evidence] = field(default_factory=list)
    progress: int = 0
    parsed: bool = False

    def join(self, later: Self) -> Self:
        self.task.merge(later.task)
        self.coverage.merge(later.coverage)
        self.errors += later.errors
        self.evidence += later.evidence
        self.progress, self.parsed = later.progress, self.parsed or later.parsed
        return self


def run(
    sections: Iterable[Section],
    language: str,
    new_task: Callable[[], T],
    *,
    mode: str = "auto",
    jobs: Jobs = 1,
    batch: int | None = None,
    strict: bool = False,
    checks: Checks = "language",
    in_order: bool = True,
    on_progress: Callable[[T, int, int], None] | None = None,
) -> tuple[T, Coverage]:
    """``on_progress`` gets the task, and the bytes and trees done. ``jobs=None`` is automatic.

    Unless the task must be gathered ``in_order``, worker processes send theirs only now and then.
    """
    get_language(language).check_mode(mode)
    if checks != "none":
        sections = with_hint(sections, get_language(language))
    sections = prepared(sections, get_language(language), mode)
    job, guard = _Job(language, strict, checks), Guard(language)
    batch = batch or workers.BATCH
    jobs, sections = choose_jobs(jobs, sections, batch)
    task, coverage = new_task(), Coverage()
    parts: Iterator[_Part[T]]
    if jobs == 1:
        parts = (_work(job, lambda: task, [section]) for section in sections)
    elif in_order or isinstance(jobs, str):
        work = partial(_work, job, new_task)
        parts = mapped(work, sections, jobs, batch, join=_Part.join)
    else:
        worker = _Gatherer(job, new_task)
        parts = mapped(worker.work, sections, jobs, batch, finish=worker.hand_over)
    first_error, parsed, progress = "", False, 0
    with rare_collections():
        try:
            for part in parts:
                for evidence in part.evidence:
                    guard.add(evidence)
                if part.task is not task:
                    task.merge(part.task)
                coverage.merge(part.coverage)
                parsed, progress = parsed or part.parsed, max(progress, part.progress)
                if on_progress:
                    on_progress(task, progress, coverage.counts["sentences"])
                for error in part.errors:
                    if strict:
                        raise InputError(error)
                    log.warning("%s; skipped", error)
                    first_error = first_error or error
        finally:
            parts.close()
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


def _work(job: _Job, new_task: Callable[[], T], batch: list[Section]) -> _Part[T]:
    part = _Part(new_task(), progress=batch[-1].progress, parsed=bool(batch[-1].faults))
    with rare_collections():
        for section in batch:
            coverage = Coverage()
            coverage.modes[section.input, section.mode] = len(section.records)
            for outcome in Analyser(job.language, section).outcomes():
                if outcome.analysis is None:
                    part.errors.append(f"{outcome.where}: {outcome.error}")
                    if job.strict:
                        _check_language(job, section)
                        return part
                coverage.add(outcome.analysis)
                part.task.add(outcome)
            if _misfits(coverage) > 2 * len(section.records):
                _check_language(job, section)
            if job.checks == "all":
                part.evidence.append(Evidence.of(section, coverage))
            part.coverage.merge(coverage)
    return part


class _Gatherer(Generic[T]):
    """In a worker process: adds batch after batch to one task, and sends it only now and then."""

    def __init__(self, job: _Job, new_task: Callable[[], T]) -> None:
        self._job, self._new_task = job, new_task
        self._task = new_task()
        self._batches = 0

    def work(self, batch: list[Section]) -> _Part[T]:
        part = _work(self._job, lambda: self._task, batch)
        self._batches += 1
        is_due = self._batches % BATCHES_PER_HANDOVER == 0
        part.task = self.hand_over().task if is_due else self._new_task()
        return part

    def hand_over(self) -> _Part[T]:
        task, self._task = self._task, self._new_task()
        return _Part(task)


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
