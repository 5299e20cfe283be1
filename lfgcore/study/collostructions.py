"""Which verbs take a frame, with the measures of collostructional analysis."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from math import erfc, lgamma, log, sqrt
from typing import Literal, NamedTuple, get_args

from lfgcore.errors import UsageError
from lfgcore.lexicon import Lexicon
from lfgcore.lexicon.balance import balanced_share, check_genres
from lfgcore.lexicon.conditions import Where
from lfgcore.lexicon.metadata import in_order
from lfgcore.lexicon.statistics import interval, log_likelihood
from lfgcore.study.opening import Row, Source, field_of, opened
from lfgcore.study.patterns import Pattern
from lfgcore.study.resampling import adjusted, effective_uses
from lfgcore.study.units import Units, totals

Ranking = Literal["association", "share", "count"]
COLUMNS = """lemma count uses share log_likelihood association expected low high fisher_p
    collostruction_strength log_odds delta_p_frame delta_p_verb p p_adjusted""".split()


class _Verb(NamedTuple):
    """It has the frame in ``hits`` of its ``uses``, which are worth so many ``independent``.

    ``balanced`` is what ``balanced_share`` gives, if that is asked for.
    """

    lemma: str
    hits: int
    uses: int
    independent: float
    balanced: tuple[float, float] | None = None


def verbs(
    lexicon: Source,
    frame: str | None = None,
    *,
    slots: Sequence[str] = (),
    against: str | None = None,
    voice: str | None = None,
    pos: str = "V",
    min_uses: int = 1,
    order: Ranking = "association",
    where: Where = None,
    by: str | None = None,
    unit: str | None = None,
    balanced: bool = False,
) -> list[Row]:
    """A row for each verb that has a ``frame``, or a frame with these ``slots``, as ``lfg verbs``.

    A whole frame is active unless ``voice`` says otherwise. With ``against``, a second frame, only
    the uses of the two count. ``order`` is ``association``, ``share`` or ``count``. ``where``,
    ``by`` and ``unit`` are as for ``norms``. ``balanced`` changes only ``share`` and its interval.

    >>> import lfgcore
    >>> trees = lfgcore.parse("Owls hunt mice. Owls hunt. Owls sleep.", "english")
    >>> (row,) = verbs(lfgcore.extract(trees, "english"), "[subj,obj]")
    >>> row["lemma"], row["count"], row["uses"], row["association"]
    ('hunt', 1, 2, 'attracted')
    """
    slots = [slots] if isinstance(slots, str) else slots
    if (frame is None) == (not slots):
        raise UsageError("give either --frame or --slot, such as --frame [subj,obj] or --slot comp")
    if order not in get_args(Ranking):
        raise UsageError(f"unknown order {order!r}; use {', '.join(get_args(Ranking))}")
    first = _pattern(" ".join(slots) if frame is None else frame, frame is not None, voice)
    second = (
        None if against is None else _pattern(against, frame is not None or "[" in against, voice)
    )
    if first == second:
        raise UsageError("--against must name another frame")
    with opened(lexicon, where) as own:
        units = Units(own, unit, field_of(own, by))
        if balanced:
            check_genres(own._metadata)
        found = _counted(own, pos, first, second, units, balanced)
        units.tell()
    rows: list[Row] = []
    for group in in_order(found):
        own_rows: list[Row] = [
            row | ({by: group or None} if by else {})
            for row in _rows(found[group], second is not None)
            if row["uses"] >= min_uses
        ]
        rows += sorted(own_rows, key=lambda row: (_rank(row, order), -row["count"], row["lemma"]))
    for row, p in zip(rows, adjusted([row["p"] for row in rows]), strict=True):
        row["p_adjusted"] = p
    return rows


def _pattern(text: str, is_whole: bool, voice: str | None) -> Pattern:
    return Pattern.read(text, is_whole, voice or ("active" if is_whole else None))


def _rank(row: Row, order: str) -> float:
    sign = 1 if row["association"] == "attracted" else -1
    return float(-(sign * row["log_likelihood"] if order == "association" else row[order]))


def _counted(
    lexicon: Lexicon, pos: str, first: Pattern, second: Pattern | None, units: Units, balanced: bool
) -> dict[str, list[_Verb]]:
    """All verbs, by group."""
    found = defaultdict(list)
    for lemma, rows in groupby(lexicon._rows(None, pos), key=lambda row: row.lemma):
        kinds = {
            row.id: [is_hit]
            for row in rows
            if (is_hit := first.fits(row.voice, row.frame))
            or second is None
            or second.fits(row.voice, row.frame)
        }
        for group, clusters in units.clusters(kinds).items() if kinds else ():
            counts: Counter[bool] = totals(clusters)
            independent = effective_uses(clusters, [True], [True, False])
            share = _balanced(lexicon, kinds, units, group) if balanced else None
            found[group].append(_Verb(lemma, counts[True], counts.total(), independent, share))
    return found


def _balanced(
    lexicon: Lexicon, kinds: dict[int, list[bool]], units: Units, group: str
) -> tuple[float, float]:
    hits, uses = Counter[str](), Counter[str]()
    for entry, fields, count in lexicon._portions(kinds, units.by):
        if units.group(fields) == group:
            uses[fields["genre"]] += count
            hits[fields["genre"]] += count * kinds[entry][0]
    return balanced_share(hits, uses)


def _rows(found: list[_Verb], is_distinctive: bool) -> Iterator[Row]:
    hits, total = sum(verb.hits for verb in found), sum(verb.uses for verb in found)
    listed = [verb for verb in found if verb.hits or is_distinctive]
    tables = [(verb.hits, verb.uses, hits, total) for verb in listed]
    for verb, own in zip(listed, measures(tables), strict=True):
        share, worth = verb.balanced or (verb.hits / verb.uses, 1.0)
        low, high = interval(share, verb.independent * worth)
        p = erfc(sqrt(own["log_likelihood"] * verb.independent / verb.uses / 2))
        row = {"lemma": verb.lemma, "count": verb.hits, "uses": verb.uses, "share": share, **own}
        row |= {"low": low, "high": high, "p": p, "p_adjusted": p}
        against = {"count_against": verb.uses - verb.hits} if is_distinctive else {}
        yield {name: row[name] for name in COLUMNS} | against


def measures(tables: Sequence[tuple[int, int, int, int]]) -> Iterator[Row]:
    """Each table is the uses of a verb in the frame, of the verb, of the frame, and of all.

    Fisher's test is one-tailed, in the direction that was seen (Stefanowitsch and Gries, 2003).
    """
    for both, verb, frame, total in tables:
        cells = both, verb - both, frame - both, total - verb - frame + both
        is_attracted = both * total > verb * frame
        log_p = _fisher(cells if is_attracted else (cells[1], cells[0], cells[3], cells[2]))
        a, b, c, d = (cell + 0.5 for cell in cells)
        yield {
            "log_likelihood": log_likelihood(both, verb, frame, total),
            "association": "attracted" if is_attracted else "repelled",
            "expected": verb * frame / total,
            "fisher_p": 10**log_p,
            "collostruction_strength": abs(log_p),
            "log_odds": log(a * d / (b * c)),
            "delta_p_frame": both / verb - cells[2] / max(total - verb, 1),
            "delta_p_verb": both / max(frame, 1) - cells[1] / max(total - frame, 1),
        }


def _fisher(cells: tuple[int, int, int, int]) -> float:
    """log10 of the chance that the first cell is so large or larger, however small that is.

    The tail is summed until its terms vanish. scipy would hold a number for each use of the corpus.
    """
    a, b, c, d = cells
    margins = sum(lgamma(own + 1) for own in (a + b, c + d, a + c, b + d))
    first = margins - sum(lgamma(own + 1) for own in (*cells, sum(cells)))
    term = tail = 1.0
    for step in range(min(b, c)):
        term *= (b - step) * (c - step) / ((a + step + 1) * (d + step + 1))
        tail += term
        if term < tail * 1e-15:
            break
    return min((first + log(tail)) / log(10), 0.0)
