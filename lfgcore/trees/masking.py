"""Hiding morphology from a parser, and putting it back afterwards."""

from __future__ import annotations

import json
from abc import ABC, abstractmethod
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from lfgcore.errors import InputError
from lfgcore.trees.formats.bracket_writing import write_brackets
from lfgcore.trees.labels import Label
from lfgcore.trees.sentence import Node

Hidden = tuple[str, str, str]
"""A node's full label, lemma and morphology."""


class Masking(ABC):
    """What a parser is not to see of a language's labels, such as case and number in its tags.

    Lemmas and morphology are always hidden. A subclass writes ``mask``, and perhaps ``guess``.
    """

    @abstractmethod
    def mask(self, node: Node) -> str:
        """The node's label, without what a parser should not see."""

    def guess(self, leaf: Node) -> Hidden:
        """The full label, lemma and morphology of a masked word that the treebank lacks."""
        return leaf.label.text, "", ""


def mask(nodes: list[Node], masking: Masking) -> tuple[str, str]:
    """A masked tree, and the line of a table that holds all that was hidden."""
    masked = [Node(Label(masking.mask(node), ""), node.arity, node.word) for node in nodes]
    rows = [
        [new.label.text, node.word, node.label.text, node.lemma, node.morph]
        for node, new in zip(nodes, masked, strict=True)
    ]
    text = write_brackets(masked)
    return text, json.dumps({"tree": _digest(text), "nodes": rows}, ensure_ascii=False)


def is_table(path: Path) -> bool:
    """Whether a file is empty, or starts as the rows of ``mask`` do."""
    with path.open("rb") as file:
        return file.read(8) in (b"", b'{"tree":')


def _digest(text: str) -> str:
    from hashlib import blake2b  # slow to import, and seldom needed

    return blake2b(text.encode(errors="replace"), digest_size=12).hexdigest()


class Unmasker:
    """Restores the trees of a table exactly. In any other, a word gets its usual reading."""

    def __init__(self, table: Iterable[str], name: str, masking: Masking) -> None:
        self._guess: Callable[[Node], Hidden] = masking.guess
        self._trees: dict[str, list[list[Hidden]]] = defaultdict(list)
        self._words: dict[tuple[str, str], Counter[Hidden]] = defaultdict(Counter)
        self._turns: Counter[str] = Counter()
        shared: dict[Hidden, Hidden] = {}
        for number, line in enumerate(table, 1):
            try:
                row: Any = json.loads(line) if line.strip() else {"tree": "", "nodes": []}
                hidden = []
                for tag, word, label, lemma, morph in row["nodes"]:
                    full = (str(label), str(lemma), str(morph))
                    hidden.append(shared.setdefault(full, full))
                    if word:
                        self._words[tag, word][hidden[-1]] += 1
                self._trees[row["tree"]].append(hidden)
            except (ValueError, TypeError, KeyError):
                raise InputError(f"{name}:{number}: not a line of a masking table") from None

    def unmask(self, tree: Iterable[Node]) -> str:
        """The tree in brackets, with the morphology that the table has for it."""
        nodes = list(tree)
        key = _digest(write_brackets(nodes))
        if versions := self._trees.get(key):  # two trees may differ only in what was hidden
            hidden = versions[self._turns[key] % len(versions)]
            self._turns[key] += 1
        else:
            hidden = [self._usual(node) for node in nodes]
        return write_brackets(
            Node(Label(label, ""), node.arity, node.word, node.overt, lemma, morph)
            for node, (label, lemma, morph) in zip(nodes, hidden, strict=True)
        )

    def _usual(self, node: Node) -> Hidden:
        if node.lemma or node.morph or not node.overt:
            return node.label.text, node.lemma, node.morph
        for word in (node.word, node.word.lower()):
            if seen := self._words.get((node.label.text, word)):
                return seen.most_common(1)[0][0]
        return self._guess(node)
