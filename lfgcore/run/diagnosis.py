"""The tasks of ``coverage`` and ``rules``: which trees fail and why, and which rules they use."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from lfgcore.annotation.engine.local_trees import CATCH_ALL
from lfgcore.fstructure import violations
from lfgcore.run.analyse import Outcome
from lfgcore.run.coverage import Coverage
from lfgcore.run.options import READING, Options, Source, takes
from lfgcore.run.stages import Run
from lfgcore.run.tasks import Task
from lfgcore.trees.sentence import local_trees


class Diagnosis(Task):
    """What ``coverage`` reports beyond the counts that every run keeps."""

    def __init__(self) -> None:
        self.ill_formed = Counter({"incomplete": 0, "incoherent": 0})
        self.uncovered: Counter[str] = Counter()
        self.without_a_row = 0
        """Connected sentences with a daughter that no row of the grammar matches."""
        self.failures: list[dict[str, str]] = []

    def add(self, outcome: Outcome) -> None:
        analysis = outcome.analysis
        if analysis is None or analysis.status != "connected":
            self._fail(outcome, analysis.status if analysis else "error", cause(outcome))
        if analysis is None:
            return
        if analysis.status != "clash" and (faults := violations(analysis.root)):
            self.ill_formed.update({fault.kind for fault in faults})
            if analysis.status == "connected":
                kind = faults[0].kind
                causes = dict.fromkeys(str(fault).removeprefix(f"{kind}: ") for fault in faults)
                self._fail(outcome, kind, "; ".join(causes))
        if analysis.catch_all:
            nodes, unmatched = analysis.tree.sentence.nodes, False
            for at, daughters in local_trees(nodes):
                for daughter, annotation in zip(
                    daughters, analysis.tree.plan(at).annotations, strict=True
                ):
                    if annotation and annotation.fallback:
                        pair = nodes[daughter].label.category, nodes[at].label.category
                        self.uncovered[" in ".join(pair)] += 1
                        unmatched = unmatched or annotation is CATCH_ALL
            self.without_a_row += unmatched and analysis.status == "connected"

    def _fail(self, outcome: Outcome, status: str, why: str) -> None:
        found = {"id": outcome.id, "where": outcome.where, "status": status, "cause": why}
        self.failures.append(found)

    def merge(self, other: Diagnosis) -> None:
        self.ill_formed.update(other.ill_formed)
        self.uncovered.update(other.uncovered)
        self.without_a_row += other.without_a_row
        self.failures += other.failures

    def report(self, coverage: Coverage) -> dict[str, Any]:
        """All that ``coverage --json`` prints."""
        return {
            **coverage.counts,
            **self.ill_formed,
            "connected_with_a_row_for_all": coverage.counts["connected"] - self.without_a_row,
            "catch_all_by_category": dict(_most_first(self.uncovered)),
            "added_after_solving": dict(_most_first(coverage.notes)),
            "unknown_labels": dict(_most_first(coverage.unknown)),
            "modes": coverage.modes_by_input(),
            "failures": self.failures,
        }


class RuleCensus(Task):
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

    def report(self, share: float) -> Iterator[dict[str, Any]]:
        """For each category, the fewest rule types that cover ``share`` of its tokens."""
        types: dict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
        usual: dict[tuple[str, tuple[str, ...]], tuple[str, ...]] = {}
        for (mother, daughters, equations), count in _most_first(self.counts):
            types[mother][daughters] += count
            usual.setdefault((mother, daughters), equations)
        for mother, counts in sorted(types.items(), key=lambda item: (-item[1].total(), item[0])):
            covered, total = 0, counts.total()
            for daughters, count in _most_first(counts):
                covered += count
                rule = {"mother": mother, "daughters": daughters}
                found = {"tokens": count, "cumulative": covered / total}
                yield {**rule, "equations": usual[mother, daughters], **found}
                if covered / total >= share:
                    break


def _most_first(counts: Counter[Any]) -> list[tuple[Any, int]]:
    return sorted(counts.items(), key=lambda item: (-item[1], item[0]))


def cause(outcome: Outcome) -> str:
    """Why a sentence is not connected; "" if it is."""
    analysis = outcome.analysis
    if analysis is None:
        return outcome.error
    if analysis.clashes:
        return "; ".join(dict.fromkeys(map(str, analysis.clashes)))
    tokens = analysis.tree.sentence.tokens
    loose = ", ".join(f"“{tokens[f.token - 1]}”" for f in analysis.fragments if f.token)
    return f"not attached: {loose}" if analysis.fragments else ""


@takes(*READING, "keep_duplicates")
def coverage(source: Source, language: str, **options: Any) -> dict[str, Any]:
    """How many trees get one connected f-structure, and why others fail: ``coverage --json``.

    >>> import lfgcore
    >>> coverage(lfgcore.parse("Owls hunt.", "english"), "english")["connected"]
    1
    """
    with Run(source, language, Options(**options)) as run:
        return run.gather(Diagnosis).report(run.coverage)


@takes(*READING, "keep_duplicates")
def rules(source: Source, language: str, *, share: float = 0.85, **options: Any) -> list[Any]:
    """The rule types that cover a ``share`` of each category's tokens, as in ``rules --json``."""
    with Run(source, language, Options(**options)) as run:
        return list(run.gather(RuleCensus).report(share))
