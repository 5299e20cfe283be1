"""The units in which uses cluster, and which the statistics resample: speakers or documents."""

from __future__ import annotations

import logging
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping
from functools import cached_property
from typing import TypeVar

from lfgcore.lexicon import Lexicon
from lfgcore.lexicon.uses import FEATURES, Fields

log = logging.getLogger("lfgcore")

K = TypeVar("K")
Clusters = dict[Hashable, Counter[K]]
"""For each unit its counts. Those under None are of uses that are taken as independent."""

INDEPENDENT = "use"
"""As ``--unit``, it says that no resampling is wanted."""
_FEWEST_SPEAKERS = 10
"""With fewer, they are more likely roles that recur in each file, such as CHI and MOT."""


class Units:
    """``unit`` is the field whose values are resampled. By default that is the speaker, if there
    are enough of them, and else the document. A group of ``by`` with only one is not resampled.
    """

    def __init__(self, lexicon: Lexicon, unit: str | None, by: str | None = None) -> None:
        self._lexicon, self.by = lexicon, by
        metadata = lexicon._metadata
        if unit not in (None, INDEPENDENT):
            self.name = metadata.field(unit or "")
        elif unit or not metadata.has_files:
            self.name = INDEPENDENT
        else:
            speakers = (fields.get("speaker") for fields in metadata.places(lexicon._where))
            are_many = "speaker" in metadata.stored and _has(speakers, _FEWEST_SPEAKERS)
            self.name = "speaker" if are_many else "document"

    def of(self, fields: Fields) -> Hashable:
        """The unit of a use. Where its field is empty, that is its document."""
        if self.name == INDEPENDENT or self._place_of(fields) in self._undivided:
            return None
        return self._key(fields)

    def _place_of(self, fields: Fields) -> str:
        """The group, unless that differs from one use to the next."""
        return "" if self.by in FEATURES else self.group(fields)

    def _key(self, fields: Fields) -> Hashable:
        own = self.name != "document" and fields.get(self.name)
        return own or (fields.get("file"), fields.get("document"))

    def group(self, fields: Fields) -> str:
        """The value of ``by``."""
        return fields.get(self.by, "") if self.by else ""

    @cached_property
    def _undivided(self) -> set[str]:
        """The groups that are all one unit."""
        seen: dict[str, set[Hashable]] = defaultdict(set)
        for fields in self._lexicon._metadata.places(self._lexicon._where):
            own = seen[self._place_of(fields)]
            if len(own) < 2:
                own.add(self._key(fields))
            elif self.by in (None, *FEATURES):
                break
        return {group for group, own in seen.items() if len(own) < 2}

    def tell(self) -> None:
        """Say what the intervals or tests rest on."""
        if self.name != INDEPENDENT and (self.by or not self._undivided):
            log.info("the unit that is resampled: %s (--unit names another)", self.name)

    def clusters(self, kinds: Mapping[int, Iterable[K]]) -> dict[str, Clusters[K]]:
        """By group, how often each kind is used in each unit. ``kinds`` has those of each entry."""
        found: dict[str, Clusters[K]] = defaultdict(lambda: defaultdict(Counter))
        for entry, fields, count in self._lexicon._portions(kinds, self.by):
            own = found[self.group(fields)][self.of(fields)]
            for kind in kinds[entry]:
                own[kind] += count
        return found


def totals(clusters: Clusters[K]) -> Counter[K]:
    """The counts of all units together."""
    found: Counter[K] = Counter()
    for own in clusters.values():
        for kind, count in own.items():
            found[kind] += count
    return found


def _has(values: Iterable[Hashable], wanted: int) -> bool:
    """Whether there are so many different ones. It stops once it knows."""
    seen = set()
    for value in filter(None, values):
        seen.add(value)
        if len(seen) >= wanted:
            return True
    return False
