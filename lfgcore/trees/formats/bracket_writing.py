"""Trees written in brackets, with the escapes that their words need."""

from __future__ import annotations

import re
from collections.abc import Iterable

from lfgcore.trees.sentence import Node

NOTHING = "--"
"""In place of a lemma or morphology that is not known."""
_SPACE = "-SP-"
_ESCAPES = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"}
_ESCAPES[_SPACE] = " "
_ESCAPE = re.compile(r"-[LR][RSC]B-|-SP-|\\([/*])")


def escape(word: str) -> str:
    """A word with its round brackets as the Penn Treebank writes them."""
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
    """The word that such a token stands for."""
    return _ESCAPE.sub(lambda match: match[1] or _ESCAPES[match[0]], word)
