"""One lexicon against another: words that differ, and what one covers of the other."""

from __future__ import annotations

import logging
from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import groupby
from math import comb
from typing import Any
from zlib import crc32

from lfgcore.lexicon import LexicalEntry, Lexicon, View
from lfgcore.lexicon.statistics import jensen_shannon
from lfgcore.study.opening import field_of
from lfgcore.study.resampling import adjusted, difference_p
from lfgcore.study.units import Clusters, Units, totals

log = logging.getLogger("lfgcore")

_CAUTION = 50
"""Uses that are taken to show no difference, so that a rare word does not lead by chance."""
_FEW_USES = 5
"""A word with fewer in either lexicon comes after all the others."""
_SIGNIFICANT = 0.05


def _written(frame: str, voice: str) -> str:
    return frame + ",p" * (voice == "passive")


def _by_lemma(entries: Iterable[LexicalEntry]) -> dict[str, Counter[str]]:
    found: dict[str, Counter[str]] = defaultdict(Counter)
    for entry in entries:
        found[entry.lemma][_written(entry.frame, entry.voice)] += entry.count
    return found


def differences(
    lexicons: tuple[Lexicon, Lexicon], pos: str, view: View, min_uses: int, by: str | None,
    unit: str | None,
) -> list[dict[str, Any]]:  # fmt: skip
    """The words of both. Those that differ beyond chance come first, by how far they do."""
    units = [Units(own, unit, field_of(own, by)) for own in lexicons]
    found, most_units = list[dict[str, Any]](), 0
    for lemma, rows in groupby(lexicons[0]._rows(None, pos), key=lambda row: row.lemma):
        entries = list(rows), list(lexicons[1]._rows(lemma, pos))
        ours, theirs = (
            own.clusters({row.id: [_written(view.write(row.frame), row.voice)] for row in some})
            for own, some in zip(units, entries, strict=True)
        )
        for group in sorted(ours.keys() & theirs.keys()):
            sides = ours[group], theirs[group]
            if min(totals(side).total() for side in sides) >= min_uses:
                found.append(_difference(lemma, *sides) | ({by: group or None} if by else {}))
                sizes = [1000 if None in side else min(len(side), 1000) for side in sides]
                most_units = max(most_units, min(comb(sum(sizes), sizes[0]), 2 ** sum(sizes)))
    _tell(units, bool(found) and 2 / most_units > _SIGNIFICANT)
    for row, p in zip(found, adjusted([row["p"] for row in found]), strict=True):
        row["p_adjusted"] = p
    return sorted(found, key=_rank)


def _tell(units: list[Units], are_too_few: bool) -> None:
    for own in {own.name: own for own in units}.values():
        own.tell()
    if are_too_few:
        log.warning(
            "there are too few of these units for any difference to be significant. "
            "--unit use takes the uses as independent"
        )


def _difference(lemma: str, ours: Clusters[Any], theirs: Clusters[Any]) -> dict[str, Any]:
    sides = totals(ours), totals(theirs)
    uses = [side.total() for side in sides]
    shares = {
        f: [sides[0][f] / uses[0], sides[1][f] / uses[1]] for f in sorted(sides[0] + sides[1])
    }
    return {
        "lemma": lemma,
        "uses": uses,
        "jensen_shannon": jensen_shannon(*sides),
        "p": difference_p(ours, theirs, crc32(lemma.encode(errors="replace"))),
        "frames": dict(sorted(shares.items(), key=lambda item: -abs(item[1][0] - item[1][1]))),
    }


def _rank(row: dict[str, Any]) -> tuple[bool, float, float]:
    fewest = min(row["uses"])
    size = row["jensen_shannon"] * fewest / (fewest + _CAUTION)
    return fewest < _FEW_USES, row["p"] * (row["p_adjusted"] >= _SIGNIFICANT), -size


def unseen(reference: Iterable[LexicalEntry], test: Iterable[LexicalEntry]) -> dict[str, Any]:
    """The test's entries, and their uses, by whether the reference knows the word and the frame."""
    known = _by_lemma(reference)
    frames = {frame for own in known.values() for frame in own}
    names = ["in_reference"] + [f"{a}_verb_{b}_frame" for a in _STATES for b in _STATES]
    entries, uses = Counter(dict.fromkeys(names, 0)), Counter(dict.fromkeys(names, 0))
    for lemma, own in _by_lemma(test).items():
        for frame, count in own.items():
            case = f"{_STATES[lemma not in known]}_verb_{_STATES[frame not in frames]}_frame"
            case = "in_reference" if frame in known.get(lemma, ()) else case
            entries[case] += 1
            uses[case] += count
    return {
        "entries": {"total": entries.total(), **entries},
        "uses": {"total": uses.total(), **uses},
    }


_STATES = ("known", "unknown")
