"""Sections of sentences to sections of trees, on all cores."""

from __future__ import annotations

import pickle
from collections import Counter
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from functools import partial
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import NamedTuple

from lfgcore.analysing.analyser import Analyser
from lfgcore.analysing.sentence_parser import Parsing, Scored
from lfgcore.corpus.sections import Section
from lfgcore.parsing.cache import Cache
from lfgcore.parsing.fillers import safe_heads
from lfgcore.parsing.frame_probabilities import FrameCounts, Use
from lfgcore.parsing.stripping import FALLBACK
from lfgcore.pipeline.run import rare_collections
from lfgcore.pipeline.workers import Jobs, mapped

BATCH = 30_000
"""Characters of text. Parsing them takes a second or two."""
_IN_MEMORY = 8_000_000


class _Parsed(NamedTuple):
    sections: list[Section]
    new: dict[str, str]
    safe_forms: FrameCounts


def too_long(words: int, limit: int) -> str:
    return f"a sentence of {words:,} words, and the limit is {limit}"


def _parse(parsing: Parsing, safe: bool, given: tuple[list[Section], dict[str, str]]) -> _Parsed:
    sections, known = given
    wanted, limit = {}, parsing.limit
    for section in sections:
        for number, (text, _) in enumerate(section.records, section.first):
            if len(words := parsing.words(text)) > limit:
                section.faults[number] = too_long(len(words), limit)
            elif text not in known:
                wanted[text] = words
    forms: FrameCounts = Counter()
    with rare_collections():
        found = parsing.parse(list(wanted.values()))
        new = {text: trees[0][1] for text, trees in zip(wanted, found, strict=True)}
        trees = known | new
        for section in map(parsing.section, sections):
            section.is_parsed = True
            section.records = [r._replace(text=trees.get(r.text, "")) for r in section.records]
            for outcome in Analyser(parsing.language, section).outcomes(False) if safe else ():
                if (analysis := outcome.analysis) and analysis.status == "connected":
                    for f in safe_heads(analysis):
                        if f["pred"].pos in ("V", "A"):
                            forms.update(Use.of(f, analysis.tree.grammar).keys())
    return _Parsed(sections, new, forms)


class Text:
    """``counts`` says how many sentences were parsed, cached, too long, or got a fallback tree."""

    def __init__(
        self, sections: Iterable[Section], parsing: Parsing, jobs: Jobs, cache: Path | None
    ) -> None:
        parsing.check()
        self._sections, self._parsing, self._jobs, self._cache = sections, parsing, jobs, cache
        self.counts: Counter[str] = Counter()

    def _batches(self, safe: bool) -> Generator[_Parsed, None, None]:
        with closing(Cache(self._cache, self._parsing.key)) as cache:

            def with_known(batch: list[Section]) -> tuple[list[Section], dict[str, str]]:
                return batch, cache.get(r.text for section in batch for r in section.records)

            work = partial(_parse, self._parsing, safe)
            with closing(mapped(work, self._sections, self._jobs, BATCH, with_known)) as done:
                for batch in done:
                    cache.put(batch.new)
                    texts = [r.text for section in batch.sections for r in section.records]
                    long = sum(len(section.faults) for section in batch.sections)
                    self.counts.update(
                        parsed=len(batch.new),
                        cached=len(texts) - len(batch.new) - long,
                        too_long=long,
                        fallback=sum(text.startswith(f"({FALLBACK.text}") for text in texts),
                    )
                    yield batch

    def in_one_pass(self) -> Iterator[Section]:
        return (section for batch in self._batches(safe=False) for section in batch.sections)

    def in_two_passes(self, report: Callable[[int, int], None] | None = None) -> Iterator[Section]:
        """The sections come with the safe forms of the whole text, so they wait in a file.

        ``report`` gets the bytes and sentences parsed.
        """
        if self._parsing.gives_dependencies:  # there is nothing to resolve
            for section in self.in_one_pass():
                if report:
                    report(section.progress, self.counts["parsed"] + self.counts["cached"])
                yield section
            return
        forms: FrameCounts = Counter()
        waiting = sentences = 0
        with SpooledTemporaryFile(_IN_MEMORY) as spool:
            for batch in self._batches(safe=True):
                forms.update(batch.safe_forms)
                pickle.dump(batch.sections, spool)
                waiting += 1
                sentences += sum(len(section.records) for section in batch.sections)
                if report:
                    report(batch.sections[-1].progress, sentences)
            safe_forms = pickle.dumps(forms)
            spool.seek(0)
            for _ in range(waiting):
                for section in pickle.load(spool):
                    section.safe_forms = safe_forms
                    yield section


def all_parses(parsing: Parsing, batch: list[Section]) -> list[tuple[str, list[Scored]]]:
    """For each sentence, a warning or "", and its trees. One that is too long gets a flat tree."""
    given = [(f"{s.source}:{r.line}", parsing.words(r.text)) for s in batch for r in s.records]
    limit = parsing.limit
    with rare_collections():
        found = iter(parsing.parse([words for _, words in given if len(words) <= limit]))
    results = [
        ("", next(found))
        if len(words) <= limit
        else (f"{where}: {too_long(len(words), limit)}; it gets a flat tree", [parsing.flat(words)])
        for where, words in given
    ]
    return [(note, [(p, parsing.bracketed(tree)) for p, tree in own]) for note, own in results]
