"""The reader of CoNLL-U and CoNLL-X."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from lfgcore.dependencies.conllu_rows import read_words, split_sentences
from lfgcore.dependencies.phrases import to_phrases
from lfgcore.trees import Reader, Record, Sentence


class ConlluReader(Reader):
    dependencies = True
    expects = "CoNLL-U"

    def split(self, lines: Iterable[str]) -> Iterator[Record]:
        return split_sentences(lines)

    def parse(self, text: str) -> Sentence:
        name, words = read_words(text)
        return to_phrases(words, name)
