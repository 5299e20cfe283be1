"""Choosing a mode for each section of a corpus."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Iterator
from contextlib import closing, suppress
from functools import partial
from itertools import chain, groupby

from lfgcore.annotation import Modes
from lfgcore.corpus.batches import Batch, batches, mapped
from lfgcore.corpus.outlines import with_outline
from lfgcore.corpus.sections import Section
from lfgcore.dependencies.modes import UNMARKED
from lfgcore.errors import TreeError
from lfgcore.pipeline.pool import Done, Pool
from lfgcore.pipeline.sums import CounterAdder, Sum
from lfgcore.registry import Language, get_language

_MOST_WAITING = 5000
"""Trees held back while their mode is in doubt."""


def prepared(
    sections: Iterable[Section], language: Language, mode: str, pool: Pool | None = None
) -> Iterator[Section]:
    """The sections with their modes, and with what those learn from the whole corpus."""
    sections = (with_outline(section, language, mode, hinted=False) for section in sections)
    sections = _with_own_modes(sections, language, mode)
    for section in sections:
        modes = language.route(section.dependencies).modes
        if modes and section.mode in modes.learning:
            rest = chain([section], sections)
            yield from after_learning(rest, language, section.dependencies, modes.learning, pool)
            return
        yield section


def _with_own_modes(
    sections: Iterable[Section], language: Language, mode: str
) -> Iterator[Section]:
    """A corpus may have both phrase-structure trees and dependencies, and each kind its modes."""
    sections = iter(sections)
    if (first := next(sections, None)) is None:
        return
    if first.mode:  # a parser's trees come with theirs
        yield from chain([first], sections)
        return
    for dependencies, own in groupby(chain([first], sections), key=lambda s: s.dependencies):
        route = language.route(dependencies)
        route.check_mode(mode, dependencies=False)
        # Asked to learn the obliques of dependencies, the classifier is not shown their marks.
        hides_marks = dependencies and mode == "auto" and first.obliques == "learned"
        yield from with_modes(own, route.modes, UNMARKED if hides_marks else mode)


def after_learning(
    sections: Iterable[Section],
    language: Language,
    dependencies: bool,
    learning: Collection[str],
    pool: Pool | None = None,
) -> Iterator[Section]:
    """With what the language's modes conclude from the sections whose mode is in ``learning``."""
    from lfgcore.pipeline.spool import Spool

    pool = pool or Pool()
    total, route = Sum(pool, CounterAdder), (language.name, dependencies)
    with closing(Spool[Batch]()) as spool:
        items = map(spool.add, batches(sections, pool.batch))
        for _, (counts,) in mapped(pool, partial(_gather, *route, learning), items):
            total.add(counts)
        learned = pool.share(next(total.concluded(partial(_conclude, *route))))
        for section in chain.from_iterable(spool):
            section.learned = learned if section.mode in learning else section.learned
            yield section


def _gather(name: str, dependencies: bool, learning: Collection[str], batch: Batch) -> Done[None]:
    language = get_language(name).route(dependencies)
    assert language.modes
    counts: Counter[Hashable] = Counter()
    for section in batch:
        for record in section.records if section.mode in learning else ():
            with suppress(TreeError):  # the second pass reports it
                counts.update(language.modes.gather(record.text, section.parser(language.reader)))
    return None, [counts]


def _conclude(name: str, dependencies: bool, total: CounterAdder) -> list[frozenset[Hashable]]:
    modes = get_language(name).route(dependencies).modes
    assert modes
    return [modes.conclude(total.counts)]


def with_modes(sections: Iterable[Section], modes: Modes | None, mode: str) -> Iterator[Section]:
    """A section decides for itself if it can; one too short to tell follows its folder."""
    if modes is None or mode != "auto":
        for section in sections:
            section.mode = mode if modes else ""
            yield section
        return
    for _, folder in groupby(sections, key=lambda section: section.folder):
        yield from _in_folder(folder, modes)


def _in_folder(sections: Iterable[Section], modes: Modes) -> Iterator[Section]:
    pooled: Counter[str] = Counter()
    waiting: list[Section] = []
    before = ""
    for section in sections:
        evidence = (section.outline and section.outline.evidence) or Counter()
        pooled.update(evidence)
        mode, sure = modes.choose(evidence)
        section.mode = before = mode if sure else before if section.first > 1 else ""
        waiting.append(section)
        if (
            waiting[0].mode
            or modes.choose(pooled)[1]
            or sum(held.count for held in waiting) > _MOST_WAITING
        ):
            yield from _release(waiting, modes.choose(pooled)[0])
    yield from _release(waiting, modes.choose(pooled)[0])


def _release(waiting: list[Section], mode: str) -> Iterator[Section]:
    for section in waiting:
        section.mode = section.mode or mode
        yield section
    waiting.clear()
