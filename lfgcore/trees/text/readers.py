"""Raw text as records: each is one sentence, with spaces between its tokens."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import chain, pairwise

from lfgcore.errors import TreeError
from lfgcore.files import documents
from lfgcore.trees.formats.reader import Reader
from lfgcore.trees.formats.records import Record
from lfgcore.trees.sentence import Sentence
from lfgcore.trees.text.prose import Prose

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f-\x9f\xad\u200b\u200e\u200f\u2060]")
_LIGATURES = str.maketrans({"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl"})
# "- ", "1. " or "(a) " at the start of an item
_BULLET = re.compile(r"(?:[-*•·▪–>#]+|\(?\d{1,2}[.)]|\(?[a-z]\))\s+")
# Addresses, markup, digits and symbols
_NOT_WORDS = re.compile(r"\w+://\S+|\S+@\S+\.\w+|</?[A-Za-z][^<>]*>|[\W\d_]+?")
# A row of a table, in tabs or bars
_COLUMNS = re.compile(r"\S\t+[^\t]+\t+\S|\|.*\|.*\|")
# The first letter of a line, after any opening quotes
_OPENS = re.compile(r"""["'“‘„«(\[¿¡]*(\w)""")
_BROKEN_WORD = re.compile(r"([^\W\d]{1,40})-\Z")
# As a converter of PDF leaves a word that was hyphenated at the end of a line
_SPLIT_WORD = re.compile(r"\b([^\W\d]{2,30})- ([^\W\dA-Z]{2,30})\b")
_WORD = re.compile(r"[^\W\d]+")
_LOOK_BACK = 40
"""Characters before a line break in which the end of a sentence may still show."""
_WRAPPED = (35, 130)
"""The least and most characters in a line that was wrapped."""
_RAGGED = 0.7
"""A wrapped line, with the next word, fills at least this share of the width."""
_BROKEN_UP = 500_000
"""A line of more characters is a piece of one that was too long to be read at once."""
_LONGEST = 20_000
"""Characters after which a sentence no longer runs on into the next line."""


def _cleaned(line: str) -> str:
    if not (line.isascii() and line.isprintable()):
        line = _INVISIBLE.sub("", line).translate(_LIGATURES)
    return line.strip()


class TokenReader(Reader):
    """One sentence to a line."""

    expects = "sentences"
    at_once = 50

    def split(self, lines: Iterable[str]) -> Iterator[Record]:
        return self.split_document(lines, documents.Document())

    def split_document(
        self, lines: Iterable[str], document: documents.Document
    ) -> Iterator[Record]:
        numbered = documents.tokenized_text(lines, document)
        for at, line in numbered:
            if isinstance(line, documents.Described):
                document.describe(line.fields)
            elif words := line.split():
                yield Record(" ".join(words), at)

    def parse(self, text: str) -> Sentence:
        raise TreeError("raw text needs a parser")


class TextReader(TokenReader):
    """Running text, plain or in a document. ``not_prose`` counts the lines that were passed over.

    Unless it ``cuts_words``, a sentence stays as it was written, for a parser that cuts it.
    """

    def __init__(self, prose: Prose, cuts_words: bool = True) -> None:
        self._prose = prose
        self._cuts_words = cuts_words
        self.not_prose = 0

    def _record(self, sentence: str, line: int) -> Iterator[Record]:
        if _WORD.search(sentence):
            if "- " in sentence:
                sentence = _SPLIT_WORD.sub(self._mended, sentence)
            cuts = self._cuts_words and len(sentence) < _LONGEST
            words = self._prose.tokens(sentence) if cuts else sentence.split()
            yield Record(" ".join(words), line)
        elif sentence.strip():
            self.not_prose += 1

    def _mended(self, halves: re.Match[str]) -> str:
        return whole if self._prose.is_word(whole := halves[1] + halves[2]) else halves[0]

    def split_document(
        self, lines: Iterable[str], document: documents.Document
    ) -> Iterator[Record]:
        pending, start = "", 0
        widths: list[int] = []
        plain = (
            (at, line and _cleaned(line)) for at, line in documents.plain_text(lines, document)
        )
        for (number, line), (_, after) in pairwise(chain(plain, [(0, "")] * 2)):
            runs_on = bool(pending and line) and len(pending) < _LONGEST and _runs_on(widths, line)
            goes_on = len(line) >= _WRAPPED[0] and after[:1].islower()
            if line and not _is_prose(line, goes_on or (runs_on and pending[-1] not in ".!?")):
                self.not_prose += 1
                line, runs_on = "", False
            widths = [*widths[-2:], len(line)] if line else []
            checked = max(len(pending) - _LOOK_BACK, 0) * runs_on
            if runs_on:
                pending = self._joined(pending, line)
            else:
                yield from self._record(pending, start)
                if isinstance(line, documents.Described):
                    document.describe(line.fields)
                bullet = _BULLET.match(line)
                pending, start = line[bullet.end() if bullet else 0 :], number
            done = 0
            for end in self._prose.ends(pending, checked):
                yield from self._record(pending[done:end].strip(), start)
                done, start = end, number
            pending = pending[done:].lstrip()

    def _joined(self, pending: str, line: str) -> str:
        first = pending.endswith("-") and _BROKEN_WORD.search(pending[-42:])
        if first and (second := _WORD.match(line)):
            whole = self._prose.rejoin(first[1], second[0])
            return pending[: -len(first[0])] + whole + line[second.end() :]
        unspaced = min(pending[-1], line[0]) >= "\u3000"
        return pending + " " * (not unspaced) + line


def _runs_on(widths: list[int], line: str) -> bool:
    """Whether the break before a line comes from wrapping, and not from a heading or list."""
    opening = _OPENS.match(line)
    bullet = _BULLET.match(line)
    if widths[-1] > _BROKEN_UP or (not bullet and (not opening or opening[1].islower())):
        return True
    if not bullet and line[0].isdigit() and max(widths[:-1], default=0) >= _WRAPPED[0]:
        return True
    width = max(*widths, len(line)) * (2 if line[0] >= "\u3000" else 1)
    word = 1 if line[0] >= "\u3000" else len(line.split(None, 1)[0])
    full = widths[-1] + 1 + word >= _RAGGED * max(*widths, len(line))
    return full and _WRAPPED[0] <= width and widths[-1] <= _WRAPPED[1] and line[0] not in "*•·▪#"


def _is_prose(line: str, mid_sentence: bool) -> bool:
    if len(line) > _LONGEST:  # its start says little of the rest
        return True
    if ("\t" in line or "|" in line) and _COLUMNS.search(line[:1000]):
        return False
    start = line[:300]
    if mid_sentence:
        return any(map(str.isalnum, start)) or len(start) < 4
    return 2 * len(_NOT_WORDS.sub("", start)) >= len(start) - start.count(" ")
