"""``python -m recipes.english_model CORPORA OUTPUT`` writes the folders ``ewt`` and ``masc``."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import conllu

import lfgcore
from recipes.english_model.dialogue import dialogue
from recipes.english_model.function_tags import add_function_tags
from recipes.english_model.masc import retag

DIALOGUE_TREES = 700


def _read(path: Path) -> list[Any]:
    return list(lfgcore.read(path, language="english", strict=True))


def _write(trees: Iterable[Any], path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    lines = (tree.pformat(margin=sys.maxsize) + "\n" for tree in trees)
    path.write_text("".join(lines), encoding="utf-8")


def main(english: Path, output: Path) -> None:
    trees = _read(english / "ewt" / "train.mrg")
    with (english / "ewt-propbank" / "train.conllu").open(encoding="utf-8") as file:
        for tree, sentence in zip(trees, conllu.parse_incr(file), strict=True):
            add_function_tags(tree, sentence)
    _write(trees, output / "ewt" / "train.mrg")
    _write(dialogue(trees, DIALOGUE_TREES), output / "ewt" / "with_dialogue.mrg")
    for number, path in enumerate(sorted((english / "masc").glob("*.mrg")), 1):
        if number % 5 != 3:  # the others are held out
            trees = _read(path)
            if (propositions := english / "masc-propbank" / f"{path.stem}.prop").exists():
                retag(trees, propositions)
            _write(trees, output / "masc" / path.name)


if __name__ == "__main__":
    main(Path(sys.argv[1]) / "english", Path(sys.argv[2]))
