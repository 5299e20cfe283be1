"""Two dependency parsers, of which one is better on short sentences and the other on long ones."""

from __future__ import annotations

from collections.abc import Sequence

from lfgcore.dependencies import DependencyParser

SHORT = 15
"""The most words that the first parser gets."""


class PairedParsers(DependencyParser):
    """Everyday sentences are short, and a parser that was trained on the news fails on them."""

    def __init__(self, short: DependencyParser, long: DependencyParser) -> None:
        self._short, self._long = short, long
        self.languages = short.languages

    @property
    def version(self) -> str:
        """Those of both, and where one takes over."""
        return f"{self._short.version} up to {SHORT} words, then {self._long.version}"

    def parse(self, sentences: Sequence[str], tokenized: bool) -> list[str]:
        """The CoNLL-U of each sentence. A parser that gets none is not loaded."""
        are_short = [_words(sentence) <= SHORT for sentence in sentences]
        trees = {}
        for is_short, parser in ((True, self._short), (False, self._long)):
            own = [
                text for text, kind in zip(sentences, are_short, strict=True) if kind == is_short
            ]
            trees[is_short] = iter(parser.parse(own, tokenized) if own else ())
        return [next(trees[is_short]) for is_short in are_short]


def _words(sentence: str) -> int:
    """Punctuation is none, so that tokenized text is shared out in the same way."""
    return sum(any(map(str.isalnum, word)) for word in sentence.split())
