"""Our analyses in the terms of a gold standard: as its triples, or as predicates for a sample."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from lfgcore.dependencies.export.trees import dependencies
from lfgcore.errors import InputError
from lfgcore.evaluation.gold_sentences import word_triples
from lfgcore.evaluation.relations import depbank_relations, relations
from lfgcore.evaluation.samples import LabelledSentence
from lfgcore.evaluation.triples import GoldSentence, own_triples
from lfgcore.lexicon.extractor import predicates
from lfgcore.lexicon.predicates import Predicate
from lfgcore.registry import get_language
from lfgcore.run.analyse import Outcome

Read = tuple[str, int | None, list[Predicate]]
"""Where a tree is, its number of words unless it is broken, and its predicates."""


def in_notation(language: str, notation: str, outcome: Outcome) -> GoldSentence:
    """A broken tree has no items."""
    if (analysis := outcome.analysis) is None:
        return GoldSentence(outcome.id, "", [])
    plugin = get_language(language)
    ud = plugin.route(outcome.job.method.dependencies).ud_mapping
    items: Any
    if notation == "conllu":
        items = word_triples(dependencies(analysis, ud))
    elif notation in ("relations", "depbank"):
        items = (relations if notation == "relations" else depbank_relations)(analysis, ud)
    else:
        mapping = plugin.triple_mappings.get(notation)
        items = list(mapping.convert(analysis)) if mapping else own_triples(analysis)
    return GoldSentence(outcome.id, " ".join(analysis.tree.sentence.tokens), items)


def read_off(outcome: Outcome) -> Read:
    """What is needed of one sentence to score it against a sample."""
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
