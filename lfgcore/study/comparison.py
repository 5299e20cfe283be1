"""One lexicon against another: words that differ, and what one covers of the other."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from math import log
from typing import Any

from lfgcore.lexicon import LexicalEntry
from lfgcore.lexicon.statistics import jensen_shannon

_CAUTION = 50
"""Uses that are taken to show no difference, so that a rare word does not lead by chance."""


def _by_lemma(entries: Iterable[LexicalEntry]) -> dict[str, Counter[str]]:
    found: dict[str, Counter[str]] = defaultdict(Counter)
    for entry in entries:
        found[entry.lemma][entry.frame + ",p" * (entry.voice == "passive")] += entry.count
    return found


def differences(
    first: Iterable[LexicalEntry], second: Iterable[LexicalEntry], min_uses: int
) -> list[dict[str, Any]]:
    """The words of both, by how far their frames differ beyond chance."""
    from scipy.special import chdtrc

    ours, theirs = _by_lemma(first), _by_lemma(second)
    found = []
    for lemma in sorted(ours.keys() & theirs.keys()):
        sides = ours[lemma], theirs[lemma]
        both, uses = sides[0] + sides[1], [side.total() for side in sides]
        if min(uses) < min_uses:
            continue
        ratio = 2 * sum(
            count * log(count * sum(uses) / (total * both[frame]))
            for side, total in zip(sides, uses, strict=True)
            for frame, count in side.items()
        )
        shares = {f: [sides[0][f] / uses[0], sides[1][f] / uses[1]] for f in sorted(both)}
        freedom = len(both) - 1
        row = {
            "lemma": lemma,
            "uses": uses,
            "jensen_shannon": jensen_shannon(*sides),
            "p": float(chdtrc(freedom, max(ratio, 0))) if freedom else 1.0,
            "frames": dict(sorted(shares.items(), key=lambda item: -abs(item[1][0] - item[1][1]))),
        }
        found.append((ratio > 1e-9, (ratio - freedom) / (sum(uses) + _CAUTION), row))
    return [row for *_, row in sorted(found, key=lambda item: item[:2], reverse=True)]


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
