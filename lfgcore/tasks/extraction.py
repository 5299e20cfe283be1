"""The task of ``extract``: from a corpus to a lexicon."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence

from lfgcore.analysing.analyser import Outcome
from lfgcore.analysing.coverage import Coverage
from lfgcore.corpus.sections import Section
from lfgcore.files.sources import printable_name
from lfgcore.lexicon import Lexicon, count_edits
from lfgcore.lexicon.counts import Counts
from lfgcore.pipeline.run import rare_collections, run
from lfgcore.pipeline.workers import Jobs
from lfgcore.registry import get_language


class Extraction:
    def __init__(self) -> None:
        self.counts = Counts()

    def add(self, outcome: Outcome) -> None:
        if outcome.analysis:
            self.counts.add(outcome.analysis)

    def merge(self, other: Extraction) -> None:
        self.counts.merge(other.counts)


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
    on_progress: Callable[[Extraction, int, int], None] | None = None,
) -> tuple[Lexicon, Coverage]:
    from lfgcore.lexicon.provenance import Provenance

    spell = get_language(language).spelling(spelling) if spelling else None
    given = {"mode": mode, "max_functions": max_functions, "spelling": spelling, **(settings or {})}
    with rare_collections():
        task, coverage = run(
            sections, language, Extraction, mode=mode, jobs=jobs, strict=strict,
            in_order=False, on_progress=on_progress,
        )  # fmt: skip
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
        return Lexicon._build(task.counts, provenance), coverage
