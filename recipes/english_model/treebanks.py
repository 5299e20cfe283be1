"""The gold treebanks, with function tags that follow PropBank."""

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

_DIALOGUE_TREES = 700
_GENRES = ("academic", "court", "interview", "news")
"""Those of GUM whose licence lets them go into a model."""


def _read(path: Path) -> list[Any]:
    return list(lfgcore.read(path, language="english", strict=True))


def write(trees: Iterable[Any], path: Path) -> None:
    """Each tree is in brackets, or is one of nltk."""
    path.parent.mkdir(parents=True, exist_ok=True)
    lines = (own if isinstance(own, str) else own.pformat(margin=sys.maxsize) for own in trees)
    path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")


def ewt(english: Path, part: str) -> list[Any]:
    """``part`` is train or dev."""
    trees = _read(english / "ewt" / f"{part}.mrg")
    with (english / "ewt-propbank" / f"{part}.conllu").open(encoding="utf-8") as file:
        for tree, sentence in zip(trees, conllu.parse_incr(file), strict=True):
            add_function_tags(tree, sentence)
    return trees


def masc(path: Path) -> list[Any]:
    """The trees of one file."""
    trees = _read(path)
    if (propositions := path.parents[1] / "masc-propbank" / f"{path.stem}.prop").exists():
        retag(trees, propositions)
    return trees


def masc_files(english: Path, held_out: bool = False) -> list[Path]:
    """Every fifth file, from the third, is held out."""
    paths = sorted((english / "masc").glob("*.mrg"))
    return [path for number, path in enumerate(paths, 1) if (number % 5 == 3) == held_out]


def gum_files(english: Path) -> list[Path]:
    """Those that may be learned from."""
    return [path for genre in _GENRES for path in sorted(english.glob(f"gum/GUM_{genre}_*"))]


def write_treebanks(english: Path, output: Path) -> None:
    """The folders ewt and masc."""
    write(trees := ewt(english, "train"), output / "ewt" / "train.mrg")
    write(dialogue(trees, _DIALOGUE_TREES), output / "ewt" / "with_dialogue.mrg")
    for path in masc_files(english):
        write(masc(path), output / "masc" / path.name)
