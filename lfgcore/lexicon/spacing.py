"""Tokens as the sentence was written: without a treebank's spaces, escapes and quotation marks."""

from __future__ import annotations

import re
from collections.abc import Sequence

from lfgcore.trees.formats.bracket_writing import unescape

_QUOTES = {"``": "“", "''": "”", "`": "‘"}
# Closing marks, and the second part of a contraction
_LEANS_LEFT = re.compile(r"""[.,;:!?%)\]}”’…]+|'|['’]\w{1,2}|\w['’]\w""")
# Opening marks, and a word whose vowel is elided before the next
_LEANS_RIGHT = re.compile(r"""[(\[{“‘„$£€¿¡#]|[^\W\d]{1,2}['’]""")
_UNSPACED = re.compile("[\u2e80-\u9fff\uff00-\uffef]")
_JOINT = re.compile(r"(?<=[^\W_])_(?=[^\W_])")
"""Some treebanks join the words of a name with it."""


def spaced(tokens: Sequence[str]) -> list[str]:
    """Each token as it is printed, with a space in front if one parts it from the one before."""
    words = [_QUOTES.get(token) or _JOINT.sub(" ", unescape(token)) for token in tokens]
    low_quotes = "„" in words  # then “ closes a quotation
    found, is_open, joins_next = [], False, True
    for at, word in enumerate(words):
        left, right = bool(_LEANS_LEFT.fullmatch(word)), bool(_LEANS_RIGHT.fullmatch(word))
        if word == '"':
            is_open = not is_open and at < len(words) - 1
            left, right = not is_open, is_open
        elif word == "“" and low_quotes:
            left, right = True, False
        elif word in ("-", "/") and 0 < at < len(words) - 1:
            left = right = words[at - 1][-1:].isalnum() and words[at + 1][:1].isalnum()
        if _UNSPACED.match(word):
            left = right = True
        found.append(word if left or joins_next else f" {word}")
        joins_next = right
    return found


def written(tokens: Sequence[str]) -> str:
    """The tokens as running text, with spaces where a writer would put them."""
    return "".join(spaced(tokens))
