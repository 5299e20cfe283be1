"""From a dependency treebank that marks its obliques to a model that has only their classifier."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from lfgcore.analysing.analyser import Outcome
from lfgcore.corpus.modes import after_learning
from lfgcore.corpus.sections import Section
from lfgcore.dependencies.modes import MARKED, UNMARKED
from lfgcore.errors import InputError
from lfgcore.parsing import model
from lfgcore.parsing.model_description import ModelDescription, Options
from lfgcore.parsing.obliques import learning
from lfgcore.registry import get_language
from lfgcore.tasks.running import run


class MarkedPhrases:
    """The PPs of a treebank with its verdicts, and its size."""

    def __init__(self) -> None:
        self.cases: list[learning.Case] = []
        self.trees = self.words = 0

    def add(self, outcome: Outcome) -> None:
        if outcome.analysis:
            self.cases += learning.cases(outcome.analysis)
            self.trees += 1
            self.words += len(outcome.analysis.tree.sentence.tokens)

    def merge(self, other: MarkedPhrases) -> None:
        raise NotImplementedError("a treebank is gathered in one process")


def marked_phrases(sections: Iterable[Section], language: str, strict: bool) -> MarkedPhrases:
    route = get_language(language).for_dependencies
    sections = (replace(s, mode=MARKED, obliques="tags", dependencies=True) for s in sections)
    if route.modes and UNMARKED in route.modes.learning:
        sections = after_learning(sections, get_language(language), True, [MARKED])
    return run(sections, language, MarkedPhrases, strict=strict)[0]


def train_obliques(
    sections: Iterable[Section],
    language: str,
    folder: Path,
    *,
    strict: bool = False,
    unlabelled: Iterable[Section] = (),
) -> ModelDescription:
    bank = marked_phrases(sections, language, strict)
    lines = (record.text for section in unlabelled for record in section.records)
    if not (classifier := learning.learn([bank.cases], lines)):
        marked = sum(case.is_oblique for case in bank.cases)
        raise InputError(
            f"dependencies can teach only which obliques are arguments, and these mark {marked} "
            f"as obl:arg. That is too few: it takes {learning.ENOUGH} or more of verbs"
        )
    return save_classifier(classifier, language, folder, [bank])


def save_classifier(
    classifier: dict[str, Any], language: str, folder: Path, banks: list[MarkedPhrases]
) -> ModelDescription:
    description = ModelDescription(
        language=language,
        mode=UNMARKED,
        options=Options(parser="none"),
        trees=sum(bank.trees for bank in banks),
        words=sum(bank.words for bank in banks),
    )
    model.save(folder, description, None, {"obliques": classifier})
    return description
