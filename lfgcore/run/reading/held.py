"""Input that a program holds in memory: text, tokens, or the trees of other libraries."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count
from typing import Any

from lfgcore.dependencies.objects import is_parsed_object, sentences_of
from lfgcore.errors import InputError
from lfgcore.run.executors.pool import Pool
from lfgcore.run.reading.outlines import Survey
from lfgcore.run.sections import Origin, Outline, Section, chunks
from lfgcore.trees import Reader, Record
from lfgcore.trees.formats.nltk_trees import to_brackets
from lfgcore.trees.text.readers import TokenReader


class Held:
    """Sections that stand in for a ``Corpus``, under a ``name`` such as "trees"."""

    size, paths, offered = None, (), ()

    def __init__(self, sections: Iterable[Section], name: str) -> None:
        self._first, self._rest, self.inputs = list[Section](), iter(sections), [name]

    @classmethod
    def text(cls, text: str, reader: Reader, name: str) -> Held:
        """The trees or sentences that a reader finds in a string."""
        lines = re.split(r"\r\n?|\n", unicodedata.normalize("NFC", text))
        return cls._of(reader.split(lines), name, Reader.at_once)

    @classmethod
    def tokens(cls, sentences: Iterable[Sequence[str]], name: str) -> Held:
        """Sentences that are already cut into words, ready for a parser."""
        lines = (" ".join(re.sub(r"\s", "_", word) for word in words) for words in sentences)
        return cls._of(map(Record, lines, count(1)), name, TokenReader.at_once)

    @classmethod
    def trees(cls, trees: Iterable[Any], name: str) -> Held:
        """Those of nltk, or spaCy's documents, or ``conllu``'s sentences."""
        rest = iter(trees)
        if (first := next(rest, None)) is None:
            raise InputError("no trees were given")
        is_parsed, rest = is_parsed_object(first), chain([first], rest)
        texts = (
            chain.from_iterable(map(sentences_of, rest)) if is_parsed else map(to_brackets, rest)
        )
        records = map(Record, texts, count(1))
        return cls._of(records, name, Reader.at_once, is_parsed, not is_parsed)

    @classmethod
    def _of(cls, records: Iterator[Record], name: str, at_once: int, *kind: Any) -> Held:
        origin, outline = Origin(name, name, name, name), Outline(*kind)
        found = chunks(records, at_once)
        return cls((Section(own, origin, first, 0, outline) for first, own in found), name)

    def leave_out(self, output: object) -> None:
        """It reads no files."""

    def guessed_size(self, enough: int) -> float:
        """In characters. It reads ahead only until it has ``enough``."""
        total = 0
        while total < enough and (section := next(self._rest, None)):
            self._first.append(section)
            total += section.size
        return total if enough else float("inf")

    def __iter__(self) -> Iterator[Section]:
        return chain(self._first, self._rest)

    def sections(self, pool: Pool, survey: Survey) -> Iterator[Section]:
        """Outlined in this process, since they are here already."""
        return map(survey.outlined, self)
