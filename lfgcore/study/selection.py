"""Choosing among the uses of a lexicon."""

from __future__ import annotations

import logging
import random
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from itertools import groupby
from typing import Literal, get_args

from lfgcore.errors import UsageError
from lfgcore.lexicon import Lexicon, View, head_examples
from lfgcore.lexicon.headwords import Headword
from lfgcore.lexicon.store import StoredRow
from lfgcore.lexicon.uses import StoredUse, as_use
from lfgcore.study.opening import headwords
from lfgcore.study.patterns import Pattern

log = logging.getLogger("lfgcore")

Order = Literal["corpus", "rare", "long", "doubtful"]
_PLAIN = View()


def tell_lacking(lexicon: Lexicon, shown: int, uses: int) -> None:
    """Warn if only some of the uses can be shown, and say how to keep them all."""
    if shown < uses and lexicon._metadata.genres:
        log.warning("%s holds only a few examples of each entry", lexicon._name)
    elif shown < uses and not lexicon.keeps_uses:
        log.warning(
            "%s holds only a few examples of each entry, and lacks the sentences of %s of these %s "
            "uses. To keep them all, extract again with --keep-uses",
            lexicon._name, f"{uses - shown:,}", f"{uses:,}",
        )  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Selection:
    """The arguments of ``lfgcore.uses``, which describes them."""

    lemma: str | None = None
    pos: str | None = None
    voice: str | None = None
    frame: str | None = None
    slots: Sequence[str] = ()
    head: str | None = None
    collocate: str | None = None
    source: str | None = None
    sample: int | None = None
    seed: int = 0
    order: Order = "corpus"

    def __post_init__(self) -> None:
        if self.voice not in (None, "active", "passive"):
            raise UsageError(f"unknown voice {self.voice!r}; use active or passive")
        if self.order not in get_args(Order):
            raise UsageError(f"unknown order {self.order!r}; use corpus, rare, long or doubtful")
        if self.sample is not None and not (isinstance(self.sample, int) and self.sample > 0):
            raise UsageError(f"sample must be 1 or more, not {self.sample!r}")
        for name in ("frame", "head", "collocate", "source"):
            if not isinstance(getattr(self, name), str | None):
                raise UsageError(f"{name} must be a string, not {getattr(self, name)!r:.60}")
        if self.collocate is not None and (self.lemma is None or "=" not in self.collocate):
            raise UsageError("a collocate needs a verb, and a function with a head: obj=book")

    def entries(self, lexicon: Lexicon) -> dict[int, StoredRow]:
        """The rows of the lexicon whose uses are wanted, by their ids."""
        patterns = [Pattern.read(text, False) for text in self.slots]
        patterns += [] if self.frame is None else [Pattern.read(self.frame, True)]
        found: Iterable[StoredRow] = (
            lexicon._rows(None, self.pos)
            if self.lemma is None
            else (
                row
                for word in headwords(lexicon, self.lemma, self.pos)
                for row in lexicon._rows(word.lemma, self.pos)
                if word.fits(row.frame)
            )
        )
        return {
            row.id: row
            for row in found
            if self.voice in (None, row.voice)
            and all(pattern.fits(row.voice, row.frame) for pattern in patterns)
        }

    def uses(self, lexicon: Lexicon, entries: dict[int, StoredRow]) -> Iterator[StoredUse]:
        """Those of the entries' uses that fit, in the order that was asked for."""
        if self.source is not None and not lexicon.keeps_uses:
            raise UsageError(f"{lexicon._name} does not know its files; extract with --keep-uses")
        read = self._collocating if self.collocate else _kept if lexicon.keeps_uses else _examples
        found = filter(self._fits, read(lexicon, self._groups(lexicon, entries), entries))
        drawn = found if self.sample is None else _drawn(found, self.sample, self.seed)
        return _least_sure_first(lexicon, drawn) if self.order == "doubtful" else drawn

    def _collocating(
        self, lexicon: Lexicon, groups: list[list[int]], entries: dict[int, StoredRow]
    ) -> Iterator[StoredUse]:
        from lfgcore.study.company import Companies

        function, _, head = (self.collocate or "").partition("=")
        companies, shown, counted = Companies(lexicon), 0, 0
        for lemma in dict.fromkeys(row.lemma for row in entries.values()):
            if company := companies.of(Headword(lemma)):
                counted += company.count(function, head)
                for group in groups:
                    rows = {row: company.rows[row] for row in group if row in company.rows}
                    for use, slot, own, _ in head_examples.every(lexicon, rows):
                        if own == head and company.function_of(use.entry, slot) == function:
                            shown += 1
                            yield use
        tell_lacking(lexicon, shown, counted)

    def _groups(self, lexicon: Lexicon, entries: dict[int, StoredRow]) -> list[list[int]]:
        """The ids of the entries, in the groups that are listed one after the other."""
        if self.order in ("corpus", "doubtful"):
            return [list(entries)]
        totals: Counter[tuple[str, str, str]] = Counter()
        for seen in lexicon._rows(None, self.pos):
            totals[seen.pos, seen.voice, _PLAIN.write(seen.frame)] += seen.count

        def rank(row: int) -> tuple[object, ...]:
            seen = entries[row]
            kind = seen.pos, seen.voice, _PLAIN.write(seen.frame)
            return (-len(seen.frame) if self.order == "long" else 0, totals[kind], kind)

        return [list(rows) for _, rows in groupby(sorted(entries, key=rank), key=rank)]

    def _fits(self, use: StoredUse) -> bool:
        if self.source is not None and not (
            self.source in use.file or fnmatchcase(use.file, self.source)
        ):
            return False
        if self.head is None:
            return True
        function, _, word = self.head.lower().rpartition("=")
        for phrase in use.phrases:
            words = (*phrase.lemmas, *(use.tokens[at - 1] for at in phrase.heads))
            if function in ("", phrase.function.removeprefix("means:")) and word in map(
                str.lower, words
            ):
                return True
        return False


def _kept(lexicon: Lexicon, groups: list[list[int]], _: object) -> Iterator[StoredUse]:
    return (use for rows in groups for use in lexicon._uses(rows))


def _examples(
    lexicon: Lexicon, groups: list[list[int]], entries: dict[int, StoredRow]
) -> Iterator[StoredUse]:
    rows = (row for group in groups for row in group)
    names = ("folder", "genre") if lexicon._metadata.genres else ()
    found = [
        as_use(row, own, dict.fromkeys(names, own.id.partition("/")[0]))
        for row in rows
        for own in lexicon._examples([row], sys.maxsize)
    ]
    tell_lacking(lexicon, len(found), sum(seen.count for seen in entries.values()))
    return iter(found)


def _least_sure_first(lexicon: Lexicon, uses: Iterator[StoredUse]) -> Iterator[StoredUse]:
    """In a merged lexicon, those from treebanks have no confidence, and come last."""
    found = sorted(uses, key=lambda use: 1.0 if use.confidence is None else use.confidence)
    if found and found[0].confidence is None:
        raise UsageError(
            f"these uses of {lexicon._name} have no confidence. It takes raw text, one of the "
            "parsers that come with lfgcore, and extract --keep-uses"
        )
    return iter(found)


def _drawn(uses: Iterator[StoredUse], size: int, seed: int) -> Iterator[StoredUse]:
    """A random sample in one pass, in the order in which they came."""
    chance, kept = random.Random(seed), list[tuple[int, StoredUse]]()
    for at, use in enumerate(uses):
        if at < size:
            kept.append((at, use))
        elif (place := chance.randrange(at + 1)) < size:
            kept[place] = (at, use)
    return (use for _, use in sorted(kept))
