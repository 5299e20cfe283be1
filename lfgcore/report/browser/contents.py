"""The data in the page. Frames and sentences are stored once, and named by number."""

from __future__ import annotations

import json
from collections import Counter, defaultdict
from itertools import groupby
from typing import Any

from lfgcore.lexicon import Lexicon, View, genres
from lfgcore.lexicon.frames import Frame
from lfgcore.lexicon.heads import by_slot
from lfgcore.lexicon.spacing import spaced
from lfgcore.report.key import KEY

VIEWS = {
    "functions": View(),
    "without prepositions": View(prepositions=False, particles=False),
    "clauses": View(detail="clauses", control=True),
    "mixed": View(detail="mixed"),
    "categories": View(detail="categories"),
}
_HEADS = 8
MOST_USES = 100_000
"""Uses of verbs in a page. More would make it slow to open, so common entries give way."""


def contents(lexicon: Lexicon) -> dict[str, Any]:
    """What the page needs to open."""
    frames: dict[Frame, int] = {}
    words, has_genres = [], bool(genres.names(lexicon._query))
    for (lemma, pos), group in groupby(lexicon._observations(), key=lambda seen: seen[:2]):
        rows = []
        heads: dict[str, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
        for seen in sorted(group, key=lambda seen: -seen.count):
            frame = frames.setdefault(seen.frame, len(frames))
            rows.append([frame, int(seen.voice == "passive"), seen.count, seen.row])
            for slot, counts in by_slot([seen.heads]).items():
                heads[seen.voice][slot].update(counts)
        typical = {
            voice: [[slot, counts.most_common(_HEADS)] for slot, counts in _by_size(slots)]
            for voice, slots in heads.items()
        }
        spread = genres.spread(lexicon._query, lemma) if pos == "V" and has_genres else []
        words.append([lemma, pos, rows, typical, spread])
    return {
        "language": lexicon.provenance.language,
        "coverage": lexicon.provenance.coverage,
        "keepsUses": lexicon.keeps_uses,
        "key": KEY,
        "views": [[name, list(map(view.write, frames))] for name, view in VIEWS.items()],
        "words": words,
        "forms": list(lexicon._query("SELECT form, lemma FROM forms")),
    }


def sentences(lexicon: Lexicon) -> dict[str, Any]:
    """What the page reads only when it first shows a word: the uses of each row, best first."""
    numbers: dict[tuple[str, tuple[str, ...]], int] = {}
    files: dict[int, str] = {}
    uses: dict[int, list[tuple[int, int, Any]]] = defaultdict(list)
    query = "SELECT entry, name, tokens, token, args FROM examples JOIN sentences ON id = sentence"
    for entry, name, text, token, args in lexicon._query(f"{query} ORDER BY entry, place"):
        number = numbers.setdefault((name, tuple(text.split("\t"))), len(numbers))
        uses[entry].append((number, token, json.loads(args)))
    counts = {seen.row: seen.count for seen in lexicon._observations("V")}
    best = {row: {use[:2] for use in uses[row]} for row in counts}
    most = _most_for_each(list(counts.values()))
    for use in lexicon._uses(counts) if lexicon.keeps_uses else ():
        if len(uses[use.entry]) < most or (use.name, use.tokens) in numbers:
            number = numbers.setdefault((use.name, use.tokens), len(numbers))
            files.setdefault(number, use.file)
            if len(uses[use.entry]) < most and (number, use.token) not in best[use.entry]:
                uses[use.entry].append((number, use.token, use.example().args))
    texts = [
        [f"{files[number]}: {name}" if number in files else name, "\t".join(spaced(tokens))]
        for (name, tokens), number in numbers.items()
    ]
    return {"texts": texts, "uses": uses}


def _most_for_each(counts: list[int]) -> int:
    """The highest limit on one entry's uses that keeps their sum within ``MOST_USES``."""
    left = MOST_USES
    for done, count in enumerate(sorted(counts)):
        if count * (len(counts) - done) > left:
            return left // (len(counts) - done)
        left -= count
    return max(counts, default=0)


def _by_size(slots: dict[str, Counter[str]]) -> list[tuple[str, Counter[str]]]:
    return sorted(slots.items(), key=lambda item: -item[1].total())
