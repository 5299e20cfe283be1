"""A lexicon's rates against people's judgements: DAIS and MegaAcceptability."""

from __future__ import annotations

import csv
import lzma
from collections import defaultdict
from pathlib import Path
from statistics import correlation, fmean

from scipy.stats import spearmanr

import lfgcore

FEWEST_DATIVES = 20
CLAUSES = {"NP Ved that S": "declarative_clause", "NP Ved whether S": "wh_clause"}
CLAUSES |= {"NP Ved to VP[+eventive]": "infinitive"}
"""Frames of MegaAcceptability, each with the column of the norms that counts it."""
_RATE = "double_object_against_prepositional"


def _rows(path: Path, delimiter: str) -> list[dict[str, str]]:
    with lzma.open(path, "rt", encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def datives(lexicon: str, folder: Path, balanced: bool = False) -> tuple[int, float]:
    """How many verbs have enough datives, and Pearson's r with their mean preference."""
    judged = defaultdict(list)
    for row in _rows(folder / "generated_pairs_with_results.csv.xz", ","):
        judged[row["DOsentence"].split()[1]].append(float(row["BehavDOpreference"]))
    pairs = [
        (row[_RATE], fmean(judged[row["listed_as"]]))
        for row in lfgcore.norms(lexicon, judged, forms=True, balanced=balanced)
        if row[f"{_RATE}_uses"] >= FEWEST_DATIVES
    ]
    return len(pairs), correlation(*zip(*pairs, strict=True))


def clauses(lexicon: str, folder: Path) -> tuple[int, dict[str, float]]:
    """How many verbs have enough uses, and Spearman's rho for each of the ``CLAUSES``."""
    rows = _rows(folder / "mega-acceptability-v1-normalized.tsv.xz", "\t")
    judged = {(row["verb"], row["frame"]): float(row["responsenorm"]) for row in rows}
    verbs = {verb for verb, _ in judged if all((verb, frame) in judged for frame in CLAUSES)}
    norms = [row for row in lfgcore.norms(lexicon) if row["lemma"] in verbs and not row["too_few"]]
    return len(norms), {
        frame: spearmanr([(row[name], judged[row["lemma"], frame]) for row in norms]).statistic
        for frame, name in CLAUSES.items()
    }
