"""Parsing with ONNX Runtime."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import zip_longest
from typing import Any

import numpy as np
from tokenizers import Tokenizer

from lfgcore.memo import Memo
from lfgcore.parsing.neural.decoding import Scores, best_spans, doubts
from lfgcore.parsing.neural.pieces import Pieces, Splitter
from lfgcore.parsing.neural.runtime import session
from lfgcore.parsing.stripping import LABELS, ROOT, Parse, Tree
from lfgcore.trees.labels import Label
from lfgcore.trees.sentence import Node

_TAGGED_AT_ONCE = 60
_BATCH = 400
"""Word pieces that are encoded at once. More would not fit in the processor's cache."""
_TOP = [LABELS[ROOT]]
_FLOOR = -6.0
"""A span with lower log odds is never a phrase, so it needs no label."""
_BOLDNESS = np.float32(0.8)
"""Added to each span's log odds: a missing phrase harms an f-structure more than a spare one."""


@cache
def _posts(words: int) -> Any:
    return np.array(np.triu_indices(words + 1, 1))


class NeuralParser:
    """Scores the spans of a sentence with an exported network, and finds the best tree."""

    def __init__(self, network: bytes, tokenizer: str, classes: Mapping[str, Any]) -> None:
        self._session = session(network)
        self._has_probabilities = any(own.name == "floor" for own in self._session.get_inputs())
        """An older graph gives only its best labels."""
        self._splitter = Splitter(Tokenizer.from_str(tokenizer))
        self._classes = classes
        self._tags = [LABELS[tag] for tag in classes["tags"]]
        self._chains: Memo[tuple[int, int], list[Label]] = Memo(self._chain)

    def parse(self, sentences: Sequence[list[str]], most: int, exact: bool) -> list[list[Parse]]:
        """The best tree of each sentence."""
        found = {at: self.tree(sentences[at], scores) for at, scores in self.scores(sentences)}
        return [[found[at]] for at in range(len(sentences))]

    def scores(
        self, sentences: Sequence[list[str]], floor: float = _FLOOR
    ) -> Iterator[tuple[int, Scores]]:
        """With each sentence's place. Those of one length go together, so none is padded."""
        by_length = defaultdict(list)
        for at, words in enumerate(sentences):
            pieces = self._splitter.split(words)
            by_length[len(pieces.ids)].append((at, pieces))
        for length, group in by_length.items():
            size = max(_BATCH // length, 1)
            for batch in (group[start : start + size] for start in range(0, len(group), size)):
                tags, gains, kept, categories, functions = self._run([p for _, p in batch], floor)
                row = span = 0
                for at, _ in batch:
                    n = len(sentences[at])
                    after = span + n * (n + 1) // 2
                    own = slice(*kept.searchsorted((span, after)))
                    labels = (kept[own] - span, categories[own], functions[own])
                    yield at, Scores(tags[row + 1 : row + n + 1], gains[span:after], *labels)
                    row, span = row + n + 2, after

    def _run(self, batch: list[Pieces], floor: float) -> Scores:
        if self._has_probabilities:
            given = _inputs(batch) | {"floor": np.array([floor], np.float32)}
            return Scores(*self._session.run(None, given))
        tags, gains, categories, functions = self._session.run(None, _inputs(batch))
        kept = np.flatnonzero(gains > floor)
        sizes = (len(self._classes[name]) for name in ("tags", "categories", "functions"))
        chosen = zip(sizes, (tags, categories[kept], functions[kept]), strict=True)
        tags, categories, functions = (np.eye(size, dtype=np.float32)[own] for size, own in chosen)
        return Scores(tags, gains, kept, categories[:, 1:], functions)

    def tags(self, words: list[str]) -> list[str]:
        """The tags of a sentence of any length."""
        parts = [words[at : at + _TAGGED_AT_ONCE] for at in range(0, len(words), _TAGGED_AT_ONCE)]
        trees = (parses[0].tree for parses in self.parse(parts, 1, False))
        return [node.label.text for tree in trees for node in tree if node.overt]

    def _chain(self, key: tuple[int, int]) -> list[Label]:
        categories, functions = (
            self._classes["categories"][key[0]],
            self._classes["functions"][key[1]],
        )
        pairs = zip_longest(categories, functions[: len(categories)], fillvalue="")
        return [LABELS[category + written] for category, written in pairs][::-1]

    def tree(self, words: list[str], scores: Scores) -> Parse:
        """The best one, with the doubts about each word."""
        n, gains = len(words), scores.gains[scores.kept] + _BOLDNESS
        starts, ends = _posts(n)[:, scores.kept]
        if n > 1 and self._classes["one_top"]:
            gains[scores.kept == n - 1] = 1
        chosen = best_spans(starts, ends, gains)
        spans = list(zip(starts.tolist(), ends.tolist(), strict=True))
        categories = (scores.categories.argmax(1) + 1).tolist()
        functions, names = scores.functions.argmax(1).tolist(), scores.tags.argmax(1).tolist()
        tree: Tree = []
        unattached: list[int] = []  # where each of those subtrees starts
        done = 0
        for at in [*chosen, None]:
            start, end = (0, n) if at is None else spans[at]
            tree += [Node(self._tags[names[w]], 0, words[w], True) for w in range(done, end)]
            unattached += range(done, end)
            arity, done = len(unattached) - unattached.index(start), end
            del unattached[len(unattached) - arity + 1 :]
            for label in _TOP if at is None else self._chains[categories[at], functions[at]]:
                tree.append(Node(label, arity))
                arity = 1
        return Parse(tree, 0.0, doubts(scores, spans, chosen))


def _inputs(batch: list[Pieces]) -> dict[str, Any]:
    width, firsts, lasts, posts = len(batch[0].ids), list[int](), list[int](), []
    for row, pieces in enumerate(batch):
        posts.append(_posts(len(pieces.firsts) - 2) + len(firsts))
        firsts += [row * width + at for at in pieces.firsts]
        lasts += [row * width + at for at in pieces.lasts]
    starts, ends = np.concatenate(posts, 1)
    given = {"ids": [p.ids for p in batch], "shapes": [p.shapes for p in batch]}
    named = given | {"firsts": firsts, "lasts": lasts, "starts": starts, "ends": ends}
    return {name: np.asarray(values, np.int64) for name, values in named.items()}
