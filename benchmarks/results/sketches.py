"""Whether a sketch's objects are true ones, and its similar verbs are alike."""

from __future__ import annotations

import csv
from collections.abc import Iterator
from pathlib import Path
from statistics import fmean

import lfgcore
from benchmarks.results.bench import Bench, percent, table
from benchmarks.sketches import NEAREST, VERBS, agreement, best_objects, verbnet_classes

_COMMONEST = 500


def _true_objects(path: Path, name: str) -> list[object]:
    """A pair that has not been read counts as false."""
    lines = (
        (Path(__file__).with_name("read") / f"objects_{name}.tsv").read_text("utf-8").splitlines()
    )
    rows = csv.reader((line for line in lines if not line.startswith("#")), delimiter="\t")
    true = {(verb, head) for verb, heads, _ in rows for head in heads.split()}
    with lfgcore.Lexicon.open(path) as lexicon:
        right = [(verb, head) in true for verb, head, _ in best_objects(lexicon)]
    return [len(right), percent(fmean(right))]


def sketches(bench: Bench) -> Iterator[str]:
    yield f"""The 20 best objects of {len(VERBS)} common verbs. Each was read with its example, and
        is model-labelled in `benchmarks/results/read`."""
    rows = [
        ["the four English treebanks", *_true_objects(bench.treebank_lexicon, "trees")],
        ["`english/text`", *_true_objects(bench.text_lexicon, "text")],
    ]
    yield table("from | objects | true", rows)
    with lfgcore.Lexicon.open("english") as lexicon:
        classes = verbnet_classes(bench.corpora / "lexicons" / "verbnet")
        found = agreement(lexicon, classes, _COMMONEST)
        known = sum(verb in classes for verb in list(lexicon.lemmas("V"))[:_COMMONEST])
    yield f"""Of the {NEAREST} verbs most similar to each of the {_COMMONEST} commonest in the
        English reference lexicon, the share that is in a VerbNet 3.3 class with it. Nothing is
        learned from VerbNet, but the form of the score and its five constants were chosen by this
        measure, on every second of the 700 commonest verbs."""
    header = f"by | all {_COMMONEST} verbs | the {known} that VerbNet has"
    yield table(header, ([name, *map(percent, own)] for name, own in found.items()))
