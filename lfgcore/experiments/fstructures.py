"""Our analyses of a corpus, in the terms of a gold notation."""

from __future__ import annotations

from typing import Any

from lfgcore.analysing.analyser import Outcome
from lfgcore.evaluation.gold_sentences import word_triples
from lfgcore.evaluation.relations import depbank_relations, relations
from lfgcore.evaluation.triples import GoldSentence, own_triples
from lfgcore.evaluation.ud_trees import dependencies
from lfgcore.registry import get_language


class Analyses:
    """Each sentence in the terms of a gold notation. A broken tree has no items."""

    def __init__(self, language: str, notation: str) -> None:
        self._language, self._notation = language, notation
        self.sentences: list[GoldSentence] = []

    def add(self, outcome: Outcome) -> None:
        analysis, language = outcome.analysis, get_language(self._language)
        language = language.route(bool(outcome.section and outcome.section.dependencies))
        items: Any
        if analysis is None:
            items = []
        elif self._notation == "conllu":
            items = word_triples(dependencies(analysis, language.ud_mapping))
        elif self._notation == "relations":
            items = relations(analysis, language.ud_mapping)
        elif self._notation == "depbank":
            items = depbank_relations(analysis, language.ud_mapping)
        else:
            mapping = language.triple_mappings.get(self._notation)
            items = list(mapping.convert(analysis)) if mapping else own_triples(analysis)
        text = " ".join(analysis.tree.sentence.tokens) if analysis else ""
        self.sentences.append(GoldSentence(outcome.id, text, items))

    def merge(self, other: Analyses) -> None:
        self.sentences += other.sentences
