"""What a model keeps of the treebank's words: their hidden morphology, and how they are cut."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from math import log
from typing import Any

from lfgcore.parsing.stripping import LABELS, Tree, split_label
from lfgcore.trees.masking import Hidden, Masking
from lfgcore.trees.sentence import Node

_UNSPACED = re.compile("[\u0e00-\u0eff\u3040-\u30ff\u3400-\u9fff\U00020000-\U0002ffff]")
"""Scripts that put no spaces between words."""
_LONGEST = 8


class WordCounts:
    """What masking hides of each word in a treebank, for ``Vocabulary`` to put back."""

    def __init__(self) -> None:
        self._readings: dict[tuple[str, str], Counter[Hidden]] = defaultdict(Counter)

    def add(self, full: Tree, masked: Tree) -> None:
        """Count one tree, as it was and as it is when masked."""
        for node, new in zip(full, masked, strict=True):
            if node.overt:
                reading = (split_label(node.label.text)[0], node.lemma, node.morph)
                self._readings[new.label.category, node.word][reading] += 1

    def stored(self) -> dict[str, Any]:
        """The usual reading of each word, and the units of several words."""
        readings, units = [], Counter[str]()
        for (tag, word), seen in sorted(self._readings.items()):
            if (usual := seen.most_common(1)[0][0]) != (tag, "", ""):
                readings.append([tag, word, *usual])
            if _UNSPACED.search(word) or (usual[1] and "_" in word.strip("_")):
                units[word] += seen.total()
        return {"readings": readings, "units": units}


class Vocabulary:
    """Turns a parser's trees into the treebank's, with their lemmas and morphology."""

    def __init__(self, stored: Mapping[str, Any], masking: Masking | None) -> None:
        self._readings = {(tag, word): tuple(rest) for tag, word, *rest in stored["readings"]}
        self._masking = masking
        self._units: dict[str, int] = stored["units"]
        self._total = sum(self._units.values())
        self._openers = {unit.partition("_")[0] for unit in self._units if "_" in unit}

    def unmasked(self, tree: Tree) -> Tree:
        """The tree with the usual or guessed reading of each word."""
        if not self._readings and not self._masking:
            return tree
        return [self._unmasked(node) if node.overt else node for node in tree]

    def _unmasked(self, leaf: Node) -> Node:
        tag, functions = split_label(leaf.label.text)
        found = self._readings.get((tag, leaf.word)) or self._readings.get((tag, leaf.word.lower()))
        if not found and self._masking:
            found = self._masking.guess(Node(LABELS[tag], 0, leaf.word, True))
        full, lemma, morph = found or (tag, "", "")
        return Node(LABELS[full + functions], 0, leaf.word, True, lemma, morph)

    def cut(self, tokens: list[str]) -> list[str]:
        """The tokens of raw text as the treebank would have them: split up, or joined with _."""
        if not self._units:
            return tokens
        words = [w for t in tokens for w in (self._segments(t) if _UNSPACED.search(t) else [t])]
        return list(self._joined(words))

    def _joined(self, words: list[str]) -> Iterator[str]:
        start = 0
        while start < len(words):
            opens = words[start] in self._openers or words[start].lower() in self._openers
            for end in range(min(start + _LONGEST, len(words)) if opens else start + 1, start, -1):
                unit = "_".join(words[start:end])
                if end == start + 1 or unit in self._units or unit.lower() in self._units:
                    break
            yield unit
            start = end

    def _segments(self, text: str) -> list[str]:
        """The likeliest sequence of known words, where any one character may be a word."""
        pieces = re.findall(r"[A-Za-z\d.%]+|.", text)
        best = [(0.0, 0)]
        for end in range(1, len(pieces) + 1):
            options = []
            for start in range(max(0, end - _LONGEST), end):
                if uses := self._units.get("".join(pieces[start:end]), 0.5 * (start == end - 1)):
                    options.append((best[start][0] + log(uses / self._total), start))
            best.append(max(options))
        words, end = [], len(pieces)
        while end:
            words.append("".join(pieces[best[end][1] : end]))
            end = best[end][1]
        return words[::-1]
