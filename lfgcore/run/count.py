"""The last stage: counting the semantic forms of a run into a lexicon."""

from __future__ import annotations

import json
import logging
import os
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import TYPE_CHECKING, Any, NamedTuple

from lfgcore.annotation import Analysis
from lfgcore.errors import InputError
from lfgcore.files.sources import printable_name
from lfgcore.lexicon import FunctionWords, Lexicon, count_edits, drafts, sorted_counts
from lfgcore.lexicon.alternations import other_phrases
from lfgcore.lexicon.counts import Counts
from lfgcore.lexicon.extractor import confidence
from lfgcore.lexicon.sorted_counts import CountAdder, SortedCounts, in_order, packed
from lfgcore.lexicon.store import NEW
from lfgcore.lexicon.use_blocks import UseBlock
from lfgcore.lexicon.use_features import Describer
from lfgcore.lexicon.use_writing import UseWriter
from lfgcore.registry import get_language
from lfgcore.run.analyse import Outcome
from lfgcore.run.collector import rare_collections
from lfgcore.run.executors.pool import Done
from lfgcore.run.executors.sums import Sum
from lfgcore.run.models import model_settings
from lfgcore.run.options import Options
from lfgcore.run.sections import Fields, Job
from lfgcore.run.stages import Run
from lfgcore.run.summary import counted
from lfgcore.run.tasks import Task

if TYPE_CHECKING:
    from lfgcore.lexicon.provenance import Provenance

log = logging.getLogger("lfgcore")

_MOST_OFFERED = 30
_counts: dict[bytes, Counts] = {}
"""By the name of a run, what this process has counted and not yet set aside."""


class _Plan(NamedTuple):
    run: bytes
    language: str
    options: Options
    pool_has_workers: bool
    memory: int
    """Bytes of counts that a process may hold from one batch to the next."""

    def spell(self) -> Callable[[str], str] | None:
        name = self.options.spelling
        return get_language(self.language).spelling(name) if name else None


class Extraction(Task):
    """The uses that are not yet written wait in ``blocks``, or in ``parts`` if from a worker.

    The counts stay in their process from one batch to the next.
    """

    def __init__(self, plan: _Plan) -> None:
        self._plan = plan
        self.has_entries = False
        self.doubted = Counter[str]()
        """The words that were left out for their low confidence, and the verbs among them."""
        self.blocks: list[UseBlock] = []
        self.parts: list[bytes] = []
        self._job: Job | None = None
        self._fields: Fields = {}
        """Those of the last block."""

    def add(self, outcome: Outcome) -> None:
        if not outcome.analysis:
            return
        counts = _counts.get(self._plan.run) or _counts.setdefault(self._plan.run, Counts())
        if least := self._plan.options.min_confidence:
            self._leave_out(outcome.analysis, least)
        uses = counts.add(outcome.analysis)
        self.has_entries = self.has_entries or bool(uses)
        if self._plan.options.keeps_uses:
            section = outcome.job.section
            fields = section.fields_of(outcome.number)
            if self._job is not outcome.job or fields != self._fields:
                self._job, self._fields = outcome.job, fields
                file, folder = map(printable_name, (section.origin.source, section.origin.folder))
                origin = file, folder, json.dumps(fields, separators=(",", ":"))
                self.blocks.append(UseBlock(origin, *_describing(self._plan.language)))
            self.blocks[-1].add(outcome.analysis, uses)

    def _leave_out(self, analysis: Analysis, least: float) -> None:
        heads = () if analysis.clashes else analysis.heads
        for f in [f for f in heads if (confidence(analysis, f) or 0.0) < least]:
            analysis.leave_out(f)
            is_verb = f["pred"].pos == "V" and "auxiliary_verb" not in f
            self.doubted.update(doubted_words=1, doubted_verbs=is_verb)

    def set_aside(self) -> list[Any]:
        """The counts, once there are enough of them."""
        self._job = None
        if self.blocks and self._plan.pool_has_workers:
            self.write_uses(writer := UseWriter())
            self.parts.append(writer.as_part())
        counts = _counts.get(self._plan.run)
        is_full = counts and counts.memory() >= self._plan.memory
        return [packed(_taken(self._plan))] if is_full else []

    def write_uses(self, writer: UseWriter) -> None:
        """Hand over the uses that are waiting."""
        spell = self._plan.spell()
        for block in self.blocks:
            lines = count_edits.respelt_uses(block.lines, spell) if spell else block.lines
            texts = ((key, "\n".join(own)) for key, own in lines.items())
            writer.add(block.origin, block.sentences, texts)
        for part in self.parts:
            writer.append(part)
        self.blocks = []


@cache
def _describing(language: str) -> tuple[Describer, list[str]]:
    plugin = get_language(language)
    words, alternations = plugin.call("lfg_function_words"), plugin.call("lfg_alternations")
    return Describer(words or FunctionWords()), other_phrases((alternations or {}).values())


def _tell_of_fields(run: Run) -> list[str]:
    """Say what else the input offers, and give the names of the fields that are stored."""
    if run.labeller:
        run.labeller.finish(run.corpus.offered)
        log.info("fields stored: %s", ", ".join(run.labeller.names))
    asked = {name.lower() for name in run.options.wanted_fields}
    if others := [name for name in run.corpus.offered if name.lower() not in asked]:
        names = [*others[:_MOST_OFFERED], *["…"] * (len(others) > _MOST_OFFERED)]
        log.info("fields that --meta-field can keep: %s", ", ".join(names))
    return run.labeller.names if run.labeller else []


def _tell_of_doubts(run: Run, doubted: Counter[str]) -> None:
    left, verbs = doubted["doubted_verbs"], run.coverage.counts["verbs"]
    what = f"with a confidence under {run.options.min_confidence}: {left:,} of {verbs:,} verbs"
    if verbs and left >= verbs:
        raise InputError(f"no verb would be left; {what}")
    others = doubted["doubted_words"] - left
    log.warning("left out, %s, and %s", what, counted(others, "other word"))


def _taken(plan: _Plan) -> SortedCounts:
    counts = _counts.pop(plan.run, None) or Counts()
    if plan.options.max_functions is not None:
        count_edits.within(counts, plan.options.max_functions)
    if spell := plan.spell():
        count_edits.respell(counts, spell)
    return in_order(counts)


def _last_counts(plan: _Plan) -> Done[None]:
    with rare_collections():
        return None, [packed(_taken(plan)) if plan.pool_has_workers else _taken(plan)]


def _as_file(provenance: Provenance, adder: CountAdder) -> Iterator[bytes]:
    with rare_collections(), Lexicon._build(adder.total(), provenance) as lexicon:
        return iter(drafts.to_chunks(lexicon._db))


def _settings(run: Run) -> dict[str, str]:
    """Those that change the result, for the lexicon's provenance."""
    own = run.options
    given = {
        "mode": own.mode,
        "max_functions": own.max_functions,
        "min_confidence": own.min_confidence or None,
        "spelling": own.spelling,
        **model_settings(run.language.name, run.models, own.is_text),
        "obliques": own.obliques,
        "max_length": own.max_length,
        "rerank": own.rerank if own.rerank > 1 else None,
        "exact": own.exact or None,
        "one_pass": (own.is_text and own.one_pass) or None,
    }
    return {name: str(value) for name, value in given.items() if value is not None}


def count(run: Run) -> Lexicon:
    """The workers of a cluster add up the counts, and without uses they also write the lexicon."""
    from lfgcore.lexicon.provenance import Provenance

    pool, options, has_entries = run.pool, run.options, False
    memory = sorted_counts.MEMORY * pool.is_local  # what a cluster's worker held could be lost
    plan = _Plan(os.urandom(8), run.language.name, options, pool.has_workers, memory)
    plan.spell()  # so that a wrong name is reported at once
    writer, total = UseWriter() if options.keeps_uses else None, Sum(pool, CountAdder)
    inputs = [printable_name(name) for name in run.corpus.inputs]
    doubted = Counter[str]()
    run.show_progress()
    with rare_collections():
        try:
            for task, kept in run.parts(partial(Extraction, plan), run.jobs(not options.one_pass)):
                has_entries = has_entries or task.has_entries
                doubted.update(task.doubted)
                while kept:
                    total.add(kept.pop())
                if writer:
                    task.write_uses(writer)
            for _, (rest,) in pool.on_each(partial(_last_counts, plan)) if pool.is_local else ():
                total.add(rest)
        finally:
            _counts.pop(plan.run, None)
        if options.min_confidence:
            _tell_of_doubts(run, doubted)
        if not (has_entries or options.unchecked):
            raise InputError(
                f"{', '.join(inputs[:3])}: no word of it has an entry, so the "
                "lexicon would be empty. With --unchecked it is written all the same"
            )
        provenance = Provenance(
            language=plan.language,
            plugin=run.language.distribution,
            inputs=inputs,
            settings=_settings(run),
            modes=run.coverage.modes_by_input(),
            coverage=run.coverage.counts | doubted,
            fields=_tell_of_fields(run),
        )
        if total.is_on_workers and not writer:
            chunks = total.concluded(partial(_as_file, provenance))
            return Lexicon(drafts.from_chunks(chunks), NEW)
        return Lexicon._build(total.here().total(), provenance, writer)
