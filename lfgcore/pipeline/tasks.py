"""What the commands gather from a corpus."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from lfgcore.annotation.rules import CATCH_ALL
from lfgcore.fstructure import violations
from lfgcore.lexicon import Lexicon, revision
from lfgcore.lexicon.counts import Counts
from lfgcore.pipeline.analysing import Outcome
from lfgcore.pipeline.corpus import Section
from lfgcore.pipeline.coverage import Coverage
from lfgcore.pipeline.languages import get_language
from lfgcore.pipeline.run import rare_collections, run
from lfgcore.pipeline.workers import Jobs
from lfgcore.trees.sentence import local_trees
from lfgcore.trees.sources import printable_name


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
            revision.within(task.counts, max_functions)
        if spell:
            revision.respell(task.counts, spell)
        provenance = Provenance(
            language=language,
            plugin=get_language(language).distribution,
            inputs=[printable_name(name) for name in inputs],
            settings={name: str(value) for name, value in given.items() if value is not None},
            modes=coverage.modes_by_input(),
            coverage=coverage.counts,
        )
        return Lexicon._build(task.counts, provenance), coverage


class Rendering:
    """The text for each sentence, in order. Whoever prints it takes it out of ``texts``."""

    def __init__(self, render: Callable[[Outcome], Any]) -> None:
        self._render = render
        self.texts: list[Any] = []

    def add(self, outcome: Outcome) -> None:
        self.texts.append(self._render(outcome))

    def merge(self, other: Rendering) -> None:
        self.texts += other.texts


class Diagnosis:
    """What ``coverage`` reports beyond the counts that every run keeps."""

    def __init__(self) -> None:
        self.ill_formed = Counter({"incomplete": 0, "incoherent": 0})
        self.uncovered: Counter[str] = Counter()
        self.failures: list[dict[str, str]] = []

    def add(self, outcome: Outcome) -> None:
        analysis = outcome.analysis
        if analysis is None or analysis.status != "connected":
            status = analysis.status if analysis else "error"
            found = {"id": outcome.id, "where": outcome.where, "status": status}
            self.failures.append(found | {"cause": cause(outcome)})
        if analysis is None:
            return
        if analysis.status != "clash":
            self.ill_formed.update({violation.kind for violation in violations(analysis.root)})
        if analysis.catch_all:
            nodes = analysis.tree.sentence.nodes
            for at, daughters in local_trees(nodes):
                for daughter, annotation in zip(
                    daughters, analysis.tree.plan(at).annotations, strict=True
                ):
                    if annotation is CATCH_ALL:
                        pair = nodes[daughter].label.category, nodes[at].label.category
                        self.uncovered[" in ".join(pair)] += 1

    def merge(self, other: Diagnosis) -> None:
        self.ill_formed.update(other.ill_formed)
        self.uncovered.update(other.uncovered)
        self.failures += other.failures


def cause(outcome: Outcome) -> str:
    """Why a sentence is not connected; "" if it is."""
    analysis = outcome.analysis
    if analysis is None:
        return outcome.error
    if analysis.solver.clashes:
        return "; ".join(dict.fromkeys(map(str, analysis.solver.clashes)))
    tokens = analysis.tree.sentence.tokens
    loose = ", ".join(f"“{tokens[f.token - 1]}”" for f in analysis.fragments if f.token)
    return f"not attached: {loose}" if analysis.fragments else ""


class RuleCensus:
    """Local trees by their categories, with the equations that each was given."""

    def __init__(self) -> None:
        self.counts: Counter[tuple[str, tuple[str, ...], tuple[str, ...]]] = Counter()

    def add(self, outcome: Outcome) -> None:
        if outcome.analysis is None:
            return
        tree = outcome.analysis.tree
        nodes = tree.sentence.nodes
        for at, daughters in local_trees(nodes):
            categories = tuple(nodes[daughter].label.category for daughter in daughters)
            equations = tuple(a.text if a else "" for a in tree.plan(at).annotations)
            self.counts[nodes[at].label.category, categories, equations] += 1

    def merge(self, other: RuleCensus) -> None:
        self.counts.update(other.counts)
