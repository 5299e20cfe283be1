"""Bracketed trees, as in the Penn treebanks."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from lfgcore.errors import TreeError
from lfgcore.memo import Memo
from lfgcore.trees.assembly import Leaf, Phrases, assemble
from lfgcore.trees.boundaries import ROOT_LABELS, split_trees
from lfgcore.trees.reader import Reader, Record
from lfgcore.trees.sentence import Label, Node, Sentence

NOTHING = "--"
"""In place of a lemma or morphology that is not known."""
_SPACE = "-SP-"
_ESCAPES = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"}
_ESCAPES[_SPACE] = " "
_ESCAPE = re.compile(r"-[LR][RSC]B-|-SP-|\\([/*])")


def escape(word: str) -> str:
    return word.replace("(", "-LRB-").replace(")", "-RRB-")


def leaf_fields(word: str, lemma: str, morph: str) -> list[str]:
    """What stands after a leaf's tag."""
    fields = [word, lemma or NOTHING, morph] if morph else [word, lemma] if lemma else [word]
    return [escape(field).replace(" ", _SPACE) for field in fields]


def write_brackets(tree: Iterable[Node]) -> str:
    """A tree on one line."""
    stack: list[str] = []
    for node in tree:
        first = len(stack) - node.arity
        inside = stack[first:] if node.arity else leaf_fields(node.word, node.lemma, node.morph)
        stack[first:] = [f"({escape(node.label.text)} {' '.join(inside)})"]
    return stack[0]


def unescape(word: str) -> str:
    return _ESCAPE.sub(lambda match: match[1] or _ESCAPES[match[0]], word)


def _refuse_words(stray: list[str]) -> None:
    if stray:
        raise TreeError(f"the word {stray[0][:40]!r} has no tag of its own")


def _closes(after_leaf: str) -> int:
    _refuse_words(after_leaf.replace(")", " ").split())
    return after_leaf.count(")")


class BracketReader(Reader):
    """``empty_tag`` marks empty elements. A root with no label, ROOT or TOP becomes ``ROOT``.

    With ``lemmas``, a leaf is ``(tag word lemma morphology)``, or the start of that.
    """

    expects = "bracketed trees"
    opening = r"^(?![#%*;]).{0,60}?\(\s*[^\s()]*\s*(\(|$)"

    def __init__(self, empty_tag: str = "-NONE-", lemmas: bool = False) -> None:
        self._lemmas = lemmas
        self._empty_tag = empty_tag
        self._labels: Memo[str, Label] = Memo(self.label)
        self._leaves: Memo[str, Node] = Memo(self._leaf)
        self._closes: Memo[str, int] = Memo(_closes)
        self._phrases: Memo[str, Phrases] = Memo(lambda text: Phrases(self._labels[text]))
        self._pieces: Memo[str, Phrases | Leaf] = Memo(self._piece)

    def label(self, text: str) -> Label:
        """Override for labels of another shape."""
        return Label(text, "ROOT") if text in ROOT_LABELS else Label.parse(text)

    def leaf(self, tag: str, text: str) -> Node:
        """Override for leaves of another shape."""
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

    def split(self, lines: Iterable[str]) -> Iterator[Record]:
        return split_trees(lines)

    def parse(self, text: str) -> Sentence:
        pieces = text.split("(")[1:]
        surplus = len(pieces) - text.count(")")
        if surplus:
            how = "few" if surplus > 0 else "many"
            plural = "s" * (abs(surplus) > 1)
            raise TreeError(f"unbalanced tree: {abs(surplus)} closing bracket{plural} too {how}")
        try:
            return Sentence(assemble(pieces, self._pieces))
        except TreeError as error:
            raise self._locate(error, pieces) from None

    def parse_brackets(self, text: str) -> Sentence:
        return self.parse(text)

    def _piece(self, piece: str) -> Phrases | Leaf:
        inside, closed, after = piece.partition(")")
        if closed:
            closes = self._closes[after]
            return Leaf(self._leaves[inside], closes)
        _refuse_words(inside.split()[1:])
        return self._phrases[inside.strip()]

    def _leaf(self, inside: str) -> Node:
        fields = inside.split()
        if len(fields) < 2:
            raise TreeError(f"the brackets ({inside.strip()[:40]}) hold no word")
        return self.leaf(fields[0], " ".join(fields[1:]))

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
