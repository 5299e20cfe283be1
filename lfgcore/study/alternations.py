"""The uses of an alternation as a table for a regression, or summed up by verb."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from typing import NamedTuple

from lfgcore.errors import UsageError
from lfgcore.lexicon import Lexicon
from lfgcore.lexicon.conditions import Where
from lfgcore.lexicon.metadata import in_order
from lfgcore.lexicon.spacing import spaced
from lfgcore.lexicon.store import StoredRow
from lfgcore.lexicon.uses import Fields
from lfgcore.study.opening import Row, Source, field_of, opened, whole_of
from lfgcore.study.resampling import share_interval
from lfgcore.study.units import Clusters, Units, totals
from lfgcore.study.use_rows import PROPERTIES, described, field_columns
from lfgcore.study.variants import Choice, Sorter, chosen, find_alternation
from lfgcore.study.verb_lists import listed_verbs

_OF_A_USE = "lemma variant sentence file folder sentence_id position word".split()
_OF_A_ROLE = ("head", "length", "pronoun", *PROPERTIES, "lemma", "span", "start")
_COMMON = 25
"""With so many uses, one of a verb's may well be a parser's slip."""


def alternation(
    lexicon: Source,
    name: str,
    verbs: Iterable[str] | None = None,
    *,
    against: str | None = None,
    summary: bool = False,
    fit: bool = False,
    forms: bool | None = None,
    where: Where = None,
    by: str | None = None,
    unit: str | None = None,
) -> list[Row]:
    """A row for each use of an alternation such as ``dative``, as ``lfg alternation`` writes it.

    ``name`` may also be a frame, with a second ``against`` it. Unless ``verbs`` are listed, only
    those count that show both variants. With ``summary`` there is a row for each verb, and with
    ``fit`` for each predictor of a logistic regression. The rest are as for ``norms``.

    >>> import lfgcore
    >>> trees = lfgcore.parse("I gave her a map. I gave it to the old man.", "english")
    >>> rows = alternation(lfgcore.extract(trees, "english", keep_uses=True), "dative")
    >>> [(row["variant"], row["recipient_length"]) for row in rows]
    [('double_object', 1), ('prepositional', 3)]
    """
    with opened(lexicon, where) as own:
        study = Study(own, name, against, verbs, forms, by, unit)
        return list(study.table(summary, fit).rows)


class Table(NamedTuple):
    """Its rows can be read once."""

    header: list[str]
    rows: Iterable[Row]


class _Verb(NamedTuple):
    lemma: str
    choices: dict[int, list[Choice]]


class Study:
    """One alternation in one lexicon. The arguments are those of ``alternation``."""

    def __init__(
        self, lexicon: Lexicon, name: str, against: str | None, verbs: Iterable[str] | None,
        forms: bool | None, by: str | None, unit: str | None,
    ) -> None:  # fmt: skip
        self._lexicon, self._by = lexicon, by
        self._sorter = Sorter(find_alternation(lexicon, name, against))
        self.variants = self._sorter.names
        self._units = Units(lexicon, unit, field_of(lexicon, by))
        self._plain_units = Units(lexicon, unit)
        self._listed = None if verbs is None else listed_verbs(lexicon, verbs, forms)

    def table(self, summary: bool, fit: bool) -> Table:
        """Of the uses, the verbs or the predictors."""
        lexicon = self._lexicon
        if summary and fit:
            raise UsageError("give --summary or --fit, not both")
        if not lexicon.keeps_uses and (self._sorter.needs_uses or not summary):
            advice = "" if self._sorter.needs_uses else ", or ask for --summary"
            raise UsageError(f"{lexicon._name} has only counts; extract with --keep-uses{advice}")
        if summary:
            return self._summary()
        uses = self._uses()
        if not fit:
            return Table(uses.header, (row for row, _ in uses.rows))
        from lfgcore.study.regression import COLUMNS, fitted

        self._plain_units.tell()
        found = ((row, self._plain_units.of(fields)) for row, fields in uses.rows)
        return Table(COLUMNS, fitted(found, self.variants, self._sorter.roles, self._by))

    def _verbs(self) -> Iterator[_Verb]:
        """Whether a verb alternates is judged in the whole lexicon, and not in each part."""
        whole = whole_of(self._lexicon)
        if self._listed is not None:
            for headword in dict.fromkeys(self._listed.values()):
                rows = (r for r in whole._rows(headword.lemma, "V") if headword.fits(r.frame))
                yield _Verb(str(headword), self._sorter.choices(rows))
            return
        for lemma, group in groupby(whole._rows(None, "V"), key=lambda row: row.lemma):
            own = list(group)
            if self._alternates(whole, own, choices := self._sorter.choices(own)):
                yield _Verb(lemma, choices)

    def _alternates(
        self, whole: Lexicon, rows: list[StoredRow], choices: Mapping[int, list[Choice]]
    ) -> bool:
        if len({choice.name for own in choices.values() for choice in own}) < 2:
            return False
        rival = self._sorter.rival
        uses, is_parsed = (
            sum(row.count for row in rows),
            "input" in whole._about.get("settings", ()),
        )
        is_doubted = self._sorter.noise and is_parsed and uses >= _COMMON
        least = (
            max(2, self._sorter.noise * uses) if is_doubted else 1,
            sum(row.count for row in rows if rival and rival.fits(row.voice, row.frame)),
        )
        counts = Counter[str]()
        for variant, _, count in self._counted(whole, choices, None):
            counts[variant] += count
            if len(counts) > 1 and all(
                counts[v] >= n for v, n in zip(self.variants, least, strict=False)
            ):
                return True
        return False

    def _counted(
        self, lexicon: Lexicon, choices: Mapping[int, list[Choice]], by: str | None
    ) -> Iterator[tuple[str, Fields, int]]:
        """Sentences are read only where the frame does not decide."""
        certain = {row: own[0].name for row, own in choices.items() if own[0].is_certain}
        yield from ((certain[row], f, count) for row, f, count in lexicon._portions(certain, by))
        doubtful = choices.keys() - certain.keys()
        for use in lexicon._uses(doubtful) if doubtful else ():
            if choice := chosen(use, choices[use.entry]):
                yield choice.name, use.fields, 1

    def _summary(self) -> Table:
        units, by, rows = self._units, self._by, []
        header = ["lemma", "uses", *self.variants, "share", "low", "high", *filter(None, [by])]
        for lemma, choices in self._verbs():
            groups: dict[str, Clusters[str]] = defaultdict(lambda: defaultdict(Counter))
            for variant, fields, n in self._counted(
                self._lexicon, choices, field_of(self._lexicon, by)
            ):
                groups[units.group(fields)][units.of(fields)][variant] += n
            for value in in_order(groups) or [""] * (self._listed is not None):
                counts = totals(groups[value])
                shares: list[float | None] = [None] * 3
                if counts:
                    ends = share_interval(groups[value], self.variants[:1], self.variants)
                    shares = [
                        round(x, 6) for x in (counts[self.variants[0]] / counts.total(), *ends)
                    ]
                cells = [lemma, counts.total(), *(counts[n] for n in self.variants), *shares]
                rows.append(dict(zip(header, [*cells, value or None], strict=False)))
        units.tell()
        return Table(header, rows)

    def _uses(self) -> _Uses:
        fields = field_columns(self._lexicon, self._by)
        roles = [f"{role}_{name}" for role in self._sorter.roles for name in _OF_A_ROLE]
        header = list(dict.fromkeys([*_OF_A_USE, *roles, *fields]))
        return _Uses(header, self._rows(dict.fromkeys(header), fields))

    def _rows(self, empty: Row, fields: Mapping[str, str]) -> Iterator[tuple[Row, Fields]]:
        entries = {row: (v.lemma, own) for v in self._verbs() for row, own in v.choices.items()}
        columns = {r: {name: f"{r}_{name}" for name in _OF_A_ROLE} for r in self._sorter.roles}
        for use in self._lexicon._uses(entries):
            lemma, choices = entries[use.entry]
            if not (choice := chosen(use, choices)):
                continue
            pieces, phrases = spaced(use.tokens), {own.function: own for own in use.phrases}
            cells = (
                lemma, choice.name, "".join(pieces), use.file, use.folder, use.name, use.token,
                pieces[use.token - 1].strip(),
            )  # fmt: skip
            row = empty | dict(zip(_OF_A_USE, cells, strict=True))
            for role, function in choice.variant.roles.items():
                if phrase := phrases.get(function):
                    found = described(choice.unmarked(phrase, use), pieces)
                    row |= {column: found[name] for name, column in columns[role].items()}
            yield (
                row | {column: use.fields.get(name) for column, name in fields.items()},
                use.fields,
            )


class _Uses(NamedTuple):
    header: list[str]
    rows: Iterator[tuple[Row, Fields]]
