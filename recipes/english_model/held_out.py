"""The gold sentences that no English model is trained on, with the tags that ours would give."""

from __future__ import annotations

import re
from pathlib import Path

import lfgcore
from lfgcore.registry import get_language
from recipes.calibration import Gold, golds
from recipes.english_model.treebanks import ewt, masc, masc_files, write


def web(english: Path, scratch: Path) -> list[Gold]:
    """The development part of EWT."""
    write(ewt(english, "dev"), path := scratch / "held-out-web.mrg")
    conllu = (english / "ewt-propbank" / "dev.conllu").read_text("utf-8")
    cut = get_language("english").prose.tokens
    texts = [" ".join(cut(text)) for text in re.findall("(?m)^# text = (.*)", conllu)]
    return golds(path, texts, "english", mode="clr", model="default")


def various(english: Path, scratch: Path) -> list[Gold]:
    """The files of MASC that are held out."""
    trees = (tree for path in masc_files(english, held_out=True) for tree in masc(path))
    write(trees, path := scratch / "held-out-various.mrg")
    return of_trees(path)


def of_trees(treebank: Path) -> list[Gold]:
    """For one that has no text but its words."""
    blank = [""] * sum(1 for _ in lfgcore.brackets(treebank, language="english"))
    found = (own for _, own in golds(treebank, blank, "english"))
    return [Gold(" ".join(own["tokens"]), own) for own in found if own["predicates"]]
