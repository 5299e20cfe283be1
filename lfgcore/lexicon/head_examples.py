"""The sentences in which a verb has some word as the head of an argument."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from lfgcore.lexicon.entries import Example
from lfgcore.lexicon.frames import OBLIQUES, Observation
from lfgcore.lexicon.heads import slot_and_kind
from lfgcore.lexicon.predicates import Argument
from lfgcore.lexicon.store import Lexicon
from lfgcore.lexicon.uses import StoredUse, as_use

_RARE_ENTRY = 50
"""With fewer uses, its own sentences are searched too, for the heads that were seen once."""
_REACH = 4
"""A preposition's object is looked for among so many words after it."""


class Sighting(NamedTuple):
    """In this ``use``, the word at ``place`` is the ``head`` of a stored ``slot``."""

    use: StoredUse
    slot: str
    head: str
    place: int


def every(lexicon: Lexicon, rows: Mapping[int, Observation]) -> Iterator[Sighting]:
    """All that the lexicon holds for these entries."""
    if not lexicon.keeps_uses:
        yield from {(own.use[2:5], *own[1:]): own for own in some(lexicon, rows)}.values()
        return
    for use in lexicon._uses(rows):
        for slot, head, place, _ in use.collocates(rows[use.entry].frame):
            yield Sighting(use, slot, head, place)


def some(lexicon: Lexicon, rows: Mapping[int, Observation]) -> Iterator[Sighting]:
    """At least the best one for each common head of these entries, as far as one is known."""
    if not (lexicon._where and lexicon.keeps_uses) and lexicon._has_table("head_examples"):
        yield from _stored(lexicon, rows)
        rows = {row: seen for row, seen in rows.items() if seen.count < _RARE_ENTRY}
    yield from every(lexicon, rows) if lexicon.keeps_uses else _among_examples(lexicon, rows)


def _stored(lexicon: Lexicon, rows: Mapping[int, Observation]) -> Iterator[Sighting]:
    ids = ",".join(f"{row:d}" for row in rows)
    places = lexicon._metadata.places(lexicon._where) if lexicon._where else ()
    genres = {fields["genre"] for fields in places}
    for row, slot, head, name, text, token, place in lexicon._query(
        "SELECT entry, slot, head, name, tokens, token, place FROM head_examples "
        f"JOIN sentences ON id = sentence WHERE entry IN ({ids}) ORDER BY 1, 2, 3"
    ):
        if genres and name.partition("/")[0] not in genres:
            continue
        argument = Argument(slot.partition(":")[0], (place,))
        example = Example(name, tuple(text.split("\t")), token, (argument,))
        yield Sighting(as_use(row, example, {}), slot, head, place)


def _among_examples(lexicon: Lexicon, rows: Mapping[int, Observation]) -> Iterator[Sighting]:
    """An entry's examples do not know their heads' lemmas. Before format 3 there are no others."""
    for row, seen in rows.items():
        for example in lexicon._examples([row], -1) if seen.heads else ():
            places = dict(example.args)
            for key, heads in seen.heads.items():
                slot = slot_and_kind(key)[0]
                function = slot.partition(":")[0]
                for start in places.get(function, ()):
                    is_marked = function in (*OBLIQUES, "oblag")
                    near = range(start + 1, start + 1 + _REACH) if is_marked else [start]
                    found = (
                        Sighting(as_use(row, example, {}), slot, head, at)
                        for at in near
                        for word in example.tokens[at - 1 : at]
                        for head in heads
                        if _is_form(word.lower(), head.lower())
                    )
                    yield from [*found][:1]


def _is_form(word: str, lemma: str) -> bool:
    return word == lemma or (
        len(lemma) > 3 and word.startswith(lemma) and not word[len(lemma) + 2 :]
    )
