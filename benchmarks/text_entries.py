"""Whole entries from raw text, against those of gold trees and of labelled sentences."""

from __future__ import annotations

import csv
import json
import logging
import lzma
import re
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from functools import partial
from itertools import islice
from pathlib import Path
from statistics import fmean
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import lfgcore
from recipes.multilingual_model.held_out import TREEBANKS as HELD_OUT

SPACY = {
    "german": "spacy:de_core_news_md", "spanish": "spacy:es_core_news_md",
    "chinese": "spacy:zh_core_web_md", "french": "spacy:fr_core_news_md",
}  # fmt: skip
EVERYDAY = Path(__file__).parents[1] / "tests" / "cases" / "languages" / "sentences.tsv"
_GEREO = {
    "X-STM_V_Y-EXP": ("[subj,obj]", "[subj,obj2]"), "X-STM_V": ("[subj]",),
    "X_V_refl": ("[subj,refl]",), "werden_V-PII": ("[subj]p",),
}  # fmt: skip
"""GerEO's patterns that are frames. It does not say which PPs are obliques."""


class Verb(NamedTuple):
    """Its entry, and the letters of the sentence that it covers."""

    entry: str
    start: int
    end: int


class Sentence(NamedTuple):
    letters: str
    verbs: list[Verb]


class Pair(NamedTuple):
    """``ours`` is "" if the word got no entry as a verb."""

    gold: str
    ours: str
    text: str


def _sentence(parts: Sequence[dict[str, Any]]) -> Sentence:
    letters, verbs = "", []
    for part in parts:
        starts = [len(letters)]
        for token in part["tokens"]:
            letters += token.lower()
            starts.append(len(letters))
        for own in (own for own in part["predicates"] if own["pos"] == "V"):
            entry = own["lemma"] + own["frame"] + "p" * (own["voice"] == "passive")
            verbs.append(Verb(entry, starts[own["token"] - 1], starts[own["token"]]))
    return Sentence(letters, verbs)


def from_text(texts: Sequence[str], language: str, model: str | None) -> list[Sentence]:
    """Each text is a file of its own, so that it is known however it is cut into sentences."""
    logging.getLogger("lfgcore").setLevel(logging.ERROR)
    parts: list[list[dict[str, Any]]] = [[] for _ in texts]
    with TemporaryDirectory() as folder:
        for at, text in enumerate(texts):
            Path(folder, f"{at:05}.txt").write_text(text, "utf-8")
        lines = lfgcore.render(folder, language, format="jsonl", text=True, model=model)
        for part in map(json.loads, lines):
            parts[int(part["id"][:5])].append(part)
    return [*map(_sentence, parts)]


def from_trees(source: Any, language: str) -> list[Sentence]:
    logging.getLogger("lfgcore").setLevel(logging.ERROR)
    lines = lfgcore.render(source, language, format="jsonl")
    return [_sentence([json.loads(line)]) for line in lines]


def paired(gold: Sentence, ours: Sentence, text: str) -> Iterator[Pair]:
    """A verb is found by its letters, since the two may have cut the words differently."""
    same = SequenceMatcher(None, gold.letters, ours.letters, autojunk=False).get_matching_blocks()
    places = {a + at: b + at for a, b, size in same for at in range(size)}
    for verb in gold.verbs:
        covered = [places[at] for at in range(verb.start, verb.end) if at in places]
        found = [own.entry for own in ours.verbs if any(own.start <= n < own.end for n in covered)]
        yield Pair(verb.entry, verb.entry if verb.entry in found else next(iter(found), ""), text)


def on_treebank(
    corpora: Path, name: str, language: str, model: str | None, part: slice = slice(None),
    respell: Callable[[str], str] = str,
) -> list[Pair]:  # fmt: skip
    """A ``part`` of its sentences. The gold entries are those of the treebank as a whole."""
    whole = lzma.decompress((corpora / "treebanks" / f"{name}.conllu.xz").read_bytes()).decode()
    texts = re.findall("(?m)^# text = (.*)", whole := respell(whole))[part]
    with TemporaryDirectory() as folder:
        (path := Path(folder, "gold.conllu")).write_text(whole, "utf-8")
        golds = from_trees(path, language)[part]
    rows = zip(golds, from_text(texts, language, model), texts, strict=True)
    return [pair for row in rows for pair in paired(*row)]


def on_pcc(corpora: Path, model: str | None, part: slice = slice(None)) -> list[Pair]:
    """It has only tokens, so the text is those with the spaces that German has."""
    folder = corpora / "german" / "pcc"
    lines = lfgcore.render(folder, "german", format="jsonl")
    golds = [json.loads(line) for line in lines][part]
    texts = [re.sub(r" (?=[.,;:!?)])|(?<=\() ", "", " ".join(own["tokens"])) for own in golds]
    rows = zip(golds, from_text(texts, "german", model), texts, strict=True)
    return [pair for gold, ours, text in rows for pair in paired(_sentence([gold]), ours, text)]


def on_gereo(corpora: Path, model: str | None, most: int = 40) -> list[bool]:
    """Whether the verb has its lemma and pattern, in the first ``most`` sentences of each."""
    rows: list[tuple[str, list[str]]] = []
    for path in sorted((corpora / "frames" / "gereo").glob("*.csv")):
        with path.open(encoding="utf-8", newline="") as file:
            table = csv.DictReader(file, delimiter=";")
            found = (
                (row["Sentence"], [row["Verb"] + frame for frame in frames])
                for row in table
                for name, frames in _GEREO.items()
                if row[name] and not row["not_of_interest"]
            )
            rows += islice(found, most)
    ours = from_text([text for text, _ in rows], "german", model)
    return [
        any(re.sub(r",obl2?:[^,\]]*", "", verb.entry) in right for verb in own.verbs)
        for own, (_, right) in zip(ours, rows, strict=True)
    ]


def on_everyday(language: str, model: str | None) -> list[Pair]:
    """Here a pair has all the verbs of a sentence."""
    rows = [line.split("\t") for line in EVERYDAY.read_text("utf-8").splitlines()]
    rows = [row for row in rows if row[0] == language]
    ours = from_text([row[1] for row in rows], language, model)
    entries = (" ".join(verb.entry for verb in own.verbs) for own in ours)
    return [Pair(row[2], own, row[1]) for row, own in zip(rows, entries, strict=True)]


def accuracy(pairs: Sequence[Pair]) -> float:
    return fmean(pair.gold == pair.ours for pair in pairs)


def _row(
    name: str, language: str, score: Callable[[str | None], Sequence[bool | Pair]]
) -> list[object]:
    models = ["multilingual", *([SPACY[language]] if language in SPACY else [])]
    found = [[x.gold == x.ours if isinstance(x, Pair) else x for x in score(m)] for m in models]
    return [name, len(found[0]), *(f"{100 * fmean(own):.1f}" for own in found), ""][:4]


def rows(corpora: Path) -> Iterator[list[object]]:
    """Each gold with its size, and the scores of our parser and of spaCy's."""
    from opencc import OpenCC

    even = slice(0, None, 2)
    for language, name in HELD_OUT:
        title = f"`{name.rpartition('/')[2].replace('-ud', '')}`"
        score = partial(on_treebank, corpora, name, language, part=even)
        yield _row(title, language, score)
        if language == "chinese":
            traditional = partial(score, respell=OpenCC("s2t").convert)
            yield _row("the same in traditional script", language, traditional)
        if language == "german":
            yield _row("`pcc`", language, partial(on_pcc, corpora, part=even))
            yield _row("GerEO", language, partial(on_gereo, corpora))
    for language in SPACY:
        title = f"everyday {language.title()} sentences"
        yield _row(title, language, partial(on_everyday, language))
