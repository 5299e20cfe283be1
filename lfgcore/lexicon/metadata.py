"""Where a lexicon's uses come from, and their counts by any field of that."""

from __future__ import annotations

import json
import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from lfgcore.errors import LexiconError, UsageError
from lfgcore.lexicon import genres
from lfgcore.lexicon.conditions import Condition, number
from lfgcore.lexicon.uses import FEATURES, Fields, Lines, Query, codes_of, features

PLACES = ("file", "folder", "genre")
"""Every lexicon that keeps its uses has these fields."""
_REMEMBERED = 20_000
"""The fields of so many blocks are kept, since neighbours mostly share them."""
_MOST_NAMED = 12


class Portion(NamedTuple):
    """So many uses of an entry have these ``fields``."""

    entry: int
    fields: Fields
    count: int  # type: ignore[assignment]


class Metadata:
    """``stored`` names the fields that the user asked for, and ``name`` the lexicon."""

    def __init__(self, query: Query, name: str, stored: Sequence[str]) -> None:
        self._query, self._name, self.stored = query, name, list(stored)
        columns = [row[1] for row in query("PRAGMA table_info(blocks)")]
        self.has_files, self._is_new = bool(columns), "fields" in columns
        self._origin = "file, folder, " + ("fields" if self._is_new else "'{}'")
        self.genres = genres.names(query)
        """Those of a reference lexicon."""
        self._fields = lru_cache(_REMEMBERED)(self._fields_of)

    @property
    def names(self) -> list[str]:
        """All that ``--where`` and ``--by`` can name."""
        if not self.has_files:
            return ["folder", "genre"] if self.genres else []
        return list(dict.fromkeys([*PLACES, *self.stored, *FEATURES * self._is_new]))

    def field(self, typed: str) -> str:
        """Its name as it is stored; or else an error that lists the fields."""
        if not isinstance(typed, str):
            raise UsageError(f"a field must be a string, not {typed!r:.60}")
        if not self.names:
            raise UsageError(
                f"{self._name} does not know its folders or other fields; extract with "
                "--keep-uses, --meta or --meta-field"
            )
        for name in (typed, *(own for own in self.names if own.lower() == typed.lower())):
            if name in self.names:
                return name
        raise UsageError(f"{self._name} has no field {typed!r:.60}; it has {', '.join(self.names)}")

    @cached_property
    def _root(self) -> str:
        """The folder that holds all others, with a slash. A genre is named from there on."""
        ((first, last),) = self._query("SELECT min(folder || '/'), max(folder || '/') FROM blocks")
        common = os.path.commonprefix([first or "", last or ""])  # noqa: RUF071
        return re.sub(r"[^/\\]*$", "", common)

    def within_corpus(self, path: str) -> str:
        """A path from the corpus's own folder on, which says nothing of the author's disk."""
        inside = path.removeprefix(self._root) if self._root else path
        return inside.replace("\\", "/")

    def _fields_of(self, file: str, folder: str, stored: str) -> Fields:
        inside = self.within_corpus(f"{folder}/") or folder.replace("\\", "/").rpartition("/")[2]
        try:
            return {
                "file": file,
                "folder": folder,
                "genre": inside.rstrip("/"),
                **json.loads(stored),
            }
        except (ValueError, TypeError):
            raise LexiconError(f"{self._name} is damaged: its fields are unreadable") from None

    def blocks(self) -> Iterator[tuple[int, str, str, str]]:
        """The first sentence of each, its file and folder, and its stored fields as JSON."""
        return self._query(f"SELECT first, {self._origin} FROM blocks ORDER BY first")

    def places(self, where: Sequence[Condition] = ()) -> Iterator[Fields]:
        """The fields of each block or genre that fits, in the order of the corpus."""
        own = [condition for condition in where if condition.field not in FEATURES]
        found: Iterable[Fields] = ({"folder": name, "genre": name} for name in self.genres)
        if self.has_files:
            found = (self._fields(*block[1:]) for block in self.blocks())
        return (fields for fields in found if all(c.holds(fields) for c in own))

    def values(self, field: str, where: Sequence[Condition] = ()) -> list[str]:
        """Those of a field that is no feature of single uses, in order."""
        found = dict.fromkeys(fields.get(field, "") for fields in self.places(where))
        return list(found) if field in PLACES else in_order(found)

    def checked(self, where: Sequence[Condition]) -> list[Condition]:
        """With the fields' own names. It is an error if no part of the corpus fits."""
        found = [condition._replace(field=self.field(condition.field)) for condition in where]
        for some in (*([condition] for condition in found), found):
            if some and not any(self.places(some)) and some[0].field not in FEATURES:
                values = [value or '""' for value in self.values(some[0].field)]
                listed = ", ".join(values[:_MOST_NAMED]) + ", …" * (len(values) > _MOST_NAMED)
                advice = f"; {some[0].field} is one of {listed}" * (len(some) == 1)
                wanted = " and ".join(map(str, some))
                raise LexiconError(f"no part of {self._name} has {wanted}{advice}")
        return found

    def lines(self, entries: Iterable[int], where: Sequence[Condition]) -> Iterator[Lines]:
        """The stored uses of some entries that fit, by block."""
        ids = ",".join(f"{entry:d}" for entry in entries)
        of_uses = [condition for condition in where if condition.field in FEATURES]
        of_places = [condition for condition in where if condition.field not in FEATURES]
        fits = lru_cache(None)(lambda codes: all(c.holds(features(codes)) for c in of_uses))

        @lru_cache(_REMEMBERED)
        def fitting(*origin: str) -> Fields | None:
            fields = self._fields(*origin)
            return fields if all(condition.holds(fields) for condition in of_places) else None

        for block, entry, text, file, folder, stored in self._query(
            f"SELECT block, entry, lines, {self._origin} FROM uses JOIN blocks ON first = block "
            f"WHERE entry IN ({ids}) ORDER BY block, entry"
        ):
            if fields := fitting(file, folder, stored):
                own = text.split("\n")
                if own := [line for line in own if fits(codes_of(line))] if of_uses else own:
                    yield block, entry, fields, own

    def portions(
        self, entries: Iterable[int], where: Sequence[Condition], by: str | None = None
    ) -> Iterator[Portion]:
        """Their counts, without reading the sentences. Of the ``FEATURES``, only ``by`` is told."""
        if not self.has_files:
            known = {fields["genre"]: fields for fields in self.places(where)}
            counts = genres.counts(self._query, list(entries))
            yield from (Portion(row, known[own], n) for row, own, n in counts if own in known)
            return
        for _, entry, fields, lines in self.lines(entries, where):
            if by in FEATURES:
                values = Counter(features(codes_of(line)).get(by, "") for line in lines)
                yield from (Portion(entry, {**fields, by: own}, n) for own, n in values.items())
            else:
                yield Portion(entry, fields, len(lines))


def in_order(values: Iterable[str]) -> list[str]:
    """Numbers by their size, then words, then the empty value."""
    return sorted(values, key=lambda v: (not v, number(v) is None, number(v) or 0, v))
