"""The third stage, for text only: sections of sentences to sections of trees, on all cores."""

from __future__ import annotations

import logging
import pickle
import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import closing
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from lfgcore.errors import ModelError
from lfgcore.parsing.cache import Cache, default_path
from lfgcore.parsing.fillers import safe_heads
from lfgcore.parsing.frame_probabilities import FrameCounts, Use
from lfgcore.parsing.stripping import FALLBACK
from lfgcore.run.analyse import outcomes
from lfgcore.run.collector import rare_collections
from lfgcore.run.executors.pool import Done, Pool
from lfgcore.run.executors.spool import Spool
from lfgcore.run.executors.sums import CounterAdder, Sum
from lfgcore.run.parsers import Parser, Scored
from lfgcore.run.reading.outlines import TreeSurvey
from lfgcore.run.sections import Batch, Job, Outline, Parsed, batches, mapped

log = logging.getLogger("lfgcore")

_UNSPACED = re.compile("[\u0e00-\u0eff\u3000-\u9fff\uff00-\uffef]{6,}")
_BEFORE_DOUBTS = "\n"
"""In the cache, a tree's last line has its parser's doubts."""
_SAVED_AT_ONCE = 300
"""So many sentences are parsed and then put in the cache, so that a stopped run loses little."""


class _Found(NamedTuple):
    jobs: Batch
    counts: Counter[str]
    warnings: list[str]


def parsed(
    jobs: Iterable[Job],
    parser: Parser,
    pool: Pool,
    two_passes: bool,
    counts: Counter[str],
    progress: Callable[[int, int], None],
) -> Iterator[Job]:
    """In ``two_passes`` they come with the safe forms of the whole text, and so wait for its end.

    ``counts`` is told what became of the sentences, and ``progress`` the bytes and sentences done.
    """
    waits = two_passes and parser.has_second_pass
    cache = parser.options.cache
    path = (default_path() if cache is True else Path(cache).absolute()) if cache else None
    work = partial(_parse, parser, path, parser.key, waits)
    total, has_warned = Sum(pool, CounterAdder), False
    with closing(Spool[Batch]()) as spool:
        for found, (store, forms) in mapped(pool, work, batches(jobs, pool.batch)):
            if found.warnings and not has_warned:
                log.warning("%s", found.warnings[0])
                has_warned = True
            counts.update(found.counts)
            progress(found.jobs[-1].section.progress, counts["parsed"] + counts["known already"])
            batch = [job._replace(section=job.section.kept_in(store)) for job in found.jobs]
            if waits:
                total.add(forms)
                spool.add(batch)
            else:
                yield from batch
        if waits:
            safe_forms = pool.share(next(total.concluded(_pickled)))
            for job in chain.from_iterable(spool):
                yield job._replace(parsed=job.parsed and job.parsed._replace(safe_forms=safe_forms))


def _pickled(total: CounterAdder) -> list[bytes]:
    return [pickle.dumps(total.counts)]


def _parse(
    parser: Parser, cache: Path | None, key: bytes, finds_safe_forms: bool, batch: Batch
) -> Done[_Found]:
    """On a worker, which keeps the trees and the counts of safe forms."""
    if parser.key != key:
        raise ModelError(
            "a worker has another parser or model than this machine; install the same on all"
        )
    found = _Found([], Counter(), [])
    survey = TreeSurvey(parser.language, "auto" if parser.may_mark else batch[0].method.mode)
    store: dict[Hashable, Any] = {}
    forms: FrameCounts = Counter()
    texts = [text for job in batch for text in job.section.texts]
    words = {text: parser.words(text) for text in texts}
    limit = parser.limit
    long = {text: why for text in words if (why := _too_long(words[text], limit))}
    with rare_collections():
        with closing(Cache(cache, key, warn=found.warnings.append)) as kept:
            trees = {text: tree for text, tree in kept.get(texts).items() if text not in long}
            wanted = [text for text in words if text not in trees and text not in long]
            wanted.sort(key=lambda text: len(words[text]))
            for at in range(0, len(wanted), _SAVED_AT_ONCE):
                some = wanted[at : at + _SAVED_AT_ONCE]
                best = map(_BEFORE_DOUBTS.join, parser.best([words[text] for text in some]))
                kept.put(new := dict(zip(some, best, strict=True)))
                trees |= new
        doubts = {text: own.rpartition(_BEFORE_DOUBTS)[2] for text, own in trees.items()}
        trees = {text: own.rpartition(_BEFORE_DOUBTS)[0] for text, own in trees.items()}
        for at, (section, method, _) in enumerate(batch):
            numbered = enumerate(section.texts, section.first)
            faults = {number: long[text] for number, text in numbered if text in long}
            known = Parsed(faults, b"", [doubts.get(t, "") for t in section.texts], parser.rated_by)
            section = section.rewritten(lambda text: trees.get(text, ""))
            section = section._replace(outline=Outline(method.dependencies, method.brackets))
            job = Job(survey.outlined(section), method, known)
            if finds_safe_forms:
                _add_safe_forms(forms, parser.language, job)
            found.jobs.append(job._replace(section=job.section.put_away(store, at)))
    found.counts["parsed"] = len(wanted)
    found.counts["known already"] = sum(text in trees for text in texts) - len(wanted)
    found.counts["too long"] = sum(text in long for text in texts)
    found.counts["with a fallback tree"] = sum(_is_fallback(trees.get(text, "")) for text in texts)
    return found, [store, forms]


def _too_long(words: list[str], limit: int) -> str:
    """In a script without spaces, two characters of a long stretch count as a word."""
    size = len(words) + sum(len(own) // 2 - 1 for own in _UNSPACED.findall(" ".join(words)))
    return f"a sentence of {size:,} words, and the limit is {limit}" * (size > limit)


def _is_fallback(tree: str) -> bool:
    return tree.startswith(f"({FALLBACK.text}")


def _add_safe_forms(forms: FrameCounts, language: str, job: Job) -> None:
    for outcome in outcomes(language, job, resolve=False):
        if (analysis := outcome.analysis) and analysis.status == "connected":
            for f in safe_heads(analysis):
                if f["pred"].pos in ("V", "A"):
                    forms.update(Use.of(f, analysis.tree.grammar).keys())


def all_parses(jobs: Iterable[Job], parser: Parser, pool: Pool) -> Iterator[list[Scored]]:
    """The trees of each sentence in brackets, with no cache. One too long gets a flat tree."""
    fallbacks = 0
    for found, _ in mapped(pool, partial(_all_parses, parser), batches(jobs, pool.batch)):
        for warning, trees in found:
            if warning:
                log.warning("%s; it gets a flat tree", warning)
            fallbacks += _is_fallback(trees[0][1])
            yield trees
    if fallbacks:
        log.info("fallback trees, marked %s: %s", FALLBACK.text, f"{fallbacks:,}")


def _all_parses(parser: Parser, batch: Batch) -> Done[list[tuple[str, list[Scored]]]]:
    limit = parser.limit
    given = [
        (f"{section.origin.source}:{line}", words := parser.words(text), _too_long(words, limit))
        for section, *_ in batch
        for text, line in section.records
    ]
    with rare_collections():
        wanted = [words for _, words, why in given if not why]
        found = iter(parser.parse(wanted) if wanted else ())
    results = [
        (f"{where}: {why}", [parser.flat(words)]) if why else ("", next(found))
        for where, words, why in given
    ]
    return [(note, [(p, parser.bracketed(tree)) for p, tree in own]) for note, own in results], []
