"""Text with a tag on each word, as in ``owls/NNS`` or ``owls_NN2``."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import chain

from lfgcore.files.documents.document import Document, paragraph
from lfgcore.files.lines import Numbered

NAME = "tagged text"
_MARKS = "/_|#"
_TAGGED = 0.8
"""At least this share of the tokens has a tag."""
_BRACKETS = {"-LRB-": "(", "-RRB-": ")"}


def _tokens(text: str) -> list[str]:
    """Without the markup, chunk brackets and rules that stand between them."""
    return re.sub(r"<[^<>\s][^<>]*>|(?<!\S)(?:[\[\]]|=+)(?!\S)", " ", text).split()


def _mark(start: str) -> str:
    tokens = _tokens(start)[:500]
    for mark in _MARKS if len(tokens) > 1 else "":
        pattern = re.compile(rf".+[{mark}](?:[^\W\d][^\s{mark}]{{0,14}}|[^\w\s]\S{{0,6}})")
        tagged = [
            token for token in tokens if pattern.fullmatch(token[:200]) and "://" not in token
        ]
        if len(tagged) >= _TAGGED * len(tokens):
            return mark
    return ""


def recognises(start: str, document: Document) -> bool:
    """Whether a file's words seem to carry tags."""
    return bool(_mark(start))


def read(lines: Iterable[str], start: str, document: Document) -> Numbered:
    """A line is a sentence, unless it stops short of a punctuation mark where others do not."""
    mark = _mark(start)
    fields = min(token.count(mark) for token in _tokens(start)[:20]) or 1  # 2 with lemmas
    ends = [tokens[-1] for line in start.split("\n") if (tokens := _tokens(line))]
    runs_on = any(end.startswith((".", "?", "!")) for end in ends)
    words, first = list[str](), 0
    for number, line in enumerate(chain(lines, [""]), 1):
        first = first if words else number
        own = (token.rsplit(mark, fields)[0].replace("\\/", "/") for token in _tokens(line))
        words += [_BRACKETS.get(word, word) for word in own if word]
        if words and not (
            runs_on and line.strip() and words[-1] not in ".?!''" and len(words) < 200
        ):
            yield from paragraph(first, " ".join(words))
            words = []
