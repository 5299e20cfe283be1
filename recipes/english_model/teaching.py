"""Trees for sentences that have none, from our parser and a second opinion.

That is the dependencies of CHILDES, or for the raw sentences that our parser doubts most, those of
spaCy's transformer pipeline.
"""

from __future__ import annotations

import json
import logging
import lzma
import random
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import conllu
import numpy as np

from lfgcore.parsing.model import Model
from lfgcore.parsing.neural.decoding import Scores
from lfgcore.parsing.neural.parser import NeuralParser
from lfgcore.parsing.stripping import Tree, spans
from lfgcore.trees.formats.bracket_writing import write_brackets
from recipes.english_model.guidance import FLOOR, Guide, Word, agrees

PIPELINE = "en_core_web_trf"
_CHUNK, _CHUNKS = 1500, 90
"""Sentences in a chunk, and how many chunks are parsed."""
_DOUBTED = slice(40, 430)
"""The sentences of a chunk that get a second opinion. The most doubted of all are no English."""
_SPOKEN = 9000


class Taught(NamedTuple):
    """A tree in brackets, and how it came about."""

    tree: str
    opinion: str
    """"agreed" or "disputed", or "" if there was no second one."""
    obliques: dict[str, float]
    """For the first word of each PP, counted from 1, our parser's log odds for -CLR."""


class Teacher:
    """``model`` has our parser."""

    def __init__(self, model: Model) -> None:
        assert isinstance(model.parser, NeuralParser)
        self._parser, classes = model.parser, model.table("classes")
        self._guide = Guide(classes)
        self._verbs = [tag.startswith("VB") for tag in classes["tags"]]
        self._marks = np.array(["CLR" in "".join(own[:1]) for own in classes["functions"]])

    @cached_property
    def _pipeline(self) -> Any:
        import spacy
        import torch
        from torch.ao import quantization

        pipeline = spacy.load(PIPELINE, exclude=["ner", "lemmatizer", "attribute_ruler"])
        layers = {torch.nn.Linear: quantization.per_channel_dynamic_qconfig}
        for node in pipeline.get_pipe("transformer").model.walk():
            for shim in node.shims:
                quantization.quantize_dynamic(shim._model, layers, inplace=True)
        return pipeline

    def _opinions(self, sentences: Sequence[list[str]]) -> Iterator[list[Word]]:
        from spacy.tokens import Doc

        plain = ([{"``": '"', "''": '"'}.get(w, w) for w in words] for words in sentences)
        documents = (
            Doc(self._pipeline.vocab, own, sent_starts=[True] + [False] * (len(own) - 1))
            for own in plain
        )
        for parsed in self._pipeline.pipe(documents, batch_size=16):
            yield [Word(w.tag_, -1 if w.head == w else w.head.i, w.dep_) for w in parsed]

    def raw(self, sentences: Sequence[list[str]]) -> list[Taught]:
        """One chunk of sentences."""
        scores = dict(self._parser.scores(sentences, FLOOR))

        def doubt(at: int) -> float:
            doubts = self._parser.tree(sentences[at], scores[at]).doubts[:, :4].sum(1)
            verbs = np.sqrt(scores[at].tags[:, self._verbs].sum(1))
            return float(np.sqrt(doubts) @ verbs / len(doubts) ** 0.8)

        doubted = sorted(scores, key=doubt, reverse=True)[_DOUBTED]
        doubted.sort(key=lambda at: len(sentences[at]))
        opinions = dict(zip(doubted, self._opinions([sentences[a] for a in doubted]), strict=True))
        return [self._taught(own, scores[at], opinions.get(at)) for at, own in enumerate(sentences)]

    def spoken(self, treebank: Path) -> list[Taught]:
        """The adults of CHILDES."""
        found = []
        for path in sorted(treebank.glob("*.xz")):
            for block in lzma.decompress(path.read_bytes()).decode().split("\n\n"):
                if "\tVERB\t" in block and "Child" not in block and block.count("\n") > 12:
                    found.append(block)
        drawn = random.Random(0).sample(found, min(len(found), _SPOKEN))
        rows = [conllu.parse(own)[0].filter(id=lambda at: isinstance(at, int)) for own in drawn]
        sentences = [[row["form"] for row in own] for own in rows]
        return [
            self._taught(sentences[at], scores, list(map(_word, rows[at])))
            for at, scores in self._parser.scores(sentences, FLOOR)
        ]

    def _taught(self, words: list[str], scores: Scores, opinion: list[Word] | None) -> Taught:
        scores = self._guide.guided(scores, opinion) if opinion else scores
        tree = self._parser.tree(words, scores).tree
        verdict = "" if not opinion else "agreed" if agrees(tree, opinion) else "disputed"
        return Taught(write_brackets(tree), verdict, dict(self._obliques(tree, scores)))

    def _obliques(self, tree: Tree, scores: Scores) -> Iterator[tuple[str, float]]:
        n = len(scores.tags)
        for node, (start, end) in zip(tree, spans(tree), strict=True):
            if node.label.category == "PP":
                number = start * n - start * (start - 1) // 2 + end - start - 1
                chance = scores.functions[scores.kept.searchsorted(number)] @ self._marks
                odds = np.log((chance + 1e-3) / (1.001 - chance))
                yield str(start + 1), round(float(odds), 1)


def _word(row: Any) -> Word:
    """The Penn tags of CHILDES are a tagger's, and count only where they fit the gold ones."""
    is_verb, tag = row["upos"] in ("VERB", "AUX"), row["xpos"] or ""
    fits = is_verb == tag.startswith(("VB", "MD")) and (row["upos"] == "PUNCT") != tag[:1].isalpha()
    relation = "prt" if row["deprel"] == "compound:prt" else row["deprel"].partition(":")[0]
    return Word(tag if fits else "VB*" if is_verb else "", row["head"] - 1, relation)


def teach(model: Path, sentences: Path, childes: Path, folder: Path) -> None:
    """Write a file for each chunk that has none."""
    teacher = Teacher(Model(model))
    lines = [line.split() for line in sentences.read_text("utf-8").splitlines()]
    folder.mkdir(exist_ok=True)
    for start in range(-_CHUNK, min(len(lines), _CHUNKS * _CHUNK), _CHUNK):
        path = folder / (f"{start // _CHUNK:03}.json" if start >= 0 else "childes.json")
        if not path.exists():
            found = teacher.spoken(childes) if start < 0 else teacher.raw(lines[start:][:_CHUNK])
            (folder / "draft").write_text(json.dumps(found), "utf-8")
            (folder / "draft").replace(path)
            logging.info("parsed %s", path.stem)


def taught(path: Path) -> list[Taught]:
    """The trees of one chunk."""
    return [Taught(*row) for row in json.loads(path.read_text("utf-8"))]
