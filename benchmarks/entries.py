"""Whole entries from the words alone, against those that the gold tree of the sentence gives."""

from __future__ import annotations

import logging
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import lfgcore
from lfgcore.lexicon import Predicate

_AUXILIARIES = {
    "english": "be have do will would can could may might shall should must",
    "german": "haben sein werden dürfen können mögen müssen sollen wollen",
    "spanish": "haber ser estar poder deber ir soler",
    "chinese": "会 能 能够 可以 可 可能 要 应 应该 应当 该 必须",
}
_JOINED_WORDS = re.compile(r"\w_\w")


class Pair(NamedTuple):
    """One main verb. ``ours`` is "" if the word got no entry as a verb."""

    gold: str
    ours: str
    tokens: list[str]
    token: int


def _is_main_verb(predicate: Predicate, language: str) -> bool:
    governs_verb = any(s.function == "xcomp" and s.category == "v" for s in predicate.slots)
    is_auxiliary = governs_verb and predicate.lemma in _AUXILIARIES[language].split()
    return predicate.pos == "V" and not is_auxiliary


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
            if _is_main_verb(verb, language):
                yield Pair(str(verb), ours.get(verb.token, ""), gold.tokens, verb.token)
