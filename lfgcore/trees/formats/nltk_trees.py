"""To and from ``nltk.Tree``."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from typing import Any

from lfgcore.errors import TreeError
from lfgcore.trees.formats.bracket_writing import escape, leaf_fields
from lfgcore.trees.sentence import Node


class Word(str):
    """A leaf that keeps what the treebank says of it."""

    lemma = ""
    morph = ""


def _word(node: Node) -> str:
    if not (node.lemma or node.morph):
        return node.word
    word = Word(node.word)
    word.lemma, word.morph = node.lemma, node.morph
    return word


def to_nltk(nodes: Sequence[Node], labels: Sequence[str] | None = None) -> Any:
    """An ``nltk.Tree`` of the nodes, perhaps with other ``labels``."""
    from nltk import Tree

    stack: list[Any] = []
    for at, node in enumerate(nodes):
        label = labels[at] if labels else node.label.text
        if node.arity:
            stack[-node.arity :] = [Tree(label, stack[-node.arity :])]
        else:
            stack.append(Tree(label, [_word(node)]))
    return stack[0]


def to_brackets(tree: Any) -> str:
    """One line of brackets. Unlike ``Tree.pformat`` it escapes words and does not recurse."""
    if not hasattr(tree, "label"):
        raise TreeError(f"expected an nltk.Tree or bracketed text, not {type(tree).__name__}")
    close = object()
    parts, todo = [], [tree]
    while todo:
        item = todo.pop()
        if item is close:
            parts.append(")")
        elif hasattr(item, "label"):
            parts.append(f"({escape(str(item.label()))} ")
            todo += [close, *reversed(item)]
        elif isinstance(item, Word):
            parts.append(" ".join(leaf_fields(item, item.lemma, item.morph)))
        elif isinstance(item, tuple):  # (word, tag), as chunkers give it
            parts.append(f"({escape(str(item[1]))} {escape(str(item[0]))})")
        else:
            parts.append(f"{escape(str(item))} ")
    return unicodedata.normalize("NFC", "".join(parts))
