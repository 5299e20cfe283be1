"""``python -m recipes.multilingual_model CORPORA WORK`` trains one parser for seven languages.

``WORK`` is a folder for the treebanks and checkpoints. If it is stopped, the same command goes on.
At the end it copies the model into its plugin.
It needs OpenCC, and spaCy's ``de_core_news_lg``, ``de_core_news_md``, ``zh_core_web_md`` and
``zh_core_web_sm``.
"""

from __future__ import annotations

import logging
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

from lfgcore.parsing.model import DESCRIPTION, Model
from lfgcore.parsing.model_description import Options
from lfgcore.registry import NEUTRAL
from lfgcore.run.options import MULTILINGUAL_ENCODER
from lfgcore.run.train_networks import train_dependency_parser
from recipes.calibration import calibrate
from recipes.multilingual_model import held_out, texts
from recipes.multilingual_model.corpus import Corpus

ROOT = Path(__file__).parents[2]
SHIPPED = ROOT / "plugins" / "multilingual_parser" / "lfg_multilingual_parser" / "model"
LAYERS = 6
"""With more, a sentence takes over four times as long as it takes spaCy."""
ROUNDS = (9500,)
"""The steps of each round of training. A later round starts from the model of the one before."""


def train(corpora: Path, work: Path, rounds: Sequence[int] = ROUNDS) -> Path:
    """The folder of the finished model. A round that has ended is not done again."""
    (work / "data").mkdir(parents=True, exist_ok=True)
    treebanks = Corpus(corpora, work / "data", texts.tested(ROOT / "tests" / "cases")).treebanks()
    start = None
    for number, steps in enumerate(rounds):
        folder = work / f"round-{number + 1}"
        if not (folder / DESCRIPTION).exists():
            options = Options(encoder=MULTILINGUAL_ENCODER, layers=LAYERS, steps=steps, seed=number)
            options.started_from = start.checksum if start else ""
            text = () if start else texts.for_vocabulary(corpora)
            train_dependency_parser(
                treebanks, NEUTRAL, folder, options, start, text, texts.simplified()
            )
        start = Model(folder)
    return folder


def add_confidence(corpora: Path, folder: Path) -> None:
    samples = [
        (language, held_out.sentences(corpora, language, name)[held_out.FOR_TUNING])
        for language, name in held_out.TREEBANKS
    ]
    calibrate(folder, samples)


if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s")
    finished = train(Path(sys.argv[1]), Path(sys.argv[2]))
    add_confidence(Path(sys.argv[1]), finished)
    for name in (DESCRIPTION, *Model(finished).description.files):
        shutil.copyfile(finished / name, SHIPPED / name)
