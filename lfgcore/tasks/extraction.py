"""The task of ``extract``: from a corpus to a lexicon."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial

from lfgcore.analysing.analyser import Outcome
from lfgcore.analysing.coverage import Coverage
from lfgcore.corpus.sections import Section
from lfgcore.errors import InputError
from lfgcore.files.sources import printable_name
from lfgcore.lexicon import Lexicon, count_edits
from lfgcore.lexicon.counts import Counts
from lfgcore.lexicon.use_blocks import UseBlock
from lfgcore.lexicon.use_writing import UseWriter
from lfgcore.pipeline.run import rare_collections, run
from lfgcore.pipeline.workers import Jobs
from lfgcore.registry import get_language


class Extraction:
    """With ``keep_uses``, ``blocks`` has the uses that have not yet been written."""

    def __init__(self, keep_uses: bool = False) -> None:
        self.counts = Counts()
        self.blocks: list[UseBlock] = []
        self._keeps_uses = keep_uses
        self._place: tuple[str, int] | None = None
        """The file and the first sentence of the last block's section."""

    def add(self, outcome: Outcome) -> None:
        if not outcome.analysis:
            return
        uses, section = self.counts.add(outcome.analysis), outcome.section
        if self._keeps_uses and section:
            if self._place != (section.source, section.first) or not self.blocks:
                self._place = section.source, section.first
                self.blocks.append(UseBlock(*map(printable_name, (section.source, section.folder))))
            self.blocks[-1].add(outcome.analysis, uses)

    def merge(self, other: Extraction) -> None:
        self.counts.merge(other.counts)
        self.blocks += other.blocks


def extract_lexicon(
    sections: Iterable[Section],
    language: str,
    inputs: Sequence[str],
    *,
    mode: str = "auto",
    jobs: Jobs = 1,
    strict: bool = False,
    settings: Mapping[str, str] | None = None,
    max_functions: int | None = None,
    spelling: str | None = None,
    keep_uses: bool = False,
    unchecked: bool = False,
    on_progress: Callable[[Extraction, int, int], None] | None = None,
) -> tuple[Lexicon, Coverage]:
    from lfgcore.lexicon.provenance import Provenance

    spell = get_language(language).spelling(spelling) if spelling else None
    given = {"mode": mode, "max_functions": max_functions, "spelling": spelling, **(settings or {})}
    writer = UseWriter() if keep_uses else None

    def after_part(task: Extraction, size: int, trees: int) -> None:
        while writer and task.blocks:
            writer.add(task.blocks.pop(0))
        if on_progress:
            on_progress(task, size, trees)

    with rare_collections():
        task, coverage = run(
            sections, language, partial(Extraction, keep_uses), mode=mode, jobs=jobs, strict=strict,
            checks="none" if unchecked else "all", in_order=keep_uses, on_progress=after_part,
        )  # fmt: skip
        if not (task.counts.tallies or unchecked):
            raise InputError(
                f"{', '.join(map(printable_name, inputs[:3]))}: no word of it has an entry, so the "
                "lexicon would be empty. With --unchecked it is written all the same"
            )
        if max_functions is not None:
            count_edits.within(task.counts, max_functions)
        if spell:
            count_edits.respell(task.counts, spell)
        provenance = Provenance(
            language=language,
            plugin=get_language(language).distribution,
            inputs=[printable_name(name) for name in inputs],
            settings={name: str(value) for name, value in given.items() if value is not None},
            modes=coverage.modes_by_input(),
            coverage=coverage.counts,
        )
        return Lexicon._build(task.counts, provenance, writer), coverage
