"""Our predicates for the sentences of a labelled sample."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from lfgcore.analysing.analyser import Outcome
from lfgcore.corpus.sections import Section
from lfgcore.errors import InputError
from lfgcore.evaluation.role_samples import without_marks
from lfgcore.evaluation.samples import LabelledSentence
from lfgcore.lexicon.extractor import predicates
from lfgcore.lexicon.predicates import Predicate

Read = tuple[str, int | None, list[Predicate]]
"""Where a tree is, its number of words unless it is broken, and its predicates."""


def with_marks_hidden(sections: Iterable[Section]) -> Iterator[Section]:
    """The sample itself can give the trees, so ``obl:arg`` must not give the answer away."""
    for section in sections:
        section.records = [r._replace(text=without_marks(r.text)) for r in section.records]
        yield section


def read_off(outcome: Outcome) -> Read:
    if outcome.analysis is None:
        return outcome.where, None, []
    return outcome.where, len(outcome.analysis.tree.sentence.tokens), predicates(outcome.analysis)


def aligned(sample: Sequence[LabelledSentence], trees: Sequence[Read]) -> list[list[Predicate]]:
    """The predicates of each sentence, whose tree must be in the same place and as long."""
    for sentence, (where, words, _) in zip(sample, trees, strict=False):
        if words not in (None, len(sentence.tokens)):
            raise InputError(
                f"{where}: this tree has {words} words, and its sentence at {sentence.where} has "
                f"{len(sentence.tokens)}; the trees must be in the order of the sample"
            )
    if len(sample) != len(trees):
        raise InputError(f"the sample has {len(sample):,} sentences, for {len(trees):,} trees")
    return [found for _, _, found in trees]
