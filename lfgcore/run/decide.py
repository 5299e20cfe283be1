"""The second stage: a ``Method`` for each section, above all its mode."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Iterator
from contextlib import closing, suppress
from functools import partial
from itertools import chain, groupby, tee

from lfgcore.annotation import Modes
from lfgcore.dependencies.modes import UNMARKED
from lfgcore.errors import TreeError
from lfgcore.registry import Language, get_language
from lfgcore.run.analyse import tree_reader
from lfgcore.run.executors.pool import Done, Pool
from lfgcore.run.executors.sums import CounterAdder, Sum
from lfgcore.run.options import Options
from lfgcore.run.sections import Batch, Job, Method, Section, batches, mapped

_MOST_WAITING = 5000
"""So many trees are held back while their mode is in doubt."""


def decided(
    sections: Iterable[Section], language: Language, options: Options, model: str = ""
) -> Iterator[Job]:
    """A corpus may have both phrase-structure trees and dependencies, and each kind its modes."""
    for dependencies, own in groupby(sections, key=lambda section: section.outline.dependencies):
        mode, modes = options.mode, language.route(dependencies).modes
        language.check_mode(mode, dependencies)
        if dependencies and mode == "auto" and options.obliques == "learned":
            mode = UNMARKED  # the classifier is not shown the marks
        found: Iterable[tuple[Section, str]] = ((section, mode if modes else "") for section in own)
        if modes and mode == "auto":
            folders = groupby(own, key=lambda section: section.origin.folder)  # noqa: B031
            found = chain.from_iterable(_in_folder(folder, modes) for _, folder in folders)
        for section, mode in found:
            brackets = section.outline.brackets
            yield Job(section, Method(dependencies, brackets, mode, model, options.obliques))


def decided_again(jobs: Iterable[Job], language: Language, options: Options) -> Iterator[Job]:
    """For a pipeline's trees, which show only now whether it marks its obliques."""
    jobs, others = tee(jobs)
    again = decided((job.section for job in others), language, options)
    return (job._replace(method=new.method) for new, job in zip(again, jobs, strict=True))


def _in_folder(sections: Iterable[Section], modes: Modes) -> Iterator[tuple[Section, str]]:
    """A section decides for itself if it can; one too short to tell follows its folder."""
    pooled: Counter[str] = Counter()
    waiting: list[tuple[Section, str]] = []
    before = ""
    for section in sections:
        evidence = section.outline.evidence or Counter()
        pooled.update(evidence)
        mode, sure = modes.choose(evidence)
        before = mode if sure else before if section.first > 1 else ""
        waiting.append((section, before))
        mode, sure = modes.choose(pooled)
        if waiting[0][1] or sure or sum(held.trees for held, _ in waiting) > _MOST_WAITING:
            yield from ((held, own or mode) for held, own in waiting)
            waiting = []
    yield from ((held, own or mode) for held, own in waiting)


def learned(jobs: Iterator[Job], language: Language, pool: Pool) -> Iterator[Job]:
    """With what a mode concludes from the whole corpus, if it is one that learns.

    From the first such job on, all wait for the end of the corpus.
    """
    for job in jobs:
        modes = language.route(job.method.dependencies).modes
        if job.method.mode in (learning := modes.learning if modes else ()):
            break
        yield job
    else:
        return
    from lfgcore.run.executors.spool import Spool

    total, route = Sum(pool, CounterAdder), (language.name, job.method.dependencies)
    with closing(Spool[Batch]()) as spool:
        items = map(spool.add, batches(chain([job], jobs), pool.batch))
        for _, (counts,) in mapped(pool, partial(_gather, *route, learning), items):
            total.add(counts)
        found = pool.share(next(total.concluded(partial(_conclude, *route))))
        for job in chain.from_iterable(spool):
            yield job.with_method(learned=found) if job.method.mode in learning else job


def _gather(name: str, dependencies: bool, learning: Collection[str], batch: Batch) -> Done[None]:
    route = get_language(name).route(dependencies)
    assert route.modes
    counts: Counter[Hashable] = Counter()
    for section, method, _ in batch:
        for text in section.texts if method.mode in learning else ():
            with suppress(TreeError):  # the second pass reports it
                counts.update(route.modes.gather(text, tree_reader(route, method)))
    return None, [counts]


def _conclude(name: str, dependencies: bool, total: CounterAdder) -> list[frozenset[Hashable]]:
    modes = get_language(name).route(dependencies).modes
    assert modes
    return [modes.conclude(total.counts)]
