"""Parsing with ONNX Runtime."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import zip_longest
from typing import Any

import numpy as np
from tokenizers import Tokenizer

from lfgcore.memo import Memo
from lfgcore.parsing.neural.decoding import best_spans
from lfgcore.parsing.neural.pieces import Pieces, Splitter
from lfgcore.parsing.neural.runtime import session
from lfgcore.parsing.stripping import LABELS, ROOT, Parse, Tree
from lfgcore.trees.labels import Label
from lfgcore.trees.sentence import Node

_TAGGED_AT_ONCE = 60
_BATCH = 400
"""Word pieces that are encoded at once. More would not fit in the processor's cache."""
_BOLDNESS = np.float32(0.8)
"""Added to each span's log odds: a missing phrase harms an f-structure more than a spare one."""


@cache
def _posts(words: int) -> Any:
    return np.array(np.triu_indices(words + 1, 1))


class NeuralParser:
    """Scores the spans of a sentence with an exported network, and finds the best tree."""

    def __init__(self, network: bytes, tokenizer: str, classes: Mapping[str, Any]) -> None:
        self._session = session(network)
        self._splitter = Splitter(Tokenizer.from_str(tokenizer))
        self._classes = classes
        self._tags = [LABELS[tag] for tag in classes["tags"]]
        self._chains: Memo[tuple[int, int], list[Label]] = Memo(self._chain)

    def parse(self, sentences: Sequence[list[str]], most: int, exact: bool) -> list[list[Parse]]:
        """Sentences of one length go together, so none is padded."""
        by_length = defaultdict(list)
        for at, words in enumerate(sentences):
            pieces = self._splitter.split(words)
            by_length[len(pieces.ids)].append((at, pieces))
        found: list[list[Parse]] = [[] for _ in sentences]
        for length, group in by_length.items():
            size = max(_BATCH // length, 1)
            for batch in (group[start : start + size] for start in range(0, len(group), size)):
                tags, *spans = self._session.run(None, _inputs([pieces for _, pieces in batch]))
                row = span = 0
                for at, _ in batch:
                    n = len(sentences[at])
                    own = [column[span : span + n * (n + 1) // 2] for column in spans]
                    found[at].append(self._tree(sentences[at], tags[row + 1 : row + n + 1], *own))
                    row, span = row + n + 2, span + n * (n + 1) // 2
        return found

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

    def _tree(
        self, words: list[str], tags: Any, gains: Any, categories: Any, functions: Any
    ) -> Parse:
        gains = gains + _BOLDNESS
        chosen = best_spans(gains, len(words))
        numbers = chosen[:, 0]
        columns = (chosen, gains[numbers], categories[numbers], functions[numbers])
        names = tags.tolist()
        tree: Tree = []
        starts: list[int] = []
        for (_, start, end), gain, category, function in zip(
            *(column.tolist() for column in columns), strict=True
        ):
            if end - start == 1:
                tree.append(Node(self._tags[names[start]], 0, words[start], True))
                starts.append(start)
            if gain > 0 or (end - start == len(words) > 1 and self._classes["one_top"]):
                arity = len(starts) - starts.index(start)
                del starts[len(starts) - arity + 1 :]
                for label in self._chains[category, function]:
                    tree.append(Node(label, arity))
                    arity = 1
        return Parse([*tree, Node(LABELS[ROOT], len(starts))], 0.0)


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
