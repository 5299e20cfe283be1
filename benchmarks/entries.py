"""Whole entries from the words alone, against those that the gold tree of the sentence gives."""

from __future__ import annotations

import logging
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import lfgcore

_JOINED_WORDS = re.compile(r"\w_\w")


class Pair(NamedTuple):
    """One main verb. ``ours`` is "" if the word got no entry as a verb."""

    gold: str
    ours: str
    tokens: list[str]
    token: int


def pairs(paths: Sequence[Path], language: str) -> Iterator[Pair]:
    """Sentences with a multiword token are left out, since no parser is given such tokens."""
    logging.getLogger("lfgcore").setLevel(logging.ERROR)
    golds = [lfgcore.annotate(tree, language) for tree in lfgcore.read(*paths, language=language)]
    golds = [
        gold for gold in golds if gold.tokens and not _JOINED_WORDS.search(" ".join(gold.tokens))
    ]
    trees = lfgcore.parse([gold.tokens for gold in golds], language)
    options = {"mode": "parsed", "model": "default"} if language == "english" else {}
    for gold, tree in zip(golds, trees, strict=True):
        found = lfgcore.annotate(tree, language, **options).predicates
        ours = {p.token: str(p) for p in reversed(found) if p.pos == "V"}
        for verb in gold.predicates:
            if verb.pos == "V":
                yield Pair(str(verb), ours.get(verb.token, ""), gold.tokens, verb.token)
