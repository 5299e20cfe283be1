"""Whole entries from the words alone, against those that the gold tree of the sentence gives."""

from __future__ import annotations

import json
import logging
import re
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import lfgcore
from benchmarks.text_entries import SPACY

_READ = Path(__file__).parent / "results" / "read"
"""Verbs that were drawn at random and read against their sentences, with their right entries."""
READ_TREEBANKS = {
    "German": ("german", "de/gsd/de_gsd-ud-test"),
    "Spanish": ("spanish", "es/gsd/es_gsd-ud-test"),
    "Chinese": ("chinese", "zh/gsdsimp/zh_gsdsimp-ud-test"),
    "French": ("french", "fr/gsd/fr_gsd-ud-test"),
    "Italian": ("universal", "it/parlamint/it_parlamint-ud-test"),
    "Portuguese": ("universal", "pt/porttinari/pt_porttinari-ud-dev"),
    "Dutch": ("universal", "nl/alpino/nl_alpino-ud-test"),
    "Russian": ("universal", "ru/gsd/ru_gsd-ud-test"),
}
"""For each language, the plugin and the file whose verbs were read."""
_JOINED_WORDS = re.compile(r"\w_\w")


class Pair(NamedTuple):
    """One main verb. ``ours`` is "" if the word got no entry as a verb."""

    gold: str
    ours: str
    tokens: list[str]
    token: int


def pairs(paths: Sequence[Path], language: str, most: int | None = None) -> Iterator[Pair]:
    """From the first ``most`` trees, less those with a multiword token, which no parser gets.

    Outside English the parser is spaCy's, since ours was trained on some of these sentences.
    """
    logging.getLogger("lfgcore").setLevel(logging.ERROR)
    first = islice(lfgcore.read(*paths, language=language), most)
    golds = [lfgcore.annotate(tree, language) for tree in first]
    golds = [
        gold for gold in golds if gold.tokens and not _JOINED_WORDS.search(" ".join(gold.tokens))
    ]
    trees = lfgcore.parse([gold.tokens for gold in golds], language, model=SPACY.get(language))
    options = {"mode": "parsed", "model": "default"} if language == "english" else {}
    for gold, tree in zip(golds, trees, strict=True):
        found = lfgcore.annotate(tree, language, **options).predicates
        ours = {p.token: str(p) for p in reversed(found) if p.pos == "V"}
        for verb in gold.predicates:
            if verb.pos == "V":
                yield Pair(str(verb), ours.get(verb.token, ""), gold.tokens, verb.token)


def as_read(corpus: Path, language: str, labels: str) -> list[bool]:
    """For each verb in one file of labels, whether it gets that entry."""
    logging.getLogger("lfgcore").setLevel(logging.ERROR)
    ours = {
        f"{s['id']}\t{p['token']}\t{p['lemma']}({p['frame']}{',p' * (p['voice'] != 'active')})"
        for s in map(json.loads, lfgcore.render(corpus, language, format="jsonl"))
        for p in s["predicates"]
    }
    lines = (_READ / f"{labels}.tsv").read_text("utf-8").splitlines()
    return [line in ours for line in lines if not line.startswith("#")]


def treebank_as_read(corpora: Path, language: str, name: str) -> list[bool]:
    """The same for one of ``READ_TREEBANKS``."""
    return as_read(corpora / "treebanks" / f"{name}.conllu.xz", language, Path(name).name)
