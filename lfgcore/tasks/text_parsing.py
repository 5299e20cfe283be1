"""Sections of sentences to sections of trees, on all cores."""

from __future__ import annotations

import logging
import pickle
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import closing
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from lfgcore.analysing.analyser import Analyser
from lfgcore.analysing.sentence_parser import Parsing, Scored
from lfgcore.corpus.batches import Batch, batches, mapped
from lfgcore.corpus.outlines import with_outline
from lfgcore.corpus.sections import Section
from lfgcore.parsing.cache import Cache
from lfgcore.parsing.fillers import safe_heads
from lfgcore.parsing.frame_probabilities import FrameCounts, Use
from lfgcore.parsing.stripping import FALLBACK
from lfgcore.pipeline.pool import Done, Pool
from lfgcore.pipeline.spool import Spool
from lfgcore.pipeline.sums import CounterAdder, Sum
from lfgcore.registry import get_language
from lfgcore.tasks.running import rare_collections

log = logging.getLogger("lfgcore")

_SAVED_AT_ONCE = 300
"""So many sentences are parsed and then put in the cache, so that a stopped run loses little."""


class _Job(NamedTuple):
    parsing: Parsing
    cache: Path | None
    key: bytes
    finds_safe_forms: bool


class _Parsed(NamedTuple):
    sections: Batch
    counts: Counter[str]
    warnings: list[str]


def too_long(words: int, limit: int) -> str:
    return f"a sentence of {words:,} words, and the limit is {limit}"


def _trees(job: _Job, found: _Parsed) -> dict[str, str]:
    """By the text of each sentence that is not too long."""
    parsing, limit, wanted = job.parsing, job.parsing.limit, {}
    with closing(Cache(job.cache, job.key, warn=found.warnings.append)) as cache:
        trees = cache.get(text for section in found.sections for text, _ in section.records)
        for section in found.sections:
            for number, (text, _) in enumerate(section.records, section.first):
                if len(words := parsing.words(text)) > limit:
                    section.faults[number] = too_long(len(words), limit)
                elif text not in trees:
                    wanted[text] = words
        texts = sorted(wanted, key=lambda text: len(wanted[text]))
        for some in (
            texts[at : at + _SAVED_AT_ONCE] for at in range(0, len(texts), _SAVED_AT_ONCE)
        ):
            parses = parsing.parse([wanted[text] for text in some])
            cache.put(new := {text: own[0][1] for text, own in zip(some, parses, strict=True)})
            trees |= new
    long = sum(len(section.faults) for section in found.sections)
    known = sum(section.count for section in found.sections) - len(wanted) - long
    found.counts.update(parsed=len(wanted), cached=known, too_long=long)
    return trees


def _parse(job: _Job, batch: Batch) -> Done[_Parsed]:
    """It keeps the trees, and the counts of safe forms."""
    found, language = _Parsed(batch, Counter(), []), job.parsing.language
    store: dict[Hashable, Any] = {}
    forms: FrameCounts = Counter()
    with rare_collections():
        trees = _trees(job, found)
        for at, section in enumerate(map(job.parsing.section, batch)):
            section.is_parsed, section.outline = True, None
            section.records = [r._replace(text=trees.get(r.text, "")) for r in section.records]
            fallbacks = (text.startswith(f"({FALLBACK.text}") for text, _ in section.records)
            found.counts.update(fallback=sum(fallbacks))
            if job.finds_safe_forms:
                _add_safe_forms(forms, language, section)
            with_outline(section, get_language(language), section.mode).put_away(store, at)
    return found, [store, forms]


def _add_safe_forms(forms: FrameCounts, language: str, section: Section) -> None:
    for outcome in Analyser(language, section).outcomes(False):
        if (analysis := outcome.analysis) and analysis.status == "connected":
            for f in safe_heads(analysis):
                if f["pred"].pos in ("V", "A"):
                    forms.update(Use.of(f, analysis.tree.grammar).keys())


def _pickled(total: CounterAdder) -> list[bytes]:
    return [pickle.dumps(total.counts)]


class Text:
    """``counts`` says how many sentences were parsed, cached, too long, or got a fallback tree."""

    def __init__(
        self, sections: Iterable[Section], parsing: Parsing, pool: Pool, cache: Path | None
    ) -> None:
        parsing.check()
        self._sections, self._parsing, self._pool = sections, parsing, pool
        self._cache = cache and cache.absolute()
        self.counts: Counter[str] = Counter()

    def _batches(
        self, safe_forms: Sum[CounterAdder] | None, report: Callable[[int, int], None] | None
    ) -> Iterator[Batch]:
        job = _Job(self._parsing, self._cache, self._parsing.key, bool(safe_forms))
        items, has_warned = batches(self._sections, self._pool.batch), False
        for found, (store, forms) in mapped(self._pool, partial(_parse, job), items):
            if found.warnings and not has_warned:
                log.warning("%s", found.warnings[0])
                has_warned = True
            for section in found.sections:
                section.kept_in(store)
            if safe_forms:
                safe_forms.add(forms)
            self.counts.update(found.counts)
            if report:
                report(found.sections[-1].progress, self.counts["parsed"] + self.counts["cached"])
            yield found.sections

    def in_one_pass(self) -> Iterator[Section]:
        return chain.from_iterable(self._batches(None, None))

    def in_two_passes(self, report: Callable[[int, int], None] | None = None) -> Iterator[Section]:
        """The sections come with the safe forms of the whole text, so they wait for its end.

        ``report`` gets the bytes and sentences parsed.
        """
        if self._parsing.gives_dependencies:  # there is nothing to resolve
            yield from chain.from_iterable(self._batches(None, report))
            return
        total = Sum(self._pool, CounterAdder)
        with closing(Spool[Batch]()) as spool:
            for batch in self._batches(total, report):
                spool.add(batch)
            safe_forms = self._pool.share(next(total.concluded(_pickled)))
            for section in chain.from_iterable(spool):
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


def parses_of(
    sections: Iterable[Section], parsing: Parsing, pool: Pool
) -> Iterator[tuple[str, list[Scored]]]:
    """What ``all_parses`` gives, from the workers of a pool."""
    found = mapped(pool, partial(_all_parses, parsing), batches(sections, pool.batch))
    return chain.from_iterable(answer for answer, _ in found)


def _all_parses(parsing: Parsing, batch: Batch) -> Done[list[tuple[str, list[Scored]]]]:
    return all_parses(parsing, batch), []
