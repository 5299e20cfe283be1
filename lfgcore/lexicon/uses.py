"""Reading the stored uses of some entries, in the order of the corpus."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from itertools import groupby, islice
from typing import Any, NamedTuple

from lfgcore.errors import LexiconError
from lfgcore.fstructure.values import GOVERNABLE
from lfgcore.lexicon.entries import Example
from lfgcore.lexicon.frames import Frame
from lfgcore.lexicon.heads import ADVERB, slot_name
from lfgcore.lexicon.predicates import Argument

Query = Callable[..., Iterator[Any]]
Fields = Mapping[str, str]
Lines = tuple[int, int, Fields, list[str]]
"""A block, an entry, the block's fields, and the lines of the entry's uses there."""

FEATURES = ("tense", "aspect", "mood", "person", "polarity", "clause_type")
"""What is known of each use of a verb."""
_SPELLED_OUT: tuple[dict[str, str], ...] = (
    {"pres": "present", "fut": "future", "imperf": "imperfect"},
    {"": "simple", "prog": "progressive", "perfect+prog": "perfect_progressive"}
    | {"perf": "perfective", "imp": "imperfective"},
    {"ind": "indicative", "subj": "subjunctive", "imp": "imperative", "cond": "conditional"},
    {},
    {"pos": "affirmative", "neg": "negative"},
    {"main": "declarative", "int": "interrogative", "imp": "imperative", "rel": "relative"}
    | {"comp": "complement", "xcomp": "open_complement", "subj": "subject", "adv": "adverbial"},
)
_CELLS = 6
"""Of each phrase, in a line that ``use_blocks.py`` wrote."""
LEMMA_CELLS = slice(4, None, _CELLS)
_SENTENCES_AT_ONCE = 200


class Phrase(NamedTuple):
    """One argument. A silent one has no ``heads``, and its ``first`` and ``last`` token are 0.

    From ``is_pronoun`` on, None stands for what is not known.
    """

    function: str
    heads: tuple[int, ...]
    lemmas: tuple[str, ...]
    first: int
    last: int
    is_pronoun: bool | None
    number: str | None = None
    is_definite: bool | None = None
    is_name: bool | None = None


class StoredUse(NamedTuple):
    """``entry`` is the id of a row of the lexicon, and ``name`` that of the sentence.

    ``fields`` has its file, folder and genre, the stored metadata, and the ``FEATURES``.
    """

    entry: int
    fields: Fields
    name: str
    tokens: tuple[str, ...]
    token: int
    phrases: tuple[Phrase, ...]
    confidence: float | None = None

    @property
    def file(self) -> str:
        """As the user named it; "" if it is not known."""
        return self.fields.get("file", "")

    @property
    def folder(self) -> str:
        """That of its file."""
        return self.fields.get("folder", "")

    def example(self) -> Example:
        """The same without its fields and spans."""
        args = tuple(
            Argument(p.function, p.heads) for p in self.phrases if p.function in GOVERNABLE
        )
        return Example(self.name, self.tokens, self.token, args)

    def collocates(self, frame: Frame) -> Iterator[tuple[str, str, int, str]]:
        """Each head and adverb, as ``heads.py`` counts it: slot, lemma, token and kind."""
        functions = {phrase.function for phrase in self.phrases}
        words = {slot.function: slot.word for slot in frame if slot.word}
        for phrase in self.phrases:
            function = phrase.function.removeprefix("means:")
            is_counted = function != "part" and (function in GOVERNABLE or function == ADVERB)
            if is_counted and f"means:{phrase.function}" not in functions:
                kind = "pronoun" if phrase.is_pronoun else "name" if phrase.is_name else ""
                word = words.get(function, "")
                for lemma, token in zip(phrase.lemmas, phrase.heads, strict=False):
                    if not word or lemma != word:  # or else it has no object
                        yield slot_name(function, word), lemma, token, kind


def codes_of(line: str) -> str:
    """Those for the features of a use."""
    return line.split("\t", 2)[1].partition(" ")[2]


@cache
def features(codes: str) -> Fields:
    """Those that are known, by name."""
    named = zip(FEATURES, _SPELLED_OUT, codes.split(","), strict=True) if codes else ()
    return {name: value for name, full, code in named if (value := full.get(code, code))}


def stored_uses(query: Query, found: Iterable[Lines]) -> Iterator[StoredUse]:
    """The uses on those lines, which must be in the order of their blocks."""
    try:
        lines = _in_order(found)
        while some := list(islice(lines, _SENTENCES_AT_ONCE)):
            ids = ",".join({f"{line[0]:d}" for line in some})
            rows = query(f"SELECT id, name, tokens FROM corpus WHERE id IN ({ids})")
            sentences = {at: (name, tuple(text.split("\t"))) for at, name, text in rows}
            for number, token, entry, fields, cells in some:
                name, tokens = sentences[number]
                if not 0 < token <= len(tokens):
                    raise IndexError
                phrases = [_phrase(*cells[at : at + _CELLS]) for at in range(2, len(cells), _CELLS)]
                own = {**fields, **features(cells[1].partition(" ")[2])}
                confidence = float(rated) if (rated := cells[0].partition(" ")[2]) else None
                yield StoredUse(entry, own, name, tokens, token, tuple(phrases), confidence)
    except (ValueError, TypeError, LookupError, AttributeError):
        raise LexiconError("the lexicon is damaged: a row of its uses is unreadable") from None


def _in_order(found: Iterable[Lines]) -> Iterator[tuple[int, int, int, Fields, list[str]]]:
    """Each line's sentence, token, entry, fields and cells."""
    for block, rows in groupby(found, key=lambda row: row[0]):
        lines = [
            (block + _number(cells[0]), _number(cells[1]), entry, fields, cells)
            for _, entry, fields, own in rows
            for cells in (line.split("\t") for line in own)
        ]
        yield from sorted(lines, key=lambda line: line[:2])


def _number(cell: str) -> int:
    return int(cell.partition(" ")[0])


def _phrase(function: str, heads: str, lemmas: str, first: str, last: str, codes: str) -> Phrase:
    places = tuple(map(int, heads.split()))
    words = tuple(lemmas.split("|")) if places else ()
    return Phrase(function, places, words, int(first), int(last), *_properties(codes))


@cache
def _properties(codes: str) -> tuple[bool, str | None, bool | None, bool | None]:
    number, definite = {"s": "singular", "p": "plural"}, {"d": True, "i": False}
    is_name = codes[3] == "n" if codes[1:] else None
    return codes[:1] == "1", number.get(codes[1:2]), definite.get(codes[2:3]), is_name


def as_use(entry: int, example: Example, fields: Fields) -> StoredUse:
    """For a lexicon that has only examples. Of an argument, they know just the head."""
    phrases = (Phrase(a.function, a.tokens, (), 0, 0, None) for a in example.args)
    return StoredUse(entry, fields, example.id, example.tokens, example.token, tuple(phrases))
