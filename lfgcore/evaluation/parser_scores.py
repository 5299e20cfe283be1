"""A parser against a treebank."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import replace
from typing import Any

from lfgcore.annotation import Analysis
from lfgcore.errors import InputError
from lfgcore.evaluation import brackets, relations, triples
from lfgcore.evaluation.bracket_files import as_scored
from lfgcore.evaluation.scores import Match, pooled
from lfgcore.evaluation.significance import significance
from lfgcore.parsing.fillers import reentrancies
from lfgcore.parsing.stripping import FALLBACK, words_of
from lfgcore.registry import get_language
from lfgcore.run.analyse import Analyser, Outcome
from lfgcore.run.parsers import Parser
from lfgcore.run.tasks import Task
from lfgcore.run.train import traceless


class ParserTrial(Task):
    """Parses the words of each tree. No sentence is left out: a long one gets a flat tree."""

    def __init__(self, parser: Parser) -> None:
        self._parser = parser
        self._counts = Counter({"too_long": 0, "fallback": 0})
        self._brackets: dict[str, list[brackets.Score]] = defaultdict(list)
        self._matches: dict[tuple[str, str], list[Match]] = defaultdict(list)

    def add(self, outcome: Outcome) -> None:
        gold, parser = outcome.analysis, self._parser
        language = get_language(parser.language)
        if gold is None or outcome.read is None or not (tree := as_scored(language, outcome.read)):
            return
        words = words_of(tree)
        if len(words) > parser.limit:
            self._counts["too_long"] += 1
            found = [parser.flat(words)]
        else:
            unranked = replace(parser.options, nbest=parser.options.rerank, rerank=1)
            (found,) = replace(parser, options=unranked).parse([words])
            self._counts["fallback"] += found[0][1].startswith(f"({FALLBACK.text}")
        analyser = Analyser(parser.language, parser.method)
        assert analyser.resolver
        self._compare("unresolved", gold, analyser.analyse(found[0][1], resolve=False)[1])
        best = {"resolved": found[0][1]}
        if parser.options.rerank > 1:
            best["reranked"] = parser.reranked(found)[0][1]
        for stage, text in best.items():
            sentence, analysis = analyser.analyse(text)
            self._compare(stage, gold, analysis)
            score = brackets.compare(
                tree, as_scored(language, sentence), language.bracket_rules, True
            )
            if isinstance(score, str):
                raise InputError(f"{outcome.where}: {score}")
            self._brackets[stage].append(score)
        if bare := traceless(parser.language, outcome)[1]:
            analyser.resolve(bare)
            self._compare("gold_trees", gold, bare)

    def _compare(self, stage: str, gold: Analysis, ours: Analysis) -> None:
        mapping = get_language(self._parser.language).own.ud_mapping
        pair = triples.placed_triples(ours), triples.placed_triples(gold)
        shared = reentrancies(ours), reentrancies(gold)
        for name, match in {
            "all": triples.match(*pair),
            "preds_only": triples.preds_only(pair),
            "reentrancies": Match(len(shared[0] & shared[1]), *map(len, shared)),
            "relations": relations.match(
                (relations.relations(ours, mapping), relations.relations(gold, mapping))
            ),
        }.items():
            self._matches[stage, name].append(match)

    def merge(self, other: ParserTrial) -> None:
        self._counts.update(other._counts)
        for stage, scores in other._brackets.items():
            self._brackets[stage] += scores
        for key, matches in other._matches.items():
            self._matches[key] += matches

    def summary(self, seed: int) -> dict[str, Any]:
        """The scores of each stage, each tested against the stage before it."""
        if not self._brackets:
            raise InputError("no tree has any words")
        matches = self._matches | {
            (stage, "brackets"): [score.brackets for score in scores]
            for stage, scores in self._brackets.items()
        }
        found: dict[str, Any] = {"sentences": len(self._brackets["resolved"]), **self._counts}
        found["brackets"] = brackets.summary(self._brackets["resolved"])
        for (stage, name), own in matches.items():
            found.setdefault(stage, {})[name] = pooled(own)
            before = {"resolved": "unresolved", "reranked": "resolved"}.get(stage, "")
            if (before, name) in matches:
                tested = significance(own, matches[before, name], average=False, seed=seed)
                found[stage][name] |= tested
        return found
