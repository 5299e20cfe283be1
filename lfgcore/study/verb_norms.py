"""The table of verb-bias norms."""

from __future__ import annotations

import logging
import os
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING

from lfgcore.errors import UsageError
from lfgcore.lexicon import FunctionWords, Lexicon, genres
from lfgcore.lexicon import norms as counting
from lfgcore.lexicon.balance import balanced_share, check_genres
from lfgcore.lexicon.conditions import Where
from lfgcore.lexicon.frames import Frame
from lfgcore.lexicon.headwords import Headword
from lfgcore.lexicon.metadata import in_order
from lfgcore.lexicon.norms import ADJECTIVAL, CLASSES, FINER, LATER, RATIOS
from lfgcore.lexicon.statistics import interval
from lfgcore.lexicon.uses import FEATURES
from lfgcore.study.opening import Row, Source, field_of, from_plugin, opened, whole_of
from lfgcore.study.resampling import effective_uses, share_interval, widened
from lfgcore.study.units import Clusters, Units, totals
from lfgcore.study.verb_lists import listed_verbs

if TYPE_CHECKING:
    from lfgcore.study.corrections import Kinds, Sheet

log = logging.getLogger("lfgcore")

_FOLDERS = ("folder", "genre", "source")
"""With any of these as ``by``, there is also a column ``folder``."""
_DATIVES = "double_object_against_prepositional"
_FIRST_RATIOS = 3
"""The columns of the others come last."""


def norms(
    lexicon: Source,
    verbs: Iterable[str] | None = None,
    *,
    datives: Collection[str] | None = None,
    by: str | None = None,
    min_uses: int = counting.FEWEST_USES,
    forms: bool | None = None,
    checked: str | os.PathLike[str] | None = None,
    where: Where = None,
    unit: str | None = None,
    balanced: bool = False,
) -> list[Row]:
    """A row for each of the ``verbs``, or for all, with the columns of ``lfg norms``.

    ``datives`` are the prepositions of a dative; by default, the language's. A verb with fewer than
    ``min_uses`` is marked ``too_few``. ``forms`` says whether the list is of inflected forms; by
    default the list itself shows that. ``checked`` is a corrected sample of ``uses``.

    ``where`` is conditions such as ``"age<5"``, and ``by`` a field for whose values there are rows.
    Intervals resample the field ``unit``: by default speakers or documents, and with "use" nothing.
    With ``balanced``, each share and ratio weights all genres equally, and the counts stay true.

    >>> import lfgcore
    >>> lexicon = lfgcore.extract(lfgcore.parse("I gave up. I gave it.", "english"), "english")
    >>> [(row["lemma"], row["uses"]) for row in norms(lexicon, ["gave", "give up"])]
    [('give', 2), ('give up', 1)]
    """
    if balanced and checked is not None:
        raise UsageError("--checked corrects the shares of all uses, and cannot go with --balanced")
    with opened(lexicon, where) as own:
        if balanced:
            check_genres(own._metadata)
        metadata = own._metadata
        name = "folder" if by == "source" and by not in metadata.stored else field_of(own, by)
        is_folder = by in _FOLDERS and by not in metadata.stored
        if datives is None and (datives := from_plugin(own, "lfg_dative_markers")) is None:
            log.warning("without --dative, prepositional datives count as transitive")
        asked = (
            {lemma: Headword(lemma) for lemma in sorted(own.lemmas("V"))}
            if verbs is None
            else listed_verbs(own, verbs, forms)
        )
        counter = _Counter(own, name and metadata.field(name), unit, datives or (), checked)
        values = [] if name else [""]
        if name and name not in FEATURES and (is_folder or verbs is not None):
            values = metadata.values(name, own._where)
        folders = {f[name]: f["folder"] for f in metadata.places()} if name and is_folder else {}
        rows = []
        for typed, headword in asked.items():
            found = counter.groups(headword, balanced)
            for value in values or in_order(found) or [""]:
                first, last = _columns(found.get(value) or _Group(), min_uses, bool(datives))
                row: Row = {"lemma": str(headword), **first, "listed_as": typed}
                row |= {"folder": folders[value]} if is_folder else {}
                rows.append(row | last | ({by: value or None} if by else {}))
        counter.tell(rows)
        return rows


@dataclass
class _Group:
    """What is known of one verb in one part of the corpus."""

    clusters: Clusters[str] = field(default_factory=dict)
    counts: Counter[Kinds] = field(default_factory=Counter)
    spread: list[genres.Spread] | None = None
    errors: dict[Kinds, list[Kinds]] | None = None
    """For the kinds that the parser gave, the right ones of each use that was checked."""
    genres: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    """For balanced shares, the uses of each kind by genre."""


class _Counter:
    def __init__(
        self, lexicon: Lexicon, by: str | None, unit: str | None, datives: Collection[str],
        checked: str | os.PathLike[str] | None,
    ) -> None:  # fmt: skip
        self._lexicon, self._by, self._units = lexicon, by, Units(lexicon, unit, by)
        asking = (from_plugin(lexicon, "lfg_function_words") or FunctionWords()).asking.split()
        self._kinds: Callable[[str, Frame], Kinds]
        self._kinds = partial(counting.kinds, datives=datives, asking=asking)
        self._sheet: Sheet | None = None
        if checked is not None:
            from lfgcore.study import corrections

            self._sheet = corrections.Sheet(checked, whole_of(lexicon))

    def groups(self, headword: Headword, balanced: bool) -> dict[str, _Group]:
        lexicon, units = self._lexicon, self._units
        rows = {
            r.id: r for r in whole_of(lexicon)._rows(headword.lemma, "V") if headword.fits(r.frame)
        }
        kinds = {row.id: self._kinds(row.voice, row.frame) for row in rows.values()}
        kinds |= dict.fromkeys(() if headword.words else self._adjectives(headword), (ADJECTIVAL,))
        found: dict[str, _Group] = defaultdict(_Group)
        files: dict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
        for entry, fields, count in lexicon._portions(kinds, self._by):
            group = found[value := units.group(fields)]
            cluster = group.clusters.setdefault(units.of(fields), Counter())
            for kind in kinds[entry]:
                cluster[kind] += count
                if balanced:
                    group.genres[kind][fields["genre"]] += count
            if entry in rows:
                group.counts[kinds[entry]] += count
                files[value][tuple(fields.get(n, "") for n in ("folder", "file", "document"))] += (
                    count
                )
        stored = [] if headword.words else genres.spread(lexicon._query, headword.lemma)
        for value, group in found.items():
            folders = {folder for folder, *_ in files[value]}
            of_genres = [spread for spread in stored if spread.genre in folders]
            group.spread = _spread(files[value]) if lexicon.keeps_uses else of_genres or None
            group.errors = None if self._sheet is None else {}
        for use, right in self._sheet.matches(headword.lemma, rows) if self._sheet else ():
            if all(condition.holds(use.fields) for condition in lexicon._where):
                is_use = right and right.lemma == headword.lemma and headword.fits(right.frame)
                errors = found[units.group(use.fields)].errors
                assert errors is not None
                errors.setdefault(kinds[use.entry], []).append(
                    self._kinds(right.voice, right.frame) if right and is_use else ()
                )
        return found

    def _adjectives(self, headword: Headword) -> Iterator[int]:
        """The entries of its participles as predicative adjectives."""
        whole = whole_of(self._lexicon)
        rows = (
            row for form in whole._participles(headword.lemma) for row in whole._rows(form, "A")
        )
        return (row.id for row in rows if row.frame[:1] and row.frame[0].function == "subj")

    def tell(self, rows: list[Row]) -> None:
        self._units.tell()
        for row in rows:
            if self._lexicon.keeps_uses and row["documents"] is None:
                row["documents"] = 0
            if self._sheet:
                row["checked"] = row.pop("checked", 0)
        lacking = [
            row["lemma"] for row in rows if self._sheet and row["uses"] and not row["checked"]
        ]
        if lacking := list(dict.fromkeys(lacking)):
            names = ", ".join(lacking[:10]) + ", …" * (len(lacking) > 10)
            log.warning("rows with no checked use are not corrected: %s", names)


def _spread(files: Counter[tuple[str, ...]]) -> list[genres.Spread]:
    """From the uses by folder and document."""
    folders = defaultdict(list)
    for (folder, *_), count in files.items():
        folders[folder].append(count)
    return [genres.Spread(name, sum(own), len(own), max(own)) for name, own in folders.items()]


def _balanced(group: _Group, hit: str, among: Collection[str]) -> tuple[float, float]:
    return balanced_share(group.genres[hit], sum((group.genres[k] for k in among), Counter[str]()))


def _estimate(
    group: _Group, counts: Counter[str], name: str, hit: str, among: Collection[str]
) -> Row:
    """A share under ``name``, and the ends of its interval. Of no uses, they are None."""
    found: tuple[float | None, ...] = (None, None, None)
    if total := sum(counts[kind] for kind in among):
        share, ends = counts[hit] / total, share_interval(group.clusters, [hit], among)
        if group.genres:
            share, worth = _balanced(group, hit, among)
            ends = interval(share, worth * effective_uses(group.clusters, [hit], among))
        found = (share, *ends)
        if group.errors:
            from lfgcore.study.corrections import rectified

            right = rectified(group.counts, group.errors, [hit], among)
            found = widened(share, ends, right[0] - share, right[1]) if right else (None,) * 3
    names = name, f"{name}_low", f"{name}_high"
    return {key: value and round(value, 6) for key, value in zip(names, found, strict=True)}


def _columns(group: _Group, fewest: int, has_datives: bool) -> tuple[Row, Row]:
    """Those that stand before ``listed_as``, and those after it."""
    counts = totals(group.clusters)
    uses = sum(counts[name] for name in CLASSES)
    shares: Row = {}
    for name in (*CLASSES, *FINER, *LATER):
        shares |= _estimate(group, counts, name, name, CLASSES) | {f"{name}_count": counts[name]}
    first: Row = {"uses": uses}
    for names in (CLASSES, FINER):
        first |= {key: shares[key] for key in (*names, *(f"{name}_count" for name in names))}
    adjectives = counts[ADJECTIVAL]
    first[ADJECTIVAL] = round(adjectives / (uses + adjectives), 6) if uses + adjectives else None
    if group.genres:
        first[ADJECTIVAL] = round(_balanced(group, ADJECTIVAL, (*CLASSES, ADJECTIVAL))[0], 6)
    first[f"{ADJECTIVAL}_count"] = adjectives
    last = {key: shares[key] for name in LATER for key in (name, f"{name}_count")}
    for at, (name, among) in enumerate(RATIOS.items()):
        own = Counter[str]() if name == _DATIVES and not has_datives else counts
        (first if at < _FIRST_RATIOS else last).update(_estimate(group, own, name, among[0], among))
        size = sum(own[kind] for kind in among)
        last |= {f"{name}_uses": size, f"{name}_too_few": size < fewest}
    first |= {
        f"{name}_{end}": shares[f"{name}_{end}"] for name in CLASSES for end in ("low", "high")
    }
    spread, total = group.spread or [], sum(own.uses for own in group.spread or ())
    first |= {
        "too_few": uses < fewest,
        "documents": sum(own.documents for own in spread) if spread else None,
        "largest_document": round(max(s.largest for s in spread) / total, 6) if total else None,
        "largest_folder": round(max(s.uses for s in spread) / total, 6) if total else None,
    }
    return first, last | ({"checked": sum(map(len, group.errors.values()))} if group.errors else {})
