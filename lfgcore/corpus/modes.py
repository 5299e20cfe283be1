"""Choosing a mode for each section of a corpus."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from contextlib import suppress
from itertools import chain, groupby

from lfgcore.annotation import Modes
from lfgcore.corpus.sections import Section
from lfgcore.errors import TreeError
from lfgcore.registry import Language
from lfgcore.trees import Reader

_IN_MEMORY = 8_000_000
"""Bytes of waiting sections after which they go to a temporary file."""
_MOST_WAITING = 5000
"""Trees held back while their mode is in doubt."""


def prepared(sections: Iterable[Section], language: Language, mode: str) -> Iterator[Section]:
    """The sections with their modes, and with what those learn from the whole corpus."""
    modes = language.modes
    sections = iter(sections)
    if (first := next(sections, None)) is None:
        return
    sections = chain([first], sections)
    if not first.mode:  # a parser's trees come with theirs
        sections = with_modes(sections, modes, mode)
    for section in sections:
        if modes and section.mode in modes.learning:
            yield from _after_learning(chain([section], sections), modes, language.reader)
            return
        yield section


def _after_learning(sections: Iterable[Section], modes: Modes, reader: Reader) -> Iterator[Section]:
    """The input may be a pipe, so it waits for the second pass in a temporary file."""
    import pickle
    from tempfile import SpooledTemporaryFile

    counts: Counter[Hashable] = Counter()
    waiting = 0
    with SpooledTemporaryFile(_IN_MEMORY) as spool:
        for section in sections:
            for record in section.records if section.mode in modes.learning else ():
                with suppress(TreeError):  # the second pass reports it
                    counts.update(modes.gather(record.text, section.parser(reader)))
            pickle.dump(section, spool)
            waiting += 1
        learned = modes.conclude(counts)
        spool.seek(0)
        for _ in range(waiting):
            section = pickle.load(spool)
            section.learned = learned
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
