"""The task of ``coverage``: which trees fail, and why."""

from __future__ import annotations

from collections import Counter

from lfgcore.analysing.analyser import Outcome
from lfgcore.annotation.engine.local_trees import CATCH_ALL
from lfgcore.fstructure import violations
from lfgcore.trees.sentence import local_trees


class Diagnosis:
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
