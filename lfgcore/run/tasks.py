"""What a worker does with a batch: it analyses each tree, and hands the outcome to a task."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Generic, Literal, NamedTuple, Self, TypeVar

from lfgcore.errors import InputError
from lfgcore.run.analyse import Outcome, outcomes
from lfgcore.run.checks.guard import Evidence
from lfgcore.run.checks.suggestions import better_language
from lfgcore.run.collector import rare_collections
from lfgcore.run.coverage import Coverage
from lfgcore.run.executors.pool import B, Done
from lfgcore.run.sections import Batch, Job

Checks = Literal["none", "language", "all"]
"""Whether trees of another language are refused, and with ``all`` whatever the ``Guard`` finds."""


class Task:
    """Gathers something from the sentences of one batch."""

    def add(self, outcome: Outcome) -> None:
        """Take in what became of one tree."""
        raise NotImplementedError

    def merge(self, other: Self) -> None:
        """Add what was gathered from the next batch. Only ``Run.gather`` needs this."""
        raise NotImplementedError

    def set_aside(self) -> list[Any]:
        """What the worker keeps at the end of the batch, rather than send it."""
        return []


T = TypeVar("T", bound=Task)


class Results(Task, Generic[B]):
    """What a function gives for each sentence."""

    def __init__(self, function: Callable[[Outcome], B]) -> None:
        self._function, self.found = function, list[B]()

    def add(self, outcome: Outcome) -> None:
        self.found.append(self._function(outcome))


class Part(NamedTuple, Generic[T]):
    """What became of one batch."""

    task: T
    coverage: Coverage
    errors: list[str]
    evidence: list[Evidence]
    progress: int


def work(
    language: str, strict: bool, checks: Checks, new_task: Callable[[], T], batch: Batch
) -> Done[Part[T]]:
    """Analyse a batch for a new task. With ``strict`` it stops at the first broken tree."""
    part = Part(new_task(), Coverage(), [], [], batch[-1].section.progress)
    with rare_collections():
        for job in batch:
            coverage, section = Coverage(), job.section
            coverage.modes[section.origin.input, job.method.mode] = section.trees
            for outcome in outcomes(language, job):
                if outcome.analysis is None:
                    part.errors.append(f"{outcome.where}: {outcome.error}")
                    if strict:
                        _check_language(language, checks, job)
                        return part, []
                coverage.add(outcome.analysis)
                part.task.add(outcome)
            if coverage.unknown.total() + 4 * coverage.counts["error"] > 2 * section.trees:
                _check_language(language, checks, job)
            if checks == "all":
                goes_on = bool(part.evidence) and part.evidence[-1].source == section.origin.source
                part.evidence.append(Evidence.of(job, coverage, with_texts=not goes_on))
            part.coverage.merge(coverage)
        return part, part.task.set_aside()


def _check_language(language: str, checks: Checks, job: Job) -> None:
    section, method, _ = job
    is_asked = checks != "none" and not (method.brackets or method.dependencies)
    if is_asked and (other := better_language(language, section.texts)):
        raise InputError(
            f"{section.where}: these trees have the labels of {other}; use: lfg {other}"
        )
