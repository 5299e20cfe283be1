"""Whether the tests and intervals hold, on corpora where the truth is known."""

from __future__ import annotations

import csv
import json
import logging
import random
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import lfgcore
from lfgcore.lexicon.conditions import Condition
from lfgcore.lexicon.norms import CLASSES
from lfgcore.lexicon.parts import Part

LEAST_USES = 20


def rejected(lexicon: lfgcore.Lexicon, seed: int, unit: str | None = None) -> list[bool]:
    """For each common verb, whether it differs at p < 0.05 between random halves of the files."""
    files = lexicon._metadata.values("file")
    random.Random(seed).shuffle(files)
    halves = (Part(lexicon, [Condition("file", "=", tuple(files[at::2]))]) for at in (0, 1))
    rows = lfgcore.compare(*halves, min_uses=LEAST_USES, unit=unit)
    return [p < 0.05 for p in {row["lemma"]: row["p"] for row in rows}.values()]


def covered(
    trees: Sequence[Path], folder: Path, verbs: int, size: int, draws: int
) -> Iterator[tuple[bool, bool]]:
    """Whether an interval holds the gold trees' share: with ``--checked``, and without.

    The words of the trees are parsed, and the trees stand in for the person who checks a sample of
    ``size`` uses. Each draw is of one of the commonest ``verbs``, and gives a pair for each class
    that has 1% of its uses. The intervals are at their narrowest, with no resampling.
    """
    logging.getLogger("lfgcore").setLevel(logging.ERROR)
    golds = [
        own
        for own in map(json.loads, lfgcore.render(trees, "english", format="jsonl"))
        if own["tokens"]
    ]
    (text := folder / "words.txt").write_text(
        "\n".join(" ".join(g["tokens"]) for g in golds), "utf-8"
    )
    ours = lfgcore.extract(text, "english", tokenized=True, keep_uses=True, one_pass=True)
    gold = lfgcore.extract(trees, "english", keep_duplicates=True)
    common = [verb for verb, _ in Counter(gold.lemmas("V")).most_common(verbs)]
    for draw in range(draws):
        verb = common[draw % verbs]
        sample = lfgcore.uses(ours, verb, pos="V", sample=size, seed=draw)
        with (folder / "sheet.csv").open("w", encoding="utf-8", newline="") as file:
            sheet = csv.DictWriter(file, list(sample[0]))
            sheet.writeheader()
            for row in sample:
                predicates = golds[int(row["sentence_id"].rpartition("_")[2]) - 1]["predicates"]
                right = (
                    f"{p['lemma']}({p['frame']},{p['voice']})"
                    for p in predicates
                    if (p["token"], p["pos"]) == (row["position"], "V")
                )
                sheet.writerow(row | {"corrected": next(right, "none")})
        (truth,) = lfgcore.norms(gold, [verb], forms=False)
        checked, plain = (
            lfgcore.norms(ours, [verb], forms=False, checked=own, unit="use")[0]
            for own in (folder / "sheet.csv", None)
        )
        for name in (name for name in CLASSES if truth[name] >= 0.01):
            first, second = (
                r[f"{name}_low"] <= truth[name] <= r[f"{name}_high"] for r in (checked, plain)
            )
            yield first, second
