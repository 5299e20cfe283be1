"""``python -m recipes.english_model CORPORA WORK`` rebuilds the English model in place.

``WORK`` is a folder for the treebanks and checkpoints. If it is stopped, the same command goes on.
"""

from __future__ import annotations

import logging
import shutil
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import conllu

import lfgcore
from lfgcore.registry import get_language
from recipes.english_model.dialogue import dialogue
from recipes.english_model.function_tags import add_function_tags
from recipes.english_model.masc import retag

DIALOGUE_TREES = 700
ENCODER = "sentence-transformers/all-MiniLM-L12-v2"
GENRES = ("academic", "court", "interview", "news")
"""Those of GUM whose licence lets them go into a model."""
STEPS = (5000, 5665)


def _read(path: Path) -> list[Any]:
    return list(lfgcore.read(path, language="english", strict=True))


def _write(trees: Iterable[Any], path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    lines = (tree.pformat(margin=sys.maxsize) + "\n" for tree in trees)
    path.write_text("".join(lines), encoding="utf-8")


def write_treebanks(english: Path, output: Path) -> None:
    trees = _read(english / "ewt" / "train.mrg")
    with (english / "ewt-propbank" / "train.conllu").open(encoding="utf-8") as file:
        for tree, sentence in zip(trees, conllu.parse_incr(file), strict=True):
            add_function_tags(tree, sentence)
    _write(trees, output / "ewt" / "train.mrg")
    _write(dialogue(trees, DIALOGUE_TREES), output / "ewt" / "with_dialogue.mrg")
    for path in _masc(english):
        trees = _read(path)
        if (propositions := english / "masc-propbank" / f"{path.stem}.prop").exists():
            retag(trees, propositions)
        _write(trees, output / "masc" / path.name)


def _masc(english: Path) -> list[Path]:
    """Every fifth file, from the third, is held out."""
    paths = sorted((english / "masc").glob("*.mrg"))
    return [path for number, path in enumerate(paths, 1) if number % 5 != 3]


def train(english: Path, work: Path, steps: tuple[int, int] = STEPS) -> Path:
    """The folder of the finished model. A round of training that has ended is not done again."""
    first, second = work / "first", work / "second"
    others = [path for genre in GENRES for path in sorted(english.glob(f"gum/GUM_{genre}_*"))]
    others.append(english / "craft")
    if not (first / "model.json").exists():
        lfgcore.train(
            _masc(english) + others, "english", first, parser="neural", encoder=ENCODER, layers=8,
            steps=steps[0],
        )  # fmt: skip
    if not (second / "model.json").exists():
        write_treebanks(english, work)
        lfgcore.train(
            [work / "ewt", work / "masc", *others], "english", second, parser="neural",
            start_from=first, steps=steps[1], unlabelled=[english / "reference"],
        )  # fmt: skip
    return second


if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    made = train(Path(sys.argv[1]) / "english", Path(sys.argv[2]))
    shutil.copytree(made, get_language("english").call("lfg_model"), dirs_exist_ok=True)
