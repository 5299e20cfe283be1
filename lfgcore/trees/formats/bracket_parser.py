"""The text of one bracketed tree to a sentence."""

from __future__ import annotations

import re

from lfgcore.errors import TreeError
from lfgcore.memo import Memo
from lfgcore.trees.crossing import without_traces
from lfgcore.trees.formats import bracket_dialects as dialects
from lfgcore.trees.formats.bracket_assembly import Leaf, Phrases, assemble
from lfgcore.trees.formats.bracket_boundaries import ROOT_LABELS
from lfgcore.trees.formats.bracket_writing import (
    NOTHING,
    unescape,
)
from lfgcore.trees.labels import Label
from lfgcore.trees.sentence import Node, Sentence

_MARK = re.compile(r"\W{1,3}|-[LR][A-Z]B-")


def _refuse_words(stray: list[str]) -> None:
    if stray:
        raise TreeError(f"the word {stray[0][:40]!r} has no tag of its own")


def _closes(after_leaf: str) -> int:
    _refuse_words(after_leaf.replace(")", " ").split())
    return after_leaf.count(")")


def _check_balance(text: str) -> None:
    if surplus := text.count("(") - text.count(")"):
        how = "few" if surplus > 0 else "many"
        plural = "s" * (abs(surplus) > 1)
        raise TreeError(f"unbalanced tree: {abs(surplus)} closing bracket{plural} too {how}")


class BracketParser:
    """The half of ``BracketReader`` that builds trees. Any reader needs it for ``nltk.Tree``."""

    def __init__(self, empty_tag: str = "-NONE-", lemmas: bool = False) -> None:
        self._lemmas = lemmas
        self._empty_tag = empty_tag
        self._labels: Memo[str, Label] = Memo(self.label)
        self._leaves: Memo[str, Node] = Memo(self._leaf)
        self._closes: Memo[str, int] = Memo(_closes)
        self._phrases: Memo[str, Phrases] = Memo(self._phrase)
        self._has_seen_binarised = False
        self._pieces: Memo[str, Phrases | Leaf] = Memo(self._piece)

    def label(self, text: str) -> Label:
        """Take apart the text of a label. Override it for labels of another shape."""
        return Label(text, "ROOT") if text in ROOT_LABELS else Label.parse(text)

    def leaf(self, tag: str, text: str) -> Node:
        """The node for ``(tag text)``. Override it for leaves of another shape."""
        label, overt = self._labels[tag], tag != self._empty_tag
        if not self._lemmas:
            return Node(label, 0, text, overt)
        word, *rest = text.split()
        if len(rest) > 2:
            raise TreeError(f"the leaf ({tag} {text[:40]}) holds more than a word and its lemma")
        if "-" in text or "\\" in text:
            word = unescape(word)
            rest = ["" if field == NOTHING else unescape(field) for field in rest]
        return Node(label, 0, word, overt, *rest)

    def parse(self, text: str) -> Sentence:
        """The sentence in the text of one tree. Raises ``TreeError`` if it is broken."""
        if not text.startswith("("):  # what stands before the first bracket is not read
            _check_balance(text)
        try:
            nodes = assemble(self._pieces.after_each("(", text))
        except TreeError as error:
            _check_balance(text)
            raise self._locate(error, text.split("(")[1:]) from None
        if self._has_seen_binarised:
            nodes = dialects.unbinarised(nodes)
        return dialects.with_places(nodes) if "=" in nodes[0].word else Sentence(nodes)

    def _phrase(self, text: str) -> Phrases:
        text = dialects.plain_label(text)
        self._has_seen_binarised |= dialects.is_binarised(text)
        return Phrases(self._labels[text])

    def _piece(self, piece: str) -> Phrases | Leaf:
        inside, closed, after = piece.partition(")")
        if closed:
            closes = self._closes[after]
            return Leaf(self._leaves[inside], closes)
        _refuse_words(inside.split()[1:])
        return self._phrases[inside.strip()]

    def _leaf(self, inside: str) -> Node:
        fields = inside.split()
        if len(fields) == 1 and _MARK.fullmatch(fields[0]):  # "(,)" stands for "(, ,)"
            fields.append(fields[0].removeprefix("$") or "$")
        if len(fields) < 2:
            raise TreeError(f"the brackets ({inside.strip()[:40]}) hold no word")
        tag = dialects.plain_label(fields[0])
        leaf = self.leaf(tag, " ".join(fields[1:]))
        if tag != fields[0] and not leaf.lemma:
            leaf.lemma = dialects.lemma_in(fields[0])
        return leaf

    def _locate(self, error: TreeError, pieces: list[str]) -> TreeError:
        if not "".join(pieces).replace(")", "").strip():
            return TreeError("empty parse")
        for at, piece in enumerate(pieces):
            try:
                self._pieces[piece]
            except TreeError:
                error.offset = "".join(pieces[:at]).count("\n")
                break
        return error


class TracedParser(BracketParser):
    """Builds what ``with_traces`` gives, and crosses the branches again."""

    def __init__(self) -> None:
        super().__init__(lemmas=True)

    def label(self, text: str) -> Label:
        """A label may hold a bracket, which is written as its escape."""
        return super().label(text.replace("-LRB-", "(").replace("-RRB-", ")"))

    def parse(self, text: str) -> Sentence:
        """One tree, with each moved phrase back in the place of its trace."""
        return without_traces(super().parse(text))
