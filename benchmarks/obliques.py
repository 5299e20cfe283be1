"""The oblique classifier on gold dependencies whose ``obl:arg`` is hidden."""

from __future__ import annotations

import json
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import lfg
from lfgcore.parsing.obliques.learning import learn
from lfgcore.run.train_obliques import save_classifier
from recipes.oblique_models import treebanks

TREEBANKS = {"French": "fr_sequoia", "Czech": "cs_cac", "Polish": "pl_pdb"}
_FOLDS = 5


def _counts(gold: Path, *options: object) -> list[int]:
    command = ("universal", "evaluate", "obliques", gold, "--trees", gold, "--json", *options)
    found = json.loads(lfg(*command).printed)
    return [found["right"], found["ours"], found["gold"]]


def _f(*counts: list[int]) -> float:
    right, ours, gold = map(sum, zip(*counts, strict=True))
    return 200 * right / (ours + gold)


def _trained(gold: Path, folder: Path) -> float:
    """On the treebank's training part if it is there, or else by cross-validation."""
    model = folder / "model"
    if (train := gold.with_name(gold.name.replace("dev", "train"))).exists():
        lfg("universal", "train", train, "-o", model)
        return _f(_counts(gold, "--model", model))
    blocks = gold.read_text(encoding="utf-8").strip().split("\n\n")
    counts = []
    for fold in range(_FOLDS):
        start, end = (at * len(blocks) // _FOLDS for at in (fold, fold + 1))
        (folder / "train").write_text("\n\n".join(blocks[:start] + blocks[end:]), "utf-8")
        (folder / "test").write_text("\n\n".join(blocks[start:end]), "utf-8")
        lfg("universal", "train", folder / "train", "-o", model)
        counts.append(_counts(folder / "test", "--model", model))
    return _f(*counts)


def _untrained(name: str, gold: Path, corpora: Path, folder: Path) -> float:
    """With the neutral classifier; for a language that it has seen, with one that has not."""
    texts = treebanks.for_neutral_model(corpora)
    if texts.pop(name, None) is None:
        return _f(_counts(gold))
    banks = [treebanks.phrases(text, "universal") for text in texts.values()]
    classifier = learn([[c for c in bank.cases if c.word[0] == "V"] for bank in banks], (), True)
    assert classifier
    save_classifier(classifier, "universal", folder / "neutral", banks)
    return _f(_counts(gold, "--model", folder / "neutral"))


def scores(corpora: Path, folder: Path) -> Iterator[tuple[str, float, float, float]]:
    """For each language, F when trained on it, when not, and in the mode ``association``."""
    for name, stem in TREEBANKS.items():
        gold = corpora / "obliques" / f"{stem}-ud-dev.conllu"
        by_association = _f(_counts(gold, "--mode", "association"))
        yield name, _trained(gold, folder), _untrained(name, gold, corpora, folder), by_association
