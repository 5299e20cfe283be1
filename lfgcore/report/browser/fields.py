"""A verb's counts by each field of the corpus, for the page."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from lfgcore.lexicon import Lexicon
from lfgcore.lexicon.metadata import Portion, in_order
from lfgcore.lexicon.uses import codes_of, features

_MOST_VALUES = 30
"""Of a field. Those with fewer uses of the verb are added up, except for the field ``by``."""

Groups = list[tuple[str | None, Counter[int]]]
"""Each value with the counts of the verb's entries. None stands for the other values."""


def by_field(lexicon: Lexicon, entries: Sequence[int], by: str | None) -> dict[str, Groups]:
    """``genre`` stands for ``folder`` too, which would show the author's disk."""
    metadata = lexicon._metadata
    names = [name for name in metadata.names if name != "folder"]
    counts: dict[str, dict[str, Counter[int]]] = {name: defaultdict(Counter) for name in names}
    for entry, fields, count in _portions(lexicon, entries) if names else ():
        for name in names:
            value = fields.get(name, "")
            counts[name][metadata.within_corpus(value) if name == "file" else value][entry] += count
    first = sorted(names, key=lambda name: (name not in metadata.stored, name != "genre"))
    return {name: _groups(counts[name], name == by) for name in first if any(counts[name])}


def _portions(lexicon: Lexicon, entries: Sequence[int]) -> Iterator[Portion]:
    """With the features of the uses among their fields."""
    if not lexicon.keeps_uses:
        yield from lexicon._portions(entries)
        return
    for _, entry, fields, lines in lexicon._metadata.lines(entries, lexicon._where):
        for codes, count in Counter(map(codes_of, lines)).items():
            yield Portion(entry, {**fields, **features(codes)}, count)


def _groups(counts: dict[str, Counter[int]], is_whole: bool) -> Groups:
    ranked = sorted(counts, key=lambda value: (-counts[value].total(), value))
    most = len(ranked) if is_whole else _MOST_VALUES
    found: Groups = [(value or "(none)", counts[value]) for value in in_order(ranked[:most])]
    others = sum((counts[value] for value in ranked[most:]), Counter[int]())
    return found + [(None, others)] * bool(others)
