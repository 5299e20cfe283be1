"""From a dependency treebank that marks its obliques to a model that has only their classifier."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from lfgcore.dependencies.modes import MARKED, UNMARKED
from lfgcore.errors import InputError
from lfgcore.parsing import model
from lfgcore.parsing.model_description import ModelDescription, Options
from lfgcore.parsing.obliques import learning
from lfgcore.run.decide import learned
from lfgcore.run.sections import Job
from lfgcore.run.stages import Run


class MarkedPhrases(NamedTuple):
    """The PPs of a treebank with its verdicts, and its size."""

    cases: list[learning.Case]
    trees: int
    words: int


def marked_phrases(run: Run, jobs: Iterator[Job]) -> MarkedPhrases:
    """Those of the jobs, with ``obl:arg`` taken at its word."""
    marked = (job.with_method(mode=MARKED, obliques="tags") for job in jobs)
    found = run.each(lambda outcome: outcome.analysis, learned(marked, run.language, run.pool))
    cases = [case for analysis in found if analysis for case in learning.cases(analysis)]
    counts = run.coverage.counts
    return MarkedPhrases(cases, counts["sentences"] - counts["error"], counts["words"])


def train_obliques(
    run: Run, jobs: Iterator[Job], folder: Path, unlabelled: Iterable[str]
) -> ModelDescription:
    """Learn the classifier and write its model, or say that too few phrases are marked."""
    bank = marked_phrases(run, jobs)
    if not (classifier := learning.learn([bank.cases], unlabelled)):
        marked = sum(case.is_oblique for case in bank.cases)
        raise InputError(
            f"dependencies can teach only which obliques are arguments, and these mark {marked} "
            f"as obl:arg. That is too few: it takes {learning.ENOUGH} or more of verbs"
        )
    return save_classifier(classifier, run.language.name, folder, [bank])


def save_classifier(
    classifier: dict[str, Any], language: str, folder: Path, banks: list[MarkedPhrases]
) -> ModelDescription:
    """Write a model that has only this, which was learned from the ``banks``."""
    description = ModelDescription(
        language=language,
        mode=UNMARKED,
        options=Options(parser="none"),
        trees=sum(bank.trees for bank in banks),
        words=sum(bank.words for bank in banks),
    )
    model.save(folder, description, None, {"obliques": classifier})
    return description
