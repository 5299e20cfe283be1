"""Fitting a model's confidence, on gold sentences that its parser has not seen."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from pathlib import Path
from typing import Any, NamedTuple

import lfgcore
from lfgcore.lexicon.extractor import predicate, uses
from lfgcore.lexicon.frames import semantic_form
from lfgcore.parsing.model import Model, add_table
from lfgcore.parsing.obliques.learning import fit
from lfgcore.run.analyse import Outcome
from lfgcore.run.options import Options
from lfgcore.run.reading.held import Held
from lfgcore.run.stages import Run

_PENALTY = 6.0
_NOT_LETTERS = re.compile(r"-[LR][RSC]B-|[\W_]")


class Gold(NamedTuple):
    """A sentence's text as a parser is to get it, and what ``annotate --format jsonl`` gives."""

    text: str
    analysed: dict[str, Any]


class Case(NamedTuple):
    """One entry that we gave a word."""

    pos: str
    entry: str
    confidence: float
    features: list[str]
    is_right: bool


def golds(treebank: Path, texts: Sequence[str], language: str, **options: Any) -> list[Gold]:
    """``texts`` has one for each tree."""
    lines = lfgcore.render(treebank, language, format="jsonl", **options)
    return list(map(Gold, texts, map(json.loads, lines)))


def _places(tokens: Sequence[str]) -> tuple[str, list[int]]:
    """The letters of a sentence, and where each token ends among them."""
    letters = [_NOT_LETTERS.sub("", token).lower() for token in tokens]
    return "".join(letters), [0, *accumulate(map(len, letters))]


def _ours(outcome: Outcome) -> tuple[str, list[tuple[int, Case]]]:
    if not (analysis := outcome.analysis):
        return "", []
    (letters, ends), (rater, doubts) = _places(analysis.tree.sentence.tokens), analysis._rating
    found = []
    for use in uses(analysis):
        own, features = predicate(use), list(rater.features(analysis, doubts, use.f))
        case = Case(own.pos, str(own), rater.rate(analysis, doubts, use.f), features, False)
        found.append((ends[own.token], case))
    return letters, found


def cases(given: Sequence[Gold], language: str, model: str | Path) -> Iterator[Case]:
    """A word is found by its last letter. A sentence whose letters differ is left out."""
    held = Held.tokens((gold.text.split() for gold in given), "gold")
    with Run(held, language, Options(text=True, model=model), "none") as run:
        for (_, gold), (letters, ours) in zip(given, run.each(_ours), strict=True):
            wanted, ends = _places(gold["tokens"])
            right = {
                (ends[own["token"]], own["pos"], semantic_form(*map(own.get, _ENTRY)))
                for own in gold["predicates"]
            }
            for end, case in ours if letters == wanted and right else ():
                yield case._replace(is_right=(end, case.pos, case.entry) in right)


_ENTRY = ("lemma", "frame", "voice")


def calibrate(folder: Path, samples: Sequence[tuple[str, Sequence[Gold]]]) -> None:
    """Give the model in a folder its table. Each sample has its language."""
    if not Model(folder).calibration:
        add_table(folder, "confidence", {"V": 0.0})  # with which its parser's doubts are passed on
    found = [case for language, own in samples for case in cases(own, language, folder)]
    rows, verdicts = [case.features for case in found], [case.is_right for case in found]
    add_table(folder, "confidence", fit(rows, verdicts, _PENALTY))
