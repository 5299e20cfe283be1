"""``python -m recipes.english_model CORPORA WORK`` rebuilds the two English models in place.

``WORK`` is a folder for the treebanks and checkpoints. If it is stopped, the same command goes on.
"""

from __future__ import annotations

import logging
import shutil
import sys
from pathlib import Path

import lfgcore
from lfgcore.parsing.model import add_table
from lfgcore.registry import get_language, named_model
from recipes.calibration import calibrate
from recipes.english_model import held_out, last_round
from recipes.english_model.teaching import teach
from recipes.english_model.texts import write_sentences
from recipes.english_model.treebanks import gum_files, masc_files, write_treebanks

ENCODER = "sentence-transformers/all-MiniLM-L12-v2"
STEPS = {"first": 5000, "second": 5665, "default": 6000, "fast": 22_000}


def first_rounds(english: Path, work: Path) -> None:
    """From the treebanks alone. A round of training that has ended is not done again."""
    first, second = work / "first", work / "second"
    others = [*gum_files(english), english / "craft"]
    if not (first / "model.json").exists():
        lfgcore.train(
            masc_files(english) + others, "english", first, parser="neural", encoder=ENCODER,
            layers=8, steps=STEPS["first"],
        )  # fmt: skip
    if not (second / "model.json").exists():
        write_treebanks(english, work)
        lfgcore.train(
            [work / "ewt", work / "masc", *others], "english", second, parser="neural",
            start_from=first, steps=STEPS["second"], unlabelled=[english / "reference"],
        )  # fmt: skip


def add_confidence(english: Path, work: Path, name: str) -> None:
    golds = held_out.web(english, work)[1::2] + held_out.various(english, work)
    calibrate(work / name, [("english", golds)])


def main(corpora: Path, work: Path) -> None:
    english = corpora / "english"
    first_rounds(english, work)
    if not (work / "trees" / "invented.mrg").exists():
        write_sentences(corpora, work / "sentences.txt")
        childes = corpora / "treebanks" / "en" / "childes"
        teach(work / "second", work / "sentences.txt", childes, work / "taught")
        last_round.write_taught(work)
    classifier = last_round.classifier(english, work)
    places = {"default": get_language("english").model_folder, "fast": named_model("fast")}
    for name, place in places.items():
        if not (work / name / "model.json").exists():
            last_round.train_network(english, work, name, STEPS[name])
        add_table(work / name, "obliques", classifier)
        add_confidence(english, work, name)
        shutil.copytree(work / name, str(place), dirs_exist_ok=True)


if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    main(*map(Path, sys.argv[1:]))
