"""Choosing a mode for each section of a corpus."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Iterator
from contextlib import suppress
from itertools import chain, groupby

from lfgcore.annotation import Modes
from lfgcore.corpus.sections import Section
from lfgcore.dependencies.modes import UNMARKED
from lfgcore.dependencies.reader import holds_dependencies
from lfgcore.errors import TreeError
from lfgcore.registry import Language

_IN_MEMORY = 8_000_000
"""Bytes of waiting sections after which they go to a temporary file."""
_MOST_WAITING = 5000
"""Trees held back while their mode is in doubt."""
_TELLING = 3
"""So many trees of a section are looked at to tell whether it holds dependencies."""


def prepared(sections: Iterable[Section], language: Language, mode: str) -> Iterator[Section]:
    """The sections with their modes, and with what those learn from the whole corpus."""
    sections = _with_own_modes(sections, language, mode)
    for section in sections:
        route = language.route(section.dependencies)
        if route.modes and section.mode in route.modes.learning:
            learning = route.modes.learning
            yield from after_learning(chain([section], sections), route, learning)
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
    routed = (with_route(section, language) for section in chain([first], sections))
    for dependencies, own in groupby(routed, key=lambda section: section.dependencies):
        route = language.route(dependencies)
        route.check_mode(mode, dependencies=False)
        # Asked to learn the obliques of dependencies, the classifier is not shown their marks.
        hides_marks = dependencies and mode == "auto" and first.obliques == "learned"
        yield from with_modes(own, route.modes, UNMARKED if hides_marks else mode)


def with_route(section: Section, language: Language) -> Section:
    """Marked if it holds dependencies."""
    texts = [record.text for record in section.records[:_TELLING]]
    if language.reader.dependencies:
        section.dependencies = True
    elif language.reads_both and any(map(holds_dependencies, texts)):
        section.dependencies = True
        section.from_nltk = texts[0].lstrip().startswith("(")
    return section


def after_learning(
    sections: Iterable[Section], language: Language, learning: Collection[str]
) -> Iterator[Section]:
    """With what the language's modes conclude from the sections whose mode is in ``learning``.

    The input may be a pipe, so it waits for the second pass in a temporary file.
    """
    import pickle
    from tempfile import SpooledTemporaryFile

    modes = language.modes
    assert modes
    counts: Counter[Hashable] = Counter()
    waiting = 0
    with SpooledTemporaryFile(_IN_MEMORY) as spool:
        for section in sections:
            for record in section.records if section.mode in learning else ():
                with suppress(TreeError):  # the second pass reports it
                    counts.update(modes.gather(record.text, section.parser(language.reader)))
            pickle.dump(section, spool)
            waiting += 1
        learned = modes.conclude(counts)
        spool.seek(0)
        for _ in range(waiting):
            section = pickle.load(spool)
            section.learned = learned if section.mode in learning else section.learned
            yield section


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
        evidence = modes.survey("\n".join(record.text for record in section.records))
        pooled.update(evidence)
        mode, sure = modes.choose(evidence)
        section.mode = before = mode if sure else before if section.first > 1 else ""
        waiting.append(section)
        if (
            waiting[0].mode
            or modes.choose(pooled)[1]
            or sum(len(held.records) for held in waiting) > _MOST_WAITING
        ):
            yield from _release(waiting, modes.choose(pooled)[0])
    yield from _release(waiting, modes.choose(pooled)[0])


def _release(waiting: list[Section], mode: str) -> Iterator[Section]:
    for section in waiting:
        section.mode = section.mode or mode
        yield section
    waiting.clear()
