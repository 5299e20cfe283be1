"""Stored lexicons back to counts, and their sum."""

from __future__ import annotations

import json
import logging
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, groupby, islice, pairwise
from pathlib import Path
from typing import Any

from lfgcore.errors import LexiconError
from lfgcore.lexicon import sorted_counts
from lfgcore.lexicon.counts import EXAMPLES, Counts, Tally, ranking
from lfgcore.lexicon.heads import Quote
from lfgcore.lexicon.keys import SemanticForm, encode
from lfgcore.lexicon.provenance import Provenance
from lfgcore.lexicon.references import located
from lfgcore.lexicon.store import Lexicon
from lfgcore.lexicon.use_writing import UseWriter

_EXAMPLES = """SELECT entry, name, tokens, token, args FROM examples JOIN sentences ON id = sentence
    WHERE entry IN ({})"""
_OF_HEADS = """SELECT entry, slot, head, name, tokens, token, place FROM head_examples
    JOIN sentences ON id = sentence WHERE entry IN ({})"""
_STRAY = "SELECT 1 FROM examples WHERE entry NOT IN (SELECT id FROM entries)"
_USES = "SELECT block, entry, lines FROM uses ORDER BY block, entry"
_SENTENCES = "SELECT name, tokens FROM corpus WHERE id >= ? AND id < ? ORDER BY id"
_ENTRIES_AT_ONCE = 500

log = logging.getLogger("lfgcore")


def _quote(name: str, text: str, token: int, args: Iterable[Sequence[Any]]) -> Quote:
    own = tuple((function, tuple(tokens)) for function, tokens in args)
    return ranking(text, text.count("\t") + 1), name, text, token, own


def _add_examples(lexicon: Lexicon, tallies: dict[int, Tally]) -> None:
    """A part of a lexicon gets them from its own uses."""
    ids = ",".join(f"{row:d}" for row in tallies)
    if lexicon._where:
        for row, tally in tallies.items():
            for own in lexicon._examples([row], EXAMPLES):
                tally.offer(_quote(own.id, "\t".join(own.tokens), own.token, own.args))
        return
    for row, name, text, token, args in lexicon._query(_EXAMPLES.format(ids)):
        tallies[row].offer(_quote(name, text, token, json.loads(args)))
    found = lexicon._query(_OF_HEADS.format(ids)) if lexicon._has_table("head_examples") else ()
    for row, slot, head, name, text, token, place in found:
        tallies[row].shown[slot, head] = _quote(name, text, token, [(slot, [place])])


def _counts(lexicon: Lexicon) -> Iterator[Counts]:
    """In parts that fit in memory."""
    if any(lexicon._query(_STRAY)):
        raise LexiconError(f"{lexicon._name} is damaged: it has examples of no entry")
    counts, rows = Counts(), lexicon._observations()
    while some := list(islice(rows, _ENTRIES_AT_ONCE)):
        tallies = {seen.row: Tally() for seen in some}
        _add_examples(lexicon, tallies)
        for lemma, pos, voice, frame, count, heads, row in some:
            tally = counts.tallies[encode(SemanticForm(lemma, pos, voice, frame))] = tallies[row]
            tally.count, tally.heads = count, heads
            counts.heads += sum(map(len, heads.values()))
            counts.shown += len(tally.shown)
        if counts.memory() > sorted_counts.MEMORY:
            yield counts
            counts = Counts()
    counts.forms.update(lexicon._query("SELECT form, lemma FROM forms"))
    if lexicon._has_table("participles"):
        counts.participles.update(lexicon._query("SELECT form, lemma FROM participles"))
    yield counts


def _copy_uses(lexicon: Lexicon, writer: UseWriter) -> None:
    """Of a part, only the blocks that have some of its uses."""
    keys = {row.id: encode(SemanticForm(*row[:4])) for row in lexicon._rows(None, None)}
    found: Iterable[tuple[int, int, str]] = lexicon._query(_USES)
    if lexicon._where:
        lines = lexicon._metadata.lines(keys, lexicon._where)
        found = ((block, entry, "\n".join(own)) for block, entry, _, own in lines)
    rows = groupby(found, key=lambda row: row[0])
    waiting = next(rows, None)
    blocks = chain(lexicon._metadata.blocks(), [(sys.maxsize, "", "", "")])
    for (first, file, folder, fields), (end, *_) in pairwise(blocks):
        texts = []
        if waiting and waiting[0] == first:
            texts = [(keys[entry], text) for _, entry, text in waiting[1]]
            waiting = next(rows, None)
        if texts or not lexicon._where:
            sentences = list(lexicon._query(_SENTENCES, (first, end)))
            writer.add((file, folder, fields), sentences, texts)


def _overlap(one: str, other: str) -> bool:
    """Whether two names stand for one file, unless for two different genres of it."""
    (first, genre), (second, its_genre) = located(Path(one)), located(Path(other))
    is_same = first.is_file() and second.is_file() and first.samefile(second)
    return is_same and (genre == its_genre or "" in (genre, its_genre))


def _check(paths: Sequence[str], parts: Sequence[Provenance], any_settings: bool) -> None:
    first = parts[0]
    for at, (path, part) in enumerate(zip(paths, parts, strict=True)):
        if twice := next((other for other in paths[:at] if _overlap(path, other)), ""):
            what = "is given twice" if twice == path else f"overlaps {twice}"
            raise LexiconError(f"{path} {what}, and would be counted twice")
        if part.language != first.language:
            raise LexiconError(f"{paths[0]} is of {first.language}, and {path} of {part.language}")
        if part.settings != first.settings and not any_settings:
            names = sorted(dict(first.settings.items() ^ part.settings.items()))
            differences = (
                f"{name} is {' and '.join(p.settings.get(name, 'unset') for p in (first, part))}"
                for name in names
            )
            raise LexiconError(
                f"{paths[0]} and {path} were made with different settings "
                f"({'; '.join(differences)}); use --force to merge them even so"
            )


def _provenance(parts: Sequence[Provenance]) -> Provenance:
    coverage: Counter[str] = Counter()
    modes: dict[str, Counter[str]] = defaultdict(Counter)
    for part in parts:
        coverage.update(part.coverage)
        for given, trees in part.modes.items():
            modes[given].update(trees)
    names = dict.fromkeys(name for part in parts for name in part.settings)
    values = {name: sorted({part.settings.get(name, "unset") for part in parts}) for name in names}
    return Provenance(
        language=parts[0].language,
        plugin=", ".join(dict.fromkeys(part.plugin for part in parts)),
        inputs=[given for part in parts for given in part.inputs],
        settings={name: ", ".join(own) for name, own in values.items()},
        modes={given: dict(trees) for given, trees in modes.items()},
        coverage=coverage,
        fields=list(dict.fromkeys(name for part in parts for name in part.fields)),
        analyses=sorted({number for part in parts for number in part.analyses}),
    )


def merged(lexicons: Sequence[Lexicon], any_settings: bool = False) -> Lexicon:
    """The uses are kept if every part has them, in the order of the parts."""
    parts, names = [own.provenance for own in lexicons], [own._name for own in lexicons]
    _check(names, parts, any_settings)
    provenance = _provenance(parts)
    if where := lexicons[0]._where:
        provenance.settings["where"] = " and ".join(map(str, where))
        provenance.coverage, provenance.modes = {}, {}  # those are known only for the whole
    if len(provenance.analyses) > 1:
        older = [name for name, part in zip(names, parts, strict=True) if 1 in part.analyses]
        log.warning(
            "this mixes two analyses: %s has entries of format 1, in which auxiliaries are V and "
            "reflexives are objects. Extract it again to have one",
            older[0],
        )
    lacking = [lexicon._name for lexicon in lexicons if not lexicon.keeps_uses]
    if 0 < len(lacking) < len(lexicons):
        log.warning("%s was made without --keep-uses, so the sum has only examples", lacking[0])
    provenance.fields = [] if lacking else provenance.fields
    adder, writer = sorted_counts.CountAdder(), None if lacking else UseWriter()
    for lexicon in lexicons:
        for counts in _counts(lexicon):
            adder.add(sorted_counts.packed(sorted_counts.in_order(counts)))
        if writer:
            _copy_uses(lexicon, writer)
    return Lexicon._build(adder.total(), provenance, writer)
